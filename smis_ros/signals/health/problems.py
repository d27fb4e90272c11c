"""Transport problems: what went wrong with a stream, and what follows from it."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

from smis_ros.signals.settings.config import SECOND

_ACTIVE = 5 * SECOND
_MOST_NEWS = 100

CONSEQUENCES = {
    "silent": "its signals are absent, and no mode is ruled out on them",
    "no_command": "its inputs are unknown, so faults that only commands reveal are not seen",
    "type": "the topic is not used",
    "field": "the signal is absent",
    "joint": "the signal is absent",
    "not_finite": "the signal is absent at those steps",
    "gap": "the bounds grow until samples return",
    "lost": "they count as dropped samples",
    "duplicate": "the repeats are ignored",
    "reordered": "they are ignored",
    "late": "they are ignored; raise max_latency to wait longer",
    "latency": (
        "its clock may be behind, so it is used only while steady; "
        "set time_offset, to 0.0 if its stamps are right"
    ),
    "bad_stamp": "it is ignored",
    "unstamped": "the time of arrival is used",
    "clock_offset": "the estimated offset is removed; set time_offset to declare it",
    "clock_step": "the bounds start again, and eliminated modes stay out",
    "time_reset": "the monitor starts again with all modes",
    "off_beat": "the bounds start again from that sample",
    "off_step": "its samples are absent while the signal changes fast",
    "slow": "its signals are absent on the steps between",
    "fast": "one sample or mean per period is used",
    "rate": "samples are compared only where their timing is sure, so fewer faults are seen",
    "command_gap": "its inputs are unknown meanwhile, which widens the bounds",
    "timeout": "the input takes its timeout_value",
    "stuck": "the sensor or its driver may be frozen; its value is still used",
}
# The monitor works as intended in these cases, so they are notes and not warnings.
_NOTES = {"unstamped", "clock_offset", "fast", "timeout"}


@dataclass(slots=True)
class Problem:
    """One kind of trouble on one source.

    Attributes:
        count: How often it occurred.
        time: When it first did, in seconds from the first message.
        last_time: When it last did.
        lasting: Whether it is a state that still holds, rather than an incident.
    """

    source: str
    kind: str
    cause: str
    consequence: str
    count: int = 0
    time: float = 0.0
    last_time: float = 0.0
    lasting: bool = False

    @property
    def is_warning(self) -> bool:
        """False for what is only worth knowing, such as a clock offset that is corrected."""
        return self.kind not in _NOTES

    def __str__(self) -> str:
        return f"{self.source}: {self.cause}; {self.consequence}"


class ProblemLog:
    """One entry for each source, kind and signal, so it does not grow with time.

    Attributes:
        now: Nanoseconds from the first message, which the owner keeps current.
    """

    def __init__(self) -> None:
        self.now = 0
        self._entries: dict[tuple[str, str, str], Problem] = {}
        self._news: deque[Problem] = deque(maxlen=_MOST_NEWS)

    def report(
        self,
        source: str,
        kind: str,
        cause: str,
        *,
        signal: str = "",
        count: int = 1,
        lasting: bool = False,
        consequence: str = "",
    ) -> None:
        """Record an incident, or a `lasting` state that holds until it is cleared."""
        seconds = self.now / SECOND
        problem = self._entries.get((source, kind, signal))
        if problem is None:
            problem = Problem(source, kind, cause, consequence or CONSEQUENCES[kind], time=seconds)
            self._entries[source, kind, signal] = problem
        if not (problem.count and self._is_active(problem)):
            self._news.append(problem)
        problem.count += 0 if lasting and problem.lasting else count
        problem.cause, problem.last_time, problem.lasting = cause, seconds, lasting

    def clear(self, source: str, kind: str, signal: str = "") -> None:
        """End a lasting problem."""
        problem = self._entries.get((source, kind, signal))
        if problem and problem.lasting:
            problem.lasting, problem.last_time = False, self.now / SECOND

    def has(self, source: str, kind: str, signal: str = "") -> bool:
        """Whether such a problem was ever reported."""
        return (source, kind, signal) in self._entries

    def active(self) -> list[Problem]:
        """The problems that last, or that occurred in the past five seconds."""
        return [problem for problem in self._entries.values() if self._is_active(problem)]

    def history(self) -> list[Problem]:
        """Every problem so far, the earliest first."""
        return sorted(self._entries.values(), key=lambda problem: problem.time)

    def take_news(self) -> list[Problem]:
        """The problems that became active since the last call."""
        news = list(self._news)
        self._news.clear()
        return news

    def _is_active(self, problem: Problem) -> bool:
        return problem.lasting or self.now - problem.last_time * SECOND < _ACTIVE

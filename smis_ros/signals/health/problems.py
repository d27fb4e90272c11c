"""Transport problems: what went wrong with a stream, and what follows from it."""

from __future__ import annotations

import math
from collections import defaultdict, deque
from collections.abc import Callable
from dataclasses import dataclass, replace

from smis_ros.signals.health.frequency import Frequency
from smis_ros.signals.settings.config import SECOND

_ACTIVE = 5 * SECOND  # for which an incident is shown; with less, a 1 Hz display may miss it
_MOST_NEWS = 100  # problems that wait to be logged
_Key = tuple[str, str, str]  # a source, a kind and a signal

#: What follows from each kind of problem, the worst first.
CONSEQUENCES = {
    "missing": "its signals are absent; check the name",
    "type": "the topic is not used",
    "field": "the signal is absent",
    "joint": "the signal is absent",
    "names": "the name that stood there first is followed; pick it with joint: or frame: instead",
    "silent": "its signals are absent, and no mode is ruled out on them",
    "bad_command": "it is unknown until the next, so faults that only it reveals are not seen",
    "late": "they are ignored; raise max_latency to wait longer",
    "stuck": "the sensor or its driver may be frozen; its value is still used",
    "time_reset": "the monitor starts again with all modes",
    "bad_clock": "it is placed by its time of arrival, which is less exact; mend its driver",
    "clock_step": "the bounds start again, and eliminated modes stay out",
    "latency": (
        "its clock may be behind, so it counts for less while its signals move; "
        "set time_offset, to 0.0 if its stamps are right"
    ),
    "lost": "they count as dropped samples",
    "command_gap": "its inputs are unknown meanwhile, which widens the bounds",
    "not_finite": "the signal is absent at those steps",
    "gap": "the bounds grow until samples return",
    "bad_stamp": "it is ignored",
    "reordered": "they are ignored",
    "duplicate": "the repeats are ignored",
    "slow": "its signals are absent on the steps between",
    "no_command": "its inputs are unknown, so faults that only commands reveal are not seen",
    "rate": "it is read between its samples, taken to bend there no more than around them",
    "skew": "a clock may be off, so it counts for a little less while its signals move",
    "command_time": "both are allowed for; set its time_offset, to 0.0 if all clocks agree",
    "clock_offset": "the estimated offset is removed; set time_offset to declare it",
    "unstamped": "the time of arrival is used",
    "fast": "it is averaged or read between its samples, taken to bend no more than around them",
    "timeout": "the input takes its timeout_value",
}
_RANK = {kind: rank for rank, kind in enumerate(CONSEQUENCES)}
# From here on the monitor works as intended, so these are notes and not warnings.
_FIRST_NOTE = _RANK["slow"]
# These cost a sample or a few, and need no action unless they are frequent.
_INCIDENTS = frozenset(
    ("late", "lost", "command_gap", "not_finite", "gap", "bad_stamp", "reordered", "duplicate")
)


@dataclass(slots=True)
class Problem:
    """One kind of trouble on one source.

    Attributes:
        count: How often it occurred.
        time: When it first did, in seconds from the first message.
        last_time: When it last did.
        lasting: Whether it is a state that still holds, rather than an incident.
        rare: Whether it is an incident that has been too rare to matter.
    """

    source: str
    kind: str
    cause: str
    consequence: str
    count: int = 0
    time: float = 0.0
    last_time: float = 0.0
    lasting: bool = False
    rare: bool = False

    @property
    def is_warning(self) -> bool:
        """False for what is only worth knowing, such as a clock offset that is corrected."""
        return not self.rare and _RANK.get(self.kind, 0) < _FIRST_NOTE

    def __str__(self) -> str:
        return f"{self.source}: {self.cause}; {self.consequence}"


class ProblemLog:
    """One entry for each source, kind and signal, so it does not grow with time.

    Attributes:
        now: Nanoseconds from the first message, which the owner keeps current.
        received: For each source, what gives the number of its messages so far.
    """

    def __init__(self) -> None:
        self.now = 0
        self.received: dict[str, Callable[[], int]] = {}
        self._entries: dict[_Key, Problem] = {}
        self._frequencies: dict[_Key, Frequency] = defaultdict(Frequency)
        self._news: deque[_Key] = deque(maxlen=_MOST_NEWS)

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
        seconds, key = self.now / SECOND, (source, kind, signal)
        problem = self._entries.get(key)
        if problem is None:
            problem = Problem(source, kind, cause, consequence or CONSEQUENCES[kind], time=seconds)
            self._entries[key] = problem
        is_news = not (problem.count and self._is_active(problem))
        if kind in _INCIDENTS:
            frequency, was_rare = self._frequencies[key], self._is_rare_now(key)
            frequency.add(count, self.received.get(source, int)(), seconds)
            problem.rare = frequency.exceeded == -math.inf
            is_news |= was_rare and not self._is_rare_now(key)
        if is_news and key not in self._news:
            self._news.append(key)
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

    def is_lasting(self, source: str, kind: str) -> bool:
        """Whether such a problem holds now."""
        problem = self._entries.get((source, kind, ""))
        return problem is not None and problem.lasting

    def active(self) -> list[Problem]:
        """The problems that last, or that occurred in the past five seconds, the worst first."""
        keys = [key for key, problem in self._entries.items() if self._is_active(problem)]
        return sorted(map(self._as_now, keys), key=_severity)

    def history(self) -> list[Problem]:
        """Every problem so far, the worst first."""
        return sorted(self._entries.values(), key=_severity)

    def take_news(self) -> list[Problem]:
        """The problems that became active since the last call."""
        news = list(map(self._as_now, self._news))
        self._news.clear()
        return news

    def _is_active(self, problem: Problem) -> bool:
        return problem.lasting or self.now - problem.last_time * SECOND < _ACTIVE

    def _is_rare_now(self, key: _Key) -> bool:
        frequency = self._frequencies.get(key)
        return frequency is not None and self.now - frequency.exceeded * SECOND >= _ACTIVE

    def _as_now(self, key: _Key) -> Problem:
        """What was frequent long ago is no warning now."""
        problem = self._entries[key]
        return replace(problem, rare=True) if self._is_rare_now(key) else problem


def _severity(problem: Problem) -> tuple[bool, int, float]:
    return not problem.is_warning, _RANK.get(problem.kind, 0), problem.time

"""Which signals the monitor lacks, and the stream problems that are to blame."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from smis_ros.files.names import listed
from smis_ros.model.system import Model
from smis_ros.signals import Config, Problem, SourceHealth

#: The kind of a cause that is no stream problem, such as a command that has timed out.
ABSENT = "absent"
#: Seconds by which a problem may be dated apart from the steps that it costs. More blames others.
_SLACK = 1.0
#: A slow sensor's sample is overdue after so many of its intervals, and at most so many seconds.
#: Less warns of one lost sample; more hides a loss for longer.
_INTERVALS, _LONGEST_WAIT = 2.5, 10.0


class Blame:
    """Follows the signals that are absent. `problems` gives all so far, the worst first."""

    def __init__(
        self,
        model: Model,
        config: Config,
        problems: Callable[[], list[Problem]],
        health: Callable[[], list[SourceHealth]],
    ) -> None:
        self._model, self._signals = model, model.outputs + model.inputs
        self._source = config.source_of
        self._problems, self._health = problems, health
        self._absent: dict[str, float] = {}  # since when
        self._lacked: dict[str, float] = {}  # up to when, of those that were overdue
        self._wait = lru_cache(maxsize=len(self._signals) + len(model.modes))(self._usual_wait)

    @property
    def lacks_any(self) -> bool:
        """Whether a signal was absent when last noted."""
        return bool(self._absent)

    def note(
        self, values: list[float] | None, time: float, now: float, gap: float
    ) -> dict[str, float]:
        """Take the outputs and inputs from `time` to `now`, or None for a time without a step.

        Return since when each one that is overdue has been absent.
        """
        if values is None:
            absent = [*self._absent, *self._model.outputs]
        else:
            pairs = zip(self._signals, values, strict=True)
            absent = [name for name, value in pairs if not math.isfinite(value)]
        self._absent = {name: self._absent.get(name, time) for name in absent}
        overdue = {name: t for name, t in self._absent.items() if self.is_overdue(t, now, gap)}
        self._lacked |= dict.fromkeys(overdue, now)
        return overdue

    def has_bad_command(self) -> bool:
        """Whether a command comes but cannot be used, so that the robot may well be commanded."""
        return any(p.kind == "bad_command" and p.lasting for p in self._problems())

    def forget_absence(self) -> None:
        """Wait for every signal afresh."""
        self._absent = {}

    def is_overdue(self, since: float, now: float, gap: float) -> bool:
        """Whether a lapse has outlasted `gap`, and the usual wait for the signals that it lacks."""
        return now - since > gap and now - since > self._wait(since, gap)

    def onset(self, since: float) -> float:
        """When a lapse really began: tests run on for a window on a signal's last samples."""
        earliest = since - (self._model.window + 1) * self._model.period
        return max((t for t in self._absent.values() if earliest <= t <= since), default=since)

    def causes(self, start: float, end: float) -> tuple[Problem, ...]:
        """The warnings of the sources that were lacked in a spell or, with none such, of any."""
        lacked: dict[str, list[str]] = {}
        for name, until in self._lacked.items():
            if until > start:
                lacked.setdefault(self._source[name], []).append(name)
        found = [
            replace(problem)
            for problem in self._problems()
            if problem.is_warning
            and (problem.source in lacked or not lacked)
            and problem.time <= end + _SLACK
            and (problem.lasting or problem.last_time >= start - _SLACK)
        ]
        unexplained = [source for source in lacked if all(p.source != source for p in found)]
        return (*found, *(_absence(source, lacked[source], start) for source in unexplained))

    def _usual_wait(self, since: float, gap: float) -> float:
        """For a slow sensor's next sample, or until a delayed command is known to act."""
        model, absent = self._model, [name for name, time in self._absent.items() if time <= since]
        delay = max((model.delays[name][1] for name in absent if name in model.delays), default=0)
        sensors = {self._source[name] for name in absent if name in model.outputs}
        rates = [s.rate or 0.0 for s in self._health() if s.name in sensors and s.received]
        slowest = max(min(rates, default=math.inf), _INTERVALS / _LONGEST_WAIT)
        return max(gap + delay, _INTERVALS / slowest)


def _absence(source: str, signals: list[str], time: float) -> Problem:
    cause = f"no value of {listed(signals)}"
    return Problem(source, ABSENT, cause, "some faults are not seen", 1, time, time)

"""Why the monitor is blind: the problems of the sources whose signals it lacks."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from smis_ros.files.names import listed
from smis_ros.model.system import Model
from smis_ros.signals import Config, Problem

#: The kind of a cause that is no stream problem, such as a command that has timed out.
ABSENT = "absent"
_SLACK = 1.0  # seconds by which a problem may be dated apart from the steps that it costs


class Blame:
    """Follows which signals are absent. `problems` gives all so far, the worst first."""

    def __init__(self, model: Model, config: Config, problems: Callable[[], list[Problem]]) -> None:
        self._outputs, self._signals = model.outputs, model.outputs + model.inputs
        self._source = {s.name: name for name, t in config.topics.items() for s in t.signals}
        self._problems = problems
        self._absent: dict[str, float] = {}  # since when
        self._lacked: dict[str, float] = {}  # up to when, of those absent for long

    def clear(self) -> None:
        """Start again, after steps that were not noted."""
        self._absent = {}

    def note(self, values: list[float] | None, time: float, long_ago: float) -> None:
        """Take the outputs and inputs at a time, or None for a time without a step.

        A signal counts if it has been absent since before `long_ago`.
        """
        if values is None:
            absent = [*self._absent, *self._outputs]
        else:
            pairs = zip(self._signals, values, strict=True)
            absent = [name for name, value in pairs if not math.isfinite(value)]
        self._absent = {name: self._absent.get(name, time) for name in absent}
        self._lacked |= {name: long_ago for name, since in self._absent.items() if since < long_ago}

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


def _absence(source: str, signals: list[str], time: float) -> Problem:
    cause = f"no value of {listed(signals)}"
    return Problem(source, ABSENT, cause, "some faults are not seen", 1, time, time)

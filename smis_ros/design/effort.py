"""How many programs to solve for a mode's windows.

The number of pairs of modes grows with the square of their number. So as the model grows, a mode
gets fewer onsets, and then least-squares tests. Detection has a far larger budget than isolation.
The choice depends on the model alone, so a design is the same on every machine.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.faults import step_shapes
from smis_ros.model.system import Mode, Model

# A program costs its variables^1.5 plus an overhead; a million is about two seconds.
_OVERHEAD = 2000
_PER_MODE = 1.5e5
_LEAST_BUDGET = 1e6
_DETECTION_BUDGET = 1e7
_MOST_DETECTORS = 8
_PERIODS = (4, 12)  # in steps; slower oscillations are seen by the tests for steps


class Effort(NamedTuple):
    """The fault shapes in time to design for, and whether to solve for the exact optimum."""

    shapes: Array
    exact: bool


def effort_for(model: Model, mode: Mode, length: int, faults: int) -> Effort:
    """The effort for one window of one mode, which has `faults` directions to look for."""
    per_program = (length * (len(model.states) + len(model.outputs))) ** 1.5 + _OVERHEAD
    budget = max(_LEAST_BUDGET / len(model.modes), _PER_MODE) / (2 if mode.E.shape[1] else 1)
    if detects := _detects(model, mode):
        budget = _DETECTION_BUDGET
    affordable = budget / (per_program * max(faults, 1))
    middle = (length + 1) // 2
    if detects and affordable >= 8:
        ages = {1, 2, 3, middle // 2 + 1, middle, (middle + length) // 2, length - 1, length}
        return Effort(np.vstack([_steps(length, ages), _oscillations(length, model.window)]), True)
    if affordable >= 4:
        return Effort(_steps(length, {1, 2, middle, length}), True)
    if affordable < 1 and (mode.process.means or mode.measurement.means):
        return Effort(_steps(length, {length}), True)  # least squares cannot use a bound on a mean
    return Effort(_steps(length, {2, length}), affordable >= 1)


def _oscillations(length: int, window: int) -> Array:
    """Sines that fill the full window. The window slides, so one phase meets all the others."""
    periods = np.array(_PERIODS if length == window else ())
    return np.cos(2 * np.pi * np.arange(length)[::-1] / periods[:, None])


def _detects(model: Model, mode: Mode) -> bool:
    """Whether the alarm waits for this mode's elimination, and for that of few others."""
    if nominal := sum(other.nominal for other in model.modes):
        return mode.nominal and nominal <= _MOST_DETECTORS
    return len(model.modes) <= _MOST_DETECTORS and not mode.E.shape[1]


def _steps(length: int, ages: set[int]) -> Array:
    return step_shapes(length)[sorted({min(max(age, 1), length) - 1 for age in ages})]

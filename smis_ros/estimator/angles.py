"""Turn outputs that wrap at ±π into continuous ones."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.model.system import Model

_TURN = 2 * math.pi


class Angles:
    """Each angle follows its last value, for as long as it cannot have moved half a turn unseen.

    After that the number of turns is unknown, and the estimator must start again. It must too when
    two sensors of one angle are found whole turns apart, as they may be after a fault.
    """

    def __init__(self, model: Model) -> None:
        self._model, mode = model, model.modes[0]
        places = sorted(model.outputs.index(name) for name in model.angles)
        self._per_step = {i: model.angles[model.outputs[i]] * model.period for i in places}
        self._noise = np.max([m.measurement.peak for m in model.modes], axis=0)
        self._twins = {
            i: [j for j in places if j < i and np.array_equal(mode.C[i], mode.C[j])] for i in places
        }
        self.reset(initial=False)

    def reset(self, initial: bool) -> None:
        """Forget the last values. With `initial`, begin on the turn of the declared state."""
        mode = self._model.modes[0]
        self._last: dict[int, float] = {}
        self._age = dict.fromkeys(self._per_step, 0)
        self._last_radius = dict.fromkeys(self._per_step, 0.0)
        if initial and mode.initial is not None:
            expected = mode.C @ mode.initial.state + mode.offset
            self._last = {i: float(expected[i]) for i in self._per_step}

    def unwrap(self, y: ArrayLike, y_radius: ArrayLike | None = None) -> tuple[Array, bool]:
        """Return the outputs, and whether they go on from the last ones."""
        values, continuous = np.array(y, dtype=float), True
        radii = np.zeros(len(values)) if y_radius is None else np.asarray(y_radius, dtype=float)
        for i, per_step in self._per_step.items():
            self._age[i] += 1
            if not abs(value := float(values[i])) + radii[i] < LARGEST_READING:
                continue
            if i in self._last:
                value += _TURN * round((self._last[i] - value) / _TURN)
                unsure = radii[i] + self._last_radius[i]
                unseen = self._age[i] * per_step + 2 * self._noise[i] + unsure
                continuous &= (self._age[i] == 1 and not unsure) or unseen < math.pi
            turns = self._turns_from_twin(i, value)
            continuous &= not turns or i not in self._last
            values[i] = self._last[i] = value - _TURN * turns
            self._age[i], self._last_radius[i] = 0, radii[i]
        return values, bool(continuous)

    def _turns_from_twin(self, i: int, value: float) -> int:
        gaps = [value - self._last[j] for j in self._twins[i] if j in self._last]
        gap = min(gaps, key=lambda gap: abs(math.remainder(gap, _TURN)), default=0.0)
        agree = abs(math.remainder(gap, _TURN)) < math.pi / 2
        return round(gap / _TURN) if agree or i not in self._last else 0

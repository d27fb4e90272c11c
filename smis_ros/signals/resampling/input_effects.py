"""What the model's linear part says about the outputs between their samples."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Mapping
from operator import mul

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.system import Model
from smis_ros.signals.resampling.held_input import LEVERAGE
from smis_ros.signals.resampling.inputs import InputRanges, Inputs

_LONGEST = 64  # periods over which the effect of a command is followed


class InputEffects:
    """Bounds the change of slope that commands cause, and carries slopes to other outputs."""

    def __init__(self, model: Model, inputs: Inputs, period: int) -> None:
        self._inputs, self._period = inputs, period
        self._applied: deque[tuple[int, InputRanges]] = deque(maxlen=2 * _LONGEST)
        self._none = [0.0] * len(model.outputs)
        self._gains = (_step_responses(model) / period).tolist()
        self._at_once = np.max([abs(mode.D) for mode in model.modes], axis=0).tolist()
        self._C = model.modes[0].C
        self._weights: dict[tuple[int, ...], list[list[float]]] = {}

    def note(self, instant: int, applied: InputRanges) -> None:
        """Keep the inputs of the period that ends at `instant`, and then those at it."""
        self._applied.append((instant, applied))

    def forget(self) -> None:
        """Time has jumped."""
        self._applied.clear()

    def bends(self, start: int, end: int) -> list[float]:
        """By output, how much its slope per nanosecond may have changed between two times."""
        periods = min(max(-(-(end - start) // self._period), 1), _LONGEST)
        return self._effect(self._gains[periods - 1], start, end)

    def jumps(self, start: int, end: int) -> list[float]:
        """By output, how far the inputs that it shows at once may have moved it."""
        if not any(map(any, self._at_once)):
            return self._none
        return self._effect(self._at_once, start, end)

    def carried(self, steepness: Mapping[int, float]) -> list[float]:
        """By output, the steepness that follows from that of some others."""
        known = tuple(steepness)
        if not known or not self._C.size:
            return self._none
        if known not in self._weights:
            if len(self._weights) >= _LONGEST:
                self._weights.clear()
            self._weights[known] = abs(self._C @ np.linalg.pinv(self._C[list(known)])).tolist()
        return [sum(map(mul, row, steepness.values())) for row in self._weights[known]]

    def _effect(self, gains: list[list[float]], start: int, end: int) -> list[float]:
        """A command that was lost is taken to be among the values that it has had.

        One that nobody sends is as a fault is: only the samples show what it does.
        """
        boxes = []
        for instant, box in reversed(self._applied):
            boxes.append(box)
            if instant <= start:
                break
        if boxes and end > self._applied[-1][0]:
            boxes.append(self._inputs.over(self._applied[-1][0], end))
        if not boxes or (boxes.count(boxes[0]) == len(boxes) and not any(boxes[0][1])):
            return self._none
        swings = []
        for i, held in enumerate(self._inputs.held):
            ends = [c[i] + side * r[i] for c, r in boxes for side in (-1, 1)]
            if not math.isnan(sum(ends)):
                swings.append(max(ends) - min(ends))
            elif held.is_silent(start) and all(map(math.isnan, ends)):
                swings.append(0.0)
            else:
                swings.append(max(held.highest - held.lowest, 0.0))
        return [sum(map(mul, row, swings)) for row in gains]


def _step_responses(model: Model) -> Array:
    """By periods since a unit step, output and input: the largest change per period so far."""
    largest = np.zeros((_LONGEST, len(model.outputs), len(model.inputs)))
    with np.errstate(all="ignore"):
        for mode in model.modes:
            effect = mode.B
            for row in largest:
                np.fmax(row, abs(mode.C @ effect), out=row)
                effect = mode.A @ effect
        # A response that fades is steeper at its start than over the first period.
        largest[0] *= np.fmin(np.fmax(np.sqrt(largest[0] / largest[1]), 1), LEVERAGE)
    return np.minimum(np.maximum.accumulate(largest), 1e100)

"""How large a fault can be before it leaves the declared range of its signal."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.model.system import Mode, Model


def reach(model: Model, mode: Mode, name: str) -> float:
    """The largest value of the signal that an unknown input is named after, in the input's units.

    It is no more than the width of the signal's range, and infinite if there is no range.
    """
    j, n = mode.unknown_inputs.index(name), len(model.states)
    if name in model.outputs and mode.H[model.outputs.index(name), j]:
        return _largest(*_output_range(model, mode, model.outputs.index(name)))
    if name in model.inputs:
        i = n + model.inputs.index(name)
        return _largest(mode.low[i], mode.high[i])
    if name in model.states and (per_step := abs(mode.G[i := model.states.index(name), j])):
        return float(_largest(mode.low[i], mode.high[i]) / per_step)
    return math.inf


def _output_range(model: Model, mode: Mode, i: int) -> tuple[float, float]:
    if model.outputs[i] in model.angles:
        return -math.pi, math.pi
    weights = np.concatenate([mode.C[i], mode.D[i]])
    if mode.F[i].any() or not weights.any():
        return -math.inf, math.inf
    used = weights != 0
    ends = np.array([mode.low[used], mode.high[used]]) * weights[used]
    return mode.offset[i] + ends.min(axis=0).sum(), mode.offset[i] + ends.max(axis=0).sum()


def _largest(low: float, high: float) -> float:
    return float(min(max(-low, high), high - low))

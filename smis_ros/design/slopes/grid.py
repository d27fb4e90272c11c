"""Bound the values of a large term, by enclosing it on every cell of a grid over its ranges."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.model.affine import CENTRE, ERROR, Enclosure
from smis_ros.model.expression import Nonlinear
from smis_ros.model.tape import Tape

_CELLS = 4096
_WORK = 1e7  # cells times operations


def values_on_a_grid(term: Nonlinear, low: Array, high: Array) -> tuple[float, float]:
    """The least and the most. Each cut goes through the variable for which it gains the most."""
    tape, ranged = Tape.of_terms([term]), np.isfinite(high - low)
    ends = np.where(ranged, [low, high], [[-UNBOUNDED], [UNBOUNDED]])[..., None]
    grid, enclose = ((ends[0] + ends[1]) / 2, (ends[1] - ends[0]) / 2), Enclosure(tape)
    able = [i for i in term.variables if ranged[i]]

    def looseness(cells: tuple[Array, Array]) -> float:
        return float(np.log(enclose(*cells)[ERROR] + 1e-300).mean())

    while able and grid[0].shape[1] < min(_CELLS, _WORK / tape.size / len(able)):
        grid = min((_halved(*grid, i) for i in able), key=looseness)
    forms = enclose(*grid)
    if forms[ERROR].max() > FINITE:
        return -math.inf, math.inf
    return (forms[CENTRE] - forms[ERROR]).min(), (forms[CENTRE] + forms[ERROR]).max()


def _halved(centres: Array, radii: Array, position: int) -> tuple[Array, Array]:
    step = np.zeros_like(radii)
    step[position] = radii[position] / 2
    return np.hstack([centres - step, centres + step]), np.tile(radii - step, 2)

"""Bound each term of a mode over its ranges."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.design.slopes.elementary import REGULAR
from smis_ros.design.slopes.enclosure import Box, Enclosure
from smis_ros.design.slopes.grid import values_on_a_grid
from smis_ros.design.slopes.intervals import ENTIRE, Interval
from smis_ros.design.slopes.periodic import one_period
from smis_ros.design.slopes.subdivision import refine
from smis_ros.design.slopes.symbolic import from_atom, from_sum, symbol
from smis_ros.model.expression import Nonlinear
from smis_ros.model.system import Mode, Model, TermBounds

_Sides = tuple[tuple[int, Interval], ...]
_LARGE = 10  # operations; the slopes of a larger term take long to prove, and come out wide


def bound_terms(model: Model, mode: Mode, enclosed: Mask | None = None) -> TermBounds:
    """Bound each term's values, and its slopes ``(φ(z + h eⱼ) − φ(z)) / h``, within the ranges.

    A term of the state gets no slopes if it is to be `enclosed` at run time, is large, stands in
    an output, or has no bounded slope. A term of the inputs alone needs neither bound.
    """
    n, count = len(model.states), len(mode.terms)
    slopes, values = np.zeros((2, count, len(mode.low))), np.full((2, count), [[-np.inf], [np.inf]])
    of_state = np.array([term.variables[0] < n for term in mode.terms], dtype=bool)
    enclosed = of_state & (
        mode.F[:, :count].any(axis=0) | (False if enclosed is None else enclosed)
    )
    for k, term in enumerate(mode.terms):
        if not (of_state[k] and mode.E[:, k].any()):
            continue
        if len(term.nested()) > _LARGE:
            values[:, k], enclosed[k] = values_on_a_grid(term, mode.low, mode.high), True
            continue
        sides = tuple(
            (i, Interval(float(mode.low[i]), float(mode.high[i]))) for i in term.variables
        )
        values[:, k] = _value(term, sides)
        for j in term.variables:
            if not enclosed[k]:
                slopes[:, k, j] = slope = _slope(term, j, sides)
                enclosed[k] = j < n and not slope.finite
    slopes[:, enclosed] = 0.0
    return TermBounds(slopes[0], slopes[1], values[0], values[1], enclosed)


@lru_cache(maxsize=4096)
def _slope(term: Nonlinear, j: int, sides: _Sides) -> Interval:
    return _Slope(term, j).bound(one_period(term, dict(sides)))


@lru_cache(maxsize=4096)
def _value(term: Nonlinear, sides: _Sides) -> Interval:
    value, box = Enclosure(from_atom(term)), one_period(term, dict(sides))
    return value(box) if value.is_sharp else refine(value, box, value.variables, value.cost)


class _Slope:
    """A term's derivative in one variable, which bounds its slope where the term is continuous."""

    def __init__(self, term: Nonlinear, j: int) -> None:
        self._derivative = Enclosure(from_atom(term).diff(symbol(j)))
        self._hazards = {
            part: [Enclosure(from_sum(argument)) for argument in part.arguments]
            for part in term.nested()
            if j in part.variables and _is_hazard(part)
        }
        guarded = {i for part in self._hazards for i in part.variables}
        self._variables = sorted(guarded.union(self._derivative.variables))

    def bound(self, box: Box) -> Interval:
        first = self._enclose(box)
        if self._derivative.is_sharp and first.finite:
            return first
        return refine(self._enclose, box, self._variables, self._derivative.cost)

    def _enclose(self, box: Box) -> Interval:
        return ENTIRE if self._broken(box) else self._derivative(box)

    def _broken(self, box: Box) -> Nonlinear | None:
        for part, arguments in self._hazards.items():
            if not REGULAR[part.function](*(argument(box) for argument in arguments)):
                return part
        return None


def _is_hazard(part: Nonlinear) -> bool:
    if part.function == "pow":
        exponent = part.arguments[1].constant
        return exponent < 0 or not exponent.is_integer()
    return part.function in REGULAR

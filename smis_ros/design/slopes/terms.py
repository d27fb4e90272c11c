"""Bound each term of a mode over its ranges, or say which range is missing."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from smis_ros.design.slopes.elementary import REGULAR
from smis_ros.design.slopes.enclosure import Box, Enclosure
from smis_ros.design.slopes.intervals import ENTIRE, Interval
from smis_ros.design.slopes.periodic import one_period
from smis_ros.design.slopes.subdivision import inner_point, refine
from smis_ros.design.slopes.symbolic import from_atom, from_sum, symbol
from smis_ros.errors import ModelError
from smis_ros.files.names import quoted
from smis_ros.model.expression import Nonlinear
from smis_ros.model.system import Mode, Model, TermBounds

_Sides = tuple[tuple[int, Interval], ...]


def bound_terms(model: Model, mode: Mode) -> TermBounds:
    """Enclose each term's values, and its slopes ``(φ(z + h eⱼ) − φ(z)) / h``, within the ranges.

    Raises:
        ModelError: A term has no bounded slope in a state.
    """
    names = model.states + model.inputs
    slopes, values = np.zeros((2, len(mode.terms), len(names))), np.zeros((2, len(mode.terms)))
    for k, term in enumerate(mode.terms):
        sides = tuple(
            (i, Interval(float(mode.low[i]), float(mode.high[i]))) for i in term.variables
        )
        try:
            for j in term.variables:
                slopes[:, k, j] = slope = _slope(term, j, sides)
                if j < len(model.states) and not slope.finite:
                    raise _refusal(mode, _Slope(term, j).explain(dict(sides), names))
            values[:, k] = _value(term, sides)
        except RecursionError:
            raise _refusal(
                mode, f"{quoted(term.text)} is nested too deeply to differentiate"
            ) from None
    return TermBounds(slopes[0], slopes[1], values[0], values[1])


def _refusal(mode: Mode, cause: str) -> ModelError:
    return ModelError(f"mode {quoted(mode.name)}: {cause}")


@lru_cache(maxsize=4096)
def _slope(term: Nonlinear, j: int, sides: _Sides) -> Interval:
    return _Slope(term, j).bound(one_period(term, dict(sides)))[0]


@lru_cache(maxsize=4096)
def _value(term: Nonlinear, sides: _Sides) -> Interval:
    value, box = Enclosure(from_atom(term)), one_period(term, dict(sides))
    return value(box) if value.is_sharp else refine(value, box, value.variables, value.cost)[0]


class _Slope:
    """A term's derivative in one variable, which bounds its slope where the term is continuous."""

    def __init__(self, term: Nonlinear, j: int) -> None:
        self._term, self._j = term, j
        self._derivative = Enclosure(from_atom(term).diff(symbol(j)))
        self._hazards = {
            part: [Enclosure(from_sum(argument)) for argument in part.arguments]
            for part in term.nested()
            if j in part.variables and _is_hazard(part)
        }
        guarded = {i for part in self._hazards for i in part.variables}
        self._variables = sorted(guarded.union(self._derivative.variables))

    def bound(self, box: Box) -> tuple[Interval, Box]:
        first = self._enclose(box)
        if self._derivative.is_sharp and first.finite:
            return first, box
        return refine(self._enclose, box, self._variables, self._derivative.cost)

    def explain(self, box: Box, names: tuple[str, ...]) -> str:
        """Say why the slope is unbounded, and what to do."""
        piece, text = self.bound(box)[1], quoted(self._term.text)
        subject = f"the slope of {text} in {names[self._j]} has no bound"
        broken = self._broken(piece)
        if broken and broken.function == "sign":
            return (
                f"{subject}, because {quoted(broken.text)} jumps. Use a steep curve such as "
                f"tanh({names[self._j]}/0.01), or `ranges` that keep clear of the jump"
            )
        if all(piece[i].finite for i in self._variables) and not self._open(box, piece):
            place = ", ".join(
                f"{names[i]} = {round(inner_point(piece[i]), 9) + 0:.4g}" for i in self._variables
            )
            cause = f", where {quoted(broken.text)} is undefined or jumps" if broken else ""
            wanted = " and ".join(names[i] for i in self._variables)
            return f"{subject} near {place}{cause}. Give {wanted} `ranges` that keep clear of it"
        needed = [names[i] for i in self._open(box, piece) or self._variables]
        example = ", ".join(f"{name}: [low, high]" for name in needed)
        return f"{subject}; give {' and '.join(needed)} a range, as in `ranges: {{{example}}}`"

    def _open(self, box: Box, piece: Box) -> list[int]:
        """The variables that leave the slope unbounded by having no range, each on its own."""
        unranged = [i for i in self._variables if not box[i].finite]
        narrow = {**box, **{i: _small_part(box[i]) for i in unranged}}
        if self._broken(piece) or not self.bound(narrow)[0].finite:
            return []
        results = {i: self.bound({**narrow, i: box[i]}) for i in unranged}
        return [i for i, (slope, at) in results.items() if not slope.finite and _is_far(at[i])]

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


def _small_part(side: Interval) -> Interval:
    start = max(side.low, min(0.5, side.high - 0.1))
    return Interval(start, start + 0.1)


def _is_far(side: Interval) -> bool:
    return not side.finite or min(abs(side.low), abs(side.high)) > 100

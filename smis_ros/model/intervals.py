"""Enclose a small tape over one box in plain floats, which is several times quicker than numpy."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

from smis_ros.arrays import FINITE
from smis_ros.model.tape import Tape

_ROUNDING = 1e-14  # of each result; it covers the sums that the result then enters
_MOST_RESULTS = 48  # beyond these, whole stages in numpy are quicker

_Ends = tuple[float, float]


class Intervals:
    """Interval arithmetic, as `Enclosure` does it without shares."""

    def __init__(self, tape: Tape) -> None:
        self._variables = tape.variables.tolist()
        self._operations = []
        for function, constants, sums, arguments, _ in tape.stages:
            rule, parts = _RULES[function], sums.parts()
            rule = partial(rule, *constants) if constants else rule
            by_operation = zip(*(parts[a] for a in arguments), strict=True)
            self._operations += [(rule, own) for own in by_operation]
        self._final = tape.final.parts()

    @staticmethod
    def suits(tape: Tape) -> bool:
        """Whether a tape is small, and has no root, logarithm, quotient or the like."""
        powers = (s.constants[0] for s in tape.stages if s.function == "pow")
        known = all(stage.function in _RULES for stage in tape.stages)
        return tape.size <= _MOST_RESULTS and known and all(p > 0 and p % 1 == 0 for p in powers)

    def __call__(self, centres: Sequence[float], radii: Sequence[float]) -> list[_Ends] | None:
        """The centre and the radius of each expression; None if any result is huge or undefined."""
        results = [(1.0, _ROUNDING)]
        results += [(centres[i], radii[i] + _ROUNDING * abs(centres[i])) for i in self._variables]
        try:
            for rule, arguments in self._operations:
                ends = []
                for parts in arguments:
                    centre = radius = 0.0
                    for row, weight, size in parts:
                        value, off = results[row]
                        centre += weight * value
                        radius += size * off
                    ends.append((centre - radius, centre + radius))
                low, high = rule(*ends)
                if not -FINITE < low <= high < FINITE:
                    return None
                centre = (low + high) / 2
                results.append((centre, (high - low) / 2 + _ROUNDING * abs(centre)))
        except (OverflowError, ValueError):
            return None
        final = []
        for parts in self._final:
            centre = radius = 0.0
            for row, weight, size in parts:
                value, off = results[row]
                centre += weight * value
                radius += size * off
            final.append((centre, radius))
        return final


def _clip(a: _Ends, least: _Ends, most: _Ends) -> _Ends:
    low = a[0] if a[0] > least[0] else least[0]
    high = a[1] if a[1] > least[1] else least[1]
    return low if low < most[0] else most[0], high if high < most[1] else most[1]


def _product(a: _Ends, b: _Ends) -> _Ends:
    corners = a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]
    return min(corners), max(corners)


def _size(a: _Ends) -> _Ends:
    return max(a[0], -a[1], 0.0), max(-a[0], a[1])


def _power(exponent: float, a: _Ends) -> _Ends:
    low, high = a if exponent % 2 else _size(a)
    return low**exponent, high**exponent


def _wave(function: Callable[[float], float], crest: float, a: _Ends) -> _Ends:
    ends, width = (function(a[0]), function(a[1])), a[1] - a[0] + _ROUNDING * abs(a[0])
    low = -1.0 if (crest + math.pi - a[0]) % math.tau <= width else min(ends)
    return low, 1.0 if (crest - a[0]) % math.tau <= width else max(ends)


def _tangent(a: _Ends) -> _Ends:
    low, high = math.tan(a[0]), math.tan(a[1])
    return (low, high) if a[1] - a[0] < 3 and low <= high else (-math.inf, math.inf)


def _rising(function: Callable[[float], float], a: _Ends) -> _Ends:
    return function(a[0]), function(a[1])


_RULES: dict[str, Callable[..., _Ends]] = {
    "clip": _clip,
    "*": _product,
    "abs": _size,
    "pow": _power,
    "sin": partial(_wave, math.sin, math.pi / 2),
    "cos": partial(_wave, math.cos, 0.0),
    "tan": _tangent,
    "sign": partial(_rising, lambda a: float((a > 0) - (a < 0))),
    **{name: partial(_rising, getattr(math, name)) for name in ("tanh", "atan", "sinh", "exp")},
}

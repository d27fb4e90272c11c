"""Enclose a sympy expression over a box, also where the box reaches infinity or zero.

Plain intervals lose ``x / (1 + |x|)`` to ∞/∞. So a value is carried as ``interval · tᵖ``, where `t`
is the size of one variable, and the powers cancel before the interval of `t` is put in.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from sympy import Expr, preorder_traversal

from smis_ros.design.slopes import intervals
from smis_ros.design.slopes.elementary import ENCLOSURES
from smis_ros.design.slopes.intervals import ENTIRE, ONE, Exponent, Interval
from smis_ros.design.slopes.symbolic import position_of

Box = Mapping[int, Interval]
_DECAY = 8  # the power of t that an exponential decay is allowed to cancel


class _Scaled(NamedTuple):
    factor: Interval
    order: Exponent = 0


_Evaluator = Callable[[Mapping[int, _Scaled], Interval], _Scaled]


class Enclosure:
    """A function from a box to an interval that holds every value of `expression` on it."""

    def __init__(self, expression: Expr) -> None:
        self.variables = sorted(map(position_of, expression.free_symbols))
        self._repeated = [
            position_of(v) for v in expression.free_symbols if expression.count(v) > 1
        ]
        self._evaluate = _evaluator(expression)
        self.cost = sum(1 for _ in preorder_traversal(expression)) * (1 + len(self._repeated))

    @property
    def is_sharp(self) -> bool:
        """Whether each variable occurs once, so that subdivision has nothing to gain."""
        return not self._repeated

    def __call__(self, box: Box) -> Interval:
        values = {i: _Scaled(box[i]) for i in self.variables}
        result = self._evaluate(values, ONE).factor
        for i in sorted(self._repeated):
            t = intervals.absolute(box[i])
            one_sided = box[i].low >= 0 or box[i].high <= 0
            if one_sided and t.low < t.high and (t.low >= 1 or t.high <= 1):
                sign = ONE if box[i].high > 0 else intervals.negate(ONE)
                scaled = self._evaluate({**values, i: _Scaled(sign, 1)}, t)
                result = intervals.within(result, _at_order(scaled, 0, t))
        return result


def _evaluator(expression: Expr) -> _Evaluator:
    if expression.is_Symbol:
        i = position_of(expression)
        return lambda values, t: values[i]
    if not expression.args:
        constant = _Scaled(_constant(expression))
        return lambda values, t: constant
    name, first = type(expression).__name__, _evaluator(expression.args[0])
    if name in ("Pow", "pow") and expression.args[1].is_Rational:
        exponent = _rational(expression.args[1])
        return lambda values, t: _raised(first(values, t), exponent)
    parts = [first, *map(_evaluator, expression.args[1:])]
    return lambda values, t: _apply(name, [part(values, t) for part in parts], t)


def _constant(number: Expr) -> Interval:
    if number.is_Rational:
        return intervals.around(Fraction(_rational(number)))
    return intervals.padded(float(number), float(number)) if number.is_NumberSymbol else ENTIRE


def _rational(number: Expr) -> Exponent:
    return int(number.p) if number.q == 1 else Fraction(int(number.p), int(number.q))


def _raised(a: _Scaled, exponent: Exponent) -> _Scaled:
    return _Scaled(intervals.power(a.factor, exponent), a.order * exponent)


def _apply(name: str, parts: list[_Scaled], t: Interval) -> _Scaled:
    if name == "Mul":
        product = parts[0].factor
        for part in parts[1:]:
            product = intervals.multiply(product, part.factor)
        return _Scaled(product, sum(part.order for part in parts))
    if name == "abs":
        return _Scaled(intervals.absolute(parts[0].factor), parts[0].order)
    if name in ("Add", "hypot", "max"):
        combine = intervals.add if name == "Add" else ENCLOSURES[name]
        order = (max if t.low >= 1 else min)(part.order for part in parts)
        total = _at_order(parts[0], order, t)
        for part in parts[1:]:
            total = combine(total, _at_order(part, order, t))
        return _Scaled(total, order)
    if name not in ENCLOSURES:
        return _Scaled(ENTIRE)
    value = ENCLOSURES[name](*(_at_order(part, 0, t) for part in parts))
    return _decaying(name, parts[0], t) or _Scaled(value)


def _at_order(a: _Scaled, order: Exponent, t: Interval) -> Interval:
    """The factor that `a` has when it is written with ``t ^ order``."""
    if a.order == order:
        return a.factor
    return intervals.multiply(a.factor, intervals.power(t, a.order - order))


def _decaying(name: str, a: _Scaled, t: Interval) -> _Scaled | None:
    """``tᵏ exp(−c t)`` falls once ``c t ≥ k``, and ``sech²(a) ≤ 4 exp(−|a|)``."""
    if name not in ("exp", "sech2") or a.order < 1 or t.high < float("inf"):
        return None
    slope = _at_order(a, 1, t)
    c = -slope.high if name == "exp" else intervals.absolute(slope).low
    start = Interval(t.low, t.low)
    fall = intervals.multiply(Interval(c, c), start)
    if fall.low < _DECAY:
        return None
    peak = intervals.multiply(
        intervals.power(start, _DECAY), ENCLOSURES["exp"](intervals.negate(fall))
    )
    return _Scaled(intervals.multiply(Interval(0.0, 4.0), peak), -_DECAY)

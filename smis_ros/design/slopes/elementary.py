"""Enclosures of the elementary functions, over the part of an interval where they are defined."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from math import inf, pi

from smis_ros.design.slopes.intervals import (
    ENTIRE,
    POSITIVE,
    UNIT,
    Interval,
    absolute,
    add,
    multiply,
    negate,
    padded,
    power,
    within,
)

_Unary = Callable[[Interval], Interval]


def _rising(
    f: Callable[[float], float], domain: Interval = ENTIRE, image: Interval = ENTIRE
) -> _Unary:
    def at(value: float) -> Interval:
        try:
            result = f(value)
        except OverflowError:
            result = math.copysign(inf, value)
        return Interval(result, result) if value == 0 else padded(result, result)

    def enclose(a: Interval) -> Interval:
        low, high = within(a, domain)
        return within(Interval(at(low).low, at(high).high), image)

    return enclose


def _meets(a: Interval, phase: float, period: float) -> bool:
    """Whether `a` may hold ``phase + k · period`` for a whole k."""
    slack = 1e-14 * (1 + absolute(a).high)
    if a.high - a.low + slack >= period:
        return True
    return math.ceil((a.low - phase - slack) / period) <= (a.high - phase + slack) / period


def _wave(f: Callable[[float], float], crest: float) -> _Unary:
    def enclose(a: Interval) -> Interval:
        if not a.finite:
            return UNIT
        low, high = within(padded(*sorted(map(f, a))), UNIT)
        return Interval(
            -1.0 if _meets(a, crest + pi, 2 * pi) else low,
            1.0 if _meets(a, crest, 2 * pi) else high,
        )

    return enclose


_asin = _rising(math.asin, UNIT)
_cosh = _rising(math.cosh, POSITIVE, Interval(1.0, inf))
_exp = _rising(math.exp, image=POSITIVE)


def _tan(a: Interval) -> Interval:
    return ENTIRE if _meets(a, pi / 2, pi) else _rising(math.tan)(a)


def _log(a: Interval) -> Interval:
    if a.high <= 0:
        return ENTIRE
    return padded(math.log(a.low) if a.low > 0 else -inf, math.log(a.high))


def _crosses_cut(y: Interval, x: Interval) -> bool:
    return y.holds(0) and x.low <= 0


def _atan2(y: Interval, x: Interval) -> Interval:
    angles = [-pi, pi] if _crosses_cut(y, x) else [math.atan2(p, q) for p in y for q in x]
    return padded(min(angles), max(angles))


def _sign(a: Interval) -> Interval:
    return Interval(*(float((end > 0) - (end < 0)) for end in a))


def _step(a: Interval) -> Interval:
    """1 above zero and 0 below. What it is at zero itself has no effect on a slope."""
    if a.low == a.high == 0:
        return Interval(0.0, 1.0)
    return Interval(float(a.low >= 0), float(a.high > 0))


def _hypot(a: Interval, b: Interval) -> Interval:
    return power(add(power(a, 2), power(b, 2)), Fraction(1, 2))


def _cosine(a: Interval, b: Interval) -> Interval:
    """``a / hypot(a, b)``, which rises with `a` and shrinks as `b` grows in size."""

    def highest(end: float) -> float:
        other = absolute(b).low if end > 0 else absolute(b).high
        if math.isinf(end) or math.isinf(other) or end == 0:
            return float(end > 0)
        p, q = Interval(end, end), Interval(other, other)
        return multiply(p, power(_hypot(p, q), -1)).high

    return within(Interval(-highest(-a.low), highest(a.high)), UNIT)


ENCLOSURES: dict[str, Callable[..., Interval]] = {
    "sin": _wave(math.sin, pi / 2),
    "cos": _wave(math.cos, 0.0),
    "tan": _tan,
    "asin": _asin,
    "acos": lambda a: add(padded(pi / 2, pi / 2), negate(_asin(a))),
    "atan": _rising(math.atan),
    "atan2": _atan2,
    "sinh": _rising(math.sinh),
    "cosh": lambda a: _cosh(absolute(a)),
    "tanh": _rising(math.tanh, image=UNIT),
    "sech2": lambda a: power(_cosh(absolute(a)), -2),
    "exp": _exp,
    "log": _log,
    "sign": _sign,
    "step": _step,
    "max": lambda a, b: Interval(max(a.low, b.low), max(a.high, b.high)),
    "hypot": _hypot,
    "cosine": _cosine,
}


def _regular_power(a: Interval, exponent: Interval) -> bool:
    if exponent.low.is_integer():
        return exponent.low > 0 or not a.holds(0)
    return a.low > 0 or (a.low == 0 and exponent.low > 0)


# For the functions that are not so everywhere: whether they are defined and continuous on a box.
REGULAR: dict[str, Callable[..., bool]] = {
    "sign": lambda a: not a.holds(0),
    "pow": _regular_power,
    "log": lambda a: a.low > 0,
    "tan": lambda a: _tan(a).finite,
    "asin": lambda a: absolute(a).high <= 1,
    "acos": lambda a: absolute(a).high <= 1,
    "atan2": lambda y, x: not _crosses_cut(y, x),
}

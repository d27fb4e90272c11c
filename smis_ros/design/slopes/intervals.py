"""Interval arithmetic, rounded outwards. An infinite end means unbounded."""

from __future__ import annotations

import math
from fractions import Fraction
from math import inf, nextafter
from typing import NamedTuple

# Far more than the error of any C library's elementary functions, and than the effect of rounding
# an exponent, which is at most 745 · 2⁻⁵³ before the result leaves the range of a float.
_LIBRARY_ERROR = 1e-13

Exponent = int | Fraction


class Interval(NamedTuple):
    """The real numbers from `low` to `high`."""

    low: float
    high: float

    @property
    def finite(self) -> bool:
        return -inf < self.low and self.high < inf

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high


ENTIRE = Interval(-inf, inf)
POSITIVE = Interval(0.0, inf)
UNIT = Interval(-1.0, 1.0)
ZERO, ONE = Interval(0.0, 0.0), Interval(1.0, 1.0)


def around(value: Fraction) -> Interval:
    """The narrowest interval that holds a rational number."""
    try:
        near = float(value)
    except OverflowError:
        return POSITIVE if value > 0 else negate(POSITIVE)
    return Interval(
        near if near <= value else nextafter(near, -inf),
        near if near >= value else nextafter(near, inf),
    )


def padded(low: float, high: float) -> Interval:
    """Enclose results of library functions."""
    return Interval(
        nextafter(low * (1 - math.copysign(_LIBRARY_ERROR, low)), -inf),
        nextafter(high * (1 + math.copysign(_LIBRARY_ERROR, high)), inf),
    )


def within(a: Interval, limits: Interval) -> Interval:
    """The part of `a` within `limits`, or the nearest end of them if there is none."""
    low, high = limits
    return Interval(min(max(a.low, low), high), max(min(a.high, high), low))


def negate(a: Interval) -> Interval:
    return Interval(-a.high, -a.low)


def absolute(a: Interval) -> Interval:
    return Interval(max(a.low, -a.high, 0.0), max(-a.low, a.high))


def add(a: Interval, b: Interval) -> Interval:
    return Interval(-_sum_up(-a.low, -b.low), _sum_up(a.high, b.high))


def multiply(a: Interval, b: Interval) -> Interval:
    return Interval(
        -max(_product_up(-p, q) for p in a for q in b), max(_product_up(p, q) for p in a for q in b)
    )


def power(a: Interval, exponent: Exponent) -> Interval:
    """``a ^ exponent`` wherever it is defined."""
    if exponent in (0, 1):
        return a if exponent else ONE
    if exponent.denominator > 1:
        return _positive_power(within(a, POSITIVE), exponent)
    if exponent % 2 == 0:
        return _positive_power(absolute(a), exponent)
    if a.low >= 0 and a.high > 0:
        return _positive_power(a, exponent)
    if a.high <= 0 and a.low < 0:
        return negate(_positive_power(negate(a), exponent))
    if exponent < 0:
        return ENTIRE
    return Interval(-_raised(-a.low, exponent).high, _raised(a.high, exponent).high)


def _positive_power(a: Interval, exponent: Exponent) -> Interval:
    least, most = a if exponent > 0 else (a.high, a.low)
    return Interval(_raised(least, exponent).low, _raised(most, exponent).high)


def _raised(base: float, exponent: Exponent) -> Interval:
    if base == 1:
        return ONE
    if base == 0:
        return ZERO if exponent > 0 else POSITIVE
    try:
        value = math.pow(base, exponent)
    except OverflowError:
        value = inf
    return within(padded(value, value), POSITIVE)


def _sum_up(p: float, q: float) -> float:
    """Round up only if the sum was inexact, which Knuth's two-sum tells."""
    total = p + q
    if math.isinf(total):
        return nextafter(total, inf)
    share = total - p
    return total if (p - (total - share)) + (q - share) <= 0 else nextafter(total, inf)


def _product_up(p: float, q: float) -> float:
    if p == 0 or q == 0:
        return 0.0
    product = p * q
    if product != -inf and (abs(p) == 1 or abs(q) == 1):
        return product
    return nextafter(product, inf) if (p > 0) == (q > 0) else min(nextafter(product, inf), 0.0)

"""Fast evaluation of expressions, as closures over `math`.

An operand is a position in ``(x, u)`` or another closure. Positions are read in place, which
saves a call for each variable. An undefined or overflowing result is NaN.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from math import nan
from operator import itemgetter

Closure = Callable[[Sequence[float]], float]
Operand = int | Closure


def _sign(a: float) -> float:
    return 1.0 if a > 0 else -1.0 if a < 0 else a


def _least(a: float, b: float) -> float:
    return a if a <= b else b if b < a else nan


def _most(a: float, b: float) -> float:
    return a if a >= b else b if b > a else nan


_FROM_MATH = "sin cos tan asin acos atan sinh cosh tanh exp log atan2 pow"
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in _FROM_MATH.split()},
    "abs": abs,
    "sign": _sign,
    "min": _least,
    "max": _most,
    "clip": lambda a, low, high: _least(_most(a, low), high),
}


def closure(operand: Operand) -> Closure:
    """The operand as a function."""
    return itemgetter(operand) if isinstance(operand, int) else operand


def weighted_sum(constant: float, parts: Sequence[tuple[Operand, float]]) -> Operand:
    """``constant + Σ weight · operand``."""
    if len(parts) == 1:
        a, weight = parts[0]
        if weight == 1 and constant == 0:
            return a
        if isinstance(a, int):
            return lambda z: weight * z[a] + constant
        return lambda z: weight * a(z) + constant
    linear = [(a, weight) for a, weight in parts if isinstance(a, int)]
    others = [(a, weight) for a, weight in parts if not isinstance(a, int)]

    def total(z: Sequence[float]) -> float:
        value = constant
        for i, weight in linear:
            value += weight * z[i]
        for f, weight in others:
            value += weight * f(z)
        return value

    return total


def product(factors: Sequence[Operand]) -> Closure:
    """The product of two or more operands."""
    half = len(factors) // 2
    a, b = (
        part[0] if len(part) == 1 else product(part) for part in (factors[:half], factors[half:])
    )
    if isinstance(a, int):
        return (lambda z: z[a] * z[b]) if isinstance(b, int) else (lambda z: z[a] * b(z))
    return (lambda z: a(z) * z[b]) if isinstance(b, int) else (lambda z: a(z) * b(z))


def unary(function: Callable[[float], float], a: Operand) -> Closure:
    """``function(a)``."""
    inner = closure(a)
    i = a if isinstance(a, int) else None

    def call(z: Sequence[float]) -> float:
        try:
            return function(inner(z) if i is None else z[i])
        except (ValueError, OverflowError):
            return nan

    return call


def power(a: Operand, exponent: float) -> Closure:
    """``a ^ exponent``."""
    inner, raised = closure(a), math.pow

    def call(z: Sequence[float]) -> float:
        try:
            return raised(inner(z), exponent)
        except (ValueError, OverflowError):
            return nan

    return call


def saturation(a: Operand, low: float, high: float) -> Closure:
    """``a`` held between two constants."""
    inner = closure(a)
    return lambda z: low if (value := inner(z)) < low else high if value > high else value


def general(function: Callable[..., float], operands: Sequence[Operand]) -> Closure:
    """A function of two or three operands that is defined everywhere."""
    f, g, *rest = map(closure, operands)
    if not rest:
        return lambda z: function(f(z), g(z))
    h = rest[0]
    return lambda z: function(f(z), g(z), h(z))

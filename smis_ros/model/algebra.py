"""Arithmetic on expressions that keeps the normal form.

Constants are folded and constant factors are multiplied out, so that the linear part of an
equation stays linear and equal terms are recognised.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable, Iterator

import numpy as np

from smis_ros.model import limits
from smis_ros.model.elementary import CURVES, FUNCTIONS
from smis_ros.model.expression import Atom, ExpressionError, Nonlinear, Sum, term_text

_SHOWN = 100  # characters of a term whose whole text would be too long; a digest follows


def add(sums: Iterable[Sum]) -> Sum:
    """The sum of several expressions."""
    constant, atoms, weights = 0.0, {}, dict[str, float]()
    for item in sums:
        constant += item.constant
        for atom, weight in item.parts:
            atoms[atom.text] = atom
            weights[atom.text] = weights.get(atom.text, 0.0) + weight
    return _finite(constant, [(atoms[text], weights[text]) for text in sorted(atoms)])


def scale(a: Sum, factor: float) -> Sum:
    """``factor · a``."""
    return _finite(factor * a.constant, [(atom, factor * weight) for atom, weight in a.parts])


def divide(a: Sum, b: Sum) -> Sum:
    """``a / b``."""
    if b.parts:
        return multiply(a, power(b, Sum(-1.0)))
    if b.constant == 0:
        raise ExpressionError("it divides by zero")
    return _finite(a.constant / b.constant, [(atom, w / b.constant) for atom, w in a.parts])


def multiply(a: Sum, b: Sum) -> Sum:
    """``a · b``. A product of two sums that both vary is one term."""
    if not (a.parts and b.parts):
        return scale(a, b.constant) if a.parts else scale(b, a.constant)
    (left_weight, left), (right_weight, right) = _content(a), _content(b)
    exponents: dict[Sum, float] = {}
    for base, exponent in (*_factors(left), *_factors(right)):
        exponents[base] = exponents.get(base, 0.0) + exponent
    if len(exponents) > limits.FACTORS:
        raise ExpressionError(f"a product has more than the limit of {limits.FACTORS} factors")
    _absorb_signs(exponents)
    factors = [power(base, Sum(exponent)) for base, exponent in exponents.items() if exponent]
    factors.sort(key=lambda factor: (len(factor.text), factor.text))
    result = factors[0] if len(factors) == 1 else _term("*", *factors)
    return scale(result, left_weight * right_weight)


def power(base: Sum, exponent: Sum) -> Sum:
    """``base ^ exponent``. An exponent that varies needs a positive base."""
    if exponent.parts:
        return call("exp", multiply(exponent, call("log", base)))
    if exponent.constant in (0, 1):
        return base if exponent.constant else Sum(1.0)
    if not base.parts:
        return call("pow", base, exponent)
    if not exponent.constant.is_integer():
        return _term("pow", base, exponent)
    weight, rest = _content(base)
    return scale(_term("pow", rest, exponent), call("pow", Sum(weight), exponent).constant)


def call(function: str, *arguments: Sum) -> Sum:
    """Apply one of `FUNCTIONS`."""
    if not any(argument.parts for argument in arguments):
        with np.errstate(all="ignore"):
            value = float(FUNCTIONS[function](*(a.constant for a in arguments)))
        if not math.isfinite(value):
            raise ExpressionError(f"{term_text(function, arguments)} has no finite value")
        return Sum(value + 0.0)
    parity = CURVES[function].parity if function in CURVES else None
    if parity and arguments[0].parts[0][1] < 0:
        return scale(_term(function, scale(arguments[0], -1.0)), parity)
    return _term(function, *arguments)


def as_term(a: Sum) -> Nonlinear:
    """A sum that varies, as one term."""
    return _atom("+", a)


def _term(function: str, *arguments: Sum) -> Sum:
    return Sum.of(_atom(function, *arguments))


def _atom(function: str, *arguments: Sum) -> Nonlinear:
    atoms = [atom for argument in arguments for atom, _ in argument.parts]
    depth, text = 1 + max(atom.depth for atom in atoms), term_text(function, arguments)
    if depth > limits.TERM_DEPTH:
        raise ExpressionError(f"a term is nested deeper than the limit of {limits.TERM_DEPTH}")
    if len(text) > limits.EXPRESSION_LENGTH:
        text = f"{text[:_SHOWN]}...[{hashlib.sha256(text.encode()).hexdigest()[:32]}]"
    leaves = tuple(sorted({leaf for atom in atoms for leaf in atom.leaves}))
    return Nonlinear(function, arguments, text, leaves, depth)


def _finite(constant: float, parts: list[tuple[Atom, float]]) -> Sum:
    if not (math.isfinite(constant) and all(math.isfinite(weight) for _, weight in parts)):
        raise ExpressionError("a number in it is too large")
    return Sum(constant + 0.0, tuple(part for part in parts if part[1]))


def _content(a: Sum) -> tuple[float, Sum]:
    """Split off a constant factor: the weight of a lone atom, or else the leading sign."""
    atom, weight = a.parts[0]
    if a.constant == 0 and len(a.parts) == 1:
        return weight, Sum.of(atom)
    return (1.0, a) if weight > 0 else (-1.0, scale(a, -1.0))


def _factors(a: Sum) -> Iterator[tuple[Sum, float]]:
    """Bases and their positive whole exponents. Others stay closed, so that no pole cancels."""
    atom = a.atom
    if isinstance(atom, Nonlinear) and atom.function == "*":
        for factor in atom.arguments:
            yield from _factors(factor)
    elif isinstance(atom, Nonlinear) and atom.function == "pow":
        base, exponent = atom.arguments[0], atom.arguments[1].constant
        yield (base, exponent) if exponent > 0 and exponent.is_integer() else (a, 1.0)
    else:
        yield a, 1.0


def _absorb_signs(exponents: dict[Sum, float]) -> None:
    """``sign(a)·a = abs(a)`` and ``sign(a)·abs(a) = a`` show that a product is continuous."""
    for base in list(exponents):
        atom = base.atom
        if isinstance(atom, Nonlinear) and atom.function == "sign":
            a = atom.arguments[0]
            for old, new in ((a, call("abs", a)), (call("abs", a), a)):
                if exponents.get(old) and exponents[base]:
                    exponents[base] -= 1
                    exponents[old] -= 1
                    exponents[new] = exponents.get(new, 0.0) + 1

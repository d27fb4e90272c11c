"""Terms as sympy expressions with exact rational coefficients, built from the parsed tree.

Functions with a kink get classes of their own, whose derivatives hold almost everywhere. That is
enough: a continuous function's change along a segment is the integral of such a derivative.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import sympy
from sympy import Expr, Rational

from smis_ros.model.expression import Atom, Nonlinear, Sum, Variable

_LARGEST_PLAIN_POWER = 16
_HALF = Rational(1, 2)


def _function(name: str, *derivatives: Callable[..., Expr]) -> Callable[..., Expr]:
    """A function that sympy never rewrites, with its derivative in each argument."""

    def fdiff(self: Expr, argindex: int = 1) -> Expr:
        return derivatives[argindex - 1](*self.args)

    return type(sympy.Function)(name, (sympy.Function,), {"fdiff": fdiff})


_step, _sech2, _cosine = _function("step"), _function("sech2"), _function("cosine")
_power: Callable[..., Expr] = _function("pow", lambda a, p: p * _power(a, p - 1))
_max = _function("max", lambda a, b: _step(a - b), lambda a, b: 1 - _step(a - b))
_hypot = _function("hypot", _cosine, lambda a, b: _cosine(b, a))
_tanh = _function("tanh", _sech2)
_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "exp", "log")},
    "asin": _function("asin", lambda a: _power(1 - a**2, -_HALF)),
    "acos": _function("acos", lambda a: -_power(1 - a**2, -_HALF)),
    "atan": _function("atan", lambda a: 1 / (1 + a**2)),
    "atan2": _function("atan2", lambda y, x: x / (x**2 + y**2), lambda y, x: -y / (x**2 + y**2)),
    "tanh": _tanh,
    "abs": _function("abs", lambda a: 2 * _step(a) - 1),
    "sign": _function("sign", lambda a: sympy.S.Zero),
    "max": _max,
    "min": lambda a, b: -_max(-a, -b),
    "clip": lambda a, low, high: -_max(-_max(a, low), -high),
    "*": sympy.Mul,
    "+": sympy.Add,
}


def symbol(position: int) -> sympy.Symbol:
    """The symbol of an entry of ``(x, u)``."""
    return sympy.Symbol(f"z{position}")


def position_of(variable: sympy.Symbol) -> int:
    """The inverse of `symbol`."""
    return int(variable.name[1:])


def from_sum(expression: Sum) -> Expr:
    """A sum of our tree as sympy's."""
    parts = (Rational(weight) * from_atom(atom) for atom, weight in expression.parts)
    return sympy.Add(Rational(expression.constant), *parts)


def from_atom(atom: Atom) -> Expr:
    """A variable or a term of our tree as sympy's."""
    if isinstance(atom, Variable):
        return symbol(atom.position)
    if atom.function == "pow":
        return _raised(atom.arguments[0], atom.arguments[1].constant)
    return _FUNCTIONS[atom.function](*map(from_sum, atom.arguments))


def _raised(base: Sum, exponent: float) -> Expr:
    """Norms and logistic curves take forms whose slopes have no 0/0 and no ∞/∞."""
    positive = base.constant >= 0 and all(weight > 0 for _, weight in base.parts)
    atoms = [atom for atom, _ in base.parts if isinstance(atom, Nonlinear)]
    if positive and len(atoms) == len(base.parts):
        if exponent == 0.5 and all(map(_is_square, atoms)):
            sides = [
                _power(Rational(weight), _HALF) * from_sum(atom.arguments[0])
                for atom, (_, weight) in zip(atoms, base.parts, strict=True)
            ]
            return reduce(_hypot, sides, _power(Rational(base.constant), _HALF))
        if exponent == -1 and base.constant and [atom.function for atom in atoms] == ["exp"]:
            c, weight = Rational(base.constant), Rational(base.parts[0][1])
            return (1 - _tanh((from_sum(atoms[0].arguments[0]) + sympy.log(weight / c)) / 2)) / (
                2 * c
            )
    if exponent.is_integer() and abs(exponent) <= _LARGEST_PLAIN_POWER:
        return from_sum(base) ** int(exponent)
    return _power(from_sum(base), Rational(exponent))


def _is_square(term: Nonlinear) -> bool:
    return term.function == "pow" and term.arguments[1].constant == 2

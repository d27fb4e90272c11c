"""The arithmetic of templates, on numbers and on whole signals. Nothing is run as Python."""

from __future__ import annotations

import ast
import operator
from collections.abc import Callable, Mapping
from functools import cache, reduce
from typing import Any

import numpy as np

from smis_ros.errors import ConfigError
from smis_ros.files.names import quoted

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: np.divide,
    ast.Pow: np.float_power,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: np.logical_not,
    ast.And: np.logical_and,
    ast.Or: np.logical_or,
    ast.Gt: operator.gt,
    ast.Lt: operator.lt,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "abs": np.abs,
    "tan": np.tan,
    "max": np.maximum,
    "min": np.minimum,
    "change": np.gradient,  # per step
    "top": lambda x: np.nanquantile(np.abs(x), 0.995),
    "usual": lambda x: np.nanquantile(x, 0.75),
}


def evaluate(text: str, scope: Mapping[str, Any]) -> Any:
    """The value of a formula. A name that `scope` lacks raises KeyError."""
    try:
        with np.errstate(all="ignore"):
            return _value(_parsed(text), scope)
    except (TypeError, ValueError, RecursionError):
        raise ConfigError(f"the template's formula {quoted(text)} cannot be worked out") from None


@cache
def names_in(text: str) -> frozenset[str]:
    """The names that a formula needs."""
    found = (node.id for node in ast.walk(_parsed(text)) if isinstance(node, ast.Name))
    return frozenset(found).difference(_FUNCTIONS)


@cache
def _parsed(text: str) -> ast.expr:
    try:
        return ast.parse(text.strip().replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ConfigError(f"the template's formula {quoted(text)} cannot be read") from None


def _value(node: ast.expr, scope: Mapping[str, Any]) -> Any:
    match node:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.Name(name):
            return scope[name]
        case ast.UnaryOp(op, inner) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(inner, scope))
        case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if (
            type(op) in _OPERATORS
        ):
            return _OPERATORS[type(op)](_value(left, scope), _value(right, scope))
        case ast.BoolOp(op, parts):
            return reduce(_OPERATORS[type(op)], (_value(part, scope) for part in parts))
        case ast.IfExp(test, yes, no):
            return _value(yes if _value(test, scope) else no, scope)
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            return _FUNCTIONS[name](*(_value(argument, scope) for argument in arguments))
    raise ValueError

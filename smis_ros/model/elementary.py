"""The functions that terms are made of: their values, and what enclosures need to know of them.

A new function of one argument is a row of `CURVES`. The parser, the tape and the run-time
enclosures then have it; `design.slopes` needs its derivative and its range to prove its slopes.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array

ODD, EVEN = -1.0, 1.0
POSITIVE, _UNIT = (0.0, math.inf), (-1.0, 1.0)
_ZERO, _QUARTER, _TURN = map(np.array, (0.0, math.pi / 2, math.tau))  # numpy converts floats slowly
_QUARTERS = np.arange(4.0)[:, None]


def clip(a: Array, low: Array | float, high: Array | float) -> Array:
    """As ``np.clip``, which takes several times as long on small arrays."""
    return np.minimum(np.maximum(a, low), high)


def _around_zero(low: Array, high: Array) -> Array:
    return np.array([low, high, clip(low, _ZERO, high)])


def _quarter_turns(low: Array, high: Array) -> Array:
    narrow = high - low < _TURN
    low, high = np.where(narrow, low, _ZERO), np.where(narrow, high, _TURN)
    turns = np.minimum((np.ceil(low / _QUARTER) + _QUARTERS) * _QUARTER, high)
    return np.concatenate([low[None], high[None], turns])


def _one_branch(low: Array, high: Array) -> Array:
    branch = np.rint(low / math.pi) * math.pi
    low, high = low - branch, high - branch
    return _around_zero(low, np.where(high < _QUARTER, high, np.nan))


class Curve(NamedTuple):
    """A function of one argument.

    Attributes:
        parity: ``f(−a) / f(a)``, if that is constant.
        turning: The points of an interval at which the value and the slope take their extremes.
    """

    value: Callable[[Array], Array]
    slope: Callable[[Array], Array]
    parity: float | None = None
    turning: Callable[[Array, Array], Array] = _around_zero
    domain: tuple[float, float] | None = None


CURVES = {
    "sin": Curve(np.sin, np.cos, ODD, _quarter_turns),
    "cos": Curve(np.cos, lambda a: -np.sin(a), EVEN, _quarter_turns),
    "tan": Curve(np.tan, lambda a: 1 + np.tan(a) ** 2, ODD, _one_branch),
    "asin": Curve(np.arcsin, lambda a: (1 - a * a) ** -0.5, ODD, domain=_UNIT),
    "acos": Curve(np.arccos, lambda a: -((1 - a * a) ** -0.5), domain=_UNIT),
    "atan": Curve(np.arctan, lambda a: 1 / (1 + a * a), ODD),
    "sinh": Curve(np.sinh, np.cosh, ODD),
    "cosh": Curve(np.cosh, np.sinh, EVEN),
    "tanh": Curve(np.tanh, lambda a: np.cosh(a) ** -2.0, ODD),
    "exp": Curve(np.exp, np.exp),
    "log": Curve(np.log, np.reciprocal, domain=POSITIVE),
    "abs": Curve(np.abs, np.sign, EVEN),
    "sign": Curve(np.sign, lambda a: np.where(a == 0, np.inf, 0.0), ODD),
}
#: The values of all functions, whatever their number of arguments.
FUNCTIONS: dict[str, Callable[..., Array]] = {
    **{name: curve.value for name, curve in CURVES.items()},
    "atan2": np.arctan2,
    "pow": np.power,
    "*": np.multiply,
    "min": np.minimum,
    "max": np.maximum,
    "clip": clip,
}

"""The whitelist of functions that an expression may call."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial, reduce

from smis_ros.files.names import unknown_name
from smis_ros.model.algebra import add, call, divide, power, scale
from smis_ros.model.elementary import CURVES
from smis_ros.model.expression import ExpressionError, Sum


def _root(a: Sum) -> Sum:
    return power(a, Sum(0.5))


def _hypot(*sides: Sum) -> Sum:
    return _root(add(power(side, Sum(2.0)) for side in sides))


def _logarithm(base: float, a: Sum) -> Sum:
    return divide(call("log", a), Sum(math.log(base)))


def _extreme(function: str, *arguments: Sum) -> Sum:
    return reduce(partial(call, function), arguments)


def _saturate(a: Sum, *limits: Sum) -> Sum:
    """``sat(a)`` holds `a` within ±1, ``sat(a, m)`` within ±m, ``sat(a, low, high)`` between."""
    high = limits[-1] if limits else Sum(1.0)
    low = limits[0] if len(limits) == 2 else scale(high, -1.0)
    if not (low.parts or high.parts) and low.constant > high.constant:
        raise ExpressionError(f"a saturation's lower limit {low.text} is above its upper limit")
    return call("clip", a, low, high)


# name: (function, fewest arguments, most arguments)
_WHITELIST: dict[str, tuple[Callable[..., Sum], int, int]] = {
    **{name: (partial(call, name), 1, 1) for name in CURVES},
    "atan2": (partial(call, "atan2"), 2, 2),
    "log2": (partial(_logarithm, 2), 1, 1),
    "log10": (partial(_logarithm, 10), 1, 1),
    "sqrt": (_root, 1, 1),
    "pow": (power, 2, 2),
    "hypot": (_hypot, 2, 16),
    "min": (partial(_extreme, "min"), 2, 16),
    "max": (partial(_extreme, "max"), 2, 16),
    "sat": (_saturate, 1, 3),
}
_ALIASES = {
    **dict.fromkeys(("saturate", "saturation", "clip", "clamp"), "sat"),
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "tan2")},
    "ln": "log",
    "fabs": "abs",
    "sgn": "sign",
    "minimum": "min",
    "maximum": "max",
}


def apply_function(name: str, arguments: list[Sum]) -> Sum:
    """Call a whitelisted function by any of its names."""
    known = _ALIASES.get(name, name)
    if known not in _WHITELIST:
        raise ExpressionError(unknown_name("function", name, _WHITELIST))
    function, fewest, most = _WHITELIST[known]
    if not fewest <= len(arguments) <= most:
        count = f"{fewest} to {most}" if fewest < most else str(most)
        raise ExpressionError(
            f"{name} takes {count} argument{'s' * (most > 1)}, not {len(arguments)}"
        )
    return function(*arguments)

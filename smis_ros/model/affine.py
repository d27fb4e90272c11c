"""Enclose a tape's expressions over many boxes at once, by affine arithmetic.

A *form* is ``centre + Σ share · ε ± error``, with one ``ε`` in [-1, 1] for each variable. Sums of
forms keep what their parts have in common, so on a small box the enclosure is exact to first order
however the expression is written. With no shares this is interval arithmetic. No slope is needed:
where a function jumps or bends sharply, its range of values is taken.

An array of forms is indexed by expression, then by ``(centre, error, *shares)``, then by box.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.model.tape import FUNCTIONS, Sums, Tape

CENTRE, ERROR, SHARES = np.s_[:, 0], np.s_[:, 1], np.s_[:, 2:]
_ROUNDING = 1e-14  # of each result; it covers the sums that the result then enters
_WORTH_A_SLOPE = 0.25  # a larger error than this share of the range makes the range the better form
_QUARTER = math.pi / 2
_QUARTERS = np.arange(4.0)[:, None, None]


class Enclosure:
    """Encloses `tape`. The first `shared` positions get a share; others count as intervals."""

    def __init__(self, tape: Tape, shared: int = 0) -> None:
        self._tape, self._width = tape, 2 + shared
        self._own = np.arange(1, 1 + len(tape.variables))
        self._slots = np.where(tape.variables < shared, 2 + tape.variables, 1)
        self._weights = [self._spread(stage.sums) for stage in tape.stages]
        self._final = self._spread(tape.final)
        self._rules = [_rule(stage.function, *stage.constants) for stage in tape.stages]

    def __call__(self, centres: Array, radii: Array) -> Array:
        """The forms over boxes, which are given with one row per position."""
        tape = self._tape
        forms = np.zeros((tape.size, self._width, centres.shape[1]))
        forms[0, 0] = 1.0
        forms[self._own, 0] = centres.take(tape.variables, 0)
        forms[self._own, self._slots] = radii.take(tape.variables, 0)
        with np.errstate(all="ignore"):
            _settle(forms[: 1 + len(self._own)])
            for stage, weights, rule in zip(tape.stages, self._weights, self._rules, strict=True):
                sums = stage.sums.of(forms, weights)
                forms[stage.places] = _settle(rule(*[sums[a] for a in stage.arguments]))
            return tape.final.of(forms, self._final)

    def _spread(self, sums: Sums) -> Array:
        weights = np.repeat(sums.weights[:, None], self._width, 1)
        weights[ERROR] = np.abs(sums.weights)
        return weights


def radius_of(forms: Array) -> Array:
    """How far each value may be from its centre."""
    return forms[ERROR] if forms.shape[1] == 2 else np.add.reduce(np.abs(forms[:, 1:]), 1)


def _ends(forms: Array) -> tuple[Array, Array]:
    radius = radius_of(forms)
    return forms[CENTRE] - radius, forms[CENTRE] + radius


def _settle(forms: Array) -> Array:
    """Allow for rounding, and make what is undefined or huge unbounded."""
    errors = forms[ERROR]
    errors += _ROUNDING * np.abs(forms[CENTRE])
    if not np.abs(forms).max(initial=0.0) < FINITE:
        lost = ~(np.abs(forms).max(axis=1) < FINITE)
        np.copyto(forms, 0.0, where=lost[:, None])
        errors[lost] = UNBOUNDED
    return forms


def _between(low: Array, high: Array, like: Array) -> Array:
    forms = np.zeros(like.shape)
    forms[CENTRE], forms[ERROR] = (low + high) / 2, (high - low) / 2
    return forms


def _better(ranged: Array, linear: Array, value: Array, miss: Array) -> Array:
    """`linear`, moved to `value`, where it misses little of the range; `ranged` elsewhere."""
    linear[CENTRE], linear[ERROR] = value, np.abs(linear[ERROR]) + miss
    np.copyto(ranged, linear, where=(miss < _WORTH_A_SLOPE * ranged[ERROR])[:, None])
    return ranged


def _product(a: Array, b: Array) -> Array:
    p, q = a[CENTRE], b[CENTRE]
    forms = a * b[:, :1] + b * a[:, :1]
    forms[CENTRE] = p * q
    forms[ERROR] = np.abs(p) * b[ERROR] + np.abs(q) * a[ERROR] + radius_of(a) * radius_of(b)
    return forms


def _saturation(a: Array, least: Array, most: Array) -> Array:
    lows, highs = zip(_ends(a), _ends(least), _ends(most), strict=True)
    forms = _between(FUNCTIONS["clip"](*lows), FUNCTIONS["clip"](*highs), a)
    if a.shape[1] > 2:
        np.copyto(forms, a, where=((lows[0] >= highs[1]) & (highs[0] <= lows[2]))[:, None])
    return forms


def _direction(y: Array, x: Array) -> Array:
    """``atan2``. Its second derivative along any line is at most 1 / distance²."""
    (bottom, top), (left, right) = _ends(y), _ends(x)
    cut = (bottom <= 0) & (top >= 0) & (left <= 0)
    corners = np.arctan2([bottom, bottom, top, top], [left, right, left, right])
    ends = np.where(cut, -math.pi, corners.min(0)), np.where(cut, math.pi, corners.max(0))
    p, q, reach = y[CENTRE], x[CENTRE], np.hypot(radius_of(y), radius_of(x))
    distance = np.hypot(p, q)
    along_y, along_x = y * (q / distance**2)[:, None], x * (-p / distance**2)[:, None]
    linear = along_y + along_x
    linear[ERROR] = np.abs(along_y[ERROR]) + np.abs(along_x[ERROR])
    miss = np.where(cut | (reach >= distance), np.inf, (reach / (distance - reach)) ** 2 / 2)
    return _better(_between(*ends, y), linear, np.arctan2(p, q), miss)


def _around_zero(low: Array, high: Array) -> Array:
    return np.array([low, high, np.minimum(np.maximum(low, 0.0), high)])


def _quarter_turns(low: Array, high: Array) -> Array:
    narrow = high - low < math.tau
    low, high = np.where(narrow, low, 0.0), np.where(narrow, high, math.tau)
    turns = np.minimum((np.ceil(low / _QUARTER) + _QUARTERS) * _QUARTER, high)
    return np.concatenate([[low, high], turns])


def _one_branch(low: Array, high: Array) -> Array:
    branch = np.round(low / math.pi) * math.pi
    return _around_zero(low - branch, np.where(high - branch < _QUARTER, high - branch, np.nan))


class _Curve(NamedTuple):
    """A function of one argument. It and its slope take their extremes at `turning` points."""

    slope: Callable[[Array], Array]
    turning: Callable[[Array, Array], Array] = _around_zero
    domain: tuple[float, float] | None = None


_POSITIVE, _UNIT = (0.0, math.inf), (-1.0, 1.0)
_CURVES = {
    "sin": _Curve(np.cos, _quarter_turns),
    "cos": _Curve(lambda a: -np.sin(a), _quarter_turns),
    "tan": _Curve(lambda a: 1 + np.tan(a) ** 2, _one_branch),
    "asin": _Curve(lambda a: (1 - a * a) ** -0.5, domain=_UNIT),
    "acos": _Curve(lambda a: -((1 - a * a) ** -0.5), domain=_UNIT),
    "atan": _Curve(lambda a: 1 / (1 + a * a)),
    "sinh": _Curve(np.cosh),
    "cosh": _Curve(np.sinh),
    "tanh": _Curve(lambda a: np.cosh(a) ** -2.0),
    "exp": _Curve(np.exp),
    "log": _Curve(np.reciprocal, domain=_POSITIVE),
    "abs": _Curve(np.sign),
    "sign": _Curve(lambda a: np.where(a == 0, np.inf, 0.0)),
}


def _curved(function: Callable[[Array], Array], curve: _Curve, a: Array) -> Array:
    """Outside its domain a function counts as keeping its value at the edge."""
    centre, radius = a[CENTRE], radius_of(a)
    low, high = centre - radius, centre + radius
    if curve.domain:
        ends = [centre, low, np.where(radius < FINITE, high, np.inf)]
        centre, low, high = FUNCTIONS["clip"](ends, *curve.domain)
    points = curve.turning(low, high)
    values = function(points)
    ranged = _between(np.minimum.reduce(values), np.maximum.reduce(values), a)
    if a.shape[1] == 2:
        return ranged
    slopes = curve.slope(points)
    least, most = np.minimum.reduce(slopes), np.maximum.reduce(slopes)
    linear = a * ((least + most) / 2)[:, None]
    return _better(ranged, linear, function(centre), (most - least) / 2 * radius)


def _rule(function: str, exponent: float = 1.0) -> Callable[..., Array]:
    if function in _CURVES:
        return partial(_curved, FUNCTIONS[function], _CURVES[function])
    if function == "pow":
        domain = None if exponent.is_integer() else _POSITIVE
        curve = _Curve(lambda a: exponent * a ** (exponent - 1), domain=domain)
        return partial(_curved, lambda a: a**exponent, curve)
    rules: dict[str, Callable[..., Array]] = {
        "*": _product,
        "clip": _saturation,
        "atan2": _direction,
    }
    return rules[function]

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

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.model.elementary import CURVES, POSITIVE, Curve, clip
from smis_ros.model.tape import Sums, Tape

CENTRE, ERROR, SHARES = np.s_[:, 0], np.s_[:, 1], np.s_[:, 2:]
_ROUNDING = 1e-14  # of each result; it covers the sums that the result then enters
_WORTH_A_SLOPE = 0.25  # a larger error than this share of the range makes the range the better form
_SIDES = np.array([[-1.0], [1.0]])
#: Between an interval's ``(centre, error)`` and its ``(low, high)``.
_TO_ENDS, _FROM_ENDS = np.array([[[1.0, -1.0], [1.0, 1.0]], [[0.5, 0.5], [-0.5, 0.5]]])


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


def _ends(forms: Array) -> Array:
    """The lowest and the highest value, in the places of the centre and the error."""
    if forms.shape[1] == 2:
        return _TO_ENDS @ forms
    return forms[:, :1] + _SIDES * radius_of(forms)[:, None]


def _settle(forms: Array) -> Array:
    """Allow for rounding, and make what is undefined or huge unbounded."""
    errors = forms[ERROR]
    errors += _ROUNDING * np.abs(forms[CENTRE])
    if not np.vdot(forms, forms) < FINITE**2:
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
    own, floor, ceiling = _ends(a), _ends(least), _ends(most)
    forms = _FROM_ENDS @ clip(own, floor, ceiling)
    if a.shape[1] == 2:
        return forms
    untouched = (own[:, :1] >= floor[:, 1:]) & (own[:, 1:] <= ceiling[:, :1])
    return np.where(untouched, a, np.concatenate([forms, np.zeros_like(a[SHARES])], 1))


def _direction(y: Array, x: Array) -> Array:
    """``atan2``. Its second derivative along any line is at most 1 / distance²."""
    (bottom, top), (left, right) = _ends(y).swapaxes(0, 1), _ends(x).swapaxes(0, 1)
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


def _curved(curve: Curve, a: Array) -> Array:
    """Outside its domain a function counts as keeping its value at the edge."""
    centre, radius = a[CENTRE], radius_of(a)
    low, high = centre - radius, centre + radius
    if curve.domain:
        ends = np.array([centre, low, np.where(radius < FINITE, high, np.inf)])
        centre, low, high = clip(ends, *curve.domain)
    points = curve.turning(low, high)
    values = curve.value(points)
    ranged = _between(np.minimum.reduce(values), np.maximum.reduce(values), a)
    if a.shape[1] == 2:
        return ranged
    slopes = curve.slope(points)
    least, most = np.minimum.reduce(slopes), np.maximum.reduce(slopes)
    linear = a * ((least + most) / 2)[:, None]
    return _better(ranged, linear, curve.value(centre), (most - least) / 2 * radius)


def _rule(function: str, exponent: float = 1.0) -> Callable[..., Array]:
    if function in CURVES:
        return partial(_curved, CURVES[function])
    if function == "pow":
        domain = None if exponent.is_integer() else POSITIVE
        curve = Curve(lambda a: a**exponent, lambda a: exponent * a ** (exponent - 1))
        return partial(_curved, curve._replace(domain=domain))
    rules: dict[str, Callable[..., Array]] = {
        "*": _product,
        "clip": _saturation,
        "atan2": _direction,
    }
    return rules[function]

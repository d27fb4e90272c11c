"""Enclose a tape's expressions over many boxes at once, by affine arithmetic.

A *form* is ``centre + Σ share · ε ± error``, with one ``ε`` in [-1, 1] for each variable. Sums of
forms keep what their parts have in common, so on a small box the enclosure is exact to first order
however the expression is written. With no shares this is interval arithmetic. No slope is needed:
where a function jumps or bends sharply, its range of values is taken.

An array of forms is indexed first by *part*: ``(centre, error, *shares)``. Each part of a stage is
then one run of memory, on which numpy's calls cost least.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import product

import numpy as np
from scipy import sparse

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index
from smis_ros.model.elementary import CURVES, POSITIVE, Curve, clip
from smis_ros.model.operators import quickest
from smis_ros.model.tape import Sums, Tape

CENTRE, ERROR, SHARES = 0, 1, np.s_[2:]
_SIZE = -1  # a result is kept with one more part: the size of its centre
_ROUNDING = 1e-14  # of each result's size; it covers that result and the sums that it enters
_WORTH_A_SLOPE = 0.25  # a larger error than this share of the range makes the range the better form
#: Between an interval's ``(centre, error)`` and its ``(low, high)``.
_TO_ENDS, _FROM_ENDS = np.array([[[1.0, -1.0], [1.0, 1.0]], [[0.5, 0.5], [-0.5, 0.5]]])

#: Takes the forms of a function's arguments, and writes those of its value over zeros.
Rule = Callable[[Array, Array], None]


class Enclosure:
    """Encloses `tape`. The first `shared` positions get a share; others count as intervals."""

    def __init__(self, tape: Tape, shared: int = 0) -> None:
        self._variables, self._width = tape.variables, 2 + shared
        # All results are rows of one array: stage after stage, and within a stage part after part.
        groups = [slice(0, 1 + len(tape.variables)), *(stage.places for stage in tape.stages)]
        kept = self._width + 1
        blocks = [slice(kept * group.start, kept * group.stop) for group in groups]
        rows = np.hstack([np.r_[block].reshape(kept, -1) for block in blocks])
        self._size, self._given = rows.size, blocks[0]
        self._centres = slice(1, 1 + len(tape.variables))
        parts = np.where(tape.variables < shared, 2 + tape.variables, ERROR)
        self._radii = rows[parts, np.r_[self._centres]]
        self._stages = [
            (_rule(function, *constants), _FormSums(sums, cuts, rows), len(cuts), block)
            for (function, constants, sums, cuts, _), block in zip(
                tape.stages, blocks[1:], strict=True
            )
        ]
        self._final = _FormSums(tape.final, [slice(None)], rows)
        self._count = len(tape.final.combinations)

    def __call__(self, centres: Array, radii: Array) -> Array:
        """The forms by part, expression and box. The boxes are given with one row per position."""
        width, boxes = self._width, centres.shape[1]
        results = np.zeros((self._size, boxes))
        results[0] = 1.0
        results[self._centres] = centres.take(self._variables, 0)
        results[self._radii] = radii.take(self._variables, 0)
        with np.errstate(all="ignore"):
            _settle(results[self._given].reshape(width + 1, -1))
            for rule, sums, arguments, block in self._stages:
                own = results[block].reshape(width + 1, -1)
                rule(sums.of(results).reshape(arguments, width, -1), own[:_SIZE])
                _settle(own)
            return self._final.of(results).reshape(width, self._count, boxes)


class _FormSums:
    """The forms of a tape's sums, as one product. `rows` places each part of each result.

    The error of ``Σ w · result`` is ``Σ |w| · (error + _ROUNDING · size)``. Results are finite, so
    the zeros of a dense matrix do no harm.
    """

    def __init__(self, sums: Sums, arguments: Sequence[slice], rows: Index) -> None:
        lines = []
        for argument, part in product(arguments, range(len(rows) - 1)):
            for terms in sums.combinations[argument]:
                if part == ERROR:
                    line = [(rows[ERROR, result], abs(w)) for result, w in terms]
                    line += [(rows[_SIZE, result], _ROUNDING * abs(w)) for result, w in terms]
                else:
                    line = [(rows[part, result], w) for result, w in terms]
                lines.append(line)
        places = np.array([place for line in lines for place, _ in line], dtype=np.intp)
        weights = np.array([weight for line in lines for _, weight in line], dtype=float)
        self._read, columns = np.unique(places, return_inverse=True)
        starts, shape = np.cumsum([0, *map(len, lines)]), (len(lines), len(self._read))
        self._matrix = quickest(sparse.csr_matrix((weights, columns, starts), shape))

    def of(self, results: Array) -> Array:
        """By argument, then by part, then by sum."""
        forms: Array = self._matrix.dot(results.take(self._read, 0))
        return forms


def radius_of(forms: Array) -> Array:
    """How far each value may be from its centre."""
    radius: Array = forms[ERROR] if len(forms) == 2 else np.add.reduce(np.abs(forms[ERROR:]))
    return radius


def _ends(forms: Array) -> Array:
    """The lowest values, over the highest."""
    interval = forms if len(forms) == 2 else np.array([forms[CENTRE], radius_of(forms)])
    ends: Array = _TO_ENDS.dot(interval)
    return ends


def _settle(results: Array) -> None:
    """Make what is undefined or huge unbounded, and fill in the sizes."""
    if not np.vdot(results, results) < FINITE**2:
        lost = ~(np.abs(results).max(axis=0) < FINITE)
        results[:, lost] = 0.0
        results[ERROR, lost] = UNBOUNDED
    np.abs(results[CENTRE], results[_SIZE])


def _between(ends: Array, forms: Array) -> None:
    _FROM_ENDS.dot(ends, forms[:2])


def _improve(forms: Array, linear: Array, value: Array, miss: Array) -> None:
    """Take `linear`, moved to `value`, where it misses little of the range that `forms` have."""
    linear[CENTRE], linear[ERROR] = value, np.abs(linear[ERROR]) + miss
    np.copyto(forms, linear, where=miss < _WORTH_A_SLOPE * forms[ERROR])


def _product(factors: Array, forms: Array) -> None:
    a, b = factors[0], factors[1]
    p, q = a[CENTRE], b[CENTRE]
    forms[CENTRE] = p * q
    forms[ERROR] = np.abs(p) * b[ERROR] + np.abs(q) * a[ERROR] + radius_of(a) * radius_of(b)
    if len(forms) > 2:
        forms[SHARES] = a[SHARES] * q + b[SHARES] * p


def _saturation(arguments: Array, forms: Array) -> None:
    a = arguments[0]
    own, floor, ceiling = _ends(a), _ends(arguments[1]), _ends(arguments[2])
    _between(clip(own, floor, ceiling), forms)
    if len(forms) > 2:
        np.copyto(forms, a, where=(own[0] >= floor[1]) & (own[1] <= ceiling[0]))


def _direction(arguments: Array, forms: Array) -> None:
    """``atan2``. Its second derivative along any line is at most 1 / distance²."""
    y, x = arguments
    (bottom, top), (left, right) = _ends(y), _ends(x)
    cut = (bottom <= 0) & (top >= 0) & (left <= 0)
    corners = np.arctan2([bottom, bottom, top, top], [left, right, left, right])
    _between(np.where(cut, [[-math.pi], [math.pi]], [corners.min(0), corners.max(0)]), forms)
    p, q, reach = y[CENTRE], x[CENTRE], np.hypot(radius_of(y), radius_of(x))
    distance = np.hypot(p, q)
    along_y, along_x = y * (q / distance**2), x * (-p / distance**2)
    linear = along_y + along_x
    linear[ERROR] = np.abs(along_y[ERROR]) + np.abs(along_x[ERROR])
    miss = np.where(cut | (reach >= distance), np.inf, (reach / (distance - reach)) ** 2 / 2)
    _improve(forms, linear, np.arctan2(p, q), miss)


def _curved(curve: Curve, arguments: Array, forms: Array) -> None:
    """Outside its domain a function counts as keeping its value at the edge."""
    a = arguments[0]
    centre, radius = a[CENTRE], radius_of(a)
    low, high = centre - radius, centre + radius
    if curve.domain:
        ends = np.array([centre, low, np.where(radius < FINITE, high, np.inf)])
        centre, low, high = clip(ends, *curve.domain)
    points = curve.turning(low, high)
    values = curve.value(points)
    _between(np.array([np.minimum.reduce(values), np.maximum.reduce(values)]), forms)
    if len(forms) > 2:
        slopes = curve.slope(points)
        least, most = np.minimum.reduce(slopes), np.maximum.reduce(slopes)
        _improve(forms, a * ((least + most) / 2), curve.value(centre), (most - least) / 2 * radius)


def _rule(function: str, exponent: float = 1.0) -> Rule:
    if function in CURVES:
        return partial(_curved, CURVES[function])
    if function == "pow":
        domain = None if exponent.is_integer() else POSITIVE
        curve = Curve(lambda a: a**exponent, lambda a: exponent * a ** (exponent - 1))
        return partial(_curved, curve._replace(domain=domain))
    rules: dict[str, Rule] = {"*": _product, "clip": _saturation, "atan2": _direction}
    return rules[function]

"""A mode's equations along a whole recording."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.samples import Samples
from smis_ros.model import limits
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode, Term

_STEP = 1e-6
_KEPT = 2 * limits.TERMS


class Linearised(NamedTuple):
    """For each row, ``x⁺ ≈ A x + B (true input − u) + constant``."""

    A: Array
    B: Array
    constant: Array


class Points:
    """States and inputs by row. Each term is worked out once, for all the modes that have it."""

    def __init__(self, x: Array, samples: Samples) -> None:
        self.x, self.u, self._points = x, samples.u, np.hstack([x, samples.u])
        wide = 2 * np.abs(samples.u).max(axis=0)
        self.radius = np.where(np.isinf(samples.radius), wide, samples.radius)
        self._values: Callable[[Term], Array] = lru_cache(_KEPT)(
            lambda term: _values(term, self._points)
        )
        self._slopes: Callable[[Term], dict[int, Array]] = lru_cache(_KEPT)(self._differences)

    def advance(self, mode: Mode) -> Array:
        """The next state of each row, without noise and unknown input."""
        terms = np.reshape([self._values(term) for term in mode.terms], (-1, len(self.x)))
        return np.asarray(self.x @ mode.A.T + self.u @ mode.B.T + mode.drift + terms.T @ mode.E.T)

    def linearise(self, mode: Mode) -> Linearised:
        """Slopes are taken at `x`, and across the whole radius of an uncertain input."""
        slopes = np.tile(np.hstack([mode.A, mode.B]), (len(self.x), 1, 1))
        for term, column in zip(mode.terms, mode.E.T, strict=True):
            for j, slope in self._slopes(term).items():
                slopes[:, :, j] += np.outer(slope, column)
        A, B = np.split(slopes, [self.x.shape[1]], axis=2)
        return Linearised(A, B, self.advance(mode) - np.einsum("kij,kj->ki", A, self.x))

    def _differences(self, term: Term) -> dict[int, Array]:
        n, points, slopes = self.x.shape[1], self._points, {}
        for j in term.variables:
            if j < n or self.radius[:, j - n].any():
                step = np.zeros_like(points)
                step[:, j] = _STEP * max(np.abs(points[:, j]).max(), _STEP)
                step[:, j] += 0.0 if j < n else self.radius[:, j - n]
                change = _values(term, points + step) - _values(term, points - step)
                slopes[j] = np.nan_to_num(change) / (2 * step[:, j])
        return slopes


def rough_states(mode: Mode, samples: Samples) -> Array:
    """A first place to linearise at: what each row's outputs say, within the ranges."""
    rows, n = np.arange(len(samples.y)), len(mode.A)
    y = samples.y - samples.u @ mode.D.T - mode.offset
    for column in y.T:
        seen = ~np.isnan(column)
        column[:] = np.interp(rows, rows[seen], column[seen]) if seen.any() else 0.0
    start = np.zeros(n) if mode.initial is None else mode.initial.state
    x = start + (y - mode.C @ start) @ np.linalg.pinv(mode.C).T
    return within_ranges(mode, x)


def within_ranges(mode: Mode, x: Array) -> Array:
    """The nearest states inside the declared ranges, where every term is defined."""
    return np.asarray(np.clip(x, mode.low[: len(mode.A)], mode.high[: len(mode.A)]))


def allowances(mode: Mode, samples: Samples) -> Array:
    """By row, what scale errors and doubt allow on each output and each process channel."""
    signals = np.nan_to_num(np.hstack([samples.y, samples.u]))
    on_outputs = _allowance(mode.measurement, signals) + samples.doubt
    return np.hstack([on_outputs, _allowance(mode.process, signals)])


def _allowance(noise: Noise, signals: Array) -> Array:
    allowed = np.zeros((len(signals), len(noise.peak)))
    for scale in noise.scales:
        allowed[:, scale.channel] += scale.factor * np.abs(signals @ scale.weights)
    return allowed


def _values(term: Term, points: Array) -> Array:
    return np.fromiter(map(term.compile(), points.tolist()), float, len(points))

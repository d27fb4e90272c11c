"""A mode's equations along a whole recording."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.samples import Samples
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode, Term

_STEP = 1e-6


class Linearised(NamedTuple):
    """For each row, ``x⁺ ≈ A x + B (true input − u) + constant``."""

    A: Array
    B: Array
    constant: Array


def advance(mode: Mode, x: Array, u: Array) -> Array:
    """The next state of each row, without noise and unknown input."""
    following = x @ mode.A.T + u @ mode.B.T + mode.drift
    for term, column in zip(mode.terms, mode.E.T, strict=True):
        following += np.outer(_values(term, np.hstack([x, u])), column)
    return np.asarray(following)


def linearise(mode: Mode, x: Array, u: Array, radius: Array) -> Linearised:
    """Slopes are taken at `x`, and across the whole radius of an uncertain input."""
    n, points = x.shape[1], np.hstack([x, u])
    slopes = np.tile(np.hstack([mode.A, mode.B]), (len(x), 1, 1))
    steps = _STEP * np.maximum(np.abs(points).max(axis=0), _STEP) + np.hstack([0 * x, radius])
    for term, column in zip(mode.terms, mode.E.T, strict=True):
        for j in term.variables:
            if j < n or radius[:, j - n].any():
                step = steps * (np.arange(points.shape[1]) == j)
                change = _values(term, points + step) - _values(term, points - step)
                slopes[:, :, j] += np.outer(np.nan_to_num(change) / (2 * steps[:, j]), column)
    A, B = np.split(slopes, [n], axis=2)
    return Linearised(A, B, advance(mode, x, u) - np.einsum("kij,kj->ki", A, x))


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
    """By row, what the declared scale errors allow on each output and each process channel."""
    signals = np.nan_to_num(np.hstack([samples.y, samples.u]))
    return np.hstack([_allowance(noise, signals) for noise in (mode.measurement, mode.process)])


def _allowance(noise: Noise, signals: Array) -> Array:
    allowed = np.zeros((len(signals), len(noise.peak)))
    for scale in noise.scales:
        allowed[:, scale.channel] += scale.factor * np.abs(signals @ scale.weights)
    return allowed


def _values(term: Term, points: Array) -> Array:
    return np.fromiter(map(term.compile(), points.tolist()), float, len(points))

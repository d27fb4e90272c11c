"""The most likely states and noises of a whole recording, by one banded solve.

Each row has the unknowns ``z = (x, d)`` and the noises ``e = (v, w, error of u)``. The equations
of all rows are ``J z + F e = b``. With `S` the variances of `e`, the least weighted noise solves::

    [ 0   Jᵀ     ] [z]   [0]
    [ J   F S Fᵀ ] [λ] = [b],      e = S Fᵀ λ

This form needs no inverse of `S`, so exact equations and absent samples are no special case. Its
determinant is the one in the likelihood of the data.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dgbsv

from smis_ros.arrays import Array
from smis_ros.calibration.dynamics import linearise
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode

_PRIOR = 1e-10


class Smoothed(NamedTuple):
    """`whitened` is `noise` over its deviation, and `cost` is −2 log likelihood plus a constant."""

    x: Array
    d: Array
    noise: Array
    whitened: Array
    cost: float


class Smoother:
    """One mode on one recording, linearised at the states `x`."""

    def __init__(self, mode: Mode, samples: Samples, x: Array) -> None:
        (p, n), count = mode.C.shape, len(x)
        y, u, radius, linked = samples
        self._radius = np.where(np.isinf(radius), 2 * np.abs(u).max(axis=0), radius)
        A, B, constant = linearise(mode, x, u, self._radius)
        self._n, self._linked, self._prior = n, linked, _prior(mode, samples)
        self._pull = -self._prior * np.hstack([x, np.zeros((count, mode.G.shape[1]))])
        used = np.hstack([~np.isnan(y), np.repeat(linked[:, None], n, axis=1)])

        J = np.tile(np.block([[mode.C, mode.H], [mode.A, mode.G]]), (count, 1, 1))
        J[:, p:, :n] = A
        no_v, no_w = np.zeros((n, p)), np.zeros((p, mode.W.shape[1]))
        F = np.tile(np.block([[np.eye(p), no_w, mode.D], [no_v, mode.W, mode.B]]), (count, 1, 1))
        F[:, p:, p + mode.W.shape[1] :] = B
        self._J, self._F, self._unused = J * used[..., None], F * used[..., None], ~used
        self._b = np.where(used, np.hstack([y - u @ mode.D.T - mode.offset, -constant]), 0.0)

    def solve(self, deviations: Array) -> Smoothed:
        """`deviations` has a row per sample, and a column per output and process channel."""
        deviations = np.hstack([deviations, self._radius / np.sqrt(3)])
        F, n, free = self._F * deviations[:, None, :], self._n, self._J.shape[2]
        right = np.hstack([self._pull, self._b])
        width, band = right.shape[1] - 1, self._band(F @ F.transpose(0, 2, 1))
        factors, _, solution, singular = dgbsv(width, width, band, right.ravel(), overwrite_ab=True)
        z, lam = np.split(solution.reshape(right.shape), [free], axis=1)
        whitened = np.einsum("kij,ki->kj", F, lam)
        cost = (
            np.nan if singular else np.log(np.abs(factors[2 * width])).sum() + (whitened**2).sum()
        )
        return Smoothed(z[:, :n], z[:, n:], whitened * deviations, whitened, float(cost))

    def _band(self, covariance: Array) -> Array:
        """The matrix in LAPACK's band storage, with the unknowns ordered row by row."""
        (count, equations, free), n = self._J.shape, self._n
        size = free + equations
        blocks = np.zeros((count, size, size))
        blocks[:, free:, :free], blocks[:, :free, free:] = self._J, self._J.transpose(0, 2, 1)
        blocks[:, free:, free:] = covariance
        diagonal = 2 * (size - 1)
        band = np.zeros((count, size, 3 * size - 2))
        for j in range(size):
            band[:, j, diagonal - j : diagonal - j + size] = blocks[:, j]
        band[:, :, diagonal] += np.hstack([-self._prior, self._unused])
        link = -1.0 * self._linked[:-1, None]  # each state equation holds the next row's state
        band[:-1, size - n :, diagonal + n] = band[1:, :n, diagonal - n] = link
        return band.reshape(count * size, -1).T


def _prior(mode: Mode, samples: Samples) -> Array:
    """A faint weight on each unknown that no equation sets, in case the data does not show it."""
    noise = max(mode.measurement.peak.max(), mode.process.peak.max()) or 1.0
    effects = np.square(np.vstack([mode.H, mode.G])).sum(axis=0)
    first_states = np.outer(samples.starts, np.ones(len(mode.A)))
    unknown = np.tile(np.where(effects > 0, effects, 1.0), (len(samples.y), 1))
    return np.asarray(_PRIOR / noise**2 * np.hstack([first_states, unknown]))

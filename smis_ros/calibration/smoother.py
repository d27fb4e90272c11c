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
from scipy.linalg import block_diag
from scipy.linalg.lapack import dgbsv

from smis_ros.arrays import Array
from smis_ros.calibration.dynamics import Points
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode

_PRIOR = 1e-10


class Smoothed(NamedTuple):
    """`whitened` is `noise` over its deviation, and `cost` is −2 log likelihood plus a constant.

    Attributes:
        expected: The square of `whitened` that noise of the given deviations would leave.
    """

    x: Array
    d: Array
    noise: Array
    whitened: Array
    expected: Array
    cost: float


class Smoother:
    """One mode on one recording, linearised at `points`.

    With `wander`, each process channel that has noise also has an offset that takes a random
    walk. Its steps are further channels, after those of `w`.
    """

    def __init__(self, mode: Mode, samples: Samples, points: Points, wander: bool = False) -> None:
        walks = mode.W[:, (mode.process.peak > 0) & wander]
        (p, own), (extra, w), count = mode.C.shape, (walks.shape[1], mode.W.shape[1]), len(points.x)
        n, y, linked = own + extra, samples.y, samples.linked
        on_x, on_u = np.split(points.slopes(mode), [own], axis=2)
        self._own, self._n, self._linked, self._radius = own, n, linked, points.radius
        self._prior = _prior(mode, samples, n)
        self._pull = -self._prior * np.pad(points.x, ((0, 0), (0, extra + mode.G.shape[1])))
        used = np.hstack([~np.isnan(y), np.repeat(linked[:, None], n, axis=1)])

        J = np.zeros((count, p + n, n + mode.G.shape[1]))
        J[:, : p + own, :own], J[:, : p + own, n:] = on_x, np.vstack([mode.H, mode.G])
        J[:, p:, own:n] = np.vstack([walks, np.eye(extra)])
        F = np.zeros((count, p + n, p + w + extra + on_u.shape[2]))
        F[:, :, : p + w + extra] = block_diag(np.eye(p), mode.W, np.eye(extra))
        F[:, : p + own, p + w + extra :] = on_u
        self._J, self._F, self._unused = J * used[..., None], F * used[..., None], ~used
        b = np.pad(y, ((0, 0), (0, n)))
        b[:, : p + own] += np.einsum("kij,kj->ki", on_x, points.x) - points.predict(mode)
        self._b = np.where(used, b, 0.0)

    def solve(self, deviations: Array, probes: int = 0) -> Smoothed:
        """`deviations` has a row per sample, and a column per channel.

        `expected` is the mean over that many `probes`: recordings of simulated noise alone.
        """
        deviations = np.hstack([deviations, self._radius / np.sqrt(3)])
        F, free = self._F * deviations[:, None, :], self._J.shape[2]
        right = np.zeros((len(F), free + F.shape[1], 1 + probes))
        right[:, :free, 0], right[:, free:, 0] = self._pull, self._b
        right[:, free:, 1:] = F @ np.random.default_rng(0).choice(
            [-1.0, 1.0], (*F.shape[::2], probes)
        )
        width, band = right.shape[1] - 1, self._band(F @ F.transpose(0, 2, 1))
        flat = right.reshape(-1, 1 + probes)
        factors, _, solution, singular = dgbsv(width, width, band, flat, overwrite_ab=True)
        z, lam = np.split(solution.reshape(right.shape), [free], axis=1)
        each = F.transpose(0, 2, 1) @ lam
        whitened, expected = each[..., 0], np.square(each[..., 1:]).sum(axis=2) / max(probes, 1)
        cost = (
            np.nan if singular else np.log(np.abs(factors[2 * width])).sum() + (whitened**2).sum()
        )
        x, d = z[:, : self._own, 0], z[:, self._n :, 0]
        return Smoothed(x, d, whitened * deviations, whitened, expected, float(cost))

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


def _prior(mode: Mode, samples: Samples, states: int) -> Array:
    """A faint weight on each unknown that no equation sets, in case the data does not show it."""
    noise = max(mode.measurement.peak.max(), mode.process.peak.max(initial=0.0)) or 1.0
    effects = np.square(np.vstack([mode.H, mode.G])).sum(axis=0)
    first_states = np.outer(samples.starts, np.ones(states))
    unknown = np.tile(np.where(effects > 0, effects, 1.0), (len(samples.y), 1))
    return np.asarray(_PRIOR / noise**2 * np.hstack([first_states, unknown]))

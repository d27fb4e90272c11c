"""The least noise that solves a recording's equations, by one banded solve.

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

from smis_ros.arrays import Array, Mask


class Equations(NamedTuple):
    """Each array has a row per sample. The last `states` equations give the next row's states.

    Attributes:
        prior: A weight that draws each unknown towards `guess`.
    """

    J: Array
    F: Array
    b: Array
    used: Mask
    prior: Array
    guess: Array
    states: int

    def solve(self, deviations: Array, probes: int) -> tuple[Array, Array, float]:
        """`z`, each noise over its deviation, and the log determinant.

        The noise has a last axis: that of the data, then that left of each simulated probe.
        """
        F, free = self.F * deviations[:, None, :], self.J.shape[2]
        right = np.zeros((len(F), free + F.shape[1], 1 + probes))
        right[:, :free, 0], right[:, free:, 0] = -self.prior * self.guess, self.b
        signs = np.random.default_rng(0).choice([-1.0, 1.0], (len(F), F.shape[2], probes))
        right[:, free:, 1:] = F @ signs
        width, band = right.shape[1] - 1, self._band(F @ F.transpose(0, 2, 1))
        flat = right.reshape(-1, 1 + probes)
        factors, _, solution, singular = dgbsv(width, width, band, flat, overwrite_ab=True)
        z, lam = np.split(solution.reshape(right.shape), [free], axis=1)
        volume = np.nan if singular else np.log(np.abs(factors[2 * width])).sum()
        return z[..., 0], F.transpose(0, 2, 1) @ lam, float(volume)

    def _band(self, covariance: Array) -> Array:
        """The matrix in LAPACK's band storage, with the unknowns ordered row by row."""
        (count, equations, free), n = self.J.shape, self.states
        size = free + equations
        blocks = np.zeros((count, size, size))
        blocks[:, free:, :free], blocks[:, :free, free:] = self.J, self.J.transpose(0, 2, 1)
        blocks[:, free:, free:] = covariance
        diagonal = 2 * (size - 1)
        band = np.zeros((count, size, 3 * size - 2))
        for j in range(size):
            band[:, j, diagonal - j : diagonal - j + size] = blocks[:, j]
        band[:, :, diagonal] += np.hstack([-self.prior, ~self.used])
        if n:  # each state equation holds the next row's state
            link = -1.0 * self.used[:-1, -n:]
            band[:-1, size - n :, diagonal + n] = band[1:, :n, diagonal - n] = link
        return band.reshape(count * size, -1).T

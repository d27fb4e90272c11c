"""The most likely states and noises of a whole recording."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag
from scipy.sparse.csgraph import connected_components

from smis_ros.arrays import Array, Index
from smis_ros.calibration.banded import Equations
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
        (p, own), extra, count = mode.C.shape, walks.shape[1], len(points.x)
        self._own, self._n, self._radius = own, own + extra, points.radius
        on_x, on_u = np.split(points.slopes(mode), [own], axis=2)
        on_d = points.unknown_effects(mode)
        J = np.zeros((max(len(on_x), len(on_d)), p + self._n, self._n + mode.G.shape[1]))
        J[:, : p + own, :own], J[:, : p + own, self._n :] = on_x, on_d
        J[:, p:, own : self._n] = np.vstack([walks, np.eye(extra)])
        noises = block_diag(np.eye(p), mode.W, np.eye(extra))
        F = np.zeros((len(on_u), p + self._n, noises.shape[1] + on_u.shape[2]))
        F[:, :, : noises.shape[1]] = noises
        F[:, : p + own, noises.shape[1] :] = on_u * points.radius.any(axis=0)
        b = np.pad(samples.y, ((0, 0), (0, self._n)))
        b[:, : p + own] += (on_x @ points.x[..., None])[..., 0] - points.predict(mode)
        used = np.hstack([~np.isnan(samples.y), np.tile(samples.linked[:, None], self._n)])
        prior = _prior(mode, samples, self._n)
        self._guess = np.hstack([points.x, np.zeros((count, J.shape[2] - own))])
        self._parts = []
        for rows, unknowns, channels in _independent(J, F, p):
            keep = used[:, rows]
            equations = Equations(
                J[:, rows[:, None], unknowns] * keep[..., None],
                F[:, rows[:, None], channels] * keep[..., None],
                np.where(keep, b[:, rows], 0.0), keep,
                prior[:, unknowns], self._guess[:, unknowns], int((rows >= p).sum()),
            )  # fmt: skip
            self._parts.append((equations, unknowns, channels))

    def solve(self, deviations: Array, probes: int = 0) -> Smoothed:
        """`deviations` has a row per sample, and a column per channel.

        `expected` is the mean over that many `probes`: recordings of simulated noise alone.
        """
        deviations, z = np.hstack([deviations, self._radius / np.sqrt(3)]), self._guess.copy()
        (whitened, expected), cost = np.zeros((2, *deviations.shape)), 0.0
        for equations, unknowns, channels in self._parts:
            z[:, unknowns], each, volume = equations.solve(deviations[:, channels], probes)
            whitened[:, channels] = each[..., 0]
            expected[:, channels] = np.square(each[..., 1:]).sum(axis=2) / max(probes, 1)
            cost += volume + float(np.square(each[..., 0]).sum())
        x, d = z[:, : self._own], z[:, self._n :]
        return Smoothed(x, d, whitened * deviations, whitened, expected, cost)


def _independent(J: Array, F: Array, outputs: int) -> Iterator[tuple[Index, Index, Index]]:
    """The equations, unknowns and noises of each part that shares none with another.

    The work grows with the cube of a part's size, and an arm's joints are often one part each.
    """
    following = np.eye(J.shape[1], J.shape[2], -outputs, dtype=bool)
    holds = np.hstack([J.any(axis=0) | following, F.any(axis=0)])
    count, labels = connected_components(holds @ holds.T, directed=False)
    for part in range(count):
        unknowns, noises = np.split(holds[labels == part].any(axis=0), [J.shape[2]])
        yield np.flatnonzero(labels == part), np.flatnonzero(unknowns), np.flatnonzero(noises)


def _prior(mode: Mode, samples: Samples, states: int) -> Array:
    """A faint weight on each unknown that no equation sets, in case the data does not show it."""
    noise = max(mode.measurement.peak.max(), mode.process.peak.max(initial=0.0)) or 1.0
    effects = np.square(np.vstack([mode.H, mode.G])).sum(axis=0)
    first_states = np.outer(samples.starts, np.ones(states))
    unknown = np.tile(np.where(effects > 0, effects, 1.0), (len(samples.y), 1))
    return np.asarray(_PRIOR / noise**2 * np.hstack([first_states, unknown]))

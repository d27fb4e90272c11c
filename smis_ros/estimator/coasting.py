"""Carry each mode's box through its dynamics, for the states that nothing else bounds."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.estimator.history import History
from smis_ros.estimator.windows import place_rows, stack_sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.window import Proof, Rows, Window


class Coasting:
    """``x⁺ = A x + (known part) ± noise`` in interval arithmetic, one window row per state."""

    def __init__(self, gains: Gains, history: History) -> None:
        parts, dynamics = [], []
        for q, mode in enumerate(gains.modes):
            outputs, n = mode.scaled.mode.C.shape
            window = Window(mode.scaled, 2, np.zeros(mode.scaled.mode.E.shape[1], dtype=bool))
            weights = np.hstack([np.zeros((n, 2 * outputs)), -np.eye(n)])
            means = np.zeros((n, window.noise.mean_count))
            rows = Rows(2, window.tracked, weights, means, np.arange(n), ("",) * n)
            proof = Proof(window.bounds(rows), np.zeros(n))
            usable = mode.boundable() & ~window.G.any(axis=1)
            parts.append(place_rows(history.columns, q, window, rows, proof, usable))
            dynamics.append(window.A)
        self._sums = stack_sums(parts)
        self._A = np.array(dynamics)
        self._size = np.abs(self._A)
        self._values = history.values[-2:].reshape(-1)
        self._widths = history.widths[-2:].reshape(-1)

    def step(self, centres: Array, half_widths: Array) -> tuple[Array, Array]:
        """The boxes one step later."""
        known, noise = np.reshape(self._sums.apply(self._values, self._widths), (2, *centres.shape))
        rounded = half_widths + 1e-14 * np.abs(centres)
        return (
            known + (self._A @ centres[..., None])[..., 0],
            noise + (self._size @ rounded[..., None])[..., 0],
        )

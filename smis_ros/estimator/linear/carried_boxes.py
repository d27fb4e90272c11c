"""Carry each mode's box through its dynamics, for the states that nothing else bounds."""

from __future__ import annotations

import numpy as np

from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.weighted_sums import Sums, by_mode
from smis_ros.estimator.linear.window_rows import place_rows
from smis_ros.gains.bundle import Gains
from smis_ros.gains.window import Proof, Rows, Window


class CarriedBoxes:
    """``x⁺ = A x + (known part) ± noise`` in interval arithmetic, one window row per state.

    Attributes:
        sums: For each mode, the known part and the noise.
        dynamics: `A` of all modes.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        self.sums: list[Sums] = []
        dynamics = []
        for q, mode in enumerate(gains.modes):
            outputs, n = mode.scaled.mode.C.shape
            window = Window(mode.scaled, 2, mode.scaled.untracked)
            weights = np.hstack([np.zeros((n, 2 * outputs)), -np.eye(n)])
            means = np.zeros((n, window.noise.mean_count))
            rows = Rows(2, window.tracked, weights, means, np.arange(n), ("",) * n)
            proof = Proof(window.bounds(rows), np.zeros(n))
            usable = mode.boundable() & ~window.G.any(axis=1)
            self.sums.append(place_rows(columns, q, window, rows, proof, usable))
            dynamics.append(window.A)
        self.dynamics = by_mode(np.array(dynamics))

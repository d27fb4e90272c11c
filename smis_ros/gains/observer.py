"""A proved observer: the least of all sound limits on its errors.

For any sequence of slopes the error is linear in its causes, so it splits in two. The part due to
the declared noise stays within `steady`. The rest (the start, uncertain commands, rounding) is
tracked at run time as one number, the *excess* ``ε ≥ ‖root e‖``, which adds ``per_excess · ε``.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.ellipsoid import Ellipsoid, ObserverGain
from smis_ros.gains.error_system import STATE_NORM, ErrorSystem, spectral_norm
from smis_ros.gains.planar import ReachableSet, is_planar
from smis_ros.gains.rounding import MARGIN
from smis_ros.gains.unrolled import Unrolled, lags_to_forget


class Observer:
    """Everything that follows from a gain and its proof.

    Attributes:
        restart: The excess that a start adds, on top of its own error.
    """

    def __init__(self, gain: ObserverGain, errors: ErrorSystem, ellipsoid: Ellipsoid) -> None:
        self.gain, self.errors, self.ellipsoid = gain, errors, ellipsoid
        noise = errors.scaled.mode.measurement
        newest = ellipsoid.root @ errors.from_next_noise[: errors.n] * noise.peak
        columns = np.linalg.norm(newest, axis=0)
        self.restart = float(spectral_norm(newest) if noise.ball else columns.sum())
        self.per_half_width = np.linalg.norm(ellipsoid.root, axis=0)
        self.per_excess = self._per_excess()
        self._planar = ReachableSet(errors, ellipsoid) if is_planar(errors) else None
        self.steady = MARGIN * self._steady()

    def initial_excess(self, radius: float) -> float:
        """The excess at a start with ``‖e‖ ≤ radius``."""
        return radius * float(spectral_norm(self.ellipsoid.root)) + self.restart

    def excess_of_box(self, half_widths: Array) -> float:
        """The excess at a start from the centre of a box."""
        return float(half_widths @ self.per_half_width) + self.restart

    def usual_growth(self) -> Array:
        """What enclosures of the usual widths add to the steady limits."""
        errors, columns = self.errors, self.errors.scaled.columns
        before = errors.from_state @ columns.E + errors.from_noise @ columns.F
        newest = errors.from_state @ columns.E_next + errors.from_next_noise @ columns.F
        effect = np.hstack([before, newest]) * np.tile(errors.scaled.slopes.usual, 2)
        added = np.linalg.norm(self.ellipsoid.root @ effect[: errors.n], axis=0).sum()
        return errors.gauge(effect, False) + self.per_excess * added / (1 - self.ellipsoid.rate)

    def from_start(self, radius: float, steps: int) -> Array:
        """The limits at steps 1 to `steps` after a start with ``‖e‖ ≤ radius``."""
        excess = self.initial_excess(radius) * self.ellipsoid.rate ** np.arange(steps)
        known = self.steady + np.outer(excess, self.per_excess)
        if self._planar is not None:
            known = np.minimum(known, self._planar.from_start(radius, steps))
        return MARGIN * Unrolled(self.errors, steps).from_start(radius, known)[1]

    def _of_state(self) -> Array:
        """The limits of the state per unit of ``‖root e⁺‖``; infinite for the other entries."""
        limits = np.full(len(self.errors.from_error) + 3, np.inf)
        limits[: self.errors.n] = np.linalg.norm(self.ellipsoid.inverse_root, axis=1)
        limits[STATE_NORM] = spectral_norm(self.ellipsoid.inverse_root)
        return limits

    def _per_excess(self) -> Array:
        errors, inverse_root = self.errors, self.ellipsoid.inverse_root
        limits = errors.gauge(errors.from_error @ inverse_root, True)
        for block in errors.scaled.slopes.blocks:
            argument = spectral_norm(block.right @ inverse_root)
            limits += argument * errors.gauge(errors.from_state @ block.left, True)
        return MARGIN * np.minimum(limits, max(self.ellipsoid.rate, 1e-12) * self._of_state())

    def _steady(self) -> Array:
        errors, level = self.errors, self.ellipsoid.level
        known = level * self.per_excess + sum(errors.noise_gauge(*n) for n in errors.noises)
        known = errors.tightened(np.minimum(known, max(level, 1e-300) * self._of_state()))
        # ξ is an error whose newest noise is zero, so it too lies in the ellipsoid.
        if self._planar is not None:
            known = np.minimum(known, self._planar.steady(level))
        unrolled = Unrolled(errors, lags_to_forget(self.ellipsoid.rate))
        return unrolled.steady(self.ellipsoid, level, known)

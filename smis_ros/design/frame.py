"""The error equations as an affine function of the gain, in well-scaled coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.decoupling import Decoupling
from smis_ros.gains.ellipsoid import ObserverGain
from smis_ros.gains.error_system import ErrorSystem, error_system
from smis_ros.gains.scaling import ScaledMode

_LEAST_WEIGHT = 1e-9


class Affine(NamedTuple):
    """The matrix ``state − L residual``."""

    state: Array
    residual: Array


@dataclass(frozen=True, eq=False)
class Frame:
    """Coordinates in which an error is ``basis @ e`` and a residual is ``channels @ r``.

    Attributes:
        errors: The error equations without a gain.
        channels: Independent combinations of the residual, each of about unit noise.
    """

    errors: ErrorSystem
    basis: Array
    channels: Array

    def affine(self, effect: Array) -> Affine:
        """Bring a stacked effect into these coordinates."""
        n = self.errors.n
        residual = effect[n : n + self.channels.shape[1]]
        return Affine(np.linalg.solve(self.basis, effect[:n]), self.channels @ residual)

    def noise_groups(self) -> list[Affine]:
        """The effect of each independent noise."""
        return [self.affine(group) for group in self.errors.noise_groups()]

    def size_metric(self) -> Array:
        """The square of the error's norm in the model's units, normalised.

        A little of this frame's own norm is added, so that states in small units still count.
        """
        metric = self.basis.T @ self.basis
        return metric / np.linalg.norm(metric, 2) + 1e-3 * np.eye(len(metric))

    def gain(
        self, L: Array, P: Array, decay: float, weights: Array, multipliers: Array
    ) -> ObserverGain:
        """Bring a solution back to the model's units."""
        inverse = np.linalg.inv(self.basis)
        P = inverse.T @ P @ inverse
        weights = np.maximum(weights, _LEAST_WEIGHT * (1 - decay))
        return ObserverGain(
            self.basis @ L @ self.channels, (P + P.T) / 2, decay, weights, multipliers
        )

    def own_gain(self, L: Array) -> Array:
        """Bring a gain from the model's units into these coordinates."""
        return np.linalg.solve(self.basis, L) @ np.linalg.pinv(self.channels)

    def round(self, P: Array) -> Frame:
        """The frame in which the ellipsoid `P` is the unit ball, with its longest axis kept."""
        root = np.linalg.cholesky(self.basis.T @ P @ self.basis)
        return Frame(self.errors, self.basis @ np.linalg.inv(root).T, self.channels)


def scaled_frame(scaled: ScaledMode, parts: Decoupling) -> Frame:
    """The frame of the mode's own scales."""
    sy = scaled.output_scale
    errors = error_system(scaled, parts, np.zeros((len(scaled.A), len(sy))))
    U, sigma, _ = np.linalg.svd(parts.residual * sy / sy[:, None])
    return Frame(errors, np.diag(scaled.state_scale), U[:, sigma > 0.5].T / sy)

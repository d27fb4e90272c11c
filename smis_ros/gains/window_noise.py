"""The worst case of a weighted sum of noise samples.

A channel's weights `g` may be written as ``g₀ + Σ μ · (mean over one window)``, for any `μ`. So
``|g · v| ≤ peak ‖g₀‖₁ + Σ mean bound · |μ|``. The best `μ`, found by design, makes this exact.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array
from smis_ros.model.noise import Noise


@dataclass(frozen=True, eq=False)
class NoisePart:
    """One noise vector over a window, sample after sample.

    Attributes:
        effect: Maps `θ` to the weight on each noise sample.
        peak: The bound of each noise sample.
        ball: How many samples in a row share a 2-norm bound; 1 for a bound on each.
        means: One column per window over which the mean is bounded, by `mean_bounds`.
    """

    effect: sparse.csr_matrix
    peak: Array
    ball: int
    means: Array
    mean_bounds: Array

    def worst_case(self, weights: Array, mean_weights: Array) -> Array:
        """Bound this noise in each row."""
        g = (self.effect @ weights.T).T
        with_means = self._peaks(g - mean_weights @ self.means.T)
        return np.minimum(self._peaks(g), with_means + np.abs(mean_weights) @ self.mean_bounds)

    def _peaks(self, g: Array) -> Array:
        groups = (g * self.peak).reshape(len(g), len(self.peak) // self.ball, self.ball)
        return np.linalg.norm(groups, axis=2).sum(axis=1)


@dataclass(frozen=True, eq=False)
class WindowNoise:
    """Independent noises, whose worst cases add up."""

    parts: tuple[NoisePart, ...]

    @classmethod
    def of(
        cls, length: int, measurement: Noise, W: Array, process: Noise, ranged: Array
    ) -> WindowNoise:
        """Collect `v`, `w` and the terms that are known only by their range."""
        outputs = length * len(measurement.peak)
        size = outputs + (length - 1) * len(W)
        first = _part(sparse.eye(outputs, size, format="csr"), length, measurement)
        noise = cls((first,)).plus(length, W, process)
        return noise.plus(length, ranged, Noise(np.ones(ranged.shape[1])))

    def plus(self, length: int, W: Array, noise: Noise) -> WindowNoise:
        """Add a noise that enters the state by `W`."""
        if length == 1 or not W.size:
            return self
        outputs, size = self.parts[0].effect.shape
        states = sparse.eye(size - outputs, size, k=outputs)
        effect = sparse.csr_matrix(sparse.kron(sparse.eye(length - 1), W.T) @ states)
        return WindowNoise((*self.parts, _part(effect, length - 1, noise)))

    @property
    def mean_count(self) -> int:
        """The length of `μ`."""
        return sum(len(part.mean_bounds) for part in self.parts)

    def worst_case(self, weights: Array, mean_weights: Array) -> Array:
        """Bound all the noise in each row."""
        ends = np.cumsum([len(part.mean_bounds) for part in self.parts])
        shares = np.split(mean_weights, ends[:-1], axis=1)
        pairs = zip(self.parts, shares, strict=True)
        return np.sum([part.worst_case(weights, share) for part, share in pairs], axis=0)

    def sized(self) -> sparse.csr_matrix:
        """Map `θ` to the weight on each noise sample, times its peak."""
        return sparse.vstack([sparse.diags(p.peak) @ p.effect for p in self.parts], format="csr")


def _part(effect: sparse.csr_matrix, samples: int, noise: Noise) -> NoisePart:
    channels = len(noise.peak)
    windows = [(mean, start) for mean in noise.means for start in range(samples - mean.steps + 1)]
    means = np.zeros((samples, channels, len(windows)))
    for column, (mean, start) in enumerate(windows):
        means[start : start + mean.steps, mean.channel, column] = 1 / mean.steps
    return NoisePart(
        effect,
        np.tile(noise.peak, samples),
        channels if noise.ball else 1,
        means.reshape(samples * channels, len(windows)),
        np.array([mean.bound for mean, _ in windows]),
    )

"""Draw noise that obeys every declared bound."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.noise import MeanBound, Noise

# Rounding must not carry a sample that is on its bound past it.
_INSIDE = 1 - 1e-12


class NoiseSource:
    """Successive samples of one noise vector, whose bounds may change with the mode."""

    def __init__(self, kind: str, random: np.random.Generator) -> None:
        self._kind, self._random = kind, random
        self._signs: dict[int, Array] = {}
        self._sums: dict[MeanBound, Array] = {}
        self._offset_shares: dict[int, Array] = {}

    def draw(self, noise: Noise) -> Array:
        """The part that obeys the peak and mean bounds. An offset is drawn once for the run."""
        if size := len(noise.offsets):
            if size not in self._offset_shares:
                self._offset_shares[size] = self._in_box(size)
            return self.draw(noise.without_offsets()) + self._offset_shares[size] * noise.offsets
        if noise.ball:
            return noise.peak * self.in_ball(len(noise.peak))
        sample = noise.peak * self._in_box(len(noise.peak))
        if noise.means or self._sums:
            self._keep_means(sample, noise.means)
        return sample

    def scale_errors(self, noise: Noise, y: Array, u: Array, measured: bool) -> Array:
        """The parts that follow ``(y, u)``. If `measured`, they are about to be added to `y`.

        Only the parts that follow a signal's size are drawn. The others are left at zero.
        """
        weights = np.array([scale.weights for scale in noise.scales])
        factors = [s.factor if s.signal.shape == "size" else 0.0 for s in noise.scales]
        gains = np.array(factors) * self._in_box(len(weights))
        spread = np.eye(len(noise.peak))[:, [scale.channel for scale in noise.scales]]
        parts = gains * (weights @ np.concatenate([y, u]))
        if measured:
            loop = gains[:, None] * weights[:, : len(y)] @ spread
            parts = np.linalg.solve(np.eye(len(parts)) - loop, parts)
        return spread @ parts

    def in_ball(self, size: int) -> Array:
        """A point of the unit ball."""
        if self._kind in ("biased", "none"):
            return self._in_box(size) / np.sqrt(size)
        return _INSIDE * random_in_ball(self._random, size, surface=self._kind == "bound")

    def _in_box(self, size: int) -> Array:
        if self._kind == "none":
            return np.zeros(size)
        if self._kind == "biased" and size in self._signs:
            return self._signs[size]
        sample = self._random.uniform(-1, 1, size)
        if self._kind != "uniform":
            sample = self._signs[size] = np.copysign(_INSIDE, sample)
        return sample

    def _keep_means(self, sample: Array, means: tuple[MeanBound, ...]) -> None:
        """Keep the sum of every recent stretch within its window's budget.

        Holding the shorter stretches to it as well means that zero is always allowed next.
        """
        sums = {mean: self._sums.get(mean, np.zeros(mean.steps)) for mean in means}
        for mean, recent in sums.items():
            low, high = -mean.steps * mean.bound * _INSIDE, mean.steps * mean.bound * _INSIDE
            low, high = low - recent.min(), high - recent.max()
            if self._kind == "biased":
                low, high = max(low, -mean.bound * _INSIDE), min(high, mean.bound * _INSIDE)
            sample[mean.channel] = min(max(sample[mean.channel], min(low, 0.0)), max(high, 0.0))
        self._sums = {
            mean: np.append(0.0, recent[:-1] + sample[mean.channel])
            for mean, recent in sums.items()
        }


def random_in_ball(random: np.random.Generator, size: int, surface: bool = False) -> Array:
    """A point drawn uniformly from the unit ball, or from its surface."""
    direction = random.standard_normal(size)
    radius = 1.0 if surface else random.random() ** (1 / size)
    return direction * (radius / np.sqrt(direction @ direction))

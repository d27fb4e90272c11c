"""The worst case of a weighted sum of noise samples.

A channel's weights `g` may be written as ``g₀ + Σ μ · (mean over one window)``, for any `μ`. So
``|g · v| ≤ peak ‖g₀‖₁ + Σ mean bound · |μ|``. The best `μ`, found by design, makes this exact.
An offset is the same in every sample, so it adds ``offset · |Σ g|``.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.noise import Noise


class NoisePart:
    """One noise vector that enters `samples` equations by `matrix`, from weight `first` on.

    Attributes:
        peak: The bound of each entry, sample after sample.
        ball: How many entries in a row share a 2-norm bound; 1 for a bound on each.
        mean_bounds: One for each window over which a mean is bounded.
    """

    def __init__(self, first: int, samples: int, matrix: Array, noise: Noise) -> None:
        self._weights = slice(first, first + samples * len(matrix))
        self._matrix = matrix
        channels = len(noise.peak)
        self.peak = np.tile(noise.peak, samples)
        self.ball = channels if noise.ball else 1
        self._samples, self._means = samples, [m for m in noise.means if m.steps <= samples]
        counts = [samples - mean.steps + 1 for mean in self._means]
        self.mean_bounds = np.repeat([mean.bound for mean in self._means], counts)

    @cached_property
    def means(self) -> Array:
        """One column for each of `mean_bounds`, which takes the mean over its window."""
        samples, first = self._samples, 0
        means = np.zeros((samples, self._matrix.shape[1], len(self.mean_bounds)))
        for mean in self._means:
            count = samples - mean.steps + 1
            band = np.tri(samples, count) - np.tri(samples, count, -mean.steps)
            means[:, mean.channel, first : first + count] = band / mean.steps
            first += count
        return means.reshape(len(self.peak), first)

    @property
    def mean_keys(self) -> list[tuple[int, int, int, int]]:
        """What tells each of those windows from all others."""
        return [
            (self._weights.start, mean.channel, mean.steps, start)
            for mean in self._means
            for start in range(self._samples - mean.steps + 1)
        ]

    def effect(self, weights: Array) -> Array:
        """The weight of each row on each entry of this noise."""
        by_sample = weights[:, self._weights].reshape(-1, len(self._matrix))
        return (by_sample @ self._matrix).reshape(len(weights), len(self.peak))

    def worst_case(self, weights: Array, mean_weights: Array) -> Array:
        """Bound this noise in each row."""
        g = self.effect(weights)
        if not mean_weights.any():
            return self._peaks(g)
        with_means = self._peaks(g - mean_weights @ self.means.T)
        return np.minimum(self._peaks(g), with_means + np.abs(mean_weights) @ self.mean_bounds)

    def _peaks(self, g: Array) -> Array:
        groups = (g * self.peak).reshape(len(g), len(self.peak) // self.ball, self.ball)
        return np.linalg.norm(groups, axis=2).sum(axis=1)


@dataclass(frozen=True, eq=False)
class WindowNoise:
    """Independent noises over `length` samples, whose worst cases add up."""

    length: int
    parts: tuple[NoisePart, ...]

    @classmethod
    def of_outputs(cls, length: int, measurement: Noise) -> WindowNoise:
        """The measurement noise alone."""
        return cls(length, _parts(0, length, np.eye(len(measurement.peak)), measurement))

    def plus(self, W: Array, noise: Noise | None = None) -> WindowNoise:
        """Add a noise that enters the state by `W`; by default each entry is at most 1."""
        if self.length == 1 or not W.size:
            return self
        bound = noise or Noise(np.ones(W.shape[1]))
        parts = _parts(len(self.parts[0].peak), self.length - 1, W, bound)
        return WindowNoise(self.length, (*self.parts, *parts))

    def with_effect(self, effect: Array) -> WindowNoise:
        """Add noises of at most 1, given by their effect on all the window's equations."""
        if not effect.size:
            return self
        part = NoisePart(0, 1, effect, Noise(np.ones(effect.shape[1])))
        return WindowNoise(self.length, (*self.parts, part))

    @property
    def mean_count(self) -> int:
        """The length of `μ`."""
        return sum(len(part.mean_bounds) for part in self.parts)

    def mean_weights_like(self, other: WindowNoise, mean_weights: Array) -> Array:
        """Another noise's `μ` on the windows that this one bounds too, and zero on the rest."""
        own, theirs = ([key for p in noise.parts for key in p.mean_keys] for noise in (self, other))
        places = {key: place for place, key in enumerate(theirs)}
        return np.pad(mean_weights, ((0, 0), (0, 1)))[:, [places.get(key, -1) for key in own]]

    def worst_case(self, weights: Array, mean_weights: Array) -> Array:
        """Bound all the noise in each row."""
        ends = np.cumsum([len(part.mean_bounds) for part in self.parts])
        shares = np.split(mean_weights, ends[:-1], axis=1)
        pairs = zip(self.parts, shares, strict=True)
        return np.sum([part.worst_case(weights, share) for part, share in pairs], axis=0)

    def sized(self, weights: Array) -> Array:
        """The weight of each row on each entry of all the noises, times its peak."""
        return np.hstack([part.effect(weights) * part.peak for part in self.parts])


def _parts(first: int, samples: int, matrix: Array, noise: Noise) -> tuple[NoisePart, ...]:
    """The part of a noise that varies, and its offsets as one sample that enters all equations."""
    varying = NoisePart(first, samples, matrix, noise.without_offsets())
    if not noise.offsets:
        return (varying,)
    steady = np.flatnonzero(noise.offsets)
    offsets = Noise(np.array(noise.offsets)[steady])
    return varying, NoisePart(first, 1, np.tile(matrix[:, steady], (samples, 1)), offsets)

"""Measure the bounds that an explanation's noise obeys."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from smis_ros.arrays import Array, Mask
from smis_ros.model.system import Mode

_WHITE = 3.0  # standard deviations that the mean of white noise reaches in a short recording
_LEVELS = 8  # fewer may be a noise-free signal that was held at a few values


class Bounds(NamedTuple):
    """The peak of a channel, and the bound on its mean by the samples in the window."""

    peak: float
    means: Mapping[int, float]

    def at_least(self, deviation: float) -> Bounds:
        """Raise them to what uniform white noise of this deviation needs.

        A smoother leaves less noise than there was, since its states follow part of it.
        """
        peak = max(self.peak, math.sqrt(3) * deviation)
        means = {n: max(mean, _WHITE * deviation / math.sqrt(n)) for n, mean in self.means.items()}
        return Bounds(peak, {n: min(mean, peak) for n, mean in means.items()})

    def widened(self, margin: float) -> Bounds:
        """Add the margin, and round up to three digits."""
        means = {n: round_up(mean * (1 + margin)) for n, mean in self.means.items()}
        return Bounds(round_up(self.peak * (1 + margin)), means)

    def share_of(self, limits: Bounds) -> float:
        """The largest of these over its limit."""
        pairs = [(self.peak, limits.peak), *((self.means[n], b) for n, b in limits.means.items())]
        return max(used / max(limit, 1e-300) for used, limit in pairs)


def declared_bounds(mode: Mode) -> list[Bounds]:
    """The bounds of each output, then of each process channel."""
    return [
        Bounds(float(peak), {mean.steps: mean.bound for mean in noise.means if mean.channel == i})
        for noise in (mode.measurement, mode.process)
        for i, peak in enumerate(noise.peak)
    ]


def measure(noise: Array, allowed: Array, starts: Mask, windows: Iterable[int]) -> Bounds:
    """The bounds of one channel, after its scale error has taken what it is `allowed`.

    With mean bounds the scale error takes the slow part of the noise, which they limit.
    """
    lengths = sorted(windows)
    slow = uniform_filter1d(noise, lengths[-1]) if lengths else noise
    rest = noise - np.clip(slow, -allowed, allowed)
    stretches = np.split(rest, np.flatnonzero(starts)[1:])
    means = {
        n: max(float(np.abs(np.convolve(part, np.ones(n))).max()) for part in stretches) / n
        for n in lengths
    }
    return Bounds(float(np.abs(rest).max()), means)


def rounding_error(readings: Array) -> float:
    """Half the step of a sensor whose readings keep to a few levels; 0 for any other."""
    levels = np.unique(readings)
    return float(np.diff(levels).min()) / 2 if _LEVELS <= len(levels) <= len(readings) / 2 else 0.0


def round_up(value: float) -> float:
    """The next number with three significant digits."""
    if value <= 0:
        return 0.0
    exponent = math.floor(math.log10(value)) - 2
    return float(f"{math.ceil(value / 10.0**exponent)}e{exponent}")

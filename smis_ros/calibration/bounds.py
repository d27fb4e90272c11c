"""Measure the bounds that an explanation's noise obeys."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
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

    def over(self, window: int) -> float:
        """The bound over some samples; over one it is the peak."""
        return self.means.get(window, self.peak)

    def share_of(self, limits: Bounds) -> float:
        """The largest of these over its limit."""
        pairs = [(self.peak, limits.peak), *((self.over(n), b) for n, b in limits.means.items())]
        return max(used / max(limit, 1e-300) for used, limit in pairs)


def declared_bounds(mode: Mode) -> list[Bounds]:
    """The bounds of each output, then of each process channel."""
    return [
        Bounds(float(peak), {mean.steps: mean.bound for mean in noise.means if mean.channel == i})
        for noise in (mode.measurement, mode.process)
        for i, peak in enumerate(noise.peak)
    ]


def sizes(noise: Array, starts: Mask, window: int) -> Array:
    """For each row, the size of the mean over the window about it, within its own stretch."""
    places = np.arange(len(noise)) + window * np.cumsum(starts)
    apart = np.zeros(places[-1] + window)
    apart[places] = noise
    return np.asarray(np.abs(np.convolve(apart, np.ones(window), "same")[places]) / window)


def remainder(noise: Array, allowed: Array, starts: Mask, windows: Collection[int]) -> Array:
    """What is left of one channel after its scale errors have taken what they are `allowed`.

    They take the part that leaves the least for the longest mean bound.
    """
    rests = [] if allowed.any() else [noise]
    for n in sorted({1, *windows}) if allowed.any() else ():
        mean, room = uniform_filter1d(noise, n), uniform_filter1d(allowed, n)
        # An allowance that varies within the window takes its part in proportion.
        parts = mean, mean * allowed / np.maximum(room, 1e-100)
        rests += [noise - np.clip(part, -allowed, allowed) for part in parts]
    return min(rests, key=lambda rest: sizes(rest, starts, max(windows, default=1)).max())


def measure(rest: Array, starts: Mask, windows: Collection[int]) -> Bounds:
    """The bounds that one channel just obeys."""
    means = {n: float(sizes(rest, starts, n).max()) for n in sorted(windows)}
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
    return float(f"{math.ceil(value / 10.0**exponent - 1e-12)}e{exponent}")

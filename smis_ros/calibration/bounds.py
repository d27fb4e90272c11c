"""The constant bounds of one noise channel."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.system import Mode

_LEVELS = 8  # fewer may be a noise-free signal that was held at a few values
_RESTING = 0.05  # of the readings; fewer repeats are chance
_SMALL_STEPS = 0.25  # of the steps; with more, the motion is taken for rounding


class Bounds(NamedTuple):
    """A channel's peak, its mean by the samples in the window, and its offset on top of both."""

    peak: float
    means: Mapping[int, float]
    offset: float = 0.0

    def over(self, window: int) -> float:
        """The bound over some samples; over one it is the peak."""
        return self.means.get(window, self.peak)


def declared_bounds(mode: Mode) -> list[Bounds]:
    """The bounds of each output, then of each process channel."""
    bounds = []
    for noise in (mode.measurement, mode.process):
        varying = noise.without_offsets()
        for i, peak in enumerate(varying.peak.tolist()):
            means = {mean.steps: mean.bound for mean in varying.means if mean.channel == i}
            bounds.append(Bounds(peak, means, noise.offsets[i] if noise.offsets else 0.0))
    return bounds


def rounding_error(readings: Array) -> float:
    """Half the step of a sensor whose readings keep to a few levels; 0 for any other."""
    levels = np.unique(readings)
    return float(np.diff(levels).min()) / 2 if _LEVELS <= len(levels) <= len(readings) / 2 else 0.0


def resting_error(readings: Array, declared: float) -> float:
    """What a sensor that often repeats itself, as a wheel does at rest, may hide; 0 for any other.

    It is the declared peak, unless the sensor's smaller steps show that it is finer.
    """
    steps = np.abs(np.diff(readings))
    if not steps.any() or np.mean(steps == 0) < _RESTING:
        return 0.0
    return min(float(np.quantile(steps[steps > 0], _SMALL_STEPS)) / 2, declared)


def round_up(value: float) -> float:
    """The next number with three significant digits."""
    if value <= 0:
        return 0.0
    exponent = math.floor(math.log10(value)) - 2
    return float(f"{math.ceil(value / 10.0**exponent - 1e-9)}e{exponent}")

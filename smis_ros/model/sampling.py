"""Points spread over the ranges, the same on every machine. They guide, and prove nothing."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array

_COUNT = 64


def middle_of(low: Array, high: Array) -> tuple[Array, Array]:
    """The centre and half-width of each range. Where an end is open, a part of it 2 wide."""
    start = np.where(np.isfinite(low), low, np.minimum(-1.0, high - 2))
    end = np.where(np.isfinite(high), high, np.maximum(1.0, start + 2))
    return (start + end) / 2, (end - start) / 2


def sample_points(low: Array, high: Array) -> Array:
    """One column per point, the centre first. Each coordinate turns at its own irrational rate."""
    centre, half = middle_of(low, high)
    candidates = range(2, 8 * len(low) + 3)
    primes = [k for k in candidates if all(k % d for d in range(2, int(k**0.5) + 1))]
    turns = (0.5 + np.sqrt(primes[: len(low)])[:, None] * np.arange(_COUNT)) % 1
    return np.asarray(centre[:, None] + half[:, None] * (2 * turns - 1))

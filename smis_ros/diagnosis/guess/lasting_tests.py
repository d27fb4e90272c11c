"""Choose a few of a mode's tests that between them see every lasting departure from it."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.linear.window_rows import Block
from smis_ros.gains.window import TEST
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode

#: A test is added if what it alone sees is this share of its threshold; failing that, the second.
#: Less takes in tests that see little but noise; more leaves some faults without a test.
_NEW = (0.3, 0.02)
#: A bound on a mean counts as a peak so many times larger, since lasting errors come nearer to it.
#: Less takes a wheel that runs a little slow for a fault.
_PER_MEAN = 5.0


class LastingTest(NamedTuple):
    """One test, at its `place` among the readings.

    Attributes:
        threshold: That of the declared noise alone.
        on_noise: Its weight on each channel of ``(v, w)`` at its peak, by sample.
        on_offsets: Its reading if one such channel stays at its bound.
    """

    place: int
    threshold: float
    on_noise: Array
    on_offsets: Array


def lasting_tests(mode: Mode, blocks: list[tuple[Block, Index]]) -> list[LastingTest]:
    """The shortest tests whose responses to constant noises are strong and independent."""
    by_length: dict[int, list[LastingTest]] = {}
    for block, places in blocks:
        by_length.setdefault(block.rows.length, []).extend(_tests(block, places))
    chosen: list[LastingTest] = []
    unseen = np.eye(len(mode.measurement.peak) + len(mode.process.peak))
    for new, length in product(_NEW, sorted(by_length)):
        tests = by_length[length]
        responses = np.array([test.on_noise.sum(axis=0) / test.threshold for test in tests])
        while tests and (news := np.linalg.norm(responses @ unseen, axis=1)).max() > new:
            chosen.append(tests[best := int(news.argmax())])
            direction = responses[best] @ unseen / news[best]
            unseen = unseen - np.outer(direction, direction)
    return chosen


def _tests(block: Block, places: Index) -> list[LastingTest]:
    mode, bounds = block.scaled.mode, block.proof.bounds
    h, lam = block.window().split(block.rows.weights)
    weights = np.concatenate([h, lam @ mode.W], axis=2)
    peaks = np.r_[mode.measurement.peak, mode.process.peak]
    lasting = np.r_[_lasting_bounds(mode.measurement), _lasting_bounds(mode.process)]
    return [
        LastingTest(places[i], bounds[i], weights[i] * peaks, weights[i].sum(axis=0) * lasting)
        for i in np.flatnonzero((block.rows.targets == TEST) & (bounds > 0))
    ]


def _lasting_bounds(noise: Noise) -> Array:
    """Each channel's peak, or less if it has a bound on a mean."""
    bounds = noise.peak.copy()
    for mean in noise.means:
        bounds[mean.channel] = min(bounds[mean.channel], _PER_MEAN * mean.bound)
    return bounds

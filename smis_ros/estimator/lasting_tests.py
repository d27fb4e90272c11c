"""Choose a few of a mode's tests that between them see every lasting departure from it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.windows import Block
from smis_ros.gains.window import TEST
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode

_NEW = 0.02  # a test is added if what it alone sees is this share of its threshold


class LastingTests(NamedTuple):
    """Tests, and the covariances that the declared noise gives them. The bounds stand for σ.

    Attributes:
        thresholds: Those of the declared noise alone.
        summed, single: The covariance per step of a long sum of readings, and that of one reading.
        wander: That of their means, if each bound on a mean were a constant offset.
    """

    places: Index
    thresholds: Array
    summed: Array
    single: Array
    wander: Array


def lasting_tests(mode: Mode, blocks: list[tuple[Block, Index]]) -> LastingTests:
    """The shortest tests whose responses to constant noises are independent."""
    peaks = np.r_[mode.measurement.peak, mode.process.peak]
    chosen: list[tuple[int, float, Array]] = []
    unseen = np.eye(len(peaks))
    for length in sorted({block.rows.length for block, _ in blocks}):
        tests = [
            t for block, own in blocks if block.rows.length == length for t in _tests(block, own)
        ]
        sums = np.array([on_noise.sum(axis=0) * peaks / bound for _, bound, on_noise in tests])
        while tests and (news := np.linalg.norm(sums @ unseen, axis=1)).max() > _NEW:
            chosen.append(tests[best := int(news.argmax())])
            direction = sums[best] @ unseen / news[best]
            unseen = unseen - np.outer(direction, direction)
    longest = max((len(on_noise) for _, _, on_noise in chosen), default=1)
    weights = np.zeros((len(chosen), longest, len(peaks)))
    for row, (_, _, on_noise) in zip(weights, chosen, strict=True):
        row[-len(on_noise) :] = on_noise
    offsets = np.r_[_least_means(mode.measurement), _least_means(mode.process)]
    single = (weights * peaks).reshape(len(chosen), longest * len(peaks))
    factors = weights.sum(axis=1) * peaks, single, weights.sum(axis=1) * offsets
    places, thresholds = (np.array([test[i] for test in chosen]) for i in (0, 1))
    return LastingTests(places, thresholds, *(factor @ factor.T for factor in factors))


def _tests(block: Block, places: Index) -> list[tuple[int, float, Array]]:
    """Each test's place, threshold, and weights on `v` and `w` by sample."""
    h, lam = block.window().split(block.rows.weights)
    on_noise = np.concatenate([h, lam @ block.scaled.mode.W], axis=2)
    tests = np.flatnonzero((block.rows.targets == TEST) & (block.proof.bounds > 0))
    return [(places[i], block.proof.bounds[i], on_noise[i]) for i in tests]


def _least_means(noise: Noise) -> Array:
    """Each channel's least bound on a mean; zero if it has none."""
    bounds = np.zeros(len(noise.peak))
    for mean in sorted(noise.means, key=lambda mean: -mean.bound):
        bounds[mean.channel] = mean.bound
    return bounds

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
_NEW = (0.3, 0.02)
#: The share of a bound on a mean, or of a widening, that counts as the σ of a lasting error. A
#: model's errors last longer than a sensor's.
_OF_SENSORS, _OF_DYNAMICS = 0.04, 0.25


class LastingTests(NamedTuple):
    """Tests, and the covariances that the declared noise gives them. The bounds stand for σ.

    Attributes:
        thresholds: Those of the declared noise alone.
        summed: The covariance of their sums, for each of the `spans` that were asked for.
        wander: That of the lasting errors that the bounds on a mean suggest.
        per_widening: The σ of each one's lasting error, per unit that its threshold has widened.
    """

    places: Index
    thresholds: Array
    summed: Array
    wander: Array
    per_widening: Array


def lasting_tests(mode: Mode, blocks: list[tuple[Block, Index]], spans: Index) -> LastingTests:
    """The shortest tests whose responses to constant noises are strong and independent."""
    peaks = np.r_[mode.measurement.peak, mode.process.peak]
    chosen: list[tuple[int, float, Array]] = []
    unseen = np.eye(len(peaks))
    by_length: dict[int, list[tuple[int, float, Array]]] = {}
    for block, own in blocks:
        by_length.setdefault(block.rows.length, []).extend(_tests(block, own))
    for new, length in product(_NEW, sorted(by_length)):
        tests = by_length[length]
        sums = np.array([on_noise.sum(axis=0) * peaks / bound for _, bound, on_noise in tests])
        while tests and (news := np.linalg.norm(sums @ unseen, axis=1)).max() > new:
            chosen.append(tests[best := int(news.argmax())])
            direction = sums[best] @ unseen / news[best]
            unseen = unseen - np.outer(direction, direction)
    longest = max((len(on_noise) for _, _, on_noise in chosen), default=1)
    weights = np.zeros((len(chosen), longest, len(peaks)))
    for row, (_, _, on_noise) in zip(weights, chosen, strict=True):
        row[-len(on_noise) :] = on_noise
    offsets = (
        _OF_SENSORS * _least_means(mode.measurement),
        _OF_DYNAMICS * _least_means(mode.process),
    )
    places, thresholds = (np.array([test[i] for test in chosen]) for i in (0, 1))
    wander, weights = weights.sum(axis=1) * np.concatenate(offsets), weights * peaks
    shares = np.where(weights[..., len(mode.C) :].any(axis=(1, 2)), _OF_DYNAMICS, _OF_SENSORS)
    return LastingTests(places, thresholds, _summed(weights, spans), wander @ wander.T, shares)


def _summed(weights: Array, spans: Index) -> Array:
    """The covariances of sums over consecutive steps, given the weights on noises of variance 1."""
    length = weights.shape[1]
    lags = np.arange(length)
    lagged = [
        np.tensordot(weights[:, k:], weights[:, : length - k], ((1, 2), (1, 2))) for k in lags
    ]
    pairs = np.maximum(spans[:, None] - lags, 0) / np.where(lags, 1, 2)
    half = np.tensordot(pairs, lagged, 1)
    return np.asarray(half + half.swapaxes(1, 2))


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

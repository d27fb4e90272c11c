"""Window rows that estimate the mean of an unknown input over several steps.

A designed estimate of the last unknown input holds at every step, so the mean of its shifted
copies estimates the input's mean. Much of the noise cancels in it, or falls under a mean bound.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.weighted_sums import Sums
from smis_ros.estimator.linear.window_rows import place_rows
from smis_ros.gains.bundle import ModeGains
from smis_ros.gains.rounding import product
from smis_ros.gains.window import Proof, Rows, Window
from smis_ros.gains.window_noise import NoisePart

_SHARES = (1, 3, 9)  # the spans are about the window divided by these
_MOST_MEANS = 16  # bounds on a mean that one row leans on


class MeanRows(NamedTuple):
    """Each row bounds the mean of one of a mode's `inputs` over its last `spans` steps."""

    sums: Sums
    inputs: Index
    spans: Index


def mean_rows(gains: ModeGains, q: int, columns: Columns) -> MeanRows | None:
    """For each input, span and set of signals that is read, the tightest row; None if none."""
    mode, length = gains.scaled.mode, columns.model.window
    candidates = list(_candidates(gains, length))
    if not candidates:
        return None
    window = Window(gains.scaled, length, gains.scaled.slopes.enclosed)
    weights, targets, spans, shares, leaks = map(np.array, zip(*candidates, strict=True))
    means = np.hstack([_charged(part, weights) for part in window.noise.parts])
    rows = Rows(length, window.tracked, weights, means, targets, ("",) * len(targets))
    bounds = window.bounds(rows)
    usual = bounds + window.usual_growth(weights)
    reads = np.abs(window.on_data(weights)[..., : columns.data]).sum(axis=1) > 0
    best = {(targets[i], shares[i], reads[i].tobytes()): i for i in np.argsort(-usual)}
    kept = np.sort(list(best.values()))
    sums = place_rows(columns, q, window, rows.take(kept), Proof(bounds[kept], leaks[kept]))
    return MeanRows(sums, targets[kept] - len(mode.A), spans[kept])


def _candidates(gains: ModeGains, length: int) -> Iterator[tuple[Array, int, int, int, float]]:
    """The weights, target, span, share of the window and leak of each mean that fits `length`."""
    mode = gains.scaled.mode
    bounded = {mean.steps for noise in (mode.process, mode.measurement) for mean in noise.means}
    for rows, proof in zip(gains.rows, gains.proofs, strict=True):
        window = Window(gains.scaled, rows.length, rows.tracked)
        by_sample = np.concatenate(window.split(rows.weights), axis=2)
        for i in np.flatnonzero(rows.targets >= len(mode.A)):
            used = by_sample[i, by_sample[i].any(axis=1).argmax() :]
            room = length - len(used) + 1
            for share in _SHARES:
                if 2 * room >= length and (span := _span(room / share, room, bounded)) > 1:
                    h, lam = np.split(_averaged(used, span, length), [len(mode.C)], axis=1)
                    weights = np.concatenate([h.ravel(), lam[:-1].ravel()])
                    yield weights, rows.targets[i], span, share, proof.leak[i]


def _span(wanted: float, room: int, bounded: set[int]) -> int:
    """A span over which a noise's mean is bounded, if one is near."""
    near = [steps for steps in bounded if wanted / 1.5 <= steps <= min(1.5 * wanted, room)]
    return min(near, key=lambda steps: abs(steps - wanted), default=int(wanted))


def _averaged(by_sample: Array, span: int, length: int) -> Array:
    """The mean of these weights on the newest samples, and of their shifts into the past."""
    shifts = np.arange(length - len(by_sample), length) - np.arange(length)[:, None]
    return product(((shifts >= 0) & (shifts < span)) / span, by_sample)


def _charged(noise: NoisePart, weights: Array) -> Array:
    """`μ` for one noise: greedily, the windows in which each row weighs a channel evenly."""
    left, charged = noise.effect(weights), np.zeros((len(weights), len(noise.mean_bounds)))
    if not charged.size:
        return charged
    inside = noise.means > 0
    steps, rows = inside.sum(axis=0), np.arange(len(weights))
    middle = (inside.cumsum(axis=0) > steps // 2).argmax(axis=0)
    entries, windows = np.nonzero(inside.T)[::-1]
    starts = np.searchsorted(windows, np.arange(len(steps)))
    for _ in range(_MOST_MEANS):
        level, own = left[:, middle], left[:, entries]
        saved = (np.abs(own) - np.abs(own - level[:, windows])) * noise.peak[entries]
        gain = np.add.reduceat(saved, starts, axis=1) - np.abs(level) * steps * noise.mean_bounds
        best = gain.argmax(axis=1)
        share = level[rows, best] * steps[best] * (gain[rows, best] > 0)
        if not share.any():
            break
        charged[rows, best] += share
        left = left - share[:, None] * noise.means.T[best]
    return charged

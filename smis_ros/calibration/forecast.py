"""How large a noise may become, from how large it was."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from smis_ros.arrays import Array, Index, Mask
from smis_ros.calibration.bounds import Bounds, sizes
from smis_ros.calibration.samples import Samples

BLOCK = 20  # samples after which single errors are taken to be independent
_HOUR = 3600.0
_AT_REST = 0.1  # of a noise that scale errors cover in full, since they are 0 at rest
_TAIL = 0.25  # of the blocks
_FEWEST = 3  # blocks in a tail
_LEAST_WEIGHT = 8  # blocks; the doubt about fewer would allow almost any level
_MOST_SPREADS = 3.0  # two or three recordings would otherwise allow almost any offset


class Forecast(NamedTuple):
    """For one channel, which has a noise in the rows `present`."""

    samples: Samples
    present: Mask
    risk: float
    period: float

    def raised(
        self, levels: Mapping[int, float], needed: Bounds, noise: Array, rest: Array
    ) -> dict[int, float]:
        """Raise the level of each window to what the next hour may bring.

        `rest` is what the scale errors leave of `noise`. A burst that passes what one window
        needed lies in the next longer window too.
        """
        raised, burst = {}, 0.0
        for n, least in sorted(levels.items()):
            at_rest = _AT_REST * float(sizes(noise, self.samples.starts, n).max())
            raised[n] = max(least, at_rest, self._level(rest, n), needed.over(n) + burst / n)
            burst = (raised[n] - least) * n
        return raised

    def _level(self, rest: Array, window: int) -> float:
        """The most that the tail, the folds and the offsets of the runs each lead one to expect."""
        samples, present, folds = self.samples, self.present, self.samples.folds()
        runs = np.unique(samples.run if np.ptp(samples.run) else folds, return_inverse=True)[1]
        counts = np.bincount(runs, present)
        offsets = np.bincount(runs, rest * present) / np.maximum(counts, 1)
        offset = next_offset(self.risk, offsets[counts > 0]) * (present.mean() if window > 1 else 1)
        whole = sizes(rest, samples.starts, window)
        return max(
            level_at(self.risk, whole, window, self.period),
            next_surprise(whole, folds),
            float(sizes(rest - offsets[runs] * present, samples.starts, window).max() + offset),
        )


def block_maxima(by_row: Array, length: int) -> Array:
    """The largest value in each block of `length` rows, the largest first."""
    return np.sort(np.maximum.reduceat(by_row, np.arange(0, len(by_row), length)))[::-1]


def level_at(risk: float, by_row: Array, window: int, period: float) -> float:
    """The level that means over `window` samples pass within an hour, with the chance `risk`.

    The tail is fitted to the largest blocks. It is taken to be exponential for single samples,
    and to become Gaussian in a mean over a block. Its scale is itself uncertain, so few blocks
    give a longer tail than many.
    """
    power = min(1 + math.log(window, BLOCK), 2.0)
    maxima = block_maxima(by_row, max(window, BLOCK)) ** power
    count = min(max(round(_TAIL * len(maxima)), _FEWEST), len(maxima) - 1)
    if count < 1:
        return float(by_row.max())
    rarity = count * _HOUR / (len(by_row) * period) / -math.log1p(-risk)
    decay, weight = maxima[:count].mean() - maxima[count], max(count, _LEAST_WEIGHT)
    beyond = decay * weight * (max(rarity, 1.0) ** (1 / weight) - 1)
    return float((maxima[count] + beyond) ** (1 / power))


def next_surprise(by_row: Array, folds: Index) -> float:
    """The largest value, plus as much as it passes all the other folds by."""
    maxima = sorted(float(by_row[folds == fold].max()) for fold in np.unique(folds))
    return 2 * maxima[-1] - maxima[-2:][0]


def next_offset(risk: float, offsets: Array) -> float:
    """The size that the offset of one more run passes with the chance `risk`."""
    if len(offsets) < 2:
        return float(np.abs(offsets).sum())
    spreads = min(stdtrit(len(offsets) - 1, 1 - risk / 2), _MOST_SPREADS)
    spread = offsets.std(ddof=1) * math.sqrt(1 + 1 / len(offsets))
    return float(abs(offsets.mean()) + spreads * spread)

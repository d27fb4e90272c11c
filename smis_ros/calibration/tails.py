"""How large a noise may become, from how large it was."""

from __future__ import annotations

import math

import numpy as np
from scipy.special import stdtrit

from smis_ros.arrays import Array, Index

BLOCK = 20  # samples after which single errors are taken to be independent
_HOUR = 3600.0
_TAIL = 0.25  # of the blocks
_FEWEST = 3  # blocks in a tail
_LEAST_WEIGHT = 8  # blocks; the doubt about fewer would allow almost any level
_MOST_SPREADS = 3.0  # two or three recordings would otherwise allow almost any offset


def block_maxima(sizes: Array, length: int) -> Array:
    """The largest value in each block of `length` rows, the largest first."""
    return np.sort(np.maximum.reduceat(sizes, np.arange(0, len(sizes), length)))[::-1]


def level_at(risk: float, sizes: Array, window: int, period: float) -> float:
    """The level that means over `window` samples pass within an hour, with the chance `risk`.

    The tail is fitted to the largest blocks. It is taken to be exponential for single samples,
    and to become Gaussian in a mean over a block. Its scale is itself uncertain, so few blocks
    give a longer tail than many.
    """
    power = min(1 + math.log(window, BLOCK), 2.0)
    maxima = block_maxima(sizes, max(window, BLOCK)) ** power
    count = min(max(round(_TAIL * len(maxima)), _FEWEST), len(maxima) - 1)
    if count < 1:
        return float(sizes.max())
    rarity = count * _HOUR / (len(sizes) * period) / -math.log1p(-risk)
    decay, weight = maxima[:count].mean() - maxima[count], max(count, _LEAST_WEIGHT)
    beyond = decay * weight * (max(rarity, 1.0) ** (1 / weight) - 1)
    return float((maxima[count] + beyond) ** (1 / power))


def next_surprise(sizes: Array, folds: Index) -> float:
    """The largest value, plus as much as it passes all the other folds by."""
    maxima = sorted(float(sizes[folds == fold].max()) for fold in np.unique(folds))
    return 2 * maxima[-1] - maxima[-2:][0]


def next_offset(risk: float, offsets: Array) -> float:
    """The size that the offset of one more run passes with the chance `risk`."""
    if len(offsets) < 2:
        return float(np.abs(offsets).sum())
    spreads = min(stdtrit(len(offsets) - 1, 1 - risk / 2), _MOST_SPREADS)
    spread = offsets.std(ddof=1) * math.sqrt(1 + 1 / len(offsets))
    return float(abs(offsets.mean()) + spreads * spread)

"""How large the unknown inputs were during one alarm."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask

_MOST_SAMPLES = 512


class Size(NamedTuple):
    """Bounds on one unknown input, which hold if its mode is true.

    Attributes:
        median: Bounds on its median over an even sample of the steps that show the fault.
        peak: Its bounds at `peak_time`, the step that proves the largest magnitude.
    """

    name: str
    median: tuple[float, float]
    peak: tuple[float, float]
    peak_time: float


class SizeMeter:
    """Follows the bounds of all unknown inputs of all modes, in bounded memory."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._samples = np.zeros((2, 0, *shape))
        self._stride, self._seen = 1, 0
        # The proved magnitude, the low and the high end, and the time.
        self._peak = np.multiply.outer([-np.inf, -np.inf, np.inf, np.nan], np.ones(shape))

    def add(self, times: Array, low: Array, high: Array, shown: Mask) -> None:
        """Take some steps. An alarm outlasts its cause, so the median uses only those `shown`."""
        when = np.broadcast_to(times[:, None, None], low.shape)
        rows = np.stack([np.maximum(low, -high), low, high, when])
        best = np.take_along_axis(rows, rows[0].argmax(axis=0)[None, None], axis=1)[:, 0]
        self._peak = np.where(best[0] > self._peak[0], best, self._peak)

        rows = rows[1:3, shown] if self._seen or shown.any() else rows[1:3, :1]
        chosen = rows[:, -self._seen % self._stride :: self._stride]
        self._samples = np.concatenate([self._samples, chosen], axis=1)
        self._seen += rows.shape[1]
        while self._samples.shape[1] > _MOST_SAMPLES:
            self._samples, self._stride = self._samples[:, ::2], 2 * self._stride

    def sizes(self, q: int, names: tuple[str, ...]) -> list[Size]:
        """The unknown inputs of mode `q`. The median of bounds is a bound on the median."""
        sizes = []
        for i, name in enumerate(names):
            low, high = np.median(self._samples[:, :, q, i], axis=1).tolist()
            _, peak_low, peak_high, time = self._peak[:, q, i].tolist()
            sizes.append(Size(name, (low, high), (peak_low, peak_high), time))
        return sizes

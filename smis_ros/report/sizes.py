"""How large the unknown inputs were during one alarm."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.figures import interval, number

Bounds = tuple[float, float]


class Size(NamedTuple):
    """Bounds on one unknown input, which hold if its mode is true.

    Attributes:
        mean: Bounds on its recent mean, where that was proved largest.
        peak: Its bounds at `peak_time`, the step that proves the largest magnitude.
    """

    name: str
    unit: str
    mean: Bounds
    peak: Bounds
    peak_time: float

    @property
    def proved(self) -> float:
        """The largest magnitude that it is sure to have had; negative if it may have been zero."""
        return max(_proved(self.mean), _proved(self.peak))

    @property
    def is_brief(self) -> bool:
        """Whether the peak says more than the mean, as it does of a spike."""
        low, high = self.mean
        return _proved(self.peak) > (2 * max(-low, high) if _proved(self.mean) > 0 else 0)

    def about(self) -> str:
        """The middle of the bounds that say most, or the bounds if they leave the sign open."""
        low, high = self.peak if self.is_brief else self.mean
        if not np.isfinite(high - low):
            return "unbounded"
        if low <= 0 <= high:
            return interval(low, high, self.unit)
        middle = (low + high) / 2
        figure = number(middle, 1 if high - low > abs(middle) / 2 else 2)
        return f"{'peak ' * self.is_brief}about {figure} {self.unit}".rstrip()

    def __str__(self) -> str:
        word, bounds = ("peak", self.peak) if self.is_brief else ("mean", self.mean)
        return f"{self.name}: {word} {interval(*bounds, self.unit)}"


class PeakMeter:
    """Follows the bounds of all unknown inputs of all modes."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        # The proved magnitude, the low and the high end, and the time.
        self._peak = np.multiply.outer([-np.inf, -np.inf, np.inf, np.nan], np.ones(shape))

    def add(self, times: Array, low: Array, high: Array) -> None:
        """Take at least one step."""
        when = np.broadcast_to(times[:, None, None], low.shape)
        rows = np.stack([np.maximum(low, -high), low, high, when])
        best = np.take_along_axis(rows, rows[0].argmax(axis=0)[None, None], axis=1)[:, 0]
        self._peak = np.where(best[0] > self._peak[0], best, self._peak)

    def peak(self, q: int, i: int) -> tuple[Bounds, float]:
        """The bounds and the time, for one unknown input of mode `q`."""
        _, low, high, time = self._peak[:, q, i].tolist()
        return (low, high), time


def _proved(bounds: Bounds) -> float:
    return max(bounds[0], -bounds[1])

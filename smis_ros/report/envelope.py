"""The least and the greatest value of many series over time, in bounded memory."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask


class Bins(NamedTuple):
    """Spans of time, each with one `low` and `high` per series; NaN where a series has no value.

    Attributes:
        first: The time of each bin's first sample, and `last` that of its last.
        exact: The bins that hold one sample, and that are never merged.
    """

    first: Array
    last: Array
    low: Array
    high: Array
    exact: Mask


class Envelope:
    """Keeps every sample while they fit into `capacity` bins, then merges neighbours.

    A merged bin keeps the extremes, so no spike is lost. At most a quarter of the capacity may be
    spent on exact samples.

    Attributes:
        width: Seconds per merged bin; 0 while nothing has been merged.
    """

    def __init__(self, series: int, capacity: int, period: float) -> None:
        self.width = 0.0
        self._capacity, self._period, self._latest = capacity, period, -np.inf
        nothing = np.zeros((0, series))
        self._parts = [Bins(np.zeros(0), np.zeros(0), nothing, nothing, np.zeros(0, bool))]
        self._count = 0

    def add(self, times: Array, low: Array, high: Array, exact: Mask | None = None) -> None:
        """Take one row per time. A time that goes back counts as the latest so far."""
        if not len(times):
            return
        times = np.maximum.accumulate(np.maximum(times, self._latest))
        self._latest = times[-1]
        exact = np.zeros(len(times), bool) if exact is None else exact
        self._parts.append(self._merged(Bins(times, times, low, high, exact)))
        self._count += len(self._parts[-1].first)
        if self._count > 1.5 * self._capacity:
            self.bins()

    def bins(self) -> Bins:
        """Everything so far, in at most `capacity` bins."""
        bins = self._merged(Bins(*map(np.concatenate, zip(*self._parts, strict=True))))
        while len(bins.first) > self._capacity:
            self.width = 2 * (self.width or self._period)
            bins = self._merged(bins)
        self._parts, self._count = [bins], len(bins.first)
        return bins

    def _merged(self, bins: Bins) -> Bins:
        if not self.width:
            return bins
        slot = np.floor(bins.first / self.width)
        apart = (slot[1:] != slot[:-1]) | bins.exact[1:] | bins.exact[:-1]
        starts = np.flatnonzero(np.append(True, apart))
        return Bins(
            bins.first[starts],
            np.maximum.reduceat(bins.last, starts),
            np.fmin.reduceat(bins.low, starts),
            np.fmax.reduceat(bins.high, starts),
            bins.exact[starts],
        )

"""Rates, gaps and offsets of a stream of times, in constant memory."""

from __future__ import annotations

import heapq
from typing import Any

import numpy as np

from smis_ros.signals.rate import GAP, without_gaps

_BATCH = 4096
_LISTED_GAPS = 5


class Batched:
    """Collects whole nanoseconds, and hands them to `_digest` in batches.

    The last batch is never short, so each has a median that means something.
    """

    def __init__(self) -> None:
        self._pending: list[int] = []
        self._medians: list[float] = []

    def add(self, *values: int) -> None:
        """Take the next values."""
        self._pending += values
        while len(self._pending) > 2 * _BATCH:
            self._digest(np.array(self._pending[:_BATCH], np.int64))
            del self._pending[:_BATCH]

    def _finish(self) -> float | None:
        """The median of the batches' medians, in seconds."""
        if self._pending:
            self._digest(np.array(self._pending, np.int64))
            self._pending = []
        return float(np.median(self._medians)) / 1e9 if self._medians else None

    def _digest(self, values: np.ndarray) -> None:
        raise NotImplementedError


class Offsets(Batched):
    """The spread of differences between two clocks."""

    def __init__(self) -> None:
        super().__init__()
        self._low, self._high = np.inf, -np.inf

    def summary(self) -> dict[str, float] | None:
        """In seconds; None without data."""
        median = self._finish()
        if median is None:
            return None
        return {"median": median, "min": self._low / 1e9, "max": self._high / 1e9}

    def _digest(self, values: np.ndarray) -> None:
        self._medians.append(float(np.median(values)))
        self._low, self._high = (
            min(self._low, int(values.min())),
            max(self._high, int(values.max())),
        )


class Rhythm(Batched):
    """The intervals between the times of one stream."""

    def __init__(self, start_ns: int) -> None:
        super().__init__()
        self._start_ns = start_ns
        self._previous: np.ndarray = np.empty(0, np.int64)
        self._first, self._last = 2**63, -(2**63)
        self._count = self._gaps = self._repeated = self._backward = 0
        self._usual_count = self._usual_time = 0
        self._longest: list[tuple[int, int]] = []

    def summary(self) -> dict[str, Any]:
        """Seconds and hertz. Times are counted from the start of the recording."""
        period = self._finish()
        span = (self._last - self._first) / 1e9
        return {
            "first": self._seconds(self._first) if self._count else None,
            "last": self._seconds(self._last) if self._count else None,
            "rate": (self._count - 1) / span if span > 0 else None,
            "period": period,
            "gaps": self._gaps,
            "longest_gaps": [
                {"at": self._seconds(-at), "length": length / 1e9} for length, at in self._longest
            ],
            "repeated": self._repeated,
            "out_of_order": self._backward,
        }

    def steady_rate(self) -> float | None:
        """The rate that the stream keeps between its gaps."""
        self._finish()
        return 1e9 * self._usual_count / self._usual_time if self._usual_time else None

    def _seconds(self, time_ns: int) -> float:
        return (time_ns - self._start_ns) / 1e9

    def _digest(self, values: np.ndarray) -> None:
        self._count += len(values)
        self._first = min(self._first, int(values.min()))
        self._last = max(self._last, int(values.max()))
        times = np.concatenate([self._previous, values])
        self._backward += int((np.diff(times) < 0).sum())
        times, self._previous = np.sort(times), times[-1:]
        intervals = np.diff(times)
        self._repeated += int((intervals == 0).sum())
        if intervals.any():
            self._medians.append(float(np.median(intervals[intervals > 0])))
            wide = np.flatnonzero(intervals > GAP * self._medians[-1])
            gaps = zip(intervals[wide].tolist(), (-times[wide]).tolist(), strict=True)
            self._gaps += len(wide)
            usual = without_gaps(intervals.tolist(), self._medians[-1])
            self._usual_count += len(usual)
            self._usual_time += sum(usual)
            self._longest = heapq.nlargest(_LISTED_GAPS, [*self._longest, *gaps])

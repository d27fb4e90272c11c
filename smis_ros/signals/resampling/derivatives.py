"""The mean of a measured signal over one period, or that of its rate or acceleration.

With `x` the line through the samples at their own times, and `T` the period::

    order 0:  ∫ x dt / T, from t − T/2 to t + T/2
    order 1:  (x(t + T/2) − x(t − T/2)) / T
    order 2:  (x(t + T) − 2 x(t) + x(t − T)) / T²

All are centred on `t`, so a linear relation between a signal and the rate of another holds for
these too, however uneven the samples are. What the line misses between samples counts as noise.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.signals.resampling.interpolation import Trace
from smis_ros.signals.settings.config import SECOND, Signal
from smis_ros.signals.timing import Timing

_OFFSETS = np.array([-1.0, -0.5, 0.0, 0.5, 1.0])  # periods from the step, at which `x` is read


def derivatives(times: Array, values: Array, instants: Array, period: float) -> Array:
    """By order, instant and column of `values`. The times must reach a period to either side."""
    intervals = (times[1:] - times[:-1])[:, None]
    slopes = (values[1:] - values[:-1]) / intervals
    pieces = (values[1:] + values[:-1]) * (intervals / 2)
    at = instants + period * _OFFSETS[:, None]
    before = np.searchsorted(times[1:-1], at)
    since = (at - times[before])[..., None]
    start = values[before]
    x = start + slopes[before] * since
    area = (pieces.cumsum(axis=0) - pieces)[before] + (start + x) * (since / 2)
    return np.array([area[3] - area[1], x[3] - x[1], (x[4] - 2 * x[2] + x[0]) / period]) / period


class Derivatives:
    """Reads the signals of one stream that have a `derivative`.

    Attributes:
        placed: The signals, each with its place among the values of a message.
        reach: The nanoseconds to either side of a step that the samples must cover.
    """

    def __init__(self, placed: Sequence[tuple[int, Signal]], timing: Timing) -> None:
        self.placed, self._timing = placed, timing
        self._places = np.array([place for place, _ in placed])
        self._orders = np.array([signal.derivative for _, signal in placed])
        self._columns = np.arange(len(placed))
        self._spans = np.array([signal.wraps or 0.0 for _, signal in placed])
        self._wraps = bool(self._spans.any())
        self.reach = timing.period if 2 in self._orders else timing.period // 2

    def read_latest(
        self, trace: Trace, instant: int, longest: float
    ) -> tuple[list[float], list[float]]:
        """The rates over the last whole interval, for a stream that is too slow to wait for.

        How far they lag counts as noise. Means and accelerations are NaN.
        """
        values, last = [math.nan] * len(self.placed), bisect_right(trace.times, instant) - 1
        if last > 0:
            before, newest = trace.samples[last - 1 : last + 1]
            span = newest.time - before.time
            for i, (place, signal) in enumerate(self.placed):
                if signal.derivative == 1 and max(span, instant - newest.time) <= longest:
                    ends = [before.arrival.values[place], newest.arrival.values[place]]
                    start, end = np.unwrap(ends, period=signal.wraps) if signal.wraps else ends
                    values[i] = float(end - start) * SECOND / span
        return values, [0.0] * len(values)

    def read(self, trace: Trace, instant: int, longest: float) -> tuple[list[float], list[float]]:
        """The values, and how far doubt about the samples' times may have moved them.

        They are NaN if the samples do not surround the step, or are more than `longest` apart.
        """
        reach, count = self.reach - self._timing.exact, len(self.placed)
        first = bisect_right(trace.times, instant - reach) - 1
        last = bisect_left(trace.times, instant + reach)
        offsets = np.array(trace.times[first : last + 1]) - instant
        if first < 0 or last == len(trace.times) or (offsets[1:] - offsets[:-1]).max() > longest:
            return [math.nan] * count, [0.0] * count
        samples = trace.samples[first : last + 1]
        values = np.array([sample.arrival.values for sample in samples], float)[:, self._places]
        if self._wraps:
            turns = (values[1:] - values[:-1]) / np.where(self._spans, self._spans, np.inf)
            values[1:] -= turns.round().cumsum(axis=0) * self._spans
        period = self._timing.period / SECOND
        found = derivatives(offsets / SECOND, values, np.zeros(1), period)[:, 0]
        radii = [0.0] * count
        if (doubt := max(sample.doubt for sample in samples)) > self._timing.jitter // 2:
            # The line may be off by its slope times the doubt, and each order doubles that.
            error = np.abs(found[1]) * doubt / SECOND
            radii = (error * (2 / period) ** self._orders).tolist()
        return found[self._orders, self._columns].tolist(), radii

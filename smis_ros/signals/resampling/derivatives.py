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
from itertools import accumulate, pairwise
from operator import mul, sub

import numpy as np

from smis_ros.arrays import Array
from smis_ros.signals.resampling.interpolation import Trace
from smis_ros.signals.settings.config import SECOND, Signal
from smis_ros.signals.timing import Timing

#: For orders 1 and 2, the periods from the step at which `x` is read, each with its factor.
_STENCILS = {1: ((-0.5, -1), (0.5, 1)), 2: ((-1, 1), (0, -2), (1, 1))}


def weights(offsets: Sequence[float], order: int, period: float) -> list[float]:
    """What each sample counts, per second to that order. Times are nanoseconds from the step."""
    found, last = [0.0] * len(offsets), len(offsets) - 1
    if order:
        for periods, factor in _STENCILS[order]:
            b = bisect_left(offsets, periods * period, 1, last)
            share = (periods * period - offsets[b - 1]) / (offsets[b] - offsets[b - 1])
            weight = factor * (SECOND / period) ** order
            found[b - 1] += weight * (1 - share)
            found[b] += weight * share
        return found
    half = period / 2
    for a, (start, end) in enumerate(pairwise(offsets)):
        low = start if start > -half and a else -half
        high = end if end < half and a + 1 < last else half
        if low < high and low < end and start < high:
            weight, share = (high - low) / period, ((low + high) / 2 - start) / (end - start)
            found[a] += weight * (1 - share)
            found[a + 1] += weight * share
    return found


def derivatives(times: Array, values: Array, instants: Array, period: float) -> Array:
    """The same for a whole recording, in seconds: by order, instant and column of `values`.

    The times must reach a period to either side of each instant.
    """
    intervals = (times[1:] - times[:-1])[:, None]
    slopes = (values[1:] - values[:-1]) / intervals
    pieces = (values[1:] + values[:-1]) * (intervals / 2)
    at = instants + period * np.array([-1.0, -0.5, 0.0, 0.5, 1.0])[:, None]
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
        harmless: The nanoseconds between two samples that are never taken for a gap.
        reach: The nanoseconds to either side of a step that the samples must cover.
    """

    def __init__(self, placed: Sequence[tuple[int, Signal]], timing: Timing) -> None:
        self.placed, self._timing = placed, timing
        self._orders = {signal.derivative or 0 for _, signal in placed}
        self.harmless = timing.period // 2 if 0 in self._orders else timing.period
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
                    start, end = unwrapped(ends, signal.wraps) if signal.wraps else ends
                    values[i] = (end - start) * SECOND / span
        return values, [0.0] * len(values)

    def read(self, trace: Trace, instant: int, longest: float) -> tuple[list[float], list[float]]:
        """The values, and how far doubt about the samples' times may have moved them.

        They are NaN if the samples do not surround the step, or are more than `longest` apart.
        """
        reach, count = self.reach - self._timing.exact, len(self.placed)
        first = bisect_right(trace.times, instant - reach) - 1
        last = bisect_left(trace.times, instant + reach)
        if first < 0 or last == len(trace.times):
            return [math.nan] * count, [0.0] * count
        offsets = [time - instant for time in trace.times[first : last + 1]]
        if max(map(sub, offsets[1:], offsets)) > longest:
            return [math.nan] * count, [0.0] * count
        _, doubts, _, arrivals = zip(*trace.samples[first : last + 1], strict=True)
        columns = list(zip(*[arrival.values for arrival in arrivals], strict=True))
        period = self._timing.period
        doubt = max(doubts) if max(doubts) > self._timing.jitter // 2 else 0
        orders = self._orders | {1} if doubt else self._orders
        by_order = {order: weights(offsets, order, period) for order in orders}
        values, radii = [], [0.0] * count
        for i, (place, signal) in enumerate(self.placed):
            order, column = signal.derivative or 0, columns[place]
            if signal.wraps:
                column = unwrapped(column, signal.wraps)
            values.append(sum(map(mul, by_order[order], column)))
            if doubt:  # The line may be off by its slope times the doubt; each order doubles that.
                error = abs(sum(map(mul, by_order[1], column))) * doubt / SECOND
                radii[i] = error * (2 * SECOND / period) ** order
        return values, radii


def unwrapped(values: Sequence[float], span: float) -> tuple[float, ...]:
    """Each change is taken the short way round."""
    changes = ((b - a + span / 2) % span - span / 2 for a, b in pairwise(values))
    return tuple(accumulate(changes, initial=values[0]))

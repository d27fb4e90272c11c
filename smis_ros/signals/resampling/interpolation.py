"""What a stream's samples say about its signals at other times.

A signal is taken to bend no more sharply between two samples than it does across the intervals
around them, plus what the model says a change of the commands can do. A declared slope replaces
that assumption.

Noise of up to `N` can hide a bend from the samples. Between two that are `h` apart, that is a
smooth one of ``N / h``, and a kink of what process noise can do, up to ``4 N / h``.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from smis_ros.signals.samples import Sample

#: For each channel, a value and how far the signal may be from it beyond its noise.
Resampled = tuple[list[float], list[float]]


class TraceChannel(NamedTuple):
    """An output: its place in a sample's values and in `y`. Slopes are per nanosecond.

    `kink` is the change of slope that process noise can cause. It is None if the noise bound
    has room for a bend that the noise hides, since it was measured, or is seldom reached.
    """

    position: int
    output: int
    noise: float
    average: bool
    wraps: bool
    slope: float | None
    kink: float | None = None

    def hidden_bend(self, span: int) -> float:
        """The change of slope that may not show in samples which are so far apart."""
        if self.kink is None:
            return 0.0
        return self.noise / span + min(self.kink, 4 * self.noise / span)


class Trace:
    """The recent samples of some channels. `bends` are changes of slope, by output."""

    def __init__(self, channels: Sequence[TraceChannel]) -> None:
        self.channels = tuple(channels)
        self.has_means = any(channel.average for channel in channels)
        self.times: list[int] = []
        self.samples: list[Sample] = []

    def keep_only(self, position: int) -> None:
        """Drop all channels but the one at this place among a sample's values."""
        self.channels = tuple(c for c in self.channels if c.position == position)
        self.has_means = any(channel.average for channel in self.channels)

    def values(self, i: int) -> list[float]:
        """Those of one sample."""
        values = self.samples[i].arrival.values
        return [values[channel.position] for channel in self.channels]

    def steepness(self, i: int, instant: int, apart: int, bends: Sequence[float]) -> list[float]:
        """The most that each signal changes per nanosecond near a sample, from those before it.

        Samples less than `apart` from each other would show only their noise. That noise may hide
        a slope, which matters if `instant` is not between them.
        """
        times, a = self.times, self._earlier(i, apart)
        span = max(times[i] - times[a], 1)
        hidden = 2 / span if times[i] < instant and a >= 0 else 0.0
        slopes = self._slopes(a, i), self._slopes(self._earlier(a, apart), a)
        return [
            abs(own)
            + max(abs(own - before if before == before else own), hidden * channel.noise)
            + bends[channel.output]
            + channel.hidden_bend(span)
            if channel.slope is None
            else channel.slope
            for channel, own, before in zip(self.channels, *slopes, strict=True)
        ]

    def surprise(self, i: int) -> list[float]:
        """How far a sample is from the line through the two before it, beyond its noise."""
        span = self.times[i] - self.times[i - 1]
        rows = zip(self.channels, self._slopes(i - 1, i), self._slopes(i - 2, i - 1), strict=True)
        return [
            max(0.0, abs(own - before) * span - 2 * channel.noise) if channel.slope is None else 0.0
            for channel, own, before in rows
        ]

    def nearest(self, i: int, instant: int, steepness: Sequence[float]) -> Resampled:
        """One sample, in place of the signals at another time."""
        offset = self.times[i] - instant
        reach = max(abs(offset), abs(offset + self._short_doubt(i)))
        return self.values(i), self._with_excursion(i, [slope * reach for slope in steepness])

    def between(self, a: int, instant: int, bends: Sequence[float]) -> Resampled:
        """The line from one sample to the next, at a time between them."""
        times, b = self.times, a + 1
        span, share = times[b] - times[a], (instant - times[a]) / (times[b] - times[a])
        earlier = self._earlier(a, span // 2)
        later = bisect_left(times, times[b] + span // 2, b + 1)
        slopes = self._slopes(earlier, a), self._slopes(a, b), self._slopes(b, later)
        kink, doubt = share * (1 - share) * span, self._short_doubt(b)
        values, radii = [], []
        for channel, start, before, own, after in zip(self.channels, self.values(a), *slopes):  # noqa: B905
            values.append(start + own * share * span)
            if channel.slope is not None:
                radii.append(channel.slope * (2 * kink + doubt))
                continue
            low, high = _around(before, own, after)
            bend = max(high, own) - min(low, own) + bends[channel.output]
            bend += channel.hidden_bend(span)
            # What stands out from both neighbours by more than noise may be a jump.
            jump = max(max(own - high, low - own) * span - 2 * channel.noise, 0.0)
            radii.append(bend * kink + jump * max(share, 1 - share) + (abs(own) + bend) * doubt)
        return values, self._with_excursion(b, radii)

    def mean(self, start: int, end: int, longest: int) -> Resampled:
        """The mean of the lines between the samples, of those that are at most `longest`."""
        first = max(bisect_right(self.times, start) - 1, 0)
        last = bisect_left(self.times, end) + 1
        times, samples = self.times[first:last], self.samples[first:last]
        doubt = max((sample.doubt for sample in samples), default=0)
        means = [
            _mean(
                times, [s.arrival.values[c.position] for s in samples], start, end, longest, doubt
            )
            if c.average
            else (math.nan, 0.0)
            for c in self.channels
        ]
        return [mean for mean, _ in means], [radius for _, radius in means]

    def _earlier(self, i: int, apart: int) -> int:
        return bisect_right(self.times, self.times[i] - max(apart, 1), 0, i) - 1 if i > 0 else -1

    def _changes(self, a: int, b: int) -> list[float]:
        old, new = self.samples[a].arrival.values, self.samples[b].arrival.values
        return [
            (new[position] - old[position] + math.pi) % math.tau - math.pi
            if wraps
            else new[position] - old[position]
            for position, _, _, _, wraps, _, _ in self.channels
        ]

    def _slopes(self, a: int, b: int) -> list[float]:
        if a < 0 or b >= len(self.times):
            return [math.nan] * len(self.channels)
        span = self.times[b] - self.times[a]
        return [change / span for change in self._changes(a, b)]

    def _short_doubt(self, i: int) -> int:
        """The part of a sample's doubt that no earlier sample spans."""
        doubt = self.samples[i].doubt
        return min(doubt, self.times[i] - self.times[i - 1]) if doubt and i else doubt

    def _with_excursion(self, i: int, radii: list[float]) -> list[float]:
        """If a sample was measured much later than its time, an earlier one belongs there."""
        doubt = self.samples[i].doubt
        if doubt <= self._short_doubt(i):
            return radii
        first = bisect_right(self.times, self.times[i] - doubt) - 1
        if first < 0:
            return [math.nan] * len(radii)
        changes = zip(*(self._changes(j, i) for j in range(first, i)), strict=True)
        return [
            radius + max(map(abs, own)) + 0 * sum(own)  # NaN if any is
            for radius, own in zip(radii, changes, strict=True)
        ]


def _around(before: float, own: float, after: float) -> tuple[float, float]:
    """The range of the neighbouring slopes. One that is unknown mirrors the other."""
    if before != before:
        before = 2 * own - after if after == after else 0.0
    if after != after:
        after = 2 * own - before
    return (before, after) if before < after else (after, before)


def _mean(
    times: list[int], values: list[float], start: int, end: int, longest: int, doubt: int
) -> tuple[float, float]:
    """NaN unless half the time is covered. The rest may lie anywhere among the values."""
    valid = [(time, value) for time, value in zip(times, values, strict=True) if value == value]
    total = covered = 0.0
    for (t0, v0), (t1, v1) in zip(valid, valid[1:]):  # noqa: B905, RUF007
        low, high = max(t0, start), min(t1, end)
        if low < high and t1 - t0 <= longest:
            total += (high - low) * (v0 + (v1 - v0) * (low + high - 2 * t0) / (2 * (t1 - t0)))
            covered += high - low
    if covered < (end - start) // 2:
        return math.nan, 0.0
    unseen = (end - start - covered + doubt) / (end - start)
    heights = [value for _, value in valid] if unseen else [0.0]
    return total / covered, unseen * (max(heights) - min(heights))

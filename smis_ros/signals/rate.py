"""Whether a stream keeps the model's period, or a whole multiple or fraction of it."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import deque
from itertools import accumulate, compress
from typing import NamedTuple

from smis_ros.signals.timing import Timing

WINDOW = 128
_RECENT = 16
_EARLY = 8
_STREAK = 3
_SMOOTHED = 2 * _RECENT
_SPANS = (_RECENT, 48, WINDOW)


class Assessment(NamedTuple):
    """What a meter found on one of many intervals."""

    number: int
    interval: int
    shortest: int


class RateMeter:
    """Measures the intervals between the samples of one stream.

    Attributes:
        interval: Their mean, without gaps. The model's period until there is one.
        nominal: The nearest whole multiple or fraction of the period.
        shortest: The shortest recent interval.
        off_rate: Whether the stream drifts against `nominal`.
        exact_run: How many of the latest intervals were exactly one period.
    """

    def __init__(self, timing: Timing) -> None:
        self.count = self.exact_run = 0
        self.interval = self.nominal = self.shortest = timing.period
        self.off_rate = self.fast = self.slow = False
        self._timing = timing
        self._intervals: deque[int] = deque(maxlen=WINDOW)
        self._error = self._streak = 0
        self._roughness = self._scatter = 0.0

    @property
    def undecided(self) -> bool:
        """After an odd start, only the next intervals tell jitter from a wrong rate."""
        if not 0 < self.count < (2 if self.slow else _EARLY) or self.off_rate:
            return False
        return abs(self.interval - self.nominal) > self._timing.rate_tolerance * self.nominal

    @property
    def known(self) -> bool:
        """Whether there have been enough samples to speak of a rate."""
        return self.count >= _EARLY

    @property
    def is_exact(self) -> bool:
        """Whether every interval that still counts was exactly one period."""
        return self.exact_run > WINDOW + _RECENT

    @property
    def is_rough(self) -> bool:
        """Whether stamps scatter so much that a long interval need not be a dropped sample."""
        if not self.known:
            return self._scatter > self._timing.jitter / 20
        return not self.slow and self._scatter > self._timing.jitter / 3

    def observe(self, interval: int) -> bool:
        """Add an interval, and return whether the rate was assessed anew."""
        self.count = count = self.count + 1
        self._intervals.append(interval)
        period = self._timing.period
        if abs(interval - period) > self._timing.exact:
            self.exact_run = 0
        else:
            self.exact_run += 1
            if self.is_exact:
                return False
        young = count <= _SMOOTHED
        off_grid = abs(math.remainder(interval, period))
        self._scatter += (off_grid - self._scatter) / (count if young else _SMOOTHED)
        error = interval - self.nominal
        change, size, self._error = abs(error - self._error), abs(error), error
        # Equal errors in a row, well above the usual jitter, are a new rate.
        self._streak = self._streak + 1 if 5 * change < size > 4 * self._roughness else 0
        if count > 1:
            self._roughness += (change - self._roughness) / (count - 1 if young else _SMOOTHED)
        if count <= _EARLY or count % _RECENT == 0 or self._streak == _STREAK:
            nominal = self.nominal
            self._assess()
            self._error += nominal - self.nominal
            return True
        return False

    def follow(self, intervals: list[int]) -> tuple[list[Assessment], int]:
        """Add intervals until the rate is found to be another, and tell how many came before."""
        rate = self.nominal, self.fast, self.slow, self.off_rate
        assessed: list[Assessment] = []
        for number in compress(range(len(intervals)), map(self.observe, intervals)):
            if (self.nominal, self.fast, self.slow, self.off_rate) != rate:
                return assessed, number
            assessed.append(Assessment(number, self.interval, self.shortest))
        return assessed, len(intervals)

    def _assess(self) -> None:
        period, intervals = self._timing.period, list(self._intervals)
        recent = intervals[-_RECENT:]
        self.shortest = min(recent)
        if self._streak >= _STREAK:
            intervals = recent = recent[-_STREAK - 1 :]
        median = sorted(recent)[(len(recent) - 1) // 2]
        low, high = 0.55 * median, 1.8 * median
        ordered = sorted(intervals)
        usual = ordered[bisect_left(ordered, low) : bisect_right(ordered, high)]
        self.interval = sum(usual) // len(usual)
        self.fast, self.slow = self.interval < 0.707 * period, self.interval > 1.414 * period
        if self.fast:
            self.nominal = max(period // max(round(period / self.interval), 2), 1)
        else:
            self.nominal = period * max(round(self.interval / period), 2 if self.slow else 1)
        # A stream this dense always has a sample close to each step.
        dense = self.interval <= self._timing.jitter / 2
        self.off_rate = not dense and self._drifts(intervals, ordered[-1])

    def _drifts(self, intervals: list[int], longest: int) -> bool:
        """Jitter scatters the stamps about a line, and a wrong rate tilts that line."""
        nominal = self.nominal
        if 2 * longest >= 3 * nominal:  # A gap counts as one interval, with its error.
            intervals = [
                nominal + int(math.remainder(d, nominal)) if d > nominal else d for d in intervals
            ]
        for span in _SPANS:
            window = intervals[-span:]
            count = len(window)
            mean = (sum(window) - count * nominal) / count
            if count > 1 and abs(mean) > self._timing.rate_tolerance * nominal:
                scatter = [0.0, *accumulate(d - nominal - mean for d in window)]
                factor = self._evidence_needed(count)
                if abs(mean) * count > factor * (max(scatter) - min(scatter)):
                    return True
        return False

    def _evidence_needed(self, count: int) -> float:
        """How many times their scatter the drift of so many intervals must be.

        A few line up by chance. A new stream has not earned trust yet, and a verdict once
        reached is not dropped lightly.
        """
        factor = max(5, 120 / count)
        if 4 <= self.count <= _RECENT:
            factor = 3.5
        return factor / 2 if self.off_rate and self.known and self.count > _EARLY else factor

"""How often a stream sends, against the model's period."""

from __future__ import annotations

import math
from collections import deque
from itertools import accumulate

from smis_ros.signals.timing import Timing

_WINDOW = 64
_EARLY = 8  # intervals, until which a stream is assessed on each; from then on after so many
_GAP = 1.8  # times the median
#: In periods, the longest usual interval across which a signal is interpolated.
DENSE = 1.75


class RateMeter:
    """Measures the intervals between the samples of one stream.

    The promise does not rest on it: it only chooses the sharper way to read the stream.

    Attributes:
        interval: Their mean, without gaps. The model's period until there is one.
        shortest: The shortest recent interval.
        scatter: Half the range of the intervals.
        multiple: The whole number of periods that the interval is; 0 if it is none.
        beat: The period as this stream keeps it, which is within `rate_tolerance` of the model's.
        dense: Whether the samples miss the steps, but are close enough to interpolate.
    """

    def __init__(self, timing: Timing) -> None:
        self.count = self.scatter = 0
        self.interval = self.shortest = self.beat = timing.period
        self.multiple, self.dense, self.fast, self.slow = 1, False, False, False
        self._timing = timing
        self._intervals: deque[int] = deque(maxlen=_WINDOW)

    @property
    def known(self) -> bool:
        """Whether there have been enough samples to speak of a rate."""
        return self.count >= _EARLY

    def observe(self, interval: int) -> bool:
        """Add an interval, and return whether the rate was assessed anew."""
        self.count = count = self.count + 1
        self._intervals.append(interval)
        if count > _EARLY and count % (_EARLY if count < _WINDOW else 2 * _EARLY):
            return False
        intervals = usual = list(self._intervals)
        if max(intervals) > _GAP * min(intervals):
            usual = self._without_gaps(intervals)
        self.interval, self.shortest = sum(usual) // len(usual), min(usual)
        self.scatter = (max(usual) - self.shortest) // 2
        # The stamps stray so far from the line through their ends, which tilts it by chance.
        strays = [0, *accumulate(d - self.interval for d in usual)] if self.scatter else [0]
        self._classify((max(strays) - min(strays)) / len(usual))
        return True

    def _without_gaps(self, intervals: list[int]) -> list[int]:
        """The pauses between bursts are no gaps."""
        recent = sorted(intervals[-2 * _EARLY :])
        median = recent[(len(recent) - 1) // 2]
        usual = [d for d in intervals if d <= max(_GAP * median, self._timing.period * 5 // 4)]
        bursts = 4 * (len(intervals) - len(usual)) >= len(intervals) // 4 + 4
        return intervals if bursts and 4 * sum(usual) < sum(intervals) else usual

    def _classify(self, error: float) -> None:
        period, interval = self._timing.period, self.interval
        multiple = max(round(interval / period), 1)
        off, tolerance = interval / multiple - period, self._timing.rate_tolerance * period
        allowed = min(tolerance + (4 if self.multiple else 2) * error / multiple, period / 4)
        if self.count == 1 or (not self.known and self.scatter > period // 200):
            allowed = 0.45 * period / multiple  # A few intervals may be off by chance.
        if abs(off) > max(allowed, tolerance):
            multiple = 0
        sure = min(max(abs(off) - error, 0), tolerance) if multiple and self.count > 1 else 0
        self.multiple, self.beat = multiple, period + round(math.copysign(sure, off))
        self.dense = not multiple and interval <= DENSE * period
        self.fast, self.slow = interval < 0.707 * period, multiple != 1 and not self.dense

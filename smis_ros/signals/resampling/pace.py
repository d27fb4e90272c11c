"""How a stream's rate stands to the model's period."""

from __future__ import annotations

import math
from itertools import accumulate

from smis_ros.signals.rate import RateMeter
from smis_ros.signals.timing import Timing

#: In periods, the longest usual interval across which a signal is interpolated.
DENSE = 1.75
_FAST = math.sqrt(0.5)  # periods; a shorter interval is nearer to half a period than to a whole
_HARMLESS = 1.25  # periods; a pause that costs no step is no gap, however fast the stream is
_FURTHEST = 0.85  # periods from a step; a sample further off is taken for that of another step
_UNEVEN = 4  # times `jitter`; with more scatter, too few samples are within it to gain by that
_UNTIL_KNOWN = 0.45  # of a period, by which the first few intervals may be off by chance


class StreamPace(RateMeter):
    """The promise does not rest on this: it only chooses the sharper way to read the stream.

    Attributes:
        scatter: Half the range of the intervals.
        jitter: The timing error that is let pass: none, if the stream is mostly beyond it anyway.
        multiple: The whole number of periods that the interval is; 0 if it is none.
        beat: The period as this stream keeps it, which is within `rate_tolerance` of the model's.
        dense: Whether the samples miss the steps, but are close enough to interpolate.
        reach: How far from a step its sample may lie, if the one before served the step before.
        fast, slow: Whether a step has several samples, or there are steps without one.
    """

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing.period, harmless=round(_HARMLESS * timing.period))
        self.scatter, self.beat, self.jitter = 0, timing.period, timing.jitter
        self.multiple, self.dense, self.fast, self.slow = 1, False, False, False
        self.reach = round(_FURTHEST * timing.period)
        self._timing = timing

    def assess(self) -> None:
        """Bring the attributes up to date."""
        super().assess()
        period, interval = self._timing.period, self.interval
        self.scatter = (self.longest - self.shortest) // 2
        is_even = min(self.scatter, period) <= _UNEVEN * self._timing.jitter
        self.jitter = self._timing.jitter if is_even else self._timing.on_step
        multiple, error = max(round(interval / period), 1), self._error()
        off, tolerance = interval / multiple - period, self._timing.rate_tolerance * period
        # A stream that has kept the period gets twice the benefit of the doubt.
        allowed = min(tolerance + (4 if self.multiple else 2) * error / multiple, period / 4)
        if self.count == 1 or (not self.known and self.scatter > self._timing.on_step):
            allowed = _UNTIL_KNOWN * period / multiple
        if abs(off) > max(allowed, tolerance):
            multiple = 0
        sure = min(max(abs(off) - error, 0), tolerance) if multiple and self.count > 1 else 0
        self.multiple, self.beat = multiple, period + round(math.copysign(sure, off))
        self.dense = not multiple and interval <= DENSE * period
        self.fast, self.slow = interval < _FAST * period, multiple != 1 and not self.dense
        scatter = 0 if self.slow else self.scatter if self.known else period
        self.reach = min(period // 2 + scatter, round(_FURTHEST * period))

    def _error(self) -> float:
        """That of the mean interval: stamps that stray from an even beat tilt it by chance."""
        if not self.scatter:
            return 0.0
        mean = self.interval
        strays = [0, *accumulate([interval - mean for interval in self.usual])]
        return (max(strays) - min(strays)) / len(self.usual)

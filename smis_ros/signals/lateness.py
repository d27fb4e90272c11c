"""A sensor that arrives a little later than the others: a slow link, or a clock that is behind?

Timing alone cannot tell. If its clock is behind, the sample that belongs to a step is an earlier
one. So a sample is used only if the earlier one is much the same, which is right either way.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable

from smis_ros.signals.clock import Clock
from smis_ros.signals.lane import QUEUE, Channel
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.timing import SAME_CLOCK


class Lateness:
    """How much later one source has always been than another, and its recent samples."""

    def __init__(self, late: Clock, early: Clock) -> None:
        self._late, self._early = late, early
        self._span = late.lag - early.lag
        self._recent: deque[Sample] = deque(maxlen=QUEUE)

    def persists(self) -> bool:
        """Once the source has been on time, its clock is known to be right."""
        self._span = min(self._span, self._late.lag - self._early.lag)
        return self._span > SAME_CLOCK

    def steady_part(self, sample: Sample, channels: Iterable[Channel]) -> Arrival:
        """The sample's arrival, with NaN for each output that has moved by more than its noise."""
        recent, values = self._recent, list(sample.arrival.values)
        while len(recent) > 1 and recent[1].time <= sample.time - self._span:
            recent.popleft()
        known = bool(recent) and recent[0].time <= sample.time - self._span
        for position, _, noise, _ in channels:
            new, old = values[position], recent[0].arrival.values[position] if known else None
            if new is not None:
                move = math.nan if old is None else abs(new - old)
                if not (known and move * self._span <= noise * (sample.time - recent[0].time)):
                    values[position] = math.nan
        recent.append(sample)
        return sample.arrival._replace(values=values)

"""Tell a clock that changes its speed from a network that changes its latency."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

from smis_ros.signals.clocks.lag import Lag
from smis_ros.signals.rate import RateMeter

# Reviews, of a tenth of a second each, by which the beat that stamps are held against is older
# than the present. A creep takes up to two of `Lag`'s buckets to show, and must not be in it.
_REVIEWS = 15


class Beat(NamedTuple):
    """The range of a stream's intervals, and its least lag, at a time when its clock was right."""

    shortest: int
    longest: int
    lag: int


class Slip:
    """The nanoseconds that a clock may have lost, or if negative gained, since its lag was calm.

    Latency moves the arrivals and leaves the stamps on their beat. A change of rate moves both and
    leaves the lag. So the clock can only have made what stamps and lag show alike::

        slip ← clamp(slip + what the stamps' interval lacks of its usual range, 0, change of lag)

    Attributes:
        beat: None until the stream has had a rate and a calm lag.
    """

    def __init__(self) -> None:
        self.amount = 0
        self.beat: Beat | None = None
        self._earlier: deque[Beat] = deque(maxlen=_REVIEWS)

    def review(self, meter: RateMeter, lag: Lag) -> None:
        """Follow a change of rate or of latency, once the clock is seen not to creep."""
        if meter.known:
            self._earlier.append(Beat(meter.shortest, meter.longest, lag.least))
            if lag.calm and lag.settled:
                self.beat = self._earlier[0]

    def observe(self, beat: Beat, interval: int, lag: int) -> int:
        """Take the time from one stamp to the next and the lag of the second. Return the slip."""
        slip = self.amount + min(max(interval, beat.shortest), beat.longest) - interval
        change = lag - beat.lag
        if interval > beat.longest and change >= self.amount > 0:
            slip = self.amount  # A message was lost, and the clock is as far behind as it was.
        self.amount = min(max(slip, min(change, 0)), max(change, 0))
        return self.amount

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

    def review(self, meter: RateMeter, lag: Lag, tolerated: float) -> int:
        """Follow a change of rate or of latency, once the clock is seen not to creep.

        That forgets the time which the clock has gained. If it is more than `tolerated`, it is
        returned instead. Else the result is 0.
        """
        if meter.known:
            self._earlier.append(Beat(meter.shortest, meter.longest, lag.least))
            if lag.calm and lag.settled:
                gained = min(lag.least - self._earlier[0].lag, 0) - self.amount
                if gained > tolerated:
                    return gained
                self.beat = self._earlier[0]
        return 0

    def observe(self, beat: Beat, interval: int, lag: int, messages: int) -> int:
        """Take the time that the stamps advanced in so many messages, and the lag of the last."""
        usual = min(max(interval, messages * beat.shortest), messages * beat.longest)
        slip = self.amount + usual - interval
        change = lag - beat.lag
        if interval > usual and change >= self.amount > 0:
            slip = self.amount  # A message was lost, and the clock is as far behind as it was.
        self.amount = min(max(slip, min(change, 0)), max(change, 0))
        return self.amount

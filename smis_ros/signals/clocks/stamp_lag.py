"""How a source's stamps stand against their arrivals."""

from __future__ import annotations

from collections import deque
from itertools import pairwise

from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import SAME_CLOCK

_BUCKET = SECOND // 2
_BUCKETS = 4


class Lag:
    """Tracks arrival minus stamp.

    The network only ever adds to that, so its recent minimum is the offset between the clocks plus
    the least latency.

    Attributes:
        least: That minimum.
        last: The lag of the latest message.
        most: The largest lag in the first half second.
        drift: How far the minimum has crept since it last leapt.
        risen: How far it has crept above `least` by now, if it rises steadily.
        racing: Whether stamps and arrivals advance at different speeds, as when a bag is played
            fast. Arrival times then say nothing about stamps.
    """

    def __init__(self, stamp: int, now: int) -> None:
        self.count, self.drift, self.risen, self.racing = 1, 0, 0, False
        self.first = self.newest = self._opened = stamp
        self.first_heard = self._opened_at = now
        self.least = self.last = self.most = self._least = now - stamp
        self._minima: deque[int] = deque(maxlen=_BUCKETS)

    @property
    def steady(self) -> bool:
        """Whether the source has been seen to run in real time."""
        return self.count > 1 and not self.racing

    @property
    def settled(self) -> bool:
        """Whether it has done so for long enough to trust `least`."""
        return bool(self._minima) and not self.racing

    @property
    def surely_racing(self) -> bool:
        """Whether it is racing, and not just arriving in bursts."""
        return self.racing and len(self._minima) > 1

    @property
    def spread(self) -> int:
        """How much the minimum has varied lately."""
        return max(max(self._minima, default=self.least) - self.least, self.risen)

    @property
    def speed(self) -> float:
        """Seconds of stamps for each second of arrivals, since the first."""
        return (self.newest - self.first) / max(self.newest + self.last - self.first_heard, 1)

    def observe(self, stamp: int, now: int) -> None:
        """Take note of one message."""
        self.count += 1
        self.newest = stamp
        self.last = lag = now - stamp
        if lag < self._least:
            self._least, self.least = lag, min(lag, self.least)
            self.racing |= bool(self._minima) and lag < self._minima[-1] - SAME_CLOCK
        if not self._minima:
            self.most, slack = max(self.most, lag), (stamp - self.first) // 2
            self.racing = not -slack <= lag - self.first_heard + self.first <= slack + SAME_CLOCK
        if stamp - self._opened >= _BUCKET or now - self._opened_at >= _BUCKET:
            self._close_bucket(stamp, now)

    def _close_bucket(self, stamp: int, now: int) -> None:
        if self._minima:
            change = self._least - self._minima[-1]
            self.racing = abs(change) > SAME_CLOCK
            self.drift = 0 if self.racing else self.drift + change
        self._minima.append(self._least)
        self.least, rises = min(self._minima), [b - a for a, b in pairwise(self._minima)]
        rising = len(rises) > 1 and min(rises) > 0 and max(rises) <= SAME_CLOCK
        self.risen = sum(rises) + 2 * min(rises) if rising else 0
        self._opened, self._opened_at, self._least = stamp, now, now - stamp

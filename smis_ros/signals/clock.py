"""How a source's clock stands against the receiver's."""

from __future__ import annotations

from collections import deque
from typing import Any

import numpy as np

from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import SAME_CLOCK

_BUCKET = SECOND // 2
_BUCKETS = 4
_FORGET = 5 * SECOND


class Clock:
    """Tracks the lag, arrival minus stamp, of one source.

    The network only ever adds to the lag, so its recent minimum is the offset between the clocks
    plus the least latency.

    Attributes:
        lag: That minimum.
        last_lag: The lag of the latest message.
        most_lag: The largest lag in its first half second.
        racing: Whether stamps and arrivals advance at different speeds, as when a bag is played
            fast. Arrival times then say nothing about stamps.
    """

    def __init__(self) -> None:
        self.count = self.first = self.newest = self.lag = self.last_lag = self.most_lag = 0
        self.racing = False
        self._minima: deque[int] = deque(maxlen=_BUCKETS)
        self._first_lag = self._least = self._opened = self._opened_at = 0

    @property
    def steady(self) -> bool:
        """Whether the source has been seen to run in real time."""
        return self.count > 1 and not self.racing

    @property
    def settled(self) -> bool:
        """Whether it has done so for long enough to trust `lag`."""
        return bool(self._minima) and not self.racing

    def observe(self, stamp: int, received: int) -> None:
        """Take note of one message."""
        self.newest = stamp
        self.last_lag = lag = received - stamp
        if not self.count or lag - self.lag > _FORGET:
            self._start(stamp, received)
        self.count += 1
        if lag < self._least:
            self._least, self.lag = lag, min(lag, self.lag)
        if not self._minima:
            self.most_lag = max(self.most_lag, lag)
            slack = (stamp - self.first) // 2
            self.racing = not -slack <= lag - self._first_lag <= slack + SAME_CLOCK
        if stamp - self._opened >= _BUCKET or received - self._opened_at >= _BUCKET:
            self._close_bucket(stamp, received)

    def observe_all(self, stamps: list[int], received: list[int]) -> Any:
        """Take note of many. Return `steady`, `lag` and `last_lag`: before them, and after each."""
        states = [(self.steady, self.lag, self.last_lag)]
        for message in zip(stamps, received, strict=True):
            self.observe(*message)
            states.append((self.steady, self.lag, self.last_lag))
        return np.array(states, np.int64)

    def _start(self, stamp: int, received: int) -> None:
        self._minima.clear()
        self.count = 0
        self.first, self._opened, self._opened_at = stamp, stamp, received
        self.lag = self.most_lag = self._first_lag = self._least = received - stamp

    def _close_bucket(self, stamp: int, received: int) -> None:
        if self._minima:
            self.racing = abs(self._least - self._minima[-1]) > SAME_CLOCK
        self._minima.append(self._least)
        self.lag = min(self._minima)
        self._opened, self._opened_at, self._least = stamp, received, received - stamp

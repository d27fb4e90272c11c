"""How a source's stamps stand against their arrivals."""

from __future__ import annotations

from collections import deque
from itertools import pairwise

from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import BUSY

# The least lag is kept for each of a few buckets of time. Longer ones are likelier to hold a
# prompt message, and slower to show a clock that creeps.
_BUCKET, _BUCKETS = SECOND // 2, 4
_CALM = SECOND // 500  # by which the least lags of two buckets differ on a quiet network


class Lag:
    """Tracks arrival minus stamp.

    The network only ever adds to that, so its recent minimum is the offset between the clocks plus
    the least latency.

    Attributes:
        least: That minimum.
        last: The lag of the latest message.
        most: The largest lag in the first bucket.
        first, newest: The first and the latest stamp.
        drift: How far the minimum has crept since it last leapt.
        risen: How far it has crept above `least` by now, if it rises steadily.
        calm: Whether it stayed the same over the last two buckets.
        racing: Whether stamps and arrivals advance at different speeds, as when a bag is played
            fast. Arrival times then say nothing about stamps.
        runs_away: Whether it has raced one way in both of the last buckets, as no leap does.
        steady: Whether the source has been seen to run in real time.
        settled: Whether it has done so for long enough to trust `least`.
    """

    def __init__(self, stamp: int, now: int) -> None:
        self.count, self.drift, self.risen = 1, 0, 0
        self.calm = self.racing = self.runs_away = self.steady = self.settled = False
        self.first = self.newest = stamp
        self.first_heard = now
        self.least = self.last = self.most = self._bucket_least = now - stamp
        self._closing_stamp, self._closing_time = stamp + _BUCKET, now + _BUCKET
        self._minima: deque[int] = deque(maxlen=_BUCKETS)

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
        if lag < self._bucket_least:
            self._bucket_least, self.least = lag, min(lag, self.least)
            if self._minima and lag < self._minima[-1] - BUSY:
                self._set_racing(True)
        if not self._minima:
            self.most = max(self.most, lag)
            # Until a bucket is full, the speeds may differ by half.
            change, slack = lag - (self.first_heard - self.first), (stamp - self.first) // 2
            self._set_racing(not -slack <= change <= slack + BUSY)
        if stamp >= self._closing_stamp or now >= self._closing_time:
            self._close_bucket()
            self._closing_stamp, self._closing_time = stamp + _BUCKET, now + _BUCKET

    def _close_bucket(self) -> None:
        self._minima.append(self._bucket_least)
        self.least, self._bucket_least = min(self._minima), self.last
        changes = [after - before for before, after in pairwise(self._minima)]
        last_two = changes[-2:]
        self.runs_away = len(last_two) == 2 and (min(last_two) > BUSY or max(last_two) < -BUSY)
        self._set_racing(abs(changes[-1]) > BUSY if changes else self.racing)
        if changes:
            self.calm = abs(changes[-1]) <= _CALM
            self.drift = 0 if self.racing else self.drift + changes[-1]
        # A rising lag was least at the start of the last bucket, up to two buckets ago.
        rising = len(changes) > 1 and min(changes) > 0 and max(changes) <= BUSY
        self.risen = sum(changes) + 2 * min(changes) if rising else 0

    def _set_racing(self, racing: bool) -> None:
        self.racing, self.steady = racing, not racing
        self.settled = self.steady and bool(self._minima)

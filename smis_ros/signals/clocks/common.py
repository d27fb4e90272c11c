"""The common clock, and what an arrival time says about it."""

from __future__ import annotations

from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.stamp_lag import Lag
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

#: A stamp further than this ahead of its own arrival cannot be on the receiver's clock.
AHEAD = SECOND // 50
#: Latencies that differ by less are as good as one another.
PROMPT = SECOND // 200


class CommonClock:
    """The clock of the sensors whose stamps are used as they are. Without any, the receiver's.

    Attributes:
        guide: The lag of the promptest of them; None if there is none.
        lag: The time of arrival minus the common time, for a message as prompt as that.
        latest: The newest common time that a stamp has shown.
    """

    def __init__(self, receiver: ReceiverClock, timing: Timing) -> None:
        self.receiver, self._timing = receiver, timing
        self.guide: Lag | None = None
        self.latest = self._latest_at = self._shift = 0
        self._free_lag = -receiver.zero

    @property
    def lag(self) -> int:
        return self.guide.least - self._shift if self.guide else self._free_lag

    @property
    def steady(self) -> bool:
        """Whether it runs at the receiver's speed, and has not just been paused."""
        guide = self.guide
        return guide is None or (guide.steady and guide.last - guide.least <= self._timing.stale)

    def follow(self, guide: Lag | None, shift: int = 0) -> None:
        """Go by another sensor, whose stamps plus `shift` are common times; or run on freely."""
        self._free_lag = self.lag
        self.guide, self._shift = guide, shift

    def move_to(self, time: int, now: int) -> None:
        """Note that a sample of this time has arrived."""
        if time > self.latest or not self._latest_at:
            self.latest, self._latest_at = time, now or 1

    def is_latency(self, lag: int) -> bool:
        """Whether a lag may be that of a stamp on the receiver's own clock."""
        return -AHEAD <= lag + self.receiver.zero <= self._timing.latency

    def unhindered(self, lag: int) -> int:
        """What a lag would be with no latency, as far as that can be told."""
        return min(lag, -self.receiver.zero) if self.is_latency(lag) else lag

    def span(self, arrival: Arrival, congested: bool = False) -> tuple[int, int]:
        """The earliest and the latest common time at which a message was sent.

        It is taken to be as prompt as the guide at its best; or if `congested`, as it last was.
        """
        guide, now = self.guide, arrival.now
        if guide is None:
            return now - arrival.doubt - self._free_lag, now - self._free_lag
        least = self.unhindered(guide.least)
        latest = now + self._shift - (guide.least if guide.least - least <= PROMPT else least)
        if self.steady or (guide.count == 1 and not congested):
            lag = guide.last if congested else guide.least
            return now + self._shift - arrival.doubt - lag, latest
        since = now - self._latest_at
        until = self.latest + (max(since, self._timing.period) if since >= 0 else 0)
        if now <= guide.first_heard and not self.is_latency(guide.least):
            latest += self._timing.latency  # The first sample may have been held up.
        earliest = self.latest + min(since - arrival.doubt, 0)
        return earliest, until if guide.surely_racing else max(until, latest)

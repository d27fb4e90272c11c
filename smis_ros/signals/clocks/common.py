"""The common clock, and what an arrival time says about it."""

from __future__ import annotations

from smis_ros.signals.clocks.lag import Lag
from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import PROMPT, Timing

#: A stamp further than this ahead of its own arrival cannot be on the receiver's clock, however
#: coarse that is.
AHEAD = SECOND // 50


class CommonClock:
    """The clock of the sensors whose stamps are used as they are. Without any, the receiver's.

    Attributes:
        guide: The lag of the promptest of them; None if there is none.
        latest: The newest common time that a stamp has shown.
        latest_at: When that arrived; None before the first.
    """

    def __init__(self, receiver: ReceiverClock, timing: Timing) -> None:
        self.receiver, self._timing = receiver, timing
        self.guide: Lag | None = None
        self.latest = self._shift = 0
        self.latest_at: int | None = None
        self._free_lag = -receiver.zero

    @property
    def lag(self) -> int:
        """The time of arrival minus the common time, for a message as prompt as the guide."""
        return self.guide.least - self._shift if self.guide else self._free_lag

    @property
    def steady(self) -> bool:
        """Whether it runs at the receiver's speed, and has not just been paused."""
        guide = self.guide
        return guide is None or (guide.steady and guide.last - guide.least <= self._timing.stale)

    @property
    def latency(self) -> int:
        """How much sooner than the guide's a message may come, if the guide's lag is latency."""
        behind = self.guide.least + self.receiver.zero if self.guide else 0
        return behind if PROMPT < behind <= self._timing.longest_latency else 0

    def follow(self, guide: Lag | None, shift: int = 0) -> None:
        """Go by another sensor, whose stamps plus `shift` are common times; or run on freely."""
        self._free_lag = self.lag
        self.guide, self._shift = guide, shift

    def is_latency(self, lag: int) -> bool:
        """Whether a lag looks like that of a stamp on the receiver's own clock."""
        return -AHEAD <= lag + self.receiver.zero <= self._timing.latency

    def unhindered(self, lag: int) -> int:
        """What such a lag would be with no latency. Any other stays as it is."""
        return min(lag, -self.receiver.zero) if self.is_latency(lag) else lag

    def span(self, arrival: Arrival, congested: bool = False) -> tuple[int, int, int]:
        """The earliest and the latest common time at which a message was sent, and a shared doubt.

        It is taken to be as prompt as the guide at its best; or if `congested`, as it last was.
        All messages alike may have been sent later still, by up to the shared doubt.
        """
        guide = self.guide
        prompt = arrival.now - self.lag
        if guide is None:
            return prompt - arrival.doubt, prompt, 0
        if self.steady or (guide.count == 1 and not congested):
            held_up = guide.last - guide.least if congested else 0
            return prompt - arrival.doubt - held_up, prompt, self.latency
        return *self._span_among_stamps(arrival, guide), 0

    def _span_among_stamps(self, arrival: Arrival, guide: Lag) -> tuple[int, int]:
        """Where arrival times say little, a message lies between the stamps that came around it."""
        since = arrival.now - (self.latest_at or 0)
        earliest = self.latest + min(since - arrival.doubt, 0)
        next_stamp = self.latest + (max(since, self._timing.period) if since >= 0 else 0)
        if guide.surely_racing:
            return earliest, next_stamp
        latest = arrival.now - self.lag + self.latency
        if arrival.now <= guide.first_heard and not self.is_latency(guide.least):
            latest += self._timing.latency  # The first sample may have been held up.
        return earliest, max(next_stamp, latest)

"""The span of each measurement of one stream."""

from __future__ import annotations

from collections.abc import Callable

from smis_ros.signals.clocks.common import CommonClock
from smis_ros.signals.clocks.hold_up import HoldUp
from smis_ros.signals.clocks.screen import Screen, Trouble
from smis_ros.signals.clocks.slip import Slip
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.rate import RateMeter
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import BUSY, PROMPT, Timing

# After trouble, stamps must be right for this long, and twice that after each relapse. Shorter,
# and a clock that fails now and then is believed just before it does.
_PROBATION, _LONGEST_PROBATION = SECOND, 30 * SECOND


class SensorClock:
    """Places a stream's arrivals: by their stamps plus an `offset`, or else by their arrival.

    Attributes:
        declared: The offset that the user gave.
        meter: The rate of the samples, which their receiver keeps up to date.
        deliver: That receiver.
        screen: None until there is a stamp.
        offset: None while the stamps are not trusted.
        member: Whether the stamps are on the common clock itself, but for `declared`.
        doubt: How much later than its stamp says a sample may have been measured.
        floor: The least lag that is plausible; None while arrivals say nothing of stamps.
        least_lateness: The least by which it has been later than the promptest member.
        hold_up: Follows its arrivals, while it is placed by them.
        trusted_from: Until this time its stamps are on probation.
    """

    def __init__(
        self,
        name: str,
        declared: int | None,
        meter: RateMeter,
        deliver: Callable[[Sample], None],
        timing: Timing,
        log: ProblemLog,
    ) -> None:
        self.name, self.declared, self.meter, self.deliver = name, declared, meter, deliver
        self._timing, self._log = timing, log
        self._dropped = 0
        self.screen: Screen | None = None
        self.restart()

    def restart(self) -> None:
        """Forget the clock."""
        self._dropped = self.dropped
        self.screen, self.member, self.doubt, self.trusted_from = None, False, 0, 0
        self.offset: int | None = None
        self.floor: int | None = None
        self.least_lateness: int | None = None
        self.hold_up: HoldUp | None = None
        self.slip, self._probation, self._last_stamp = Slip(), _PROBATION, 0
        self._may_be_mended = False  # whether its stamps jumped, perhaps back to the right time

    @property
    def dropped(self) -> int:
        """The messages that were of no use because of their times."""
        return self._dropped + (self.screen.dropped if self.screen else 0)

    def begin(self, arrival: Arrival) -> Screen:
        """Follow the stamps afresh from this one."""
        self._dropped, self.floor = self.dropped, None
        self.screen = Screen(self.name, arrival, self._timing, self._log)
        return self.screen

    def join(self) -> None:
        """Use the stamps as they are."""
        self.member, self.offset, self.doubt = True, self.declared or 0, 0
        for kind in ("bad_clock", "clock_offset", "unstamped", "latency", "skew"):
            self._log.clear(self.name, kind)

    def distrust(self, cause: str, now: int, kind: str = "bad_clock") -> None:
        """Go by arrivals, until the stamps have been right for a while."""
        if self.offset is not None:
            self._probation = min(2 * self._probation, _LONGEST_PROBATION)
            self.hold_up = None
        self.member, self.offset, self.least_lateness = False, None, None
        self.slip, self.trusted_from, self._may_be_mended = Slip(), now + self._probation, False
        for ended in ("clock_offset", "latency", "skew"):
            self._log.clear(self.name, ended)
        self._log.report(self.name, kind, cause, lasting=True)

    def give_up_on_held(self, screen: Screen, trouble: Trouble) -> list[Arrival]:
        """Distrust the stamps, and return the arrivals that they held up."""
        held, cause = screen.held, trouble.value
        if trouble is Trouble.JUMPED:
            cause += f" by {screen.leap / SECOND:+.4g} s"
        self.distrust(cause, held[-1].now, "unstamped" if trouble is Trouble.ZERO else "bad_clock")
        self.begin(held[-1])
        self._may_be_mended = True
        return held

    def limit(self, screen: Screen, now: int, common: CommonClock) -> int:
        """The latest stamp that a message can have at `now`."""
        timing, newest = self._timing, screen.newest
        if self.floor is not None:
            return now - self.floor + timing.near
        own = (newest.stamp or 0) + now - newest.now + timing.stale
        return own if self.offset is None else max(own, common.latest - self.offset + timing.near)

    def place(self, arrival: Arrival, common: CommonClock) -> None:
        """Deliver the sample with its span, unless that is too wide to be of use."""
        if self.offset is None:
            self._place_by_arrival(arrival, common)
            return
        stamp = arrival.stamp or 0
        time, doubt = stamp + self.offset, self.doubt
        interval, self._last_stamp = stamp - self._last_stamp, stamp
        beat, messages = self.slip.beat, 1
        if self.screen and self.screen.overtaken:  # As after a clock is set back a little.
            messages, self.screen.overtaken = 1 + self.screen.overtaken, 0
        if beat and (
            self.slip.amount or messages > 1 or not beat.shortest <= interval <= beat.longest
        ):
            slip = self.slip.observe(beat, interval, arrival.now - stamp, messages)
            if abs(slip) > self._timing.jitter:
                time, doubt = time + min(slip, 0), max(doubt, slip) - min(slip, 0)
        if not self.member:
            stamp = time
        elif time > common.latest or common.latest_at is None:
            common.latest, common.latest_at = time, arrival.now
        self.deliver(Sample(time, doubt, stamp, arrival))

    @property
    def has_slipped(self) -> bool:
        """Whether its clock has gone so far astray that its arrivals are the better guide."""
        return abs(self.slip.amount) > max(BUSY, self._timing.period)

    def _place_by_arrival(self, arrival: Arrival, common: CommonClock) -> None:
        timing, shift = self._timing, self.declared or 0
        if self.hold_up is None:
            unproven = common.guide is not None and self.screen is None
            self.hold_up = HoldUp(timing, timing.latency if unproven else 0)
        late = self.hold_up.observe(arrival.now)
        if 2 * (late + arrival.doubt) > timing.period:
            self._dropped += 1
            if arrival.now > timing.stale:
                cause = "samples without a time came out of rhythm"
                self._log.report(self.name, "bad_stamp", cause)
            return
        earliest, latest, shared = common.span(arrival)
        earliest, latest = earliest - max(late, self.hold_up.unseen), latest + shared
        if self.screen is None:
            earliest, latest = earliest + shift, latest + shift
        elif self._may_be_mended:  # Then the stamp may be right, and its message held up.
            stamped = (arrival.stamp or 0) + shift
            if 2 * PROMPT < earliest - stamped <= timing.latency:
                earliest = stamped
        self.deliver(Sample(earliest, latest - earliest, earliest, arrival))

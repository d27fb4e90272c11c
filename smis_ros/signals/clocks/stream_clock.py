"""How one stream of measurements stands with the common clock."""

from __future__ import annotations

from smis_ros.signals.clocks.arrival_rhythm import Rhythm
from smis_ros.signals.clocks.common import PROMPT, CommonClock
from smis_ros.signals.clocks.stamps import Stamps, Trouble
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_PROBATION = 2 * SECOND  # after trouble, stamps must be right for this long; twice that next time
_LONGEST_PROBATION = 60 * SECOND


class Track:
    """Places a stream's arrivals: by their stamps plus an `offset`, or else by their arrival.

    Attributes:
        declared: The offset that the user gave.
        stamps: None until there is one.
        offset: None while the stamps are not trusted.
        member: Whether the stamps are on the common clock itself, but for `declared`.
        doubt: How much later than its stamp says a sample may have been measured.
        floor: The least lag that is plausible; None while arrivals say nothing of stamps.
        least_lateness: The least by which it has been later than the promptest member.
        rhythm: That of its arrivals, while it is placed by them.
        trusted_from: Until this time its stamps are on probation.
    """

    def __init__(self, name: str, declared: int | None, timing: Timing, log: ProblemLog) -> None:
        self.name, self.declared = name, declared
        self._timing, self._log = timing, log
        self._dropped = 0
        self.stamps: Stamps | None = None
        self.restart()

    def restart(self) -> None:
        """Forget the clock."""
        self._dropped = self.dropped
        self.stamps, self.member, self.doubt, self.trusted_from = None, False, 0, 0
        self.offset: int | None = None
        self.floor: int | None = None
        self.least_lateness: int | None = None
        self.rhythm: Rhythm | None = None
        self._probation = _PROBATION

    @property
    def dropped(self) -> int:
        """The messages that were of no use because of their times."""
        return self._dropped + (self.stamps.dropped if self.stamps else 0)

    def begin(self, arrival: Arrival) -> Stamps:
        """Follow the stamps afresh from this one."""
        self._dropped, self.floor = self.dropped, None
        self.stamps = Stamps(self.name, arrival, self._timing, self._log)
        return self.stamps

    def join(self) -> None:
        """Use the stamps as they are."""
        self.member, self.offset, self.doubt = True, self.declared or 0, 0
        for kind in ("bad_clock", "clock_offset", "unstamped", "latency"):
            self._log.clear(self.name, kind)

    def distrust(self, cause: str, now: int, kind: str = "bad_clock") -> None:
        """Go by arrivals, until the stamps have been right for a while."""
        if self.offset is not None:
            self._probation = min(2 * self._probation, _LONGEST_PROBATION)
            self.rhythm = None
        self.member, self.offset, self.least_lateness = False, None, None
        self.trusted_from = now + self._probation // 2
        self._log.clear(self.name, "clock_offset")
        self._log.clear(self.name, "latency")
        self._log.report(self.name, kind, cause, lasting=True)

    def give_up_on_held(self, trouble: Trouble) -> list[Arrival]:
        """Distrust the stamps, and return the arrivals that they held up."""
        assert self.stamps is not None
        held, cause = self.stamps.held, trouble.value
        if trouble is Trouble.JUMPED:
            cause += f" by {self.stamps.leap / SECOND:+.4g} s"
        self.distrust(cause, held[-1].now, "unstamped" if trouble is Trouble.ZERO else "bad_clock")
        self.begin(held[-1])
        return held

    def limit(self, now: int, common: CommonClock) -> int:
        """The latest stamp that a message can have at `now`."""
        assert self.stamps is not None
        timing, newest = self._timing, self.stamps.newest
        if self.floor is not None:
            return now - self.floor + timing.near
        own = (newest.stamp or 0) + now - newest.now + timing.stale
        return own if self.offset is None else max(own, common.latest - self.offset + timing.near)

    def place(self, arrival: Arrival, common: CommonClock) -> Sample | None:
        """The sample at its common time; None if that is too unsure to be of use."""
        if self.offset is not None:
            stamp = arrival.stamp or 0
            time = stamp + self.offset
            return Sample(time, self.doubt, stamp if self.member else time, arrival)
        timing, shift = self._timing, self.declared or 0
        if self.rhythm is None:
            unproven = common.guide is not None and self.stamps is None
            self.rhythm = Rhythm(timing.period, timing.latency if unproven else 0)
        late = self.rhythm.lateness(arrival.now)
        if 2 * (late + arrival.doubt) > timing.period:
            self._dropped += 1
            if arrival.now > timing.stale:
                self._log.report(
                    self.name, "bad_stamp", "samples without a time came out of rhythm"
                )
            return None
        earliest, latest = common.span(arrival)
        time = earliest - late + (shift if self.stamps is None else 0)
        doubt = latest - earliest + late
        # A stamp on probation may be right after all, and its message held up.
        held_up = time - shift - (arrival.stamp or 0)
        if self.stamps and 2 * PROMPT < held_up <= timing.latency:
            time, doubt = time - held_up, doubt + held_up
        return Sample(time, doubt, time, arrival)

"""Put the measurements of all sources on one clock."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from smis_ros.signals.clocks.arrival_rhythm import Rhythm
from smis_ros.signals.clocks.common import PROMPT, CommonClock
from smis_ros.signals.clocks.first_messages import Entry, Opening
from smis_ros.signals.clocks.jumps import Jump, Witness, is_alone, kind_of_jump, went_back
from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.review import Review
from smis_ros.signals.clocks.stamps import Stamps, Trouble
from smis_ros.signals.clocks.stream_clock import Track
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_RELAPSE = 3 * SECOND  # no clock is set twice within this time


class Timebase:
    """Lasts from an opening until the common clock jumps. It gives each sample to `deliver`.

    Attributes:
        origin: The common time at which the first message of all arrived.
        first: About that of its first sample.
        stepped_at: When the previous timebase ended because its clock was set forward.
    """

    def __init__(
        self,
        tracks: Sequence[Track],
        receiver: ReceiverClock,
        deliver: Callable[[Track, Sample], None],
        timing: Timing,
        log: ProblemLog,
    ) -> None:
        self.common = CommonClock(receiver, timing)
        self.origin, self.first, self.began = receiver.zero, 0, receiver.now
        self.stepped_at: int | None = None
        self._tracks, self._deliver, self._timing, self._log = tracks, deliver, timing, log
        self._review = Review(self.common, timing, log)
        self._troubled = False

    def open(self, opening: Opening) -> None:
        """Choose the common clock among the first stamps, and admit all that has come."""
        entries = opening.entries()
        for track in opening.unhurried():
            track.rhythm = Rhythm(self._timing.period, late=0)
        stamped = {track: a for track, a in reversed(entries) if a.stamp is not None}
        firsts = [(track, stamped[track]) for track in self._tracks if track in stamped]
        if leaders := [entry for entry in firsts if self._may_lead(*entry)]:
            track, first = min(leaders, key=self._preference)
            track.join()
            self.common.follow(track.begin(first).lag, track.declared or 0)
            self.common.move_to((first.stamp or 0) + (track.declared or 0), first.now)
            self.origin = -self.common.lag
        self.first = self.origin + entries[0][1].now
        for entry in entries:
            self.admit(*entry)

    def admit(self, track: Track, arrival: Arrival) -> None:
        """Take a measurement."""
        stamps = track.stamps
        if stamps is None or stamps.newest is arrival or arrival.stamp is None:
            self._admit_first(track, arrival)
        elif track.offset is not None:
            self._pass(track, stamps.screen(arrival, track.limit(arrival.now, self.common)))
            self._troubled |= bool(stamps.held)
        elif not stamps.is_copy(arrival, stamps.held[-1] if stamps.held else stamps.newest):
            stamps.screen(arrival, track.limit(arrival.now, self.common))
            if stamps.trouble:
                track.give_up_on_held(stamps.trouble)
            self._pass(track, [arrival])

    def review(self, now: int) -> None:
        """Judge all clocks anew."""
        self._review(self._tracks, now)

    def settle(self, now: float, commands: Callable[[], Iterable[Witness]]) -> Jump | None:
        """Act on stamps that are out of line. Return what ends this timebase, if anything does."""
        receiver = self.common.receiver
        if self.common.guide is None and (receiver.set_back_at or 0) > self.began:
            self._log.report(self._tracks[0].name, "time_reset", "time went back")
            return Jump.LOOP
        if not self._troubled:
            return Jump.STEP if self._review.misled else None
        troubled = [(t, t.stamps) for t in self._tracks if t.stamps and t.stamps.held]
        self._troubled = bool(troubled)
        for track, stamps in troubled:
            if track.offset is not None and (jump := self._settle(track, stamps, now, commands)):
                return jump
        return None

    def held(self) -> list[Entry]:
        """The measurements that belong after a jump, in the order of their arrival."""
        timed = [(t, t.stamps) for t in self._tracks if t.stamps and t.offset is not None]
        entries = [(track, arrival) for track, stamps in timed for arrival in stamps.held]
        return sorted(entries, key=lambda entry: entry[1].now)

    def _may_lead(self, track: Track, first: Arrival) -> bool:
        return track.declared is not None or self._review.may_lead(first.now - (first.stamp or 0))

    def _preference(self, entry: Entry) -> tuple[bool, bool, int]:
        """Stamps are best as they were sent, on the receiver's clock, and with little latency."""
        track, arrival = entry
        lag, common = arrival.now - (arrival.stamp or 0), self.common
        latency = (lag - common.unhindered(lag)) // PROMPT
        return bool(track.declared), not common.is_latency(lag), latency

    def _admit_first(self, track: Track, arrival: Arrival) -> None:
        """Take a measurement whose stamp has no other to be judged by."""
        if arrival.stamp is None:
            if not self._log.is_lasting(track.name, "unstamped"):
                track.distrust("no stamp is read from it", arrival.now, "unstamped")
            track.offset, track.member = None, False
        elif track.stamps is None:
            lag = track.begin(arrival).lag
            if track.declared is not None or self._review.shares_clock(lag):
                track.join()
            self.review(arrival.now)
        self._pass(track, [arrival])

    def _pass(self, track: Track, arrivals: Iterable[Arrival]) -> None:
        for arrival in arrivals:
            if sample := track.place(arrival, self.common):
                if track.member:
                    self.common.move_to(sample.time, arrival.now)
                self._deliver(track, sample)

    def _settle(
        self, track: Track, stamps: Stamps, now: float, commands: Callable[[], Iterable[Witness]]
    ) -> Jump | None:
        trouble = stamps.trouble
        if not stamps.held or not (trouble or self._is_last_word(stamps, now)):
            return None
        witnesses = list(self._witnesses(track, stamps))
        if trouble is not Trouble.AHEAD:
            witnesses += commands()
        alone = is_alone(stamps, witnesses, now, self._timing)
        if trouble is Trouble.NOT_SECONDS:
            alone = alone or not self._is_echoed(stamps)
        elif trouble in (Trouble.FROZEN, Trouble.ZERO):
            alone = True
        if alone is False and not self._has_relapsed(stamps):
            return self._together(track, stamps)
        if alone is not None and trouble:
            self._leave(track, trouble)
        return None

    def _has_relapsed(self, stamps: Stamps) -> bool:
        """Whether the stamps jump again, just after they were taken to have been set forward."""
        again = self.stepped_at is not None and stamps.held[0].now - self.stepped_at < _RELAPSE
        return again and stamps.trouble is Trouble.JUMPED

    def _is_last_word(self, stamps: Stamps, now: float) -> bool:
        """Whether an odd stamp has waited in vain for the next."""
        return stamps.has_jumped and now - stamps.held[-1].now > self._timing.wait

    def _is_echoed(self, stamps: Stamps) -> bool:
        """Whether the other members race as far, with stamps that are plausible."""
        guide = self.common.guide
        return guide is not None and guide is not stamps.lag and guide.racing

    def _witnesses(self, track: Track, stamps: Stamps) -> Iterator[Witness]:
        receiver, timing = self.common.receiver, self._timing
        if receiver.simulated and not went_back(receiver, stamps.held[0].now, timing):
            yield Witness(receiver.now)
        for other in self._tracks:
            its = other.stamps
            if other is track or its is None or other.offset is None or its.has_jumped:
                continue
            if its.lag.steady or stamps.leap < 0:
                delayed = its.lag.steady and its.lag.last - its.lag.least > timing.near
                yield Witness(
                    min(its.newest.now, stamps.held[0].now) if delayed else its.newest.now,
                    its.interval,
                )

    def _leave(self, track: Track, trouble: Trouble) -> None:
        """The trouble is the source's own."""
        held = track.give_up_on_held(trouble)
        self.review(held[-1].now)
        self._pass(track, held)

    def _together(self, track: Track, stamps: Stamps) -> Jump | None:
        """All clocks that spoke did the same."""
        since, leap = stamps.held[0].now, stamps.leap
        if leap > 0 and (stamps.trouble is Trouble.AHEAD or not stamps.lag.settled):
            track.floor = None  # Playback has sped up.
            self._pass(track, stamps.release())
            return None
        jump = kind_of_jump(stamps, self.common.receiver, self._timing)
        self.stepped_at = since if leap > 0 else None
        if jump is Jump.STEP:
            self._log.report(
                track.name, "clock_step", f"its clock was set by {leap / SECOND:+.4g} s"
            )
        else:
            back = ((stamps.newest.stamp or 0) - (stamps.held[0].stamp or 0)) / SECOND
            self._log.report(track.name, "time_reset", f"time went back by {back:.3f} s")
        return jump

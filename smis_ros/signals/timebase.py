"""Put the samples and commands of all sources on one clock."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from smis_ros.signals.clock import Clock
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.lateness import Lateness
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.source import Source
from smis_ros.signals.timing import SAME_CLOCK, Timing

# A stamp further than this ahead of its own arrival cannot be on the receiver's clock.
_AHEAD = SECOND // 50
_PROMPT = SECOND // 200  # latencies that differ by less are as good as one another
_SLOW_SPELL = 30 * SECOND  # for so long a new lag is blamed on the network, not the clock
_SURE = 3  # so many commands may be off just because they are the first to jump back


class Timebase:
    """The common clock is that of one measurement source, the reference.

    Sources that share it keep their stamps to the nanosecond, whatever the network does. Arrival
    times are used only for a source that has no stamps, or whose clock is plainly another.

    Attributes:
        origin: The common time at which the first message of all arrived.
        promptest: Of the sensors on the reference's clock, the one with the least latency.
    """

    def __init__(
        self, first: Sequence[tuple[Source, int, Arrival]], timing: Timing, log: ProblemLog
    ) -> None:
        source, stamp, arrival = min(first, key=_preference)
        self._reference, self._timing, self._log = source, timing, log
        for other, _, _ in first:
            log.clear(other.name, "latency")
        self.promptest = source
        self._shift = source.declared or 0
        self._first = self._latest = stamp + self._shift
        self._latest_at = arrival.now
        self.origin = self._first - arrival.now
        self._offsets: dict[Source, int] = {source: self._shift}
        self._anchors: dict[Source, Source] = {}  # of those on another clock, its first user
        self._late: dict[Source, Lateness] = {}
        self._trusted: dict[Source, int] = {}  # when the stamps of commands last fitted

    def place(self, source: Source, stamp: int, arrival: Arrival) -> Sample | None:
        """A measurement at its common time; None while its clock's offset is not yet known."""
        offset = self._offsets.get(source)
        if offset is None:
            offset = self._decide(source)
            if offset is None:
                return None
            self._compare_latency(source, offset)
        elif source in self._anchors:
            offset = self._refine(source, offset)
        time = stamp + offset
        self.move_to(time, arrival.now)
        sample = Sample(time, arrival)
        return self._if_late(source, sample) if source in self._late else sample

    def takes_stamps(self, source: Source) -> bool:
        """Whether a source is placed by its stamps and its declared offset alone."""
        if not source.lanes:
            return source.declared is not None or source in self._trusted
        plain = source not in self._anchors and source not in self._late
        return plain and self._offsets.get(source) == (source.declared or 0)

    def move_to(self, time: int, now: int) -> None:
        """Note that a sample of this `time` has arrived."""
        if time > self._latest:
            self._latest, self._latest_at = time, now

    def note_trusted(self, source: Source, now: int) -> None:
        """Note that commands up to `now` were used elsewhere, and placed as the last one was."""
        if source in self._trusted:
            self._trusted[source] = now

    def elapsed(self, source: Source, arrival: Arrival) -> int:
        """When an arrival was sampled, from the start: by its stamp, if that is plausible."""
        offset = self._offsets.get(source, 0 if source in self._trusted else None)
        if offset is None or not arrival.stamp:
            return arrival.now
        elapsed = arrival.stamp + offset - self.origin
        return elapsed if abs(elapsed - arrival.now) <= self._timing.stale else arrival.now

    def place_command(
        self, source: Source, arrival: Arrival, last_step: int | None
    ) -> tuple[int, int, bool]:
        """The earliest and the latest time of a command, and whether that is just its stamp."""
        stamp, declared = arrival.stamp, source.declared
        if stamp is not None and declared is not None and (stamp or arrival.seconds is not None):
            return stamp + declared, stamp + declared, True
        if stamp is not None and (stamp or self._is_near(0, last_step)):
            span = self._by_stamp(source, stamp, arrival, last_step)
            if span:
                return span
        earliest, latest = self._by_arrival(arrival)
        return earliest + (declared or 0), latest + (declared or 0), False

    def place_unstamped(
        self, source: Source, stamps: Any, received: Any, clock: Any
    ) -> tuple[Any, Any, Any]:
        """The same for an array of commands, and which of them are indeed placed by arrival.

        `clock` is what that of the `promptest` sensor said at each, as `observe_all` gives it.
        """
        steady, lag, last_lag = clock
        sure = steady > 0
        if stamps is not None:
            sure &= (stamps == 0) & (self._first > 2 * self._timing.near)
        return *self._span(received + (source.declared or 0), lag, last_lag), sure

    def _span(self, received: Any, lag: Any, last_lag: Any) -> tuple[Any, Any]:
        # A short lag may be the sensor's latency, which a command does not share.
        least = lag * ((lag <= _PROMPT) | (lag > self._timing.latency))
        return received + self._shift - last_lag, received + self._shift - least

    def _compare_latency(self, source: Source, offset: int) -> None:
        """Arrival times are best judged against the sensor that arrives soonest."""
        gain = self.promptest.guard.clock.lag - source.guard.clock.lag
        plain = offset == self._shift and not source.guard.unstamped and source not in self._anchors
        if plain and _PROMPT < gain <= self._timing.latency:
            self.promptest = source
            for other in self._anchors:
                if other.guard.unstamped:
                    self._offsets[other] += gain

    def _if_late(self, source: Source, sample: Sample) -> Sample:
        lateness = self._late[source]
        if lateness.persists():
            channels = (channel for lane in source.lanes for channel in lane.channels)
            return Sample(sample.time, lateness.steady_part(sample, channels))
        del self._late[source]
        self._log.clear(source.name, "latency")
        return sample

    def _by_arrival(self, arrival: Arrival) -> tuple[int, int]:
        clock = self.promptest.guard.clock
        if clock.steady:
            return self._span(arrival.received, clock.lag, clock.last_lag)
        since = arrival.now - self._latest_at
        if since < 0:
            return self._latest + since, self._latest
        return self._latest, self._latest + max(since, self._timing.period)

    def _by_stamp(
        self, source: Source, stamp: int, arrival: Arrival, last_step: int | None
    ) -> tuple[int, int, bool] | None:
        clock, reference = source.command_clock, self._reference.guard.clock
        # In a burst, commands may be far ahead of the sensors. Going back there is mere disorder.
        ahead = source in self._trusted and not reference.steady and stamp > self._latest
        if clock.count and stamp < clock.newest - self._timing.stale and not ahead:
            self._trusted.pop(source, None)
            clock = source.command_clock = Clock()
        elif clock.count and stamp == clock.newest == 0:
            return None
        clock.observe(stamp, arrival.received)
        lag = reference.lag - self._shift
        arrived, offset = arrival.received - lag, clock.lag - lag
        if reference.steady:
            fits = abs(arrived - stamp) <= SAME_CLOCK or abs(offset) <= SAME_CLOCK
            fits = fits or (source in self._trusted and self._is_near(stamp, last_step))
        else:
            fits = source in self._trusted or self._is_near(stamp, last_step)
            fits = fits or abs(arrived - stamp) <= SAME_CLOCK
        if fits:
            if source not in self._trusted:
                self._log.clear(source.name, "clock_offset")
            self._trusted[source] = arrival.now
            return stamp, stamp, True
        lately = source in self._trusted and arrival.now - self._trusted[source] < _SLOW_SPELL
        if lately and abs(offset) <= self._timing.latency:
            return stamp, stamp, True
        self._trusted.pop(source, None)
        if not reference.steady:
            return None
        if abs(offset) <= self._timing.latency:  # either clock or latency: allow for both
            return min(stamp, stamp + offset), max(stamp, stamp + offset), False
        if clock.count > _SURE:
            self._report_offset(source, offset)
        return min(stamp + offset, arrived), arrived, False

    def _is_near(self, time: int, last_step: int | None) -> bool:
        slack = self._timing.near
        start = self._first if last_step is None else last_step
        return start - slack <= time <= self._latest + slack

    def _decide(self, source: Source) -> int | None:
        """Find the offset of a source that has not been placed before."""
        if source.declared is not None:
            return self._offsets.setdefault(source, source.declared)
        for other, offset in self._offsets.items():
            if self._share_clock(source, other):
                if other in self._anchors:
                    self._anchors[source] = self._anchors[other]
                self._log.clear(source.name, "clock_offset")
                return self._offsets.setdefault(source, offset)
        own, reference = source.guard.clock, self.promptest.guard.clock
        if not source.guard.unstamped:
            self._report_offset(source, own.lag - reference.lag)
        if not (own.settled and reference.settled) and not source.guard.unstamped:
            return None
        self._anchors[source] = source
        return self._offsets.setdefault(source, own.lag - reference.lag + self._shift)

    def _refine(self, source: Source, offset: int) -> int:
        anchor = self._anchors[source]
        own, reference = anchor.guard.clock, self.promptest.guard.clock
        if source is anchor and own.settled and reference.settled:
            estimate = own.lag - reference.lag + self._shift
            if abs(estimate - offset) <= SAME_CLOCK:  # clocks drift; a leap is a pause or a backlog
                self._offsets[source] = estimate
        return self._offsets.get(anchor, offset)

    def _share_clock(self, source: Source, other: Source) -> bool:
        if source.guard.unstamped or other.guard.unstamped:
            return source.guard.unstamped and other.guard.unstamped
        a, b, latency = source.guard.clock, other.guard.clock, self._timing.latency
        if a.racing or b.racing:
            return a.first <= b.newest + latency and b.first <= a.newest + latency
        difference = abs(a.lag - b.lag)
        # A coarse /clock makes only some stamps look early.
        one_ahead = min(a.most_lag, b.most_lag) < -_AHEAD <= max(a.lag, b.lag)
        if difference > max(latency, _AHEAD) or (one_ahead and difference > _AHEAD):
            return False
        if difference > SAME_CLOCK:
            late, early = (source, other) if a.lag > b.lag else (other, source)
            if late.declared is None and early.declared is None:
                self._late[late] = Lateness(late.guard.clock, early.guard.clock)
                cause = f"it arrives {difference / SECOND:.2f} s later than {early.name}"
                self._log.report(late.name, "latency", cause, lasting=True)
        return True

    def _report_offset(self, source: Source, offset: int) -> None:
        side = "behind" if offset > 0 else "ahead of"
        cause = f"its clock is {abs(offset) / SECOND:.3f} s {side} that of {self._reference.name}"
        self._log.report(source.name, "clock_offset", cause, lasting=True)


def _preference(entry: tuple[Source, int, Arrival]) -> tuple[bool, bool, bool, int]:
    """Stamps are best, as they were sent, on the receiver's clock, and with little latency."""
    source, stamp, arrival = entry
    elsewhere = not -_AHEAD <= arrival.received - stamp <= 5 * SAME_CLOCK
    latency = 0 if elsewhere else max(arrival.received - stamp, 0) // _PROMPT
    return source.guard.unstamped, bool(source.declared), elsewhere, latency

"""Keep repeated, reordered, missing and jumping stamps out of a measurement stream."""

from __future__ import annotations

import enum
from typing import Any

from smis_ros.signals.clock import Clock
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_BEHIND = 3  # so many old stamps in a row may be a clock that was set back


class Jump(enum.Enum):
    """What happened to time just before a sample."""

    NONE = enum.auto()
    STEP = enum.auto()  # the clock was set; the robot goes on
    LOOP = enum.auto()  # time went back; this is another run


Passed = list[tuple[Jump, int, Arrival]]


class StampGuard:
    """Passes arrivals on in time order, each with the time that it is to be placed by.

    A stamp far out of line is held until the next one shows whether time jumped. So is a first
    stamp of zero, which may be the start of a simulation or a header that nobody fills in.

    Attributes:
        unstamped: Whether arrival times stand in for stamps.
        heard: When the newest arrival that was passed on came.
    """

    def __init__(self, name: str, timing: Timing, log: ProblemLog) -> None:
        self.clock = Clock()
        self.held: Arrival | None = None
        self.newest: int | None = None
        self.unstamped = False
        self.dropped = 0
        self._name, self._timing, self._log = name, timing, log
        self.heard = self._behind = 0
        self._parts: dict[int, int] = {}  # the latest time of each publisher, by its first value
        self._old_run: tuple[int, int] | None = None

    @property
    def is_calm(self) -> bool:
        """Whether the latest arrival was in line."""
        return self.held is None and not (self._behind or self._old_run)

    @property
    def is_set_back(self) -> bool:
        """Whether so many old stamps have come in a row that the clock may have been set back."""
        return self._behind >= _BEHIND

    def screen(self, arrival: Arrival) -> Passed:
        """The arrivals that can go on now."""
        stamp, newest = arrival.stamp, self.newest
        if stamp is None or (stamp == 0 and self._is_blank(arrival)):
            return self._without_stamp(arrival)
        if self.unstamped:
            self.unstamped = False
            self._log.clear(self._name, "unstamped")
            return [self._accept(Jump.STEP, stamp, arrival)]
        if self.held:
            return self._resolve(self.held, stamp, arrival)
        if self._old_run and self._is_straggler(self._old_run, stamp, arrival.now):
            return []
        if newest is None:
            suspect = stamp == 0 and arrival.seconds is None
        else:
            unforeseen = stamp - newest - (arrival.now - self.heard)
            suspect = stamp < newest - self._timing.stale or unforeseen > self._timing.stale
        if suspect:
            self.held = arrival
            return []
        return self._in_line(stamp, arrival)

    def screen_part(self, arrival: Arrival) -> Passed:
        """The same for a topic whose publishers each send some joints, in no common order."""
        time = arrival.received if self.unstamped else arrival.stamp
        part = next(i for i, value in enumerate(arrival.values) if value is not None)
        behind = time and self.newest is not None and 0 <= self.newest - time <= self._timing.stale
        if time and behind and time > self._parts.get(part, 0):
            passed = [(Jump.NONE, time, arrival)]
        else:
            passed = self.screen(arrival)
        for _, time, _ in passed:
            self._parts[part] = time
        return passed

    def release(self) -> Passed:
        """Believe the held arrival, since no other has come to judge it by."""
        held, self.held = self.held, None
        if held is None or held.stamp is None:
            return []
        return [self._accept(self._jump_to(held.stamp), held.stamp, held)]

    def are_in_line(self, intervals: Any, waits: Any) -> Any:
        """For arrays of the steps in stamps and in arrival times, which are surely no jump."""
        return (intervals > 0) & (intervals - waits <= min(self._timing.near, self._timing.stale))

    def move_to(self, stamp: int, now: int) -> None:
        """Note that samples up to `stamp` went by in order."""
        self.newest, self.heard = stamp, now

    def begin_run(self, start: int, until: int) -> Arrival | None:
        """Another source went back to `start`. Return the held arrival, to be screened again."""
        old, held = self.newest, self.held
        if old is not None and abs(old - start) > self._timing.stale and not self.unstamped:
            self._old_run = (old, until)
        self.clock, self.newest, self.held, self._behind = Clock(), None, None, 0
        self._parts = {}
        return held

    def _is_blank(self, arrival: Arrival) -> bool:
        """A zero stamp means none if it follows another, and is no mere copy of it."""
        if self.unstamped or arrival.seconds is not None:
            return self.unstamped
        if self.held:
            return self.held.stamp == 0 and arrival.now - self.held.now >= self._timing.period // 4
        return self.newest == 0 and arrival.now - self.heard >= self._timing.period // 4

    def _without_stamp(self, arrival: Arrival) -> Passed:
        time = arrival.received
        if self.unstamped:
            if self.newest is not None and time < self.newest - self._timing.stale:
                return [self._accept(Jump.LOOP, time, arrival)]
            return self._in_line(time, arrival)
        held, self.held, self.unstamped = self.held, None, True
        cause = "its stamps are zero" if arrival.stamp == 0 else "no stamp is read from it"
        self._log.report(self._name, "unstamped", cause, lasting=True)
        first = held or arrival
        passed = [
            self._accept(Jump.NONE if self.newest is None else Jump.STEP, first.received, first)
        ]
        return passed + self._in_line(time, arrival) if held else passed

    def _in_line(self, stamp: int, arrival: Arrival) -> Passed:
        newest = self.newest
        if newest is None:
            return [self._accept(Jump.NONE, stamp, arrival)]
        if stamp == newest:
            return self._drop("duplicate", "a stamp came more than once")
        if stamp < newest:
            self._behind += 1
            return self._drop("reordered", "samples came after later ones")
        stepped = self.is_set_back or self._ran_ahead(stamp - newest, stamp, arrival)
        return [self._accept(Jump.STEP if stepped else Jump.NONE, stamp, arrival)]

    def _ran_ahead(self, interval: int, stamp: int, arrival: Arrival) -> bool:
        """A gap in the stamps with none in the arrivals, on a source that runs in real time."""
        slack = self._timing.near
        if interval - (arrival.now - self.heard) <= slack or not self.clock.settled:
            return False
        return self.clock.lag - (arrival.received - stamp) > slack

    def _resolve(self, held: Arrival, stamp: int, arrival: Arrival) -> Passed:
        odd = held.stamp or 0
        if stamp == odd:
            return self._drop("duplicate", "a stamp came more than once")
        if self.newest is None:
            confirmed = stamp <= arrival.now - held.now + 10 * self._timing.stale
        else:
            confirmed = abs(stamp - odd) < abs(stamp - self.newest)
        if confirmed:
            return self.release() + self.screen(arrival)
        self.held = None
        self._drop("bad_stamp", f"a lone stamp of {odd / SECOND:.3f} s is out of line")
        return self.screen(arrival)

    def _jump_to(self, stamp: int) -> Jump:
        if self.newest is None:
            return Jump.NONE
        if stamp < self.newest:
            return Jump.LOOP
        return Jump.STEP if self.clock.settled else Jump.NONE

    def _is_straggler(self, old_run: tuple[int, int], stamp: int, now: int) -> bool:
        old, until = old_run
        if now > until:
            self._old_run = None
        return now <= until and abs(stamp - old) <= self._timing.stale // 2

    def _accept(self, jump: Jump, stamp: int, arrival: Arrival) -> tuple[Jump, int, Arrival]:
        if jump is not Jump.NONE:
            self.clock, self._parts = Clock(), {}
            if jump is Jump.STEP:
                self._log.report(self._name, "clock_step", "its stamps jumped")
            else:
                back = ((self.newest or 0) - stamp) / SECOND
                self._log.report(self._name, "time_reset", f"time went back by {back:.3f} s")
        if arrival.seconds is None:
            self.clock.observe(stamp, arrival.received)
        self.newest, self.heard, self._behind = stamp, arrival.now, 0
        return jump, stamp, arrival

    def _drop(self, kind: str, cause: str) -> Passed:
        self.dropped += 1
        self._log.report(self._name, kind, cause)
        return []

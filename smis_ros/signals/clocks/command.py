"""The span of each command of one source. They may be rare, so each stamp is judged on its own."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from smis_ros.signals.clocks.common import CommonClock
from smis_ros.signals.clocks.lag import Lag
from smis_ros.signals.clocks.review import offset_cause
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import BUSY, QUEUE, Timing

_SURE = 3  # so many commands may be off just because they are the first to jump back


class CommandSpan(NamedTuple):
    """When a command was sent. If it is `stamped`, the span begins at its stamp.

    Doubt about an offset between clocks is kept apart, since it moves all commands alike and
    leaves the pauses between them as they are: all may have been sent up to `sooner` before their
    spans, or up to `later` after them.
    """

    earliest: int
    latest: int
    stamped: bool = False
    sooner: int = 0
    later: int = 0


class CommandClock:
    """Places the commands of one source, and gives each to `deliver`.

    Attributes:
        recent: The latest arrivals, which are placed anew when the common clock is chosen.
        trusted_at: When the last command came, if its stamp was on the common clock.
    """

    def __init__(
        self,
        name: str,
        declared: int | None,
        deliver: Callable[[CommandSpan, Arrival], None],
        timing: Timing,
        log: ProblemLog,
    ) -> None:
        self.recent: deque[Arrival] = deque(maxlen=QUEUE)
        self._name, self._declared, self._deliver = name, declared, deliver
        self._timing, self._log = timing, log
        self._forget_clock()

    def recall(self, start: int, since: int) -> None:
        """Time jumped to `start` at `since`. Keep what belongs after that."""
        timing = self._timing

        def is_after(command: Arrival) -> bool:
            near = command.stamp is not None and abs(command.stamp - start) <= timing.stale // 2
            return command.now >= (since - timing.wait if near else since)

        self.recent = deque(filter(is_after, self.recent), maxlen=QUEUE)
        self._forget_clock()

    def place(self, arrival: Arrival, common: CommonClock, last_step: int) -> None:
        """`last_step` is the time of the latest step, or of the first sample."""
        stamp, declared = arrival.stamp, self._declared
        if stamp is None:
            span = self._by_arrival(arrival, common)
        elif declared is not None and (stamp or arrival.seconds is not None):
            span = CommandSpan(stamp + declared, stamp + declared, True)
        else:
            span = self._by_stamp(stamp, arrival, common, last_step)
        self._deliver(span, arrival)

    def _forget_clock(self) -> None:
        self._lag: Lag | None = None
        self._last: Arrival | None = None
        self.trusted_at: int | None = None
        self._newest = self._behind = 0

    def _by_arrival(self, arrival: Arrival, common: CommonClock) -> CommandSpan:
        earliest, latest, shared = common.span(arrival, congested=True)
        if self._declared is not None:
            shift = self._declared + shared
            return CommandSpan(earliest + shift, latest + shift)
        self._tell_of_doubt(shared)
        return CommandSpan(earliest, latest, False, 0, shared)

    def _by_stamp(
        self, stamp: int, arrival: Arrival, common: CommonClock, last_step: int
    ) -> CommandSpan:
        timing, last, self._last = self._timing, self._last, arrival
        near = last_step - timing.near <= stamp <= common.latest + timing.near
        frozen = last is not None and stamp == last.stamp and _is_another(arrival, last)
        if frozen or not (stamp or near):
            return self._by_arrival(arrival, common)
        lag, steady = self._observe(stamp, arrival.now, common), common.steady
        offset = lag.least + lag.risen - common.lag
        if not self._fits(lag, near, common):
            return self._off_the_clock(arrival, lag, offset, common)
        if self.trusted_at is None:
            self._log.clear(self._name, "clock_offset")
        self.trusted_at = arrival.now
        # One sample does not tell whether time races, but that only makes commands look early.
        begins_late = common.guide is not None and common.guide.count == 1 and offset > 0
        if not (steady or begins_late):
            return CommandSpan(stamp, stamp, True)
        if not timing.same_clock < abs(offset) <= timing.longest_latency:
            offset = 0
        latest = stamp
        usual, late = timing.same_clock + max(offset, 0), lag.last - common.lag
        may_be_paused = late > BUSY and common.latest - stamp <= BUSY  # as a bag's player can be
        if late > usual and stamp >= self._newest and not may_be_paused:
            # One that is later than usual was held up, or its clock was set back.
            arrived = common.span(arrival, congested=True)[0]
            latest = arrived if arrived - stamp > usual else stamp
        return CommandSpan(stamp, latest, True, max(-offset, 0), max(offset, 0))

    def _observe(self, stamp: int, now: int, common: CommonClock) -> Lag:
        lag = self._lag
        if lag is not None and stamp >= self._newest:
            self._newest, self._behind = stamp, 0
            lag.observe(stamp, now)
            return lag
        # In a burst, commands may be far ahead of the sensors. Going back there is mere disorder.
        ahead = self.trusted_at is not None and not common.steady and stamp > common.latest
        self._behind = self._behind + 1 if lag and lag.newest < stamp else 0
        set_back = lag and (stamp < lag.newest - self._timing.stale or self._behind >= _SURE)
        if lag is None or (set_back and not ahead):
            self._newest, self._behind = stamp, 0
            self._lag, self.trusted_at = Lag(stamp, now), None
            return self._lag
        lag.observe(stamp, now)
        return lag

    def _fits(self, lag: Lag, near: bool, common: CommonClock) -> bool:
        """Whether the newest stamp is on the common clock, or nearly."""
        trusted = self.trusted_at is not None
        if abs(lag.last - common.lag) <= BUSY:
            return True
        if not common.steady:
            return trusted or near
        return (trusted and near) or (abs(lag.least - common.lag) <= BUSY and lag.steady)

    def _off_the_clock(
        self, arrival: Arrival, lag: Lag, offset: int, common: CommonClock
    ) -> CommandSpan:
        timing, stamp, self.trusted_at = self._timing, arrival.stamp or 0, None
        may_be_latency = abs(offset) <= timing.longest_latency
        if may_be_latency and common.steady and not lag.racing:
            self._tell_of_doubt(abs(offset))
            return CommandSpan(stamp, stamp, True, max(-offset, 0), max(offset, 0))
        arrived = self._by_arrival(arrival, common)
        latest = max(arrived.latest, stamp) if may_be_latency else arrived.latest
        if may_be_latency or arrival.now - lag.first_heard < timing.period:
            # The first may be latched, and as old as it says.
            return arrived._replace(earliest=min(stamp, arrived.earliest), latest=latest)
        if lag.count > _SURE and common.steady:
            cause = "its stamps do not keep time" if lag.racing else offset_cause(offset)
            self._log.report(self._name, "clock_offset", cause, lasting=True)
        held_up = lag.last - lag.least if lag.steady and common.steady else 0
        return arrived._replace(earliest=min(arrived.earliest, arrived.latest - held_up))

    def _tell_of_doubt(self, doubt: int) -> None:
        if doubt > BUSY:
            cause = (
                f"it and the sensors arrive {doubt / SECOND:.2f} s apart, or their clocks differ"
            )
            self._log.report(self._name, "command_time", cause, lasting=True)
        else:
            self._log.clear(self._name, "command_time")


def _is_another(arrival: Arrival, last: Arrival) -> bool:
    """Whether a message with the stamp of the last is no mere copy of it."""
    return not arrival.stamp or (arrival.values != last.values and arrival.now > last.now)

"""Put commands on the common clock. They may be rare, so each stamp is judged on its own."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

from smis_ros.signals.clocks.common import CommonClock
from smis_ros.signals.clocks.jumps import Witness
from smis_ros.signals.clocks.stamp_lag import Lag
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import QUEUE, SAME_CLOCK, Timing

_SURE = 3  # so many commands may be off just because they are the first to jump back


class Span(NamedTuple):
    """When a command was sent. If it is `stamped`, the span begins at its stamp."""

    earliest: int
    latest: int
    stamped: bool = False


class CommandClock:
    """Places the commands of one source.

    Attributes:
        recent: The latest arrivals, which are placed anew when the common clock is chosen.
    """

    def __init__(self, name: str, declared: int | None, timing: Timing, log: ProblemLog) -> None:
        self.recent: deque[Arrival] = deque(maxlen=QUEUE)
        self._name, self._declared, self._timing, self._log = name, declared, timing, log
        self.restart()

    def restart(self) -> None:
        """Forget the clock."""
        self._lag: Lag | None = None
        self._last: Arrival | None = None
        self._trusted_at: int | None = None
        self._newest = self._behind = 0

    def witness(self) -> list[Witness]:
        """Itself, if its last stamp was on the common clock."""
        last = self._last
        return [Witness(last.now)] if last and self._trusted_at == last.now else []

    def recall(self, start: int, since: int) -> None:
        """Time jumped to `start` at `since`. Keep what belongs after that."""
        timing = self._timing

        def is_after(command: Arrival) -> bool:
            near = command.stamp is not None and abs(command.stamp - start) <= timing.stale // 2
            return command.now >= (since - timing.wait if near else since)

        self.recent = deque(filter(is_after, self.recent), maxlen=QUEUE)
        self.restart()

    def place(self, arrival: Arrival, common: CommonClock, last_step: int) -> Span:
        """`last_step` is the time of the latest step, or of the first sample."""
        stamp, shift = arrival.stamp, self._declared or 0
        if (
            stamp is not None
            and self._declared is not None
            and (stamp or arrival.seconds is not None)
        ):
            return Span(stamp + shift, stamp + shift, True)
        earliest, latest = common.span(arrival, congested=True)
        by_arrival = Span(earliest + shift, latest + shift)
        if stamp is None or self._is_frozen(arrival):
            return by_arrival
        self._last = arrival
        near = last_step - self._timing.near <= stamp <= common.latest + self._timing.near
        if not stamp and not near:
            return by_arrival
        lag = self._observe(stamp, arrival.now, common)
        if self._fits(stamp, lag, near, common):
            if self._trusted_at is None:
                self._log.clear(self._name, "clock_offset")
            self._trusted_at = arrival.now
            # One that is much later than the sensors was held up, or its clock was set back.
            late = stamp >= self._newest and min(earliest, common.latest) - stamp > SAME_CLOCK
            return Span(stamp, earliest if late and common.steady else stamp, True)
        return self._off_the_clock(arrival, lag, by_arrival, common)

    def _is_frozen(self, arrival: Arrival) -> bool:
        last = self._last
        if last is None or arrival.stamp != last.stamp:
            return False
        return not arrival.stamp or (arrival.values != last.values and arrival.now > last.now)

    def _observe(self, stamp: int, now: int, common: CommonClock) -> Lag:
        lag = self._lag
        # In a burst, commands may be far ahead of the sensors. Going back there is mere disorder.
        ahead = self._trusted_at is not None and not common.steady and stamp > common.latest
        self._behind = self._behind + 1 if lag and lag.newest < stamp < self._newest else 0
        self._newest = max(self._newest, stamp)
        set_back = lag and (stamp < lag.newest - self._timing.stale or self._behind >= _SURE)
        if lag is None or (set_back and not ahead):
            self._newest, self._behind = stamp, 0
            self._lag, self._trusted_at = Lag(stamp, now), None
            return self._lag
        lag.observe(stamp, now)
        return lag

    def _fits(self, stamp: int, lag: Lag, near: bool, common: CommonClock) -> bool:
        trusted = self._trusted_at is not None
        if abs(lag.last - common.lag) <= SAME_CLOCK:
            return True
        if not common.steady:
            return trusted or near
        return (trusted and near) or (abs(lag.least - common.lag) <= SAME_CLOCK and lag.steady)

    def _off_the_clock(
        self, arrival: Arrival, lag: Lag, arrived: Span, common: CommonClock
    ) -> Span:
        stamp, offset = arrival.stamp or 0, lag.least + lag.risen - common.lag
        either = abs(offset) <= self._timing.latency  # a clock that is off, or latency
        self._trusted_at = None
        if either and common.steady:
            return Span(min(stamp, stamp + offset), max(stamp, stamp + offset), offset > 0)
        if arrival.now - lag.first_heard < self._timing.period:  # latched, and perhaps old
            return Span(min(stamp, arrived.earliest), max(arrived.latest, stamp * either))
        if lag.count > _SURE and common.steady:
            side = "behind" if offset > 0 else "ahead of"
            cause = f"its clock is {abs(offset) / SECOND:.3f} s {side} the common one"
            if lag.racing:
                cause = "its stamps do not keep time"
            self._log.report(self._name, "clock_offset", cause, lasting=True)
        held_up = lag.last - lag.least if lag.steady and common.steady else 0
        return Span(min(arrived.earliest, arrival.now - common.lag - held_up), arrived.latest)

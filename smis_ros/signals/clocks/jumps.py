"""Tell one source's trouble from a jump of time itself, by what the other clocks do."""

from __future__ import annotations

import enum
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from smis_ros.signals.clocks.command import CommandClock
from smis_ros.signals.clocks.common import CommonClock
from smis_ros.signals.clocks.screen import Screen, Trouble
from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.rate import GAP
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_SLOWEST = 5 * SECOND  # the longest interval of a sensor that is waited for as a witness


class Jump(enum.Enum):
    """What has happened to the common clock."""

    STEP = enum.auto()  # it was set; the robot goes on
    LOOP = enum.auto()  # a recording or a simulation began again; this is another run


class _Witness(NamedTuple):
    """A clock that has shown no jump: when it last spoke, and how often it does."""

    heard: int
    interval: int = 0


class Jury:
    """Says whether the stamps that a sensor's screen holds are its own trouble."""

    def __init__(
        self,
        sensors: Sequence[SensorClock],
        commands: Sequence[CommandClock],
        common: CommonClock,
        timing: Timing,
    ) -> None:
        self._sensors, self._commands, self._common = sensors, commands, common
        self._timing = timing

    def is_alone(self, screen: Screen, now: float) -> bool | None:
        """False if all clocks that spoke did the same; None while one may still speak."""
        if screen.trouble in (Trouble.FROZEN, Trouble.ZERO):
            return True
        if screen.trouble is Trouble.NOT_SECONDS and not self._is_echoed(screen):
            return True
        timing, first, last = self._timing, screen.held[0], screen.held[-1]
        # What a witness sent before the jump may take this long to arrive.
        margin, waiting = max(timing.overtaking, timing.period), False
        for heard, interval in self._witnesses(screen):
            if heard > first.now + margin:
                return True
            interval = min(interval, _SLOWEST)
            alive = heard >= first.now - max(timing.stale, 2 * interval)
            waiting |= alive and now <= max(first.now + timing.wait, heard + GAP * interval)
        advance = (last.stamp or 0) - (first.stamp or 0)
        receiver_stands_still = now - first.now < margin and advance > _SLOWEST
        return None if waiting and not receiver_stands_still else False

    def kind_of_jump(self, screen: Screen) -> Jump:
        """Only a loop clears an alarm, so it needs proof. A clock that is set back is none.

        A simulator's ``/clock`` goes back, a bag repeats its messages, and a table's next run
        begins where the first did.
        """
        timing, first = self._timing, screen.held[0]
        stamp = first.stamp or 0
        if stamp >= (screen.newest.stamp or 0) - timing.stale:
            return Jump.STEP
        rewound = self._common.receiver.simulated and self._receiver_went_back(first.now)
        next_run = first.seconds is not None and stamp <= screen.lag.first + timing.stale
        return Jump.LOOP if rewound or next_run or screen.repeats_its_start() else Jump.STEP

    def _is_echoed(self, screen: Screen) -> bool:
        """Whether the other members race as far, with stamps that are plausible."""
        guide = self._common.guide
        return guide is not None and guide is not screen.lag and guide.racing

    def _witnesses(self, screen: Screen) -> Iterator[_Witness]:
        receiver, since = self._common.receiver, screen.held[0].now
        if receiver.simulated and not self._receiver_went_back(since):
            yield _Witness(receiver.now)
        for sensor in self._sensors:
            other = sensor.screen
            if other is screen or other is None or sensor.offset is None or other.has_jumped:
                continue
            if other.lag.steady or screen.leap < 0:
                # One that is congested may only now be telling of the time before the jump.
                congested = (
                    other.lag.steady and other.lag.last - other.lag.least > self._timing.near
                )
                heard = min(other.newest.now, since) if congested else other.newest.now
                yield _Witness(heard, sensor.meter.interval)
        if screen.trouble is not Trouble.AHEAD:
            yield from (_Witness(c.trusted_at) for c in self._commands if c.trusted_at is not None)

    def _receiver_went_back(self, since: int) -> bool:
        """At about that time, or later."""
        set_back_at = self._common.receiver.set_back_at
        return set_back_at is not None and set_back_at >= since - self._timing.wait

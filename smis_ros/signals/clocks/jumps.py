"""Tell one source's trouble from a jump of time itself, by what the other clocks do."""

from __future__ import annotations

import enum
from collections.abc import Iterable
from typing import NamedTuple

from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.stamps import Stamps
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_SLOWEST = 5 * SECOND
_AFTER_BOOT = 60 * SECOND
_LONGEST_BAG = 3600 * SECOND


class Jump(enum.Enum):
    """What has happened to the common clock."""

    STEP = enum.auto()  # it was set; the robot goes on
    LOOP = enum.auto()  # time went back; this is another run


class Witness(NamedTuple):
    """A clock that has shown no jump: when it last spoke, and how often it does."""

    heard: int
    interval: int = 0


def is_alone(
    stamps: Stamps, witnesses: Iterable[Witness], now: float, timing: Timing
) -> bool | None:
    """Whether another clock has gone on as before; None while one may still speak."""
    first, last = stamps.held[0], stamps.held[-1]
    margin, waiting = max(timing.latency * 4 // 5, timing.period), False
    for heard, interval in witnesses:
        if heard > first.now + margin:
            return True
        interval = min(interval, _SLOWEST)
        alive = heard >= first.now - max(timing.stale, 2 * interval)
        waiting |= alive and now <= max(first.now + timing.wait, heard + 3 * interval // 2)
    stands_still = now - first.now < margin and (last.stamp or 0) - (first.stamp or 0) > _SLOWEST
    return None if waiting and not stands_still else False


def kind_of_jump(stamps: Stamps, receiver: ReceiverClock, timing: Timing) -> Jump:
    """A bag or a simulation goes back to times of its own. A rebooted driver starts from zero."""
    first = stamps.held[0]
    stamp = first.stamp or 0
    if stamp >= (stamps.newest.stamp or 0) - timing.stale:
        return Jump.STEP
    unseen = stamps.lag.first - stamp
    rebooted = unseen > _LONGEST_BAG or (unseen > timing.stale and stamp < _AFTER_BOOT)
    return Jump.STEP if rebooted and not went_back(receiver, first.now, timing) else Jump.LOOP


def went_back(receiver: ReceiverClock, since: int, timing: Timing) -> bool:
    """Whether the receiver's own clock jumped back, at about that time or later."""
    return receiver.set_back_at is not None and receiver.set_back_at >= since - timing.wait

"""The common times of whole recorded streams, for those who have no model yet."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.signals.clocks.command import CommandClock, CommandSpan
from smis_ros.signals.clocks.receiver import ReceiverClock
from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.clocks.timebase import REVIEW_EVERY, Timebase
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.rate import GAP, RateMeter
from smis_ros.signals.samples import Arrival, Sample
from smis_ros.signals.settings.build import default_config
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_PERIOD = 0.05  # seconds; that of a typical model, which sets what counts as near
_REGULAR = 0.9  # the least share of a sensor's intervals that are no gaps


def common_times(sources: Sequence[Array]) -> list[Array]:
    """The time of each message as the aligner would place it; NaN where it would drop one.

    Each source has rows of (received, stamp) in seconds, with NaN for no stamp. One that is
    stamped and regular is taken for a sensor, and any other for commands. The times count on from
    the first receipt, at the speed of the sensors' clock and across its jumps.
    """
    if not any(map(_is_sensor, sources)):
        return [rows[:, 0] for rows in sources]
    rows = np.vstack(sources)
    start = rows[:, 0].min()
    owners = np.repeat(np.arange(len(sources)), [len(own) for own in sources]).tolist()
    received = np.round((rows[:, 0] - start) * SECOND).astype(np.int64).tolist()
    stamps = [
        round(stamp * SECOND) if abs(stamp) < np.inf else None for stamp in rows[:, 1].tolist()
    ]
    placing = _Placing(list(map(_is_sensor, sources)), len(rows), round(start * SECOND))
    for row in np.argsort(rows[:, 0], kind="stable").tolist():
        placing.admit(owners[row], Arrival(stamps[row], received[row], (row,)))
    placing.settle(np.inf)
    times = start + np.array(placing.elapsed) / SECOND
    return np.split(times, np.cumsum([len(own) for own in sources])[:-1])


def _is_sensor(rows: Array) -> bool:
    intervals = np.diff(rows[:, 1])
    if not np.isfinite(intervals).all() or not intervals.any():
        return False
    return bool(np.mean(intervals <= GAP * np.median(intervals[intervals != 0])) >= _REGULAR)


class _Placing:
    """A timebase whose arrivals carry their row's number as their only value.

    Attributes:
        elapsed: For each row, its nanoseconds since the first receipt.
    """

    def __init__(self, is_sensor: Sequence[bool], rows: int, start_ns: int) -> None:
        self.elapsed = [np.nan] * rows
        timing, log = Timing.of(default_config(_PERIOD), _PERIOD), ProblemLog()
        self._receiver = ReceiverClock(timing.stale, start_ns)
        self._clocks: list[SensorClock | CommandClock] = [
            self._sensor(str(i), timing, log)
            if sensor
            else CommandClock(str(i), None, self._note_command, timing, log)
            for i, sensor in enumerate(is_sensor)
        ]
        sensors = [clock for clock in self._clocks if isinstance(clock, SensorClock)]
        commands = [clock for clock in self._clocks if isinstance(clock, CommandClock)]
        self._timebase = Timebase(sensors, commands, self._receiver, timing, log)
        self._next_review = 0

    def admit(self, source: int, arrival: Arrival) -> None:
        timebase, clock = self._timebase, self._clocks[source]
        self._receiver.now = now = arrival.now
        if now >= self._next_review:
            self._next_review = now + REVIEW_EVERY
            timebase.review(now)
        if isinstance(clock, SensorClock):
            timebase.admit(clock, arrival)
        else:
            timebase.admit_command(clock, arrival, None)
        self.settle(now)

    def settle(self, now: float) -> None:
        while self._timebase.is_unsettled and self._timebase.settle(now):
            self._timebase.restart()

    def _sensor(self, name: str, timing: Timing, log: ProblemLog) -> SensorClock:
        meter, last = RateMeter(timing.period), None

        def note(sample: Sample) -> None:
            nonlocal last
            if last is not None and sample.time > last:
                meter.observe(sample.time - last)
            last = sample.time
            self.elapsed[sample.arrival.values[0]] = sample.time - self._timebase.origin

        return SensorClock(name, None, meter, note, timing, log)

    def _note_command(self, span: CommandSpan, arrival: Arrival) -> None:
        """Of the times that it may have been sent at, this is the one that its source says."""
        time = span.earliest if span.stamped else span.latest
        self.elapsed[arrival.values[0]] = time - self._timebase.origin

"""What arrives before the common clock has been chosen."""

from __future__ import annotations

from collections.abc import Sequence

from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.samples import Arrival
from smis_ros.signals.timing import QUEUE, Timing

Measured = tuple[SensorClock, Arrival]


class Opening:
    """Keeps the measurements until every sensor has been heard, or a wait is over."""

    def __init__(self, timing: Timing, entries: Sequence[Measured] = ()) -> None:
        self._timing = timing
        self._entries: list[Measured] = []
        self._by_sensor: dict[SensorClock, list[Arrival]] = {}
        for entry in entries:
            self.add(*entry)

    def add(self, sensor: SensorClock, arrival: Arrival) -> None:
        """Keep a measurement."""
        self._entries.append((sensor, arrival))
        self._by_sensor.setdefault(sensor, []).append(arrival)

    def split(self, sensor: SensorClock, twins: Sequence[SensorClock]) -> None:
        """Give each of `twins` what has come for `sensor`, in its place."""
        entries, self._entries, self._by_sensor = self._entries, [], {}
        for own, arrival in entries:
            for twin in twins if own is sensor else (own,):
                self.add(twin, arrival)

    def is_over(self, sensors: Sequence[SensorClock], now: float) -> bool:
        """Whether the clock can be chosen."""
        if not self._entries:
            return False
        if now - self._entries[0][1].now > self._timing.wait or len(self._entries) >= QUEUE:
            return True
        arrivals = [self._by_sensor.get(sensor, []) for sensor in sensors]
        # Beside stamps, a first time of arrival counts only if the next shows that it is no burst.
        stamped = any(own and own[0].stamp is not None for own in arrivals)
        lone = stamped and any(len(own) == 1 and own[0].stamp is None for own in arrivals)
        return not lone and all(map(self._has_spoken, arrivals))

    def entries(self) -> list[Measured]:
        """All measurements, without the stamps that nobody had filled in."""
        blank = {sensor for sensor, own in self._by_sensor.items() if self._begins_blank(own)}
        return [
            (sensor, a._replace(stamp=None) if sensor in blank and not a.stamp else a)
            for sensor, a in self._entries
        ]

    def unhurried(self) -> list[SensorClock]:
        """Those whose first two messages did not come in a burst."""
        half = self._timing.period // 2
        return [
            t for t, own in self._by_sensor.items() if own[1:] and own[1].now - own[0].now >= half
        ]

    def _has_spoken(self, arrivals: list[Arrival]) -> bool:
        """A first stamp of zero may be the start of a simulation. The next one tells."""
        if not arrivals:
            return False
        first, last = arrivals[0], arrivals[-1]
        apart = last.now - first.now >= self._timing.period // 4
        return last.stamp != 0 or first.seconds is not None or apart

    def _begins_blank(self, arrivals: list[Arrival]) -> bool:
        first, last = arrivals[0], arrivals[-1]
        if first.stamp != 0 or first.seconds is not None or not self._has_spoken(arrivals):
            return False
        return not 0 < (last.stamp or 0) <= last.now - first.now + 10 * self._timing.stale

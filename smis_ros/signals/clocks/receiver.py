"""The receiver's clock, which is ``/clock`` once that has been heard."""

from __future__ import annotations

from collections import deque

from smis_ros.signals.timing import QUEUE

_RECENT = 8  # ticks that tell the speed of /clock. More remember a change of speed for longer.


class SimulatedTime:
    """What ``/clock`` would have said between its ticks."""

    def __init__(self, clock_ns: int, received_ns: int) -> None:
        self._ticks = deque([(clock_ns, received_ns)], maxlen=QUEUE)
        self._steps: deque[int] = deque(maxlen=_RECENT)
        self._speeds: deque[float] = deque(maxlen=_RECENT)

    def tick(self, clock_ns: int, received_ns: int) -> None:
        """Take a message of the clock."""
        before, heard = self._ticks[-1]
        if clock_ns < before:
            self._ticks.clear()
        elif clock_ns > before:
            self._steps.append(clock_ns - before)
            self._speeds.append((clock_ns - before) / max(received_ns - heard, 1))
        else:
            return
        self._ticks.append((clock_ns, received_ns))

    def latest_at(self, received_ns: int) -> int:
        """The most that it can be at a system time since the last tick."""
        clock_ns, heard = self._ticks[-1]
        if not self._steps or received_ns <= heard:
            return clock_ns
        return clock_ns + min(round((received_ns - heard) * max(self._speeds)), min(self._steps))

    def earliest_at(self, received_ns: int) -> int:
        """The least that it can have been at a system time. If a tick is overdue, it is paused."""
        clock_ns, heard = next((t for t in reversed(self._ticks) if t[1] <= received_ns), (0, None))
        if heard is None or not self._steps:
            return clock_ns
        passed = round((received_ns - heard) * min(self._speeds))
        return clock_ns + passed if passed <= min(self._steps) else clock_ns


class ReceiverClock:
    """Counts nanoseconds from the first reading, and carries on when the readings jump back.

    Attributes:
        zero: The reading that stands for 0.
        set_back_at: When the readings last jumped back; None if they never did.
        simulated: None unless there is a ``/clock``.
    """

    def __init__(self, jump: int, start: int | None = None) -> None:
        self.now, self.zero = 0, start or 0
        self.set_back_at: int | None = None
        self.simulated: SimulatedTime | None = None
        self._jump, self._earlier_zero, self._started = jump, start, start is not None

    def tick(self, clock_ns: int, received_ns: int) -> None:
        """Take a message of ``/clock``."""
        if self.simulated:
            self.simulated.tick(clock_ns, received_ns)
            return
        self.zero, self._earlier_zero = clock_ns - self.read(received_ns), None
        self.simulated, self._started = SimulatedTime(clock_ns, received_ns), True

    def read(self, received_ns: int) -> int:
        """Move on to a system time, and return `now`."""
        reading = self.simulated.latest_at(received_ns) if self.simulated else received_ns
        if not self._started:  # A caller's own simulated time reads zero until it has begun.
            self.zero, self._started = reading if reading > self._jump else 0, bool(reading)
        now = reading - self.zero
        if now > self.now + self._jump and self._was_stray(reading):
            now = reading - self.zero
        if now < self.now - self._jump:
            self._earlier_zero, self.zero, self.set_back_at = (
                self.zero,
                reading - self.now,
                self.now,
            )
        elif now > self.now:
            self.now = now
        return self.now

    def doubt(self, earliest_ns: int) -> int:
        """How long before `now` a system time may have been."""
        earliest = self.simulated.earliest_at(earliest_ns) if self.simulated else earliest_ns
        return max(self.now + self.zero - earliest, 0)

    def _was_stray(self, reading: int) -> bool:
        """Undo the last jump back, if it was only one stray reading."""
        earlier = self._earlier_zero
        if earlier is None or abs(reading - earlier - self.now) > self._jump:
            return False
        self.zero = earlier
        return True

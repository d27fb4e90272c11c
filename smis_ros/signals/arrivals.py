"""A clock for timers that never goes back, whatever the receiver's clock does."""

from __future__ import annotations


class ArrivalClock:
    """Counts nanoseconds from the first reading, and carries on when the readings jump back.

    Attributes:
        zero: The reading that stands for 0; None before the first.
    """

    def __init__(self, jump: int, start: int | None = None) -> None:
        self.now = 0
        self._jump, self.zero, self._earlier_zero = jump, start, start

    def read(self, reading: int) -> int:
        """The time that a reading of the receiver's clock stands for."""
        # Simulated time reads zero until the first /clock message.
        if self.zero is None:
            if not reading:
                return 0
            self.zero = reading if reading > self._jump else 0
        now = reading - self.zero
        if now < self.now - self._jump:
            self._earlier_zero, self.zero = self.zero, reading - self.now
        elif now > self.now:
            earlier = self._earlier_zero
            leap = now > self.now + self._jump
            if leap and earlier is not None and abs(reading - earlier - self.now) <= self._jump:
                # The jump back was one stray reading.
                self.zero, now = earlier, max(reading - earlier, self.now)
            self.now = now
        return self.now

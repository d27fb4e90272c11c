"""Whether commands come regularly, so that a missing one can be noticed."""

from __future__ import annotations

import math

from smis_ros.signals.rate import GAP, RateMeter, median
from smis_ros.signals.timing import Timing

# A stream is regular if this share of its recent intervals are within `_ALIKE` of a whole number
# of beats, and half are one beat. Looser, and the pauses of a joystick count as losses.
_ON_BEAT, _ALIKE = 0.8, 0.3


class Cadence(RateMeter):
    """Finds the beat of a command stream.

    Attributes:
        patience: Nanoseconds after a message at which the next is overdue.
        gap: Those after which it has been lost. Both are infinite if the stream has no beat.
    """

    def __init__(self, timing: Timing) -> None:
        super().__init__(timing.period)
        self.patience: float = math.inf
        self.gap: float = math.inf
        self._timing = timing
        self._last: int | None = None
        self._missed = False

    def restart(self) -> None:
        """Forget the last message, but not the beat."""
        self._last = None

    def has_missed(self, time: int) -> bool:
        """Whether a message is overdue at `time`, or one was lost before the last."""
        return self._last is not None and (self._missed or time > self._last + self.patience)

    def note(self, time: int) -> None:
        """Take the time of a message."""
        last = self._last
        if last is None:
            self._last = time
        elif (interval := time - last) > 0:
            self._last, self._missed = time, interval > self.gap
            if not self.observe(interval) and interval > self.patience:
                self.assess()

    def assess(self) -> None:
        """The next message may be as much later than the latest so far as the earliest was."""
        super().assess()
        if self.count < 2 or self.interval > self._timing.stale // 2 or not self._is_regular():
            self.patience = self.gap = math.inf
            return
        self.gap = GAP * max(self.interval, median(self.recent))
        self.patience = min(2 * self.longest - self.shortest + self._timing.slack, self.gap)

    def _is_regular(self) -> bool:
        if self.longest - self.shortest <= _ALIKE * self.shortest and len(self.usual) > 2:
            recent = self.recent
            if max(recent) <= self.longest:
                return True
        beat = median(recent := self.recent)
        beats = [interval / beat for interval in recent]
        whole = [round(n) for n in beats if n > _ALIKE and abs(n - round(n)) <= _ALIKE]
        return len(whole) >= _ON_BEAT * len(beats) and 2 * whole.count(1) > len(beats)

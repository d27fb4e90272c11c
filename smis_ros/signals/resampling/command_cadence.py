"""Whether commands come regularly, so that a missing one can be noticed."""

from __future__ import annotations

import math
from collections import deque

from smis_ros.signals.timing import Timing

_ALIKE = 0.3
_FIRST, _FASTER, _SLOWER, _FORGET = 2, 3, 8, 16  # intervals in a row that change the beat


class Cadence:
    """Finds the beat of a command stream.

    Attributes:
        patience: Nanoseconds after a message at which the next is overdue; infinite if the
            stream has no beat.
    """

    def __init__(self, timing: Timing) -> None:
        self.count = 0
        self.patience: float = math.inf
        self._timing = timing
        self._on_beat: deque[int] = deque(maxlen=_FORGET)
        self._others: deque[int] = deque(maxlen=_SLOWER)
        self._beat = self._misses = 0
        self._last: int | None = None

    def restart(self) -> None:
        """Forget the last message, but not the beat."""
        self._last = None

    def has_missed(self, time: int) -> bool:
        """Whether a message is overdue at `time`, or was before the last one came."""
        if not self._beat or self._last is None:
            return False
        return self._misses > 0 or time > self._last + self.patience

    def observe(self, time: int) -> None:
        """Take note of a message."""
        last = self._last
        if last is not None and time <= last:
            return
        self._last = time
        self.count += 1
        if last is None:
            return
        interval = time - last
        if abs(interval - self._beat) <= _ALIKE * self._beat:
            same = len(self._on_beat) == _FORGET and self._on_beat[0] == interval
            self._on_beat.append(interval)
            self._others.clear()
            self._misses = 0
            if same:
                return
        else:
            self._miss(interval)
        if self._on_beat:
            longest = max(self._on_beat)
            self.patience = 2 * longest - min(self._on_beat) + self._timing.period // 50

    def _miss(self, interval: int) -> None:
        others = self._others
        if others and abs(interval - others[0]) > _ALIKE * others[0]:
            others.clear()
        others.append(interval)
        self._misses += 1
        needed = _FIRST if not self._beat else _FASTER if interval < self._beat else _SLOWER
        if len(others) >= needed and interval <= self._timing.stale // 2:
            self._beat, self._misses = sum(others) // len(others), 0
            self._on_beat = deque(others, maxlen=_FORGET)
            others.clear()
        elif self._misses >= _FORGET:
            self._beat, self.patience = 0, math.inf
            self._on_beat.clear()

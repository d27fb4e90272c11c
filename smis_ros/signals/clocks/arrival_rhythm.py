"""How long a message that is placed by its arrival may have been held up."""

from __future__ import annotations

from collections import deque

_REMEMBERED = 32


class Rhythm:
    """A message that comes after more than the usual interval may be late by the excess.

    Those that follow it in a burst make that up step by step. `late` is how late the first may be.
    """

    def __init__(self, usual: int, late: int) -> None:
        self._usual, self._late = usual, late
        self._arrivals: deque[int] = deque(maxlen=_REMEMBERED)

    def lateness(self, now: int) -> int:
        """Take an arrival."""
        arrivals, usual = self._arrivals, self._usual
        if arrivals:
            interval, late = now - arrivals[-1], self._late
            if 2 * interval >= usual:  # The last one followed a loss, or its delay is fading.
                late = late * 9 // 10 if 2 * late < usual else 0
            self._late = max(late + interval - usual, 0) if len(arrivals) > 1 or late else 0
            if not self._late or len(arrivals) > _REMEMBERED // 4:
                self._usual = (now - arrivals[0]) // len(arrivals)
        arrivals.append(now)
        return self._late

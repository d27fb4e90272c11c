"""Notice the patterns of absent samples that recur."""

from __future__ import annotations

from typing import Generic, TypeVar

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.estimator.linear.columns import Columns

Known = TypeVar("Known")
#: Patterns that are kept. More take memory; with fewer, a slow sensor's phases are refitted anew.
_MOST_KNOWN = 32
#: Steps with absent samples, after which patterns are counted afresh. More let chance ones in.
_EPOCH = 1024
#: The sightings in an epoch that make an exact pattern worth a refit, and a rough one beyond those
#: of a single gap. Fewer waste work on chance; more leave a slow sensor unwatched for longer.
_REGULAR, _OFTEN = 32, 3
#: Windows without a complete one, after which refits are hurried at the cost of slower steps.
_STARVED = 8


class GapPatterns(Generic[Known]):
    """Those of the windows of one length, with what is `Known` of each. A pattern is a set of bits.

    Attributes:
        wanted: A pattern that recurs and of which nothing is known yet, or 0.
    """

    def __init__(self, columns: Columns, length: int) -> None:
        self.length, self._signals = length, columns.data
        every_sample = sum(1 << k * self._signals for k in range(length))
        self._row, self._row_outputs = (1 << self._signals) - 1, (1 << columns.outputs) - 1
        self._outputs, self._everything = every_sample * self._row_outputs, every_sample * self._row
        self._older = every_sample - 1
        self._folds = [self._signals << k for k in range((length - 1).bit_length())]
        self.forget()

    def forget(self) -> None:
        """Begin a new run."""
        self._known: dict[int, Known] = {}
        self._sightings: dict[int, int] = {}
        self._steps = self.wanted = self._first_gap = self._last_gap = 0

    def is_starved(self) -> bool:
        """Whether complete windows have stopped coming."""
        return self._last_gap - self._first_gap > _STARVED * max(self.length, _STARVED)

    def look_up(self, step: int, absent: int) -> Known | None:
        """What is known of the pattern of this step, or else of a rougher one."""
        if not (exact := absent & self._everything):
            return None
        if step > self._last_gap + 1:
            self._first_gap = step
        self._last_gap = step
        if exact & self._outputs == self._outputs:
            return None
        self._steps += 1
        if self._steps % _EPOCH == 0:
            self._sightings.clear()
        known = self._find(exact, _REGULAR)
        if known is None and (rough := self._rough(exact)):
            return self._find(rough, self.length + _OFTEN)
        return known

    def keep(self, pattern: int, known: Known) -> None:
        """Remember something of a pattern, in place of the one that is unused for longest."""
        if len(self._known) >= _MOST_KNOWN:
            del self._known[next(iter(self._known))]
        self._known[pattern], self.wanted = known, 0
        self._sightings.pop(pattern, None)

    def mask(self, pattern: int) -> Mask:
        """By sample, the oldest first, which of ``(y, u)`` are absent."""
        bits = [pattern >> i & 1 for i in range(self.length * self._signals)]
        return np.array(bits, dtype=bool).reshape(self.length, -1)[::-1]

    def _find(self, pattern: int, enough: int) -> Known | None:
        if (known := self._known.pop(pattern, None)) is not None:
            self._known[pattern] = known
            return known
        self._sightings[pattern] = seen = self._sightings.get(pattern, 0) + 1
        if seen > enough and seen > self._sightings.get(self.wanted, 0):
            self.wanted = pattern
        return None

    def _rough(self, exact: int) -> int:
        """A pattern that recurs even if this one jitters; 0 if all outputs have gaps.

        It uses only the newest sample of each channel with gaps.
        """
        gappy = exact
        for shift in self._folds:
            gappy |= gappy >> shift
        if gappy & self._row_outputs == self._row_outputs:
            return 0
        return (gappy & self._row) * self._older | exact

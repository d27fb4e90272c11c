"""Notice the patterns of absent samples that recur."""

from __future__ import annotations

import math
from collections import Counter
from typing import Generic, TypeVar

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.estimator.columns import Columns

Known = TypeVar("Known")
_MOST_KNOWN = 32
_EPOCH = 1024  # steps with absent samples, after which patterns are counted afresh
_REGULAR = 32  # sightings in an epoch that mark an exact pattern as worth knowing
_OFTEN = 3  # the same for a rough pattern, beyond those that a single gap causes
_STARVED = 8  # windows without a complete one


class GapPatterns(Generic[Known]):
    """Those of the windows of one length, with what is `Known` of each. A pattern is a set of bits.

    Attributes:
        wanted: A pattern that recurs and of which nothing is known yet, or 0.
    """

    def __init__(self, columns: Columns, length: int) -> None:
        self.length, self._signals = length, columns.data
        every_sample = sum(1 << k * self._signals for k in range(length))
        self._channels = [every_sample << i for i in range(self._signals)]
        self._outputs, self._everything = (
            sum(self._channels[: columns.outputs]),
            sum(self._channels),
        )
        self._older = self._everything >> self._signals << self._signals
        self.forget()

    def forget(self) -> None:
        """Begin a new run."""
        self._known: dict[int, Known] = {}
        self._sightings: Counter[int] = Counter()
        self._steps = self.wanted = 0
        self._last_complete = -math.inf

    def is_starved(self, step: int) -> bool:
        """Whether complete windows have stopped coming, as they do with a slow or silent sensor."""
        return step - self._last_complete > _STARVED * max(self.length, _STARVED)

    def look_up(self, step: int, absent: int) -> Known | None:
        """What is known of the pattern of this step, or else of a rougher one."""
        exact = absent & self._everything
        if not exact:
            self._last_complete = step
        if not exact or exact & self._outputs == self._outputs:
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
        del self._sightings[pattern]

    def mask(self, pattern: int) -> Mask:
        """By sample, the oldest first, which of ``(y, u)`` are absent."""
        bits = [pattern >> i & 1 for i in range(self.length * self._signals)]
        return np.array(bits, dtype=bool).reshape(self.length, -1)[::-1]

    def _find(self, pattern: int, enough: int) -> Known | None:
        if (known := self._known.pop(pattern, None)) is not None:
            self._known[pattern] = known
            return known
        self._sightings[pattern] += 1
        if self._sightings[pattern] > max(enough, self._sightings[self.wanted]):
            self.wanted = pattern
        return None

    def _rough(self, exact: int) -> int:
        """A pattern that recurs even if this one jitters; 0 if all outputs have gaps.

        It uses only the newest sample of each channel with gaps.
        """
        gappy = sum([channel for channel in self._channels if channel & exact])
        return 0 if gappy & self._outputs == self._outputs else gappy & self._older | exact

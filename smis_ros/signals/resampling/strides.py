"""Outputs whose publisher sends only after a change, as AMCL does after some motion.

The field holds its value between messages, and the output is its rate over the period::

    y = (the newest value − the newest at the step before) / T

So a stride counts whole in the first step that is made after it arrives, and the sum of `y · T` is
the field's change. How far that lags the motion counts as noise.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from smis_ros.signals.resampling.derivatives import unwrapped
from smis_ros.signals.settings.config import SECOND, Signal


class Strides:
    """The outputs of one source that are `on_change`. No step waits for them."""

    def __init__(self, signals: Sequence[Signal], period: int) -> None:
        self._signals, self._seconds = signals, period / SECOND
        self._newest = [math.nan] * len(signals)
        self._read = self._newest.copy()

    def note(self, values: Sequence[float | None]) -> None:
        """Take a message's values. One that is invalid holds too."""
        for i, value in enumerate(values):
            if value is not None:
                self._newest[i] = value

    def read(self, follows: bool) -> Iterator[tuple[int, float]]:
        """Each output's index and rate at a step. That is NaN unless it `follows` the last."""
        before, self._read = self._read, self._newest.copy()
        for signal, start, end in zip(self._signals, before, self._read, strict=True):
            if signal.wraps:
                start, end = unwrapped((start, end), signal.wraps)
            yield signal.index, (end - start) / self._seconds if follows else math.nan

"""The frames of one trial, and how long a trial is."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.system import Model
from smis_ros.signals import Frame

#: Seconds at the start of a trial in which a fault must matter, if the model's window is shorter.
#: More gives slow faults time to grow, and makes every trial dearer.
_JUDGED_SECONDS = 2.0
#: The most steps that those seconds may come to, which keeps a fast model affordable.
_JUDGED_STEPS = 50
#: Seconds over which an error is averaged before it is compared with the size that matters. Less
#: makes zero-mean noise count sooner, and more hides a short stop.
_SMOOTHING = 0.5


class Timing(NamedTuple):
    """The lengths in a trial, in steps.

    Attributes:
        judged: The first part, in which it is judged whether the fault matters.
        total: That, and time for the tests to answer: one window and the longest delay.
    """

    smoothing: int
    judged: int
    total: int

    @classmethod
    def of(cls, model: Model) -> Timing:
        """Those that suit a model's period, window and delays."""
        judged = max(model.window, min(round(_JUDGED_SECONDS / model.period), _JUDGED_STEPS), 4)
        delay = max((longest for _, longest in model.delays.values()), default=0.0)
        smoothing = max(min(round(_SMOOTHING / model.period), judged // 4), 1)
        return cls(smoothing, judged, judged + model.window + math.ceil(delay / model.period))

    def within(self, steps: int) -> Timing:
        """The same, cut short if need be. The judged part shrinks first, to a quarter."""
        if self.total <= steps:
            return self
        judged = max(self.judged - (self.total - steps), min(self.judged, steps // 4), 4)
        return Timing(max(min(self.smoothing, judged // 4), 1), judged, steps)


class Stretch(NamedTuple):
    """Healthy frames from an onset on. The arrays have a row for each.

    Attributes:
        signals: The outputs, then the inputs; NaN where absent.
        states: What the monitor took the state to be.
    """

    frames: Sequence[Frame]
    signals: Array
    states: Array

    def frames_with(self, signals: Array) -> Iterator[Frame]:
        """The same frames, with other values."""
        outputs = len(self.frames[0].y)
        shifts = (signals - self.signals)[:, outputs:]
        is_shifted = bool(np.nan_to_num(shifts).any())
        for k, (frame, row) in enumerate(zip(self.frames, signals.tolist(), strict=True)):
            if not is_shifted:
                yield frame._replace(y=row[:outputs])
                continue
            applied = frame.applied
            if applied is not None and k > 0:
                applied = (applied[0] + np.nan_to_num(shifts[k - 1])).tolist(), applied[1]
            yield frame._replace(y=row[:outputs], u=row[outputs:], applied=applied)


def signals_of(frames: Sequence[Frame]) -> Array:
    """The outputs, then the inputs, with a row for each frame; NaN where absent."""
    values = np.array([(*frame.y, *frame.u) for frame in frames], dtype=float)
    return np.where(np.isfinite(values), values, np.nan)


def held(values: Array) -> Array:
    """Each absent value replaced by the last one above it, or else by the first, or else by 0."""
    present = ~np.isnan(values)
    rows = np.where(present, np.arange(len(values))[:, None], present.argmax(axis=0))
    return np.nan_to_num(np.take_along_axis(values, np.maximum.accumulate(rows), axis=0))

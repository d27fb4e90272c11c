"""After an alarm: whether a test that would still show its fault has passed.

A nominal mode returns once its tests pass, but they also pass on a dead encoder that stands still,
and on a position that has jumped and stays there. So each fault that fitted the last failed test
stays a suspect, until for each of its directions::

    lasting size now  ≤  its size then · min(1, motion now / motion then)

The motion is that of the signal which a dead sensor or motor would cancel. It is left out if the
fault was too large to be a share of that signal. Of a fault that shows only at its onset, the size
is the sum of its jumps.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array, Mask, moving_mean
from smis_ros.diagnosis.jumps import Jumps
from smis_ros.diagnosis.matters import Matters, StepSight
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import ALARMS, Estimate
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.model.system import Model

#: A fault that raised an alarm counts as at least this many times its certain size. With less,
#: the end of a small fault is never shown; with more, too little motion shows it.
_AT_LEAST = 2.0
#: A fault of over this many times its signal is no share of it: a reversed sign gives 2.
_OFFSET = 2.5
#: Signals are smoothed over this share of a window, and suspects looked at as often.
_SMOOTHED = 1 / 8


class _Sample(NamedTuple):
    data: Sequence[float]  # (y, u)
    estimate: Estimate


class Cure:
    """Follows the suspects, by direction."""

    def __init__(self, model: Model, matrix: StepMatrix, matters: Matters) -> None:
        self._model, self._matters = model, matters
        self._directions = directions = matters.certain.questions.directions
        self._modes = np.array([d.mode for d in directions], dtype=np.intp)
        self._has_input = np.array([d.unknown is not None for d in directions], dtype=bool)
        self._inputs = np.array([d.unknown or 0 for d in directions], dtype=np.intp)
        self._nominal = [q for q, mode in enumerate(model.modes) if mode.nominal]
        self._span = max(round(_SMOOTHED * model.window), 1)
        self._recent: deque[_Sample] = deque(maxlen=model.window + 2)
        self.jumps = Jumps(model, matrix, matters)
        self.reset()

    def reset(self) -> None:
        """Suspect nothing."""
        self._recent.clear()
        self._suspects: Mask = np.zeros(len(self._directions), dtype=bool)
        self._sizes, self._motions = np.zeros((2, len(self._directions)))
        self._shown: list[_Sample] = []  # the window that ended with the last failed test
        self._passed = 0  # steps since then
        self._cautions: tuple[Caution, ...] = ()
        self.jumps.forget()

    def note(self, data: Sequence[float], estimate: Estimate) -> tuple[Caution, ...]:
        """Take a step with its ``(y, u)``, and return the warning of an alarm that is not over."""
        self._recent.append(_Sample(data, estimate))
        status = estimate.verdict.status
        if not (status in ALARMS or self._shown or self._cautions) or not self._nominal:
            return ()
        self.jumps.note(status in ALARMS)
        self._passed += 1
        if status in ALARMS:
            if not self._shown or all(estimate.ratios[q] > 1 for q in self._nominal):
                self._shown, self._passed = list(self._recent), 0
            return ()
        if status == "ok" and (self._shown or self._passed % self._span == 0):
            if self._shown:
                self._accuse(self._shown)
            self._shown = []
            self._acquit()
        if status == "idle" and self._shown and not self._cautions:
            return (self._caution((), has_jumped=False),)
        return self._cautions

    def _accuse(self, window: list[_Sample]) -> None:
        """While no mode fits, every fault is a suspect."""
        estimates = [sample.estimate for sample in window]
        last, channels = estimates[-1], self._matters.channels
        fitted = np.array([e.verdict.mask for e in estimates])[:, self._modes]
        accused = fitted[-1] | (not last.compatible)
        faults = np.zeros(fitted.shape)
        if self._has_input.any():
            centres = np.array([e.inputs.box_centres for e in estimates])
            faults = centres[:, self._modes, self._inputs] * (fitted & self._has_input)
        # A step estimates the unknown input of the one before it.
        faults, signals = faults[1:], channels.of(_finite(window))[:-1]
        signals = np.where(channels.sensors, (signals - faults) * fitted[1:], signals)
        size, motion = (self._smoothed(x).max(axis=0, initial=0.0) for x in (faults, signals))
        certain = last.sight.sizes if isinstance(last.sight, StepSight) else np.inf
        motion[size > _OFFSET * motion] = 0.0
        size = np.maximum(size, _AT_LEAST * certain)
        new = accused & ~self._suspects
        self._sizes[new], self._motions[new] = size[new], motion[new]
        self._suspects |= accused

    def _acquit(self) -> None:
        certain = self._matters.certain
        since = list(self._recent)[-max(self._passed, 1) :]
        motion = self._smoothed(self._matters.channels.of(_finite(since))).mean(axis=0)
        share = np.divide(motion, self._motions, np.ones(len(motion)), where=self._motions > motion)
        sizes = np.minimum(self._sizes, LARGEST_READING) * share
        sizes = np.where(self.jumps.followed, np.abs(self.jumps.net), sizes)
        shown = certain.lasting_sizes(certain.trail[-1]) <= sizes
        # A fault of which no size was certain was not what the tests showed.
        self._suspects &= ~(shown | self.jumps.are_undone() | np.isinf(self._sizes))
        names = dict.fromkeys(self._model.modes[q].name for q in self._modes[self._suspects])
        has_jumped = bool((self._suspects & self.jumps.followed).any())
        self._cautions = (self._caution(tuple(names), has_jumped),) if names else ()
        if not names:
            self.jumps.forget()

    def _smoothed(self, signals: Array) -> Array:
        """The sizes of their moving means."""
        return np.abs(moving_mean(signals, max(min(self._span, len(signals)), 1)))

    @staticmethod
    def _caution(suspects: tuple[str, ...], has_jumped: bool) -> Caution:
        fault = " or ".join(suspects) or "its fault"
        remedy = "once the reading jumps back" if has_jumped else "in motion like that of the alarm"
        text = (
            f"the last alarm is not cleared, as no test since would have shown {fault}; "
            f"it clears {remedy}, or on a reset"
        )
        return Caution("uncleared", suspects, text)


def _finite(samples: Sequence[_Sample]) -> Array:
    """Their data, with each absent value replaced by the one before it, or else by zero."""
    data = np.array([[0.0] * len(samples[0].data), *(sample.data for sample in samples)])
    rows = np.maximum.accumulate(np.arange(len(data))[:, None] * (np.abs(data) < LARGEST_READING))
    return np.take_along_axis(data, rows, 0)[1:]

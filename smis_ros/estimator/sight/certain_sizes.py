"""The size of each fault that was certain to raise an alarm, from the thresholds that applied.

A fault that began a window ago was `a` samples old at the step ``window − a`` before this one.
Each test that ran then gives a certain size, as `responses` derives, and the least of them holds.
Leaving tests or steps out can only make it larger, so only some ages are looked at.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.sight.responses import AskDoubts, Questions, Responses
from smis_ros.gains.bundle import Gains

#: An age is looked at if it lowers some size by this factor. Each one makes `sizes` slower.
_WORTH_AN_AGE = 1.03
_MOST_AGES = 12
#: A fault of the certain size makes the signals larger, and with them the allowance for rounding.
_ROUNDING = 1 + 1e-6


class StandIn(NamedTuple):
    """Tests that took the `places` of designed ones at a step."""

    responses: Responses
    places: Index
    doubts: AskDoubts


class Applied(NamedTuple):
    """The tests of one step: their residuals over their thresholds, and their entries' doubts."""

    readings: Array
    doubts: AskDoubts
    stand_ins: Sequence[StandIn]


class CertainSizes:
    """Each step keeps its thresholds. Sizes are worked out only for those who ask.

    Attributes:
        designed: The responses of the designed tests.
        trail: The `Applied` of at least a window of steps, the newest last. It is only ever
            appended to or replaced, so it and its length stand for one step for good.
    """

    def __init__(self, gains: Gains, matrix: StepMatrix) -> None:
        self.questions = questions = Questions(gains, matrix)
        self.designed = questions.responses(matrix.blocks)
        self._window, self._samples = gains.model.window, matrix.history.samples
        self._must_fail_all = any(mode.nominal for mode in gains.model.modes)
        self._readings = matrix.readings[:, : questions.last_test]
        unbounded = np.full_like(self._readings, UNBOUNDED)
        self._untested = Applied(unbounded, self.designed.doubts(np.zeros_like(self._samples)), ())
        self._lags = self._chosen_lags(matrix)
        self._by_lag = self.designed.by_age[::-1][self._lags]
        self._if_steady = self._by_lag.max(axis=0, keepdims=True)
        self.forget()

    def forget(self) -> None:
        """Say that the next step does not follow the last by one period."""
        self.trail = [self._untested] * self._window

    def note(self, stand_ins: Sequence[StandIn]) -> None:
        """Keep the thresholds of this step."""
        if len(self.trail) > 3 * self._window:
            self.trail = self.trail[-self._window :]
        doubts = self.designed.doubts(self._samples)
        self.trail.append(Applied(self._readings.copy(), doubts, stand_ins))

    def sizes(self, trail: Sequence[Applied], length: int) -> Array:
        """By direction, the certain size of a step that began a window before ``trail[length]``."""
        steps = [trail[length - 1 - lag] for lag in self._lags]
        return self._least(steps, self._lags, self._by_lag)

    def lasting_sizes(self, step: Applied) -> Array:
        """Those that the tests of one step would show, however old the fault."""
        return self._least([step], [0], self._by_lag[:1])

    def sizes_if_steady(self, step: Applied) -> Array:
        """Those of a window of steps that are all like this one."""
        return self._least([step], [0], self._if_steady)

    def _least(self, steps: Sequence[Applied], lags: Sequence[int], by_lag: Array) -> Array:
        designed, sharpness = self.designed, np.zeros(self.questions.count)
        thresholds = np.array([step.readings[1] for step in steps])
        for own, step, lag in zip(thresholds, steps, lags, strict=True):
            for responses, places, ask in step.stand_ins:
                theirs = np.full(len(own), UNBOUNDED)
                theirs[places], own[places] = own[places], UNBOUNDED
                _sharpen(sharpness, responses, responses.by_age[-1 - lag], theirs[None], ask())
        doubts = np.array([step.doubts() for step in steps]) if len(designed.doubted) else None
        _sharpen(sharpness, designed, by_lag, thresholds, doubts)
        by_reference = sharpness.reshape(len(self.questions.references), -1)
        least = by_reference.min(axis=0) if self._must_fail_all else by_reference.max(axis=0)
        return np.where(least > 1 / FINITE, _ROUNDING / (least + 1e-300), np.inf)

    def _chosen_lags(self, matrix: StepMatrix) -> list[int]:
        """The steps to look back to: a few that bridge gaps, and those at which an onset shows."""
        lags = [2**k - 1 for k in range(self._window.bit_length()) if 2**k <= self._window]
        designed, bounds = self.designed, np.zeros(matrix.readings.shape[1])
        if not len(designed.places):
            return lags
        for block, places in matrix.blocks:
            bounds[places] = block.proof.bounds + block.proof.usual
        sharpness = designed.by_age[::-1] / (bounds[designed.places] + 1e-100)
        by_lag = np.maximum.reduceat(sharpness, designed.starts, axis=1)
        while len(lags) < _MOST_AGES:
            gains = (by_lag / (by_lag[lags].max(axis=0) + 1e-150)).max(axis=1)
            if gains.max() < _WORTH_AN_AGE:
                break
            lags.append(int(gains.argmax()))
        return lags


def _sharpen(
    sharpness: Array, responses: Responses, by_step: Array, thresholds: Array, doubts: Array | None
) -> None:
    """Raise each question's ``1 / size`` to that of its best entry at any of some steps."""
    if not len(responses.places):
        return
    needed = thresholds.take(responses.places, 1)
    needed += needed
    if doubts is not None:
        needed[:, responses.doubted] += doubts
    needed += 1e-200
    best = np.maximum.reduceat((by_step / needed).max(axis=0), responses.starts)
    sharpness[responses.questions] = np.maximum(sharpness[responses.questions], best)

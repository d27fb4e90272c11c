"""With switching: when an eliminated mode may return."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.diagnosis.ended_faults import Episode, lengths_of_tests, quiet_steps
from smis_ros.estimator.estimate import Evidence
from smis_ros.estimator.gaps.refits import Refits
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.watched_faults import WatchedFaults
from smis_ros.gains.bundle import HOLD_WINDOWS
from smis_ros.gains.rounding import FINITE
from smis_ros.model.system import Model

_SMOOTHING = 0.1  # the weight of the newest ratio in a test's trend
_CALM = 0.4  # noise averages out below this; a fault near the threshold does not


@dataclass
class _Alarm:
    """What is known of a nominal mode since it went out.

    Attributes:
        failures: How often each of its tests has failed.
        lacked: For each, the signals that its stand-in did without when it last failed.
        unwitnessed: Steps since a witness last ran.
    """

    episode: Episode
    failures: Array
    lacked: Index
    unwitnessed: int = 0


class Readmission:
    """A mode returns after `HOLD_WINDOWS` windows of data without a failed test.

    It returns after one if, besides, none of its tests leans to one side. A fault that noise now
    hides and now shows makes them lean, so the verdict does not flicker. While no mode is
    left, a fault mode needs only `quiet` such steps.

    A nominal mode's return clears the alarm, so it also needs a *witness* to run and pass: one of
    the tests that failed most often. It may return sooner, once a large fault is seen to end.

    Attributes:
        ended: Whether that was seen at the last step. The older samples must then be dropped, and
            the modes that the fault ruled out return if they pass the next step.
    """

    def __init__(
        self, model: Model, matrix: StepMatrix, watched: WatchedFaults, refits: Refits
    ) -> None:
        self._window, self.quiet = model.window, quiet_steps(model)
        self._matrix, self._watched, self._refits = matrix, watched, refits
        self._clears = [bool((watched.reach[own, -1] > 0).any()) for own in matrix.tests_of]
        self._smoothing, self._lengths = _SMOOTHING * matrix.signed, lengths_of_tests(model, matrix)
        self.reset()

    def reset(self) -> None:
        """Forget the modes that are out."""
        self._trend = np.zeros(len(self._smoothing))
        self._passed, self._calm = ([0] * len(self._clears) for _ in range(2))
        self._alarms: dict[int, _Alarm] = {}
        self._excused: list[int] = []
        self.ended = False

    def returning(
        self, out: Mapping[int, Evidence], ratios: Sequence[float], pulls: Array, alarm: bool
    ) -> list[int]:
        """Take a step with data, and return those of the modes that are `out` that may return."""
        change = np.minimum(np.maximum(pulls, -1.0), 1.0) - self._trend
        change *= self._smoothing * (self._matrix.tests.limits < FINITE)
        self._trend += change
        leaning = np.maximum.reduceat(np.abs(self._trend), self._matrix.first_test).tolist()
        excused, self._excused, back = self._excused, [], []
        unexplained = len(out) == len(ratios)
        for q, evidence in out.items():
            witnessed, ended = (
                self._follow(q, ratios[q], pulls) if self._clears[q] else (True, False)
            )
            if ratios[q] > 1.0:
                self._passed[q] = self._calm[q] = 0
            elif q in excused or (self._is_due(q, leaning[q] <= _CALM, unexplained) and witnessed):
                back.append(q)
            if ended and alarm and not excused:
                first = evidence.step - self._window
                self._excused = [mode for mode, why in out.items() if why.step >= first]
        for q in back:
            self._alarms.pop(q, None)
        self.ended = bool(self._excused)
        return back

    def _is_due(self, q: int, calm: bool, unexplained: bool) -> bool:
        """Count a step without a failure, unless the witnesses have not run for a window."""
        if q in self._alarms and self._alarms[q].unwitnessed > self._window:
            return False
        self._passed[q] += 1
        self._calm[q] = self._calm[q] + 1 if calm else 0
        wait = (
            min(self.quiet, self._window) if unexplained and not self._clears[q] else self._window
        )
        return self._passed[q] >= HOLD_WINDOWS * self._window or self._calm[q] >= wait

    def _follow(self, q: int, ratio: float, pulls: Array) -> tuple[bool, bool]:
        """Whether a witness against a nominal mode has passed, and whether its fault has ended."""
        own = self._matrix.tests_of[q]
        alarm = self._alarms.get(q) or self._alarms.setdefault(q, self._new_alarm(own))
        failing, lacks = np.abs(pulls[own]) > 1.0, self._refits.lacks[own]
        if ratio > 1.0:
            alarm.failures += failing
            np.copyto(alarm.lacked, lacks, where=failing)
        as_failed = lacks & ~alarm.lacked == 0
        witnessed = ratio > 1.0 or self._has_witness(own, alarm.failures, as_failed)
        alarm.unwitnessed = 0 if witnessed else alarm.unwitnessed + 1
        return witnessed, alarm.episode.has_ended(ratio, failing, as_failed)

    def _has_witness(self, own: slice, failures: Array, as_failed: Mask) -> bool:
        reach = self._watched.reach if self._refits.reach is None else self._refits.reach
        ran = (self._matrix.tests.limits[own] <= reach[own, -1]) & as_failed
        return bool(2 * failures[ran].max(initial=-1) >= failures.max())

    def _new_alarm(self, own: slice) -> _Alarm:
        residuals, thresholds = self._matrix.readings[:, own]
        episode = Episode(residuals, thresholds, self._lengths[own], self.quiet)
        return _Alarm(episode, np.zeros(len(residuals)), np.zeros(len(residuals), np.intp))

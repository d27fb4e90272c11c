"""With switching: when an eliminated mode may return."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.refits import Refits
from smis_ros.estimator.step_matrix import StepMatrix
from smis_ros.estimator.watched_faults import WatchedFaults
from smis_ros.gains.bundle import HOLD_WINDOWS
from smis_ros.gains.rounding import FINITE
from smis_ros.model.system import Model

_SMOOTHING = 0.1  # the weight of the newest ratio in a test's trend
_CALM = 0.4  # noise averages out below this; a fault near the threshold does not


@dataclass
class _Absence:
    """What is known of a mode since it went out.

    Attributes:
        failures: How often each of its tests has failed.
        lacked: For each, the signals that its stand-in did without when it last failed.
        passed, calm: Steps in a row without a failure, and without a leaning test.
        unwitnessed: Steps since a witness last ran.
    """

    failures: Array
    lacked: Index
    passed: int = 0
    calm: int = 0
    unwitnessed: int = 0


class Readmission:
    """A mode returns after `HOLD_WINDOWS` windows of data without a failed test.

    It returns after one if, besides, none of its tests leans to one side. A fault that noise now
    hides and now shows makes them lean, so the verdict does not flicker.

    A nominal mode's return clears the alarm, so it also needs a *witness* to run and pass: one of
    the tests that failed most often.
    """

    def __init__(
        self, model: Model, matrix: StepMatrix, watched: WatchedFaults, refits: Refits
    ) -> None:
        self._window, self._matrix, self._watched, self._refits = (
            model.window,
            matrix,
            watched,
            refits,
        )
        self._clears = [bool((watched.reach[own, -1] > 0).any()) for own in matrix.tests_of]
        self._smoothing = _SMOOTHING * matrix.signed
        self.reset()

    def reset(self) -> None:
        """Forget the modes that are out."""
        self._trend = np.zeros(len(self._smoothing))
        self._absences: dict[int, _Absence] = {}

    def returning(self, out: Collection[int], failed: Sequence[int], pulls: Array) -> list[int]:
        """Take a step with data, and return those of the modes that are `out` that may return."""
        change = np.minimum(np.maximum(pulls, -1.0), 1.0) - self._trend
        change *= self._smoothing * (self._matrix.tests.limits < FINITE)
        self._trend += change
        for q in failed:
            self._note_failure(q, pulls)
        if len(failed) == len(out):
            return []
        leaning = np.maximum.reduceat(np.abs(self._trend), self._matrix.first_test).tolist()
        back = [q for q in out if q not in failed and self._passes(q, leaning[q] <= _CALM)]
        for q in back:
            self._absences.pop(q, None)
        return back

    def _note_failure(self, q: int, pulls: Array) -> None:
        absence = self._absence(q)
        absence.passed = absence.calm = absence.unwitnessed = 0
        if self._clears[q]:
            own = self._matrix.tests_of[q]
            failing = np.abs(pulls[own]) > 1.0
            absence.failures += failing
            np.copyto(absence.lacked, self._refits.lacks[own], where=failing)

    def _passes(self, q: int, calm: bool) -> bool:
        absence = self._absence(q)
        witnessed = not self._clears[q] or self._is_witnessed(q, absence)
        absence.unwitnessed = 0 if witnessed else absence.unwitnessed + 1
        if absence.unwitnessed > self._window:
            return False
        absence.passed += 1
        absence.calm = absence.calm + 1 if calm else 0
        due = absence.passed >= HOLD_WINDOWS * self._window or absence.calm >= self._window
        return witnessed and due

    def _is_witnessed(self, q: int, absence: _Absence) -> bool:
        own, refits = self._matrix.tests_of[q], self._refits
        reach = self._watched.reach if refits.reach is None else refits.reach
        ran = self._matrix.tests.limits[own] <= reach[own, -1]
        ran &= refits.lacks[own] & ~absence.lacked == 0
        return bool(2 * absence.failures[ran].max(initial=-1) >= absence.failures.max())

    def _absence(self, q: int) -> _Absence:
        if q not in self._absences:
            count = len(self._trend[self._matrix.tests_of[q]])
            self._absences[q] = _Absence(np.zeros(count), np.zeros(count, np.intp))
        return self._absences[q]

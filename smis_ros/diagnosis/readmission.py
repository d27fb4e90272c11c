"""With switching: when an eliminated mode may return sooner than the promise demands."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import FINITE, Array, Index, Mask
from smis_ros.diagnosis.ended_faults import FaultEnd, lengths_of_tests, quiet_steps
from smis_ros.estimator.mode_filter import ModeFilter

#: The weight of the newest ratio in a test's trend. More follows the noise; less clears later.
_SMOOTHING = 0.1
#: A trend under this share of the threshold is calm. Noise averages out below it; a fault near
#: the threshold does not.
_CALM = 0.4
#: A witness may be this many times blunter than when it failed. Bounds grow with the motion.
_BLUNTER = 4.0


@dataclass
class _Alarm:
    """What is known of a nominal mode since it went out. Arrays are by test.

    Attributes:
        failures: How often each has failed.
        thresholds, lacked: When it last did: its threshold, and the signals that its stand-in
            did without.
    """

    end: FaultEnd
    failures: Array
    thresholds: Array
    lacked: Index


class Readmission:
    """A mode returns after one window in which none of its tests failed or leant to one side.

    A fault that noise now hides and now shows makes them lean, so the verdict does not flicker.
    While no mode is left, a fault mode needs only `quiet` such steps.

    A nominal mode's return ends the status ``fault``, so it also needs a *witness* to run and
    pass: one of the tests that failed most often. It may return sooner, once a large fault is
    seen to end.

    Attributes:
        ended: Whether that was seen at the last step. The older samples must then be dropped, and
            the modes that the fault ruled out return if they pass the next step.
    """

    def __init__(self, proved: ModeFilter) -> None:
        model, matrix = proved.model, proved.bank.matrix
        self._window, self.quiet = model.window, quiet_steps(model)
        self._proved, self._matrix = proved, matrix
        self._clears = [q in proved.certain.questions.references for q in range(len(model.modes))]
        self._smoothing, self._lengths = _SMOOTHING * matrix.signed, lengths_of_tests(model, matrix)
        self.reset()

    def reset(self) -> None:
        """Forget the modes that are out."""
        self._trend = np.zeros(len(self._smoothing))
        self._calm: dict[int, int] = {}  # steps in a row, for each mode that is out
        self._alarms: dict[int, _Alarm] = {}
        self._excused: list[int] = []
        self.ended = False

    def update(self, ratios: Sequence[float]) -> None:
        """Take a step with data, and take back the modes that may return."""
        elimination, pulls = self._proved.elimination, self._proved.bank.pulls
        out, alarm = elimination.out, elimination.verdict.status != "ok"
        change = np.minimum(np.maximum(pulls, -1.0), 1.0) - self._trend
        change *= self._smoothing * (self._matrix.tests.limits < FINITE)
        self._trend += change
        leaning = np.maximum.reduceat(np.abs(self._trend), self._matrix.first_test).tolist()
        excused, self._excused, back = self._excused, [], []
        for q, evidence in out.items():
            if evidence.step == self._proved.step:
                self._alarms.pop(q, None)
            is_calm = ratios[q] <= 1.0 and leaning[q] <= _CALM
            self._calm[q] = calm = self._calm.get(q, 0) + 1 if is_calm else 0
            if self._clears[q]:
                as_failed = self._follow(q, ratios[q], pulls)
                is_due = calm >= self._window and self._has_witness(q, as_failed)
                failing = np.abs(pulls[self._matrix.tests_of[q]]) > 1.0
                has_ended = self._alarms[q].end.has_ended(ratios[q], failing, as_failed)
                if has_ended and alarm and not excused:
                    first = evidence.step - self._window
                    self._excused = [mode for mode, why in out.items() if why.step >= first]
            else:
                is_due = calm >= self._window or (calm >= self.quiet and len(out) == len(ratios))
            if is_due or (q in excused and ratios[q] <= 1.0):
                back.append(q)
        self.ended = bool(self._excused)
        if back:
            elimination.readmit(back)

    def _follow(self, q: int, ratio: float, pulls: Array) -> Mask:
        """Note which tests of a nominal mode fail. Return those that lack no more than then."""
        own = self._matrix.tests_of[q]
        residuals, thresholds = self._matrix.readings[:, own]
        if q not in self._alarms:
            end = FaultEnd(residuals, thresholds, self._lengths[own], self.quiet)
            failures, last = np.zeros((2, len(residuals)))
            self._alarms[q] = _Alarm(end, failures, last, np.zeros(len(residuals), np.intp))
        alarm, lacks = self._alarms[q], np.zeros(len(pulls), np.intp)
        for refit, places in self._proved.refits.used:
            lacks[places] = refit.lacks
        if ratio > 1.0:
            failing = np.abs(pulls[own]) > 1.0
            alarm.failures += failing
            np.copyto(alarm.thresholds, thresholds, where=failing)
            np.copyto(alarm.lacked, lacks[own], where=failing)
        return np.asarray(lacks[own] & ~alarm.lacked == 0)

    def _has_witness(self, q: int, as_failed: Mask) -> bool:
        alarm, thresholds = self._alarms[q], self._matrix.tests.limits[self._matrix.tests_of[q]]
        ran = (thresholds <= _BLUNTER * alarm.thresholds) & as_failed
        return bool(2 * alarm.failures[ran].max(initial=-1) >= alarm.failures.max())

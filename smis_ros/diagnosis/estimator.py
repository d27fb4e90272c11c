"""The estimator as users call it: the proved step, with the guess and early clearing around it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from smis_ros.diagnosis.calibrated_spans import CalibratedSpans
from smis_ros.diagnosis.guess.best_guess import BestGuess
from smis_ros.diagnosis.readmission import Readmission
from smis_ros.estimator.estimate import Estimate, Evidence
from smis_ros.estimator.mode_filter import ModeFilter, Taken, Values
from smis_ros.gains.bundle import Gains


class Estimator:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A new estimator starts from the model's `initial` ball if it has one, and otherwise from the
    measurements and the ranges.

    Attributes:
        watchable: The fault modes that the design can reveal on perfect streams.
    """

    def __init__(self, gains: Gains) -> None:
        self.gains, self.model = gains, gains.model
        self._filter = proved = ModeFilter(gains)
        model, matrix = gains.model, proved.bank.matrix
        self.watchable = proved.watched.watchable
        self._readmission = Readmission(model, matrix, proved.watched, proved.refits)
        self._guess = BestGuess(model, matrix)
        self._y_spans = CalibratedSpans(model, model.outputs)
        self._u_spans = CalibratedSpans(model, model.inputs)
        self._samples = 0  # in a row, since the last start or gap
        self.reset(initial=True)

    def reset(self, initial: bool = False) -> None:
        """Admit every mode and count from step 0.

        The robot has usually moved, so the model's `initial` ball is used only if asked for.
        """
        self._untested = 0
        self._fault_ended = False  # as seen at the last step
        self._filter.reset(initial)
        self._readmission.reset()
        self._guess.reset()

    def interrupt(self) -> None:
        """Say that the next sample does not follow the last by one period.

        The sets start again from the measurements. Eliminated modes stay out.
        """
        self._filter.interrupt()

    def skip(self, count: int) -> None:
        """Let `count` periods pass without data. This costs at most one window of steps."""
        if count > self.model.window:
            self._filter.step += count
            self.interrupt()
            return
        y, u = (np.full(len(names), np.nan) for names in (self.model.outputs, self.model.inputs))
        for _ in range(count):
            self.step(y, u)

    def step(
        self,
        y: Values,
        u: Values = (),
        u_radius: Values | None = None,
        applied: tuple[Values, Values] | None = None,
        y_radius: Values | None = None,
    ) -> Estimate:
        """Take one sample. A value that is NaN or infinite is absent, and eliminates nothing.

        Args:
            y: The outputs, in the model's order.
            u: The known inputs from now until the next sample.
            u_radius: How far the true inputs may be from `u`.
            applied: `u` and `u_radius` of the previous step, if they have turned out different.
            y_radius: How far the outputs at this instant may be from `y`, beyond their noise.
        """
        proved = self._filter
        proved.check(y, u, u_radius, applied, y_radius)
        if status := proved.outside_model(y, u, u_radius, applied):
            return proved.pass_untested(status)
        keep = self._readmission.quiet if self._fault_ended else 0
        taken = proved.take(y, u, u_radius, applied, y_radius, keep)
        warnings = taken.warnings
        if self.model.calibrated:
            warnings += self._y_spans.warnings(taken.y, y_radius)
            warnings += self._u_spans.warnings(u, u_radius)
        ended, self._fault_ended = self._fault_ended and not taken.restarted, False
        self._guess.misfit.note()
        ratios = proved.test()
        listed = ratios.tolist()
        if self.model.switching and proved.elimination.out and taken.has_data:
            self._readmit(listed)
        unwatched, tested = proved.watched.judge(proved.refits.reach)
        if not taken.has_data:
            unwatched = proved.watched.faults
        stale = self._is_stale(taken, tested or max(listed) > 1.0)
        verdict = proved.elimination.stale if stale else proved.elimination.verdict
        likely = self._guess.update(proved.elimination.verdict, ended)
        return proved.estimate(verdict, ratios, warnings, unwatched, None if stale else likely)

    def step_many(self, samples: Iterable[Sequence[Any]]) -> list[Estimate]:
        """A `step` on each ``(y, u, u_radius, applied)``, which may end in `y_radius`."""
        return [self.step(*sample) for sample in samples]

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step, for plots. This is slower than a step."""
        return self._filter.tests()

    def _readmit(self, ratios: list[float]) -> None:
        elimination, pulls = self._filter.elimination, self._filter.bank.pulls
        alarm = elimination.verdict.status != "ok"
        if back := self._readmission.returning(elimination.out, ratios, pulls, alarm):
            elimination.readmit(back)
        self._fault_ended = self._readmission.ended

    def _is_stale(self, taken: Taken, tested: bool) -> bool:
        """The first samples of a start are excused, if no test can run on so few.

        They are excused once: starts that never get as far as a test are stale.
        """
        if taken.restarted:
            self._samples = 0
        self._samples = self._samples + 1 if taken.has_data else 0
        if taken.has_data:
            self._untested = 0 if tested else self._untested + 1
        excused = max(self._samples, self._untested) <= self._filter.watched.first_step
        return not taken.has_data or not (tested or excused)

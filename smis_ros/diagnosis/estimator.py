"""The estimator as users call it: the proved step, with the guess and early clearing around it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from smis_ros.diagnosis.calibrated_spans import CalibratedSpans
from smis_ros.diagnosis.cure import Cure
from smis_ros.diagnosis.false_idle import FalseIdle
from smis_ros.diagnosis.frozen import Frozen
from smis_ros.diagnosis.guess.best_guess import BestGuess
from smis_ros.diagnosis.matters import Matters
from smis_ros.diagnosis.readmission import Readmission
from smis_ros.diagnosis.staleness import Staleness
from smis_ros.estimator.estimate import Estimate, Evidence, NoSight
from smis_ros.estimator.mode_filter import ModeFilter, Values
from smis_ros.gains.bundle import Gains


class Estimator:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A new estimator starts from the model's `initial` ball if it has one, and otherwise from the
    measurements and the ranges.

    Attributes:
        watchable: The fault modes that the design can reveal on perfect streams.
        jumps: The sizes of the faults that show only at their onset.
    """

    def __init__(self, gains: Gains) -> None:
        self.gains, self.model = gains, gains.model
        self._filter = proved = ModeFilter(gains)
        model, matrix = gains.model, proved.bank.matrix
        self._matters, self._no_sight = Matters(gains, matrix, proved.certain), NoSight.of(model)
        self.watchable = self._matters.watchable
        self._readmission, self._staleness = Readmission(proved), Staleness(gains, proved)
        self._frozen, self._cure = Frozen(gains), Cure(model, matrix, self._matters)
        self._false_idle = FalseIdle(gains) if model.when else None
        self.jumps = self._cure.jumps
        self._guess = BestGuess(model, matrix)
        self._y_spans = CalibratedSpans(model, model.outputs)
        self._u_spans = CalibratedSpans(model, model.inputs)
        self.reset(initial=True)

    def reset(self, initial: bool = False) -> None:
        """Admit every mode and count from step 0.

        The robot has usually moved, so the model's `initial` ball is used only if asked for.
        """
        self._fault_ended = False  # as seen at the last step
        self._filter.reset(initial)
        for part in (self._readmission, self._guess, self._matters, self._staleness):
            part.reset()
        self._frozen.reset()
        self._cure.reset()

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
        data, warnings = (*y, *u), self._frozen.cautions
        if status := proved.outside_model(y, u, u_radius, applied):
            estimate = proved.pass_untested(status)
        else:
            estimate = self._tested(y, u, u_radius, applied, y_radius)
        if self._false_idle is not None:
            warnings += self._false_idle.note(estimate.verdict.status, data, self._frozen.rows)
        self._frozen.note(data, estimate)
        if self.model.switching:
            warnings += self._cure.note(data, estimate)
        return estimate._replace(warnings=estimate.warnings + warnings) if warnings else estimate

    def step_many(self, samples: Iterable[Sequence[Any]]) -> list[Estimate]:
        """A `step` on each ``(y, u, u_radius, applied)``, which may end in `y_radius`."""
        return [self.step(*sample) for sample in samples]

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step, for plots. This is slower than a step."""
        return self._filter.tests()

    def _tested(
        self,
        y: Values,
        u: Values,
        u_radius: Values | None,
        applied: tuple[Values, Values] | None,
        y_radius: Values | None,
    ) -> Estimate:
        proved, elimination = self._filter, self._filter.elimination
        keep = self._readmission.quiet if self._fault_ended else 0
        taken = proved.take(y, u, u_radius, applied, y_radius, keep)
        warnings = taken.warnings
        if self.model.calibrated:
            warnings += self._y_spans.warnings(taken.y, y_radius)
            warnings += self._u_spans.warnings(u, u_radius)
        ended, self._fault_ended = self._fault_ended and not taken.restarted, False
        self._guess.misfit.note()
        ratios = proved.test(taken.has_data)
        listed = ratios.tolist()
        if self.model.switching and elimination.out and taken.has_data:
            self._readmission.update(listed)
            self._fault_ended = self._readmission.ended
        verdict = elimination.verdict
        likely = self._guess.update(verdict, ended, self._frozen.cautions)
        if self._staleness.is_stale(taken, listed):
            return proved.estimate(elimination.stale, ratios, warnings, self._no_sight, None)
        sight = self._matters.watch(verdict.status == "ok")
        return proved.estimate(verdict, ratios, warnings, sight, likely)

"""Step all modes on one sample, eliminate those that fail, and fuse the rest."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array
from smis_ros.errors import ConfigError
from smis_ros.estimator.angles import Angles
from smis_ros.estimator.best_guess import BestGuess
from smis_ros.estimator.calibrated_spans import CalibratedSpans
from smis_ros.estimator.elimination import Elimination
from smis_ros.estimator.estimate import Estimate, Evidence, Status
from smis_ros.estimator.gap_refits import Refits
from smis_ros.estimator.input_means import InputMeans
from smis_ros.estimator.mode_bank import ModeBank
from smis_ros.estimator.range_warnings import InputRanges, StateRanges
from smis_ros.estimator.readmission import Readmission
from smis_ros.estimator.watched_faults import WatchedFaults
from smis_ros.estimator.when import When
from smis_ros.gains.bundle import Gains

Values = Sequence[float] | Array


class Estimator:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A new estimator starts from the model's `initial` ball if it has one, and otherwise from the
    measurements and the ranges.

    Attributes:
        watchable: The fault modes that the design can reveal on perfect streams.
    """

    def __init__(self, gains: Gains) -> None:
        self.gains, self.model = gains, gains.model
        model, bank = gains.model, ModeBank(gains)
        self._bank, self._history = bank, bank.matrix.history
        self._watched = WatchedFaults(gains, bank.observers, bank.matrix)
        self.watchable = self._watched.watchable
        self._refits = Refits(model, bank.matrix, self._watched)
        self._elimination = Elimination(model, bank.matrix)
        self._readmission = Readmission(model, bank.matrix, self._watched, self._refits)
        self._guess, self._means = BestGuess(model, bank.matrix), InputMeans(gains, self._history)
        self._when = When(model) if model.when else None
        self._angles = Angles(model) if model.angles else None
        self._state_ranges = StateRanges(gains)
        self._input_ranges = InputRanges(gains, self._history)
        self._y_spans = CalibratedSpans(model, model.outputs)
        self._u_spans = CalibratedSpans(model, model.inputs)
        self._shape = len(model.outputs), len(model.inputs)
        self._samples = 0  # in a row, since the last start or gap
        self._fault_ended = False  # as seen at the last step
        self.reset(initial=True)

    def reset(self, initial: bool = False) -> None:
        """Admit every mode and count from step 0.

        The robot has usually moved, so the model's `initial` ball is used only if asked for.
        """
        self._step, self._untested = -1, 0
        self._restart(initial)
        self._refits.forget()
        self._elimination.reset()
        self._readmission.reset()
        self._guess.reset()
        self._means.reset()
        self._state_ranges.reset()
        if self._angles is not None:
            self._angles.reset(initial)

    def interrupt(self) -> None:
        """Say that the next sample does not follow the last by one period.

        The sets start again from the measurements. Eliminated modes stay out.
        """
        self._restart()
        if self._angles is not None:
            self._angles.reset(initial=False)

    def skip(self, count: int) -> None:
        """Let `count` periods pass without data. This costs at most one window of steps."""
        if count > self.model.window:
            self._step += count
            self.interrupt()
            return
        y, u = (np.full(size, np.nan) for size in self._shape)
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
        self._check(y, u, u_radius, applied, y_radius)
        if self._when is not None:
            if not self._when.held(applied):
                self.interrupt()
            if status := self._when.judge(y, u, u_radius):
                return self._untested_step(status)
        notes: tuple[str, ...] = ()
        if self._angles is not None:
            y, continuous, notes = self._angles.unwrap(y, y_radius, u, u_radius)
            if not continuous:
                self._restart()
        notes += self._complete_last_row(applied)
        if self._fault_ended:
            self._bank.restart(initial=False, keep=self._readmission.quiet)
        if self.model.calibrated:
            notes += self._y_spans.warnings(y, y_radius) + self._u_spans.warnings(u, u_radius)
        has_data = self._history.append(y, u, y_radius, u_radius)
        self._bank.terms.after_sample(self._bank.boxes)
        self._step += 1
        return self._diagnose(has_data, notes)

    def step_many(self, samples: Iterable[Sequence[Any]]) -> list[Estimate]:
        """A `step` on each ``(y, u, u_radius, applied)``, which may end in `y_radius`."""
        return [self.step(*sample) for sample in samples]

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step, for plots. This is slower than a step."""
        readings = self._elimination.readings
        return {mode.name: readings(self._step, q) for q, mode in enumerate(self.model.modes)}

    def _complete_last_row(self, applied: tuple[Values, Values] | None) -> tuple[str, ...]:
        """Fill in the input that really acted and the terms, and return any warnings."""
        if applied is not None:
            self._history.revise_input(*applied)
        notes = self._input_ranges.warnings() if self._input_ranges.watched else ()
        if notes:
            self._restart()
        self._bank.terms.before_sample(self._bank.points)
        return notes

    def _untested_step(self, status: Status) -> Estimate:
        """The model may not hold, so nothing is bounded, and the sets start again afterwards."""
        self.interrupt()
        self._means.reset()
        self._bank.matrix.readings[:] = [[0.0], [UNBOUNDED]]
        self._step += 1
        verdict = self._elimination.verdict._replace(status=status)
        return Estimate.unbounded(self.model, self._step, verdict)

    def _diagnose(self, has_data: bool, notes: tuple[str, ...]) -> Estimate:
        bank, step = self._bank, self._step
        ended, self._fault_ended = self._fault_ended, False
        bank.read()
        self._guess.misfit.note()
        self._refits.stand_in()
        ratios = bank.test()
        listed = ratios.tolist()
        failed = [q for q, ratio in enumerate(listed) if ratio > 1.0]
        bank.estimate(failed)
        self._update_modes(failed, listed, has_data)
        unwatched, tested = self._watched.judge(self._refits.reach)
        if not has_data:
            unwatched = self._watched.faults
        stale = self._is_stale(has_data, tested or bool(failed))
        verdict = self._elimination.stale if stale else self._elimination.verdict
        if self._state_ranges.declared:
            notes += self._state_ranges.warnings(step, verdict, bank.boxes)
        states, inputs = bank.tightest.sets()
        likely = self._guess.update(self._elimination.verdict, ended)
        beside = unwatched, None if stale else likely, self._means.update(step, inputs)
        return Estimate(self.model, step, verdict, states, inputs, ratios, notes, *beside)

    def _update_modes(self, failed: list[int], ratios: list[float], has_data: bool) -> None:
        elimination, readmission, pulls = self._elimination, self._readmission, self._bank.pulls
        if failed:
            elimination.eliminate(self._step, failed, pulls)
        if self.model.switching and elimination.out and has_data:
            alarm = elimination.verdict.status != "ok"
            if back := readmission.returning(elimination.out, ratios, pulls, alarm):
                elimination.readmit(back)
            self._fault_ended = readmission.ended

    def _is_stale(self, has_data: bool, tested: bool) -> bool:
        """The first samples of a start are excused, if no test can run on so few.

        They are excused once: starts that never get as far as a test are stale.
        """
        self._samples = self._samples + 1 if has_data else 0
        if has_data:
            self._untested = 0 if tested else self._untested + 1
        excused = max(self._samples, self._untested) <= self._watched.first_step
        return not has_data or not (tested or excused)

    def _restart(self, initial: bool = False) -> None:
        self._bank.restart(initial)
        self._samples, self._fault_ended = 0, False

    def _check(
        self,
        y: Values,
        u: Values,
        u_radius: Values | None,
        applied: tuple[Values, Values] | None,
        y_radius: Values | None,
    ) -> None:
        """Refuse a malformed sample before anything has changed."""
        model, (outputs, inputs) = self.model, self._shape
        if (len(y), len(u)) != self._shape:
            raise ConfigError(
                f"expected {outputs} outputs ({', '.join(model.outputs)}) and "
                f"{inputs} inputs ({', '.join(model.inputs)}), got {len(y)} and {len(u)}"
            )
        if y_radius is not None:
            _check_radius("an output", y_radius, outputs)
        if u_radius is not None:
            _check_radius("an input", u_radius, inputs)
        if applied is not None and applied[1] is not None:
            _check_radius("an input", applied[1], inputs)


def _check_radius(kind: str, radius: Values | float, count: int) -> None:
    """One number may stand for all."""
    radii = np.ravel(radius).tolist() if not isinstance(radius, list | tuple) else radius
    if len(radii) not in (1, count):
        raise ConfigError(f"expected {count} radii, each of {kind}, got {len(radii)}")
    for value in radii:
        if value < 0:
            raise ConfigError(f"the radius of {kind} is negative: {radius}")

"""Step all modes on one sample, eliminate those that fail a test, and bound the rest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array
from smis_ros.errors import ConfigError
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.elimination import Elimination
from smis_ros.estimator.estimate import Estimate, Evidence, Sight, Status, Verdict
from smis_ros.estimator.gaps.refits import Refits
from smis_ros.estimator.linear.input_means import InputMeans
from smis_ros.estimator.linear.plain_means import PlainMeans
from smis_ros.estimator.linear.step_sets import StepSets
from smis_ros.estimator.mode_bank import ModeBank
from smis_ros.estimator.nonlinear.angles import Angles
from smis_ros.estimator.range_warnings import InputRanges, StateRanges
from smis_ros.estimator.sight.certain_sizes import CertainSizes
from smis_ros.estimator.when import When
from smis_ros.gains.bundle import Gains

Values = Sequence[float] | Array
_SEQUENCES = list, tuple


class Taken(NamedTuple):
    """What became of a sample.

    Attributes:
        y: The outputs, with their angles unwrapped.
        has_data: Whether any output was there.
        restarted: Whether the samples before it were dropped.
    """

    y: Values
    has_data: bool
    restarted: bool
    warnings: tuple[Caution, ...]


class ModeFilter:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A step is `check`, `take`, `test` and `estimate`. A caller may also readmit modes and drop old
    samples whenever it likes: both only discard knowledge, so the promise survives them.

    Attributes:
        step: Periods since the start or the last reset.
    """

    def __init__(self, gains: Gains) -> None:
        self.model = model = gains.model
        self.bank = bank = ModeBank(gains)
        self._history = bank.matrix.history
        self.certain = CertainSizes(gains, bank.matrix)
        self.refits = Refits(model, bank.matrix, self.certain.questions)
        self.elimination = Elimination(model, bank.matrix)
        self._plain = PlainMeans(gains)
        self._means = InputMeans(gains, self._history, self._plain)
        self._when = When(model) if model.when else None
        self._angles = Angles(model) if model.angles else None
        self._state_ranges = StateRanges(gains)
        self._input_ranges = InputRanges(gains, self._history)
        self._shape = len(model.outputs), len(model.inputs)
        self._untested = Estimate.unbounded(model, 0, self.elimination.verdict)
        self._restarted = False
        self.reset(initial=True)

    def reset(self, initial: bool) -> None:
        """Admit every mode and count from step 0, from the model's `initial` ball if asked."""
        self.step = -1
        self.interrupt(initial)
        self.refits.forget()
        self.elimination.reset()
        self._plain.reset()
        self._means.reset()
        self._state_ranges.reset()

    def interrupt(self, initial: bool = False) -> None:
        """Start the sets again from the measurements. Eliminated modes stay out."""
        self._restart(initial)
        self.certain.forget()
        if self._angles is not None:
            self._angles.reset(initial)

    def outside_model(
        self, y: Values, u: Values, u_radius: Values | None, applied: tuple[Values, Values] | None
    ) -> Status | None:
        """``idle`` or ``stale`` if the model's `when` does not surely hold; otherwise None."""
        if self._when is None:
            return None
        if not self._when.held(applied):
            self.interrupt()
        return self._when.judge(y, u, u_radius)

    def pass_untested(self, status: Status) -> Estimate:
        """The model may not hold, so nothing is bounded, and the sets start again afterwards."""
        self.interrupt()
        self._plain.reset()
        self._means.reset()
        self.bank.matrix.readings[:] = [[0.0], [UNBOUNDED]]
        self.step += 1
        verdict = self.elimination.verdict._replace(status=status)
        return self._untested._replace(step=self.step, verdict=verdict)

    def take(
        self,
        y: Values,
        u: Values,
        u_radius: Values | None,
        applied: tuple[Values, Values] | None,
        y_radius: Values | None,
        keep: int = 0,
    ) -> Taken:
        """Add a sample, and work out each row's reading. A `keep` drops all older samples."""
        notes: tuple[Caution, ...] = ()
        if self._angles is not None:
            y, continuous, notes = self._angles.unwrap(y, y_radius, u, u_radius)
            if not continuous:
                self._restart()
        notes += self._complete_last_row(applied)
        restarted, self._restarted = self._restarted, False
        if keep and not restarted:
            self.bank.restart(initial=False, keep=keep)
        has_data = self._history.append(y, u, y_radius, u_radius)
        self.bank.terms.after_sample(self.bank.boxes)
        self.step += 1
        self.bank.read()
        return Taken(y, has_data, restarted, notes)

    def test(self, has_data: bool) -> Array:
        """Eliminate the modes that fail. Return each one's largest residual over its threshold."""
        self.certain.note(self.refits.stand_in())
        ratios = self.bank.test()
        failed = [q for q, ratio in enumerate(ratios.tolist()) if ratio > 1.0]
        self.bank.estimate(failed)
        if failed or self.elimination.out:
            self.elimination.update(self.step, failed, self.bank.pulls, has_data)
        return ratios

    def estimate(
        self,
        verdict: Verdict,
        ratios: Array,
        warnings: tuple[Caution, ...],
        sight: Sight,
        likely: str | None,
    ) -> Estimate:
        """The sets of this step, beside what the caller has made of the tests."""
        if self._state_ranges.declared:
            warnings += self._state_ranges.warnings(self.step, verdict, self.bank.boxes)
        step, tightest, plain = self.step, self.bank.tightest, self._plain
        before = boxes = tightest.input_boxes()
        if plain.needed:
            before = plain.note(step, boxes)
        sets = StepSets(tightest, plain, tightest.picked, before)
        means = self._means.update(step, boxes)
        return Estimate(self.model, step, verdict, sets, ratios, warnings, sight, likely, means)

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step."""
        readings = self.elimination.readings
        return {mode.name: readings(self.step, q) for q, mode in enumerate(self.model.modes)}

    def _complete_last_row(self, applied: tuple[Values, Values] | None) -> tuple[Caution, ...]:
        """Fill in the input that really acted and the terms, and return any warnings."""
        if applied is not None:
            self._history.revise_input(*applied)
        notes = self._input_ranges.warnings() if self._input_ranges.watched else ()
        if notes:
            self._restart()
        self.bank.terms.before_sample(self.bank.points)
        return notes

    def _restart(self, initial: bool = False) -> None:
        self.bank.restart(initial)
        self._restarted = True

    def check(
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
    radii = radius if isinstance(radius, _SEQUENCES) else np.ravel(radius).tolist()
    if len(radii) not in (1, count):
        raise ConfigError(f"expected {count} radii, each of {kind}, got {len(radii)}")
    for value in radii:
        if value < 0:
            raise ConfigError(f"the radius of {kind} is negative: {radius}")

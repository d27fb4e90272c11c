"""Step all modes on one sample, eliminate those that fail, and fuse the rest."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.estimator.angles import Angles
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.estimate import Estimate, Evidence, Sets, Verdict
from smis_ros.estimator.history import History
from smis_ros.estimator.ranges import InputRanges, StateRanges
from smis_ros.estimator.roster import Roster
from smis_ros.estimator.steady import SteadyStep
from smis_ros.estimator.terms import Terms
from smis_ros.gains.bundle import Gains

Values = Sequence[float] | Array
_STEADY_RUN = 4096  # then one full step lets the allowance for rounding shrink again


class Estimator:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A new estimator starts from the model's `initial` ball if it has one, and otherwise from the
    measurements and the ranges.
    """

    def __init__(self, gains: Gains) -> None:
        self.gains, self.model = gains, gains.model
        self._history = history = History(gains, Columns(gains.model))
        self._bank = Bank(gains, history)
        self._roster = Roster(gains.model, self._bank.pool)
        self._steady = SteadyStep(self._bank, history) if self._bank.can_settle else None
        nonlinear = any(mode.E.size for mode in gains.model.modes)
        self._terms = Terms(gains, history) if nonlinear else None
        self._angles = Angles(gains.model) if gains.model.angles else None
        self._state_ranges, self._input_ranges = StateRanges(gains), InputRanges(gains, history)
        self._shape = len(gains.model.outputs), len(gains.model.inputs)
        self.reset(initial=True)

    def reset(self, initial: bool = False) -> None:
        """Admit every mode and count from step 0.

        The robot has usually moved, so the model's `initial` ball is used only if asked for.
        """
        self._step, self._steady_left = -1, 0
        self._bank.reset(initial)
        self._roster.reset()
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
    ) -> Estimate:
        """Take one sample. A value that is NaN or infinite is absent, and eliminates nothing.

        Args:
            y: The outputs, in the model's order.
            u: The known inputs from now until the next sample.
            u_radius: How far the true inputs may be from `u`.
            applied: `u` and `u_radius` of the previous step, if they have turned out different.
        """
        if (len(y), len(u)) != self._shape:
            raise self._wrong_length(y, u)
        history, terms = self._history, self._terms
        if self._angles is not None:
            y, continuous = self._angles.unwrap(y)
            if not continuous:
                self._restart()
        if applied is not None:
            history.revise_input(*applied)
        notes = self._input_ranges.warnings() if self._input_ranges.watched else ()
        if notes:
            self._restart()
        usable = terms is None or terms.evaluate()
        if u_radius is not None and not any(u_radius):
            u_radius = None
        hopeful = self._steady_left and usable and history.plain and u_radius is None
        if terms is not None and not hopeful:
            terms.bound(usable, self._bank.reach)
        ordinary = history.append(y, u)
        self._step += 1
        if hopeful and ordinary and (estimate := self._steady_step()) is not None:
            return estimate
        if terms is not None and hopeful:
            terms.bound(usable, self._bank.reach)
        return self._full_step(history.append_widths(ordinary, u_radius), notes)

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step, for plots. This is slower than a step."""
        if self._steady is not None:
            self._steady.write_back()
        pool = self._bank.pool
        return {mode.name: pool.readings(self._step, q) for q, mode in enumerate(self.model.modes)}

    def _steady_step(self) -> Estimate | None:
        steady = self._steady
        if steady is None or (result := steady.step(self._roster.alive)) is None:
            return None
        self._steady_left -= 1
        values, ratios = result
        if self.model.switching:
            steady.write_back()
            if self._roster.verdict.eliminated:
                self._roster.judge(self._step, self._bank.pool.ratios(), ratios > 1.0, True)
        states, inputs = steady.states.sets(values), steady.inputs.sets(values)
        return self._estimate(self._roster.verdict, states, inputs, ratios, ())

    def _full_step(self, has_data: bool, notes: tuple[str, ...]) -> Estimate:
        bank, roster = self._bank, self._roster
        if self._steady is not None:
            self._steady.write_back()
        tests = bank.test()
        ratios = np.maximum.reduceat(np.abs(tests), bank.pool.first_test)
        failed = ratios > 1.0 if max(ratios.tolist()) > 1.0 else None
        roster.judge(self._step, tests, failed, has_data)
        states, inputs = bank.choose(failed)

        self._steady_left = 0
        if self._steady and bank.quiet > 2 * self.model.window + 2 and bank.excess.settled():
            self._steady.freeze(states, inputs)
            self._steady_left = _STEADY_RUN
        verdict, values = roster.verdict if has_data else roster.stale, bank.pool.centres
        return self._estimate(verdict, states.sets(values), inputs.sets(values), ratios, notes)

    def _estimate(
        self, verdict: Verdict, states: Sets, inputs: Sets, ratios: Array, notes: tuple[str, ...]
    ) -> Estimate:
        if self._state_ranges.declared:
            # With switching the published box may not be the tightest.
            boxes = self._bank.boxes if self.model.switching else None
            notes += self._state_ranges.warnings(self._step, verdict, *(boxes or states[2:]))
        return Estimate(self.model, self._step, verdict, states, inputs, ratios, notes)

    def _restart(self) -> None:
        self._bank.interrupt()
        self._steady_left = 0

    def _wrong_length(self, y: Values, u: Values) -> ConfigError:
        model = self.model
        return ConfigError(
            f"expected {len(model.outputs)} outputs ({', '.join(model.outputs)}) and "
            f"{len(model.inputs)} inputs ({', '.join(model.inputs)}), got {len(y)} and {len(u)}"
        )

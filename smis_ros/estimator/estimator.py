"""Step all modes on one sample, eliminate those that fail, and fuse the rest."""

from __future__ import annotations

import itertools
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from smis_ros.errors import ConfigError
from smis_ros.estimator.angles import Angles
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.bulk import Bulk, each
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.estimate import Estimate, Evidence, Sets
from smis_ros.estimator.history import History
from smis_ros.estimator.pool import Refit
from smis_ros.estimator.ranges import InputRanges, StateRanges
from smis_ros.estimator.roster import Roster
from smis_ros.estimator.steady import SteadyStep
from smis_ros.estimator.stretch import Table
from smis_ros.estimator.sums import Box
from smis_ros.estimator.terms import Terms
from smis_ros.gains.bundle import Gains
from smis_ros.series import Arguments, Series, Values

_ONLY = np.s_[..., 0]  # the one strand of a live step
_RETRY = 32  # single steps after a sample from which no bulk could go on
_STEADY_RUN = 4096  # then one full step lets the allowance for rounding shrink again


class Estimator:
    """While the model and its bounds hold, the true mode stays in and its sets hold the truth.

    A new estimator starts from the model's `initial` ball if it has one, and otherwise from the
    measurements and the ranges.
    """

    def __init__(self, gains: Gains) -> None:
        self.gains, self.model = gains, gains.model
        self._history = history = History(gains, Columns(gains.model))
        self._bank = bank = Bank(gains, history)
        self._pool = bank.new_pool()
        self._roster = Roster(gains.model, bank.layout)
        self._steady = SteadyStep(bank, self._pool, history) if bank.can_settle else None
        nonlinear = any(mode.E.size for mode in gains.model.modes)
        self._terms = Terms(gains, history.columns) if nonlinear else None
        self._angles = Angles(gains.model) if gains.model.angles else None
        self._state_ranges, self._input_ranges = StateRanges(gains), InputRanges(gains, history)
        self._shape = len(gains.model.outputs), len(gains.model.inputs)
        parts = gains, history, self._terms, bank, self._pool, self._roster
        self._bulk = None if self._terms and self._terms.opaque else Bulk(*parts)
        self.reset(initial=True)

    def reset(self, initial: bool = False) -> None:
        """Admit every mode and count from step 0.

        The robot has usually moved, so the model's `initial` ball is used only if asked for.
        """
        self._step, self._steady_left = -1, 0
        self._history.clear()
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
        if self._angles is not None:
            y, continuous = self._angles.unwrap(y)
            if not continuous:
                self._restart()
        return self._advance(y, u, u_radius, applied)

    def step_many(self, samples: Sequence[Arguments]) -> list[Estimate]:
        """The same as a `step` on each ``(y, u, u_radius, applied)``, but quicker for many."""
        try:
            series = Series.of(samples, *self._shape)
        except (TypeError, ValueError):  # A single step says what is wrong.
            return [self.step(*sample) for sample in samples]
        return list(self.step_ahead(series))

    def step_ahead(self, series: Series) -> Iterator[Estimate]:
        """Internal: `step_many` for a caller that takes every estimate, and keeps few."""
        count, radii = len(series.y), (series.u_radius, series.applied_radius)
        if self._bulk is None or count <= _RETRY or any((radius < 0).any() for radius in radii):
            yield from (self.step(*series.arguments(k)) for k in range(count))
            return
        continuous = np.ones(count, dtype=bool)
        if self._angles is not None:
            y, continuous[:] = zip(*map(self._angles.unwrap, series.y), strict=True)
            series = series._replace(y=np.array(y))
        table, inputs = Table.of(series), np.s_[:-1, self._history.columns.inputs]
        inside = self._input_ranges.hold(table.final_data[inputs], table.final_radii[inputs])
        restarts = [*(np.flatnonzero(~(continuous[1:] & inside)) + 1).tolist(), count]
        k = retry = 0
        while k < count:
            if not continuous[k]:
                self._restart()
            estimates: Iterable[Estimate] = [self._advance(*series.arguments(k))]
            step = self._step
            if k >= retry:
                more = self._bulk_steps(table.between(k, restarts[bisect_right(restarts, k)]))
                estimates = itertools.chain(estimates, more)
                retry = k if self._step > step else k + _RETRY
            k += 1 + self._step - step
            yield from estimates

    def best_batch(self) -> int:
        """Internal: the number of samples on which `step_ahead` would now be quick."""
        return self._bulk.best_batch() if self._bulk else _RETRY

    def tests(self) -> dict[str, list[Evidence]]:
        """Every test of every mode at the last step, for plots. This is slower than a step."""
        if self._steady is not None:
            self._steady.write_back()
        tests, readings = self._pool.tests().part(_ONLY), self._roster.readings
        return {m.name: readings(self._step, tests, q) for q, m in enumerate(self.model.modes)}

    def _advance(
        self, y: Values, u: Values, u_radius: Values | None, applied: tuple[Values, Values] | None
    ) -> Estimate:
        history, terms = self._history, self._terms
        if applied is not None:
            history.revise_input(*applied)
        notes = self._input_ranges.warnings() if self._input_ranges.watched else ()
        if notes:
            self._restart()
        usable = terms is None or terms.evaluate(history.points, history.u, history.terms)
        if u_radius is not None and not any(u_radius):
            u_radius = None
        hopeful = self._steady_left and usable and history.plain and u_radius is None
        if terms is not None and not hopeful:
            self._bound(terms, usable)
        ordinary = history.append(y, u)
        self._step += 1
        if hopeful and ordinary and (estimate := self._steady_step()) is not None:
            return estimate
        if terms is not None and hopeful:
            self._bound(terms, usable)
        return self._full_step(history.append_widths(ordinary, u_radius), notes)

    def _bound(self, terms: Terms, usable: bool) -> None:
        history, (values, widths) = self._history, self._history.strand
        radii = None if history.input_radius is None else history.input_radius[:, None]
        terms.bound(values[-1], widths[-1], self._bank.points.limits, radii, usable)
        if not usable:
            history.plain = 0

    def _steady_step(self) -> Estimate | None:
        steady, roster = self._steady, self._roster
        assert steady is not None
        values = steady.values()
        ratios = steady.ratios(values)
        if roster.loses_any(ratios):
            return None
        steady.accept(values)
        self._steady_left -= 1
        step, verdict = self._step, roster.verdict
        notes: tuple[str, ...] = ()
        if roster.watching:
            (verdict,) = roster.judge(step, steady.tests(values[None]), ratios[None] > 1.0, [True])
        if self._state_ranges.declared:
            notes = self._state_ranges.warnings(step, verdict, steady.boxes(values))
        return Estimate(self.model, step, verdict, *steady.sets(values), ratios, notes)

    def _full_step(self, has_data: bool, notes: tuple[str, ...]) -> Estimate:
        bank, pool, history, roster = self._bank, self._pool, self._history, self._roster
        if self._steady is not None:
            self._steady.write_back()
        pool.read(*history.strand, self._refits())
        by_strand, boxes = bank.step(pool, history.plain > 1)
        history.points[:] = bank.points.centres[_ONLY]
        step, ratios = self._step, by_strand[_ONLY]
        verdict = roster.verdict if has_data else roster.stale
        if roster.watching or roster.loses_any(ratios):
            tests = Box(*(values.T for values in pool.tests()))
            (verdict,) = roster.judge(step, tests, by_strand.T > 1.0, [has_data])
        if self._state_ranges.declared:
            notes += self._state_ranges.warnings(step, verdict, boxes.part(_ONLY))

        self._steady_left = 0
        if self._steady and bank.quiet > bank.patience and bank.excess.settled():
            self._steady.freeze()
            self._steady_left = _STEADY_RUN
        states, inputs = (
            Sets(a[_ONLY], b[_ONLY], c[_ONLY], d[_ONLY]) for a, b, c, d in bank.sets(pool, boxes)
        )
        return Estimate(self.model, step, verdict, states, inputs, ratios, notes)

    def _bulk_steps(self, table: Table) -> Iterable[Estimate]:
        bulk, steady, first = self._bulk, self._steady, self._step + 1
        assert bulk is not None
        if steady and self._steady_left:
            results = bulk.settled(first, table.between(0, self._steady_left + 1), steady)
        else:
            if steady is not None:
                steady.write_back()
            results = bulk.unsettled(first, table)
        if results is None:
            return []
        verdicts, states, inputs, ratios, boxes = results
        steps = range(first, first + len(verdicts))
        self._step += len(verdicts)
        self._steady_left = max(self._steady_left - len(verdicts), 0)
        notes: Iterable[tuple[str, ...]] = itertools.repeat(())
        if self._state_ranges.declared:
            notes = self._state_ranges.along(first, verdicts, boxes)
        model = itertools.repeat(self.model)
        return each(Estimate, model, steps, verdicts, states, inputs, ratios, notes)

    def _refits(self) -> list[Refit]:
        history = self._history
        if history.complete >= len(history.widths):
            return []
        absent = history.absent().tobytes()
        return [
            (number, sums, slice(None))
            for number, (level, _) in enumerate(self._bank.layout.levels)
            if history.complete < level.length and (sums := level.fitted(absent))
        ]

    def _restart(self) -> None:
        self._history.clear()
        self._bank.interrupt()
        self._steady_left = 0

    def _wrong_length(self, y: Values, u: Values) -> ConfigError:
        model = self.model
        return ConfigError(
            f"expected {len(model.outputs)} outputs ({', '.join(model.outputs)}) and "
            f"{len(model.inputs)} inputs ({', '.join(model.inputs)}), got {len(y)} and {len(u)}"
        )

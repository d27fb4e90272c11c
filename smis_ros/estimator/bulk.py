"""Take the steps of many samples at once, where that gives the same results sooner."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask, leading
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.estimate import Sets, Verdict
from smis_ros.estimator.history import History
from smis_ros.estimator.pool import Pool
from smis_ros.estimator.roster import Roster
from smis_ros.estimator.steady import SteadyStep
from smis_ros.estimator.stretch import Stretch, Table
from smis_ros.estimator.sums import Box
from smis_ros.estimator.sweep import SHORTEST, Sweep
from smis_ros.estimator.terms import Terms
from smis_ros.gains.bundle import Gains

_FEWEST_SETTLED, _FIRST_LOOK = 16, 64  # steps
_BLOCK = 128  # steps that are judged together, in the cache
_LEAST_BATCH, _MOST_BATCH = 2048, 16_384


class Results(NamedTuple):
    """The parts of an `Estimate`, and the tightest state boxes. Each has one entry per step."""

    verdicts: list[Verdict]
    states: Iterable[Sets]
    inputs: Iterable[Sets]
    ratios: Array
    boxes: Box


class Bulk:
    """Goes on from a table's first sample, which the estimator has just stepped on.

    Each method takes as many steps as it can, the first numbered `step`, or returns None.
    """

    def __init__(
        self,
        gains: Gains,
        history: History,
        terms: Terms | None,
        bank: Bank,
        pool: Pool,
        roster: Roster,
    ) -> None:
        self._history, self._terms, self._bank, self._roster = history, terms, bank, roster
        self._state_terms = terms if terms and terms.of_state else None
        self._sweep = Sweep(gains, bank, pool, self._state_terms)
        self._look = _FIRST_LOOK

    def best_batch(self) -> int:
        """So many samples are worth their memory."""
        return min(max(self._sweep.best_count(), _LEAST_BATCH), _MOST_BATCH)

    def settled(self, step: int, table: Table, steady: SteadyStep) -> Results | None:
        """Steady steps, for as long as the data is plain and the verdict stays."""
        history, roster = self._history, self._roster
        # All steps are computed before the first failure is known, so begin with a few.
        look, self._look = min(self._look, self._sweep.longest), _FIRST_LOOK
        stretch = Stretch(history, self._terms, table.between(0, look + 1))
        count = leading(stretch.plain > np.arange(1, len(stretch.plain) + 1))
        if count < _FEWEST_SETTLED or not len((rows := stretch.rows(count)).newest_values):
            return None
        values = steady.values_along(rows.values, rows.newest_values, self._state_terms)
        ratios = steady.ratios(values)
        count = leading(~((ratios > 1.0) & roster.verdict.mask).any(axis=1))
        verdicts = [before := roster.verdict] * count
        if roster.watching and count:
            tests, failed = steady.tests(values[:count]), ratios[:count] > 1.0
            for k, verdict in enumerate(roster.judge(step, tests, failed, repeat(True, count))):
                if verdict is not before:
                    verdicts[k:] = [verdict]
                    break
        if not verdicts:
            return None
        if len(verdicts) == len(stretch.plain):
            self._look = 4 * look
        stretch.commit_values(rows, len(verdicts))
        steady.accept(values[len(verdicts) - 1].copy())
        states, inputs = (
            each(Sets, centres, repeat(radii), box_centres, repeat(half_widths))
            for centres, radii, box_centres, half_widths in steady.sets(values)
        )
        centres, half_widths = steady.boxes(values)
        boxes = Box(centres, np.broadcast_to(half_widths, centres.shape))
        return Results(verdicts, states, inputs, ratios, boxes)

    def unsettled(self, step: int, table: Table) -> Results | None:
        """Full steps, up to where the limits might begin to settle."""
        bank, sweep = self._bank, self._sweep
        if bank.excess.starting or len(table.data) <= SHORTEST:
            return None
        stretch = Stretch(self._history, self._terms, table.between(0, sweep.longest + 1))
        plain = stretch.plain
        if bank.can_settle:
            plain = plain[: leading(plain <= bank.patience)]
            plain = plain[: len(plain) - leading(plain[::-1] > 1)]
        if len(plain) < SHORTEST:
            return None
        rows = stretch.rows(len(plain))
        if len(rows.newest_values) < len(plain):
            return None
        refitted = stretch.refitted(rows, (level for level, _ in bank.layout.levels))
        swept = sweep.run(rows, plain > 1, refitted)
        stretch.commit(rows, len(plain))
        self._history.points[:] = bank.points.centres[..., 0]

        heard = rows.has_data(self._history.columns.outputs).tolist()
        verdicts = self._verdicts(step, swept.tests, swept.ratios > 1.0, heard)
        states, inputs = each(Sets, *swept.states), each(Sets, *swept.inputs)
        return Results(verdicts, states, inputs, swept.ratios, swept.boxes)

    def _verdicts(self, step: int, tests: Box, failed: Mask, heard: list[bool]) -> list[Verdict]:
        roster, verdicts = self._roster, list[Verdict]()
        for start in range(0, len(heard), _BLOCK):
            own = slice(start, start + _BLOCK)
            if roster.watching or (failed[own] & roster.verdict.mask).any():
                verdicts += roster.judge(step + start, tests.part(own), failed[own], heard[own])
            else:
                verdicts += [
                    roster.verdict if has_data else roster.stale for has_data in heard[own]
                ]
        return verdicts


def each(kind: Any, *fields: Iterable[Any]) -> Iterable[Any]:
    """As ``map(kind, *fields)`` for a named tuple, in half the time."""
    return map(tuple.__new__, repeat(kind), zip(*fields, strict=False))

"""The rows that the history would get from many samples, worked out at once."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask, leading
from smis_ros.estimator.history import History, blank_absent
from smis_ros.estimator.sums import Sums
from smis_ros.estimator.terms import Terms
from smis_ros.estimator.windows import WindowLevel
from smis_ros.gains.rounding import FINITE
from smis_ros.series import Series

#: A level's number, its rows for a pattern of absent samples, and the steps that use them.
Refitted = tuple[int, Sums, list[int]]


class Table(NamedTuple):
    """``(y, u)`` and its radius, by sample: as it comes, and as the next sample leaves it."""

    data: Array
    radii: Array
    final_data: Array
    final_radii: Array

    @classmethod
    def of(cls, series: Series) -> Table:
        """No radius may be negative."""
        revised, none = np.append(series.revised[1:], False)[:, None], np.zeros_like(series.y)
        final_u, final_radius = (
            np.where(revised, np.roll(applied, -1, axis=0), own)
            for applied, own in (
                (series.applied, series.u),
                (series.applied_radius, series.u_radius),
            )
        )
        parts = (
            (series.y, series.u),
            (none, series.u_radius),
            (series.y, final_u),
            (none, final_radius),
        )
        table = cls(*map(np.hstack, parts))
        blank_absent(*table[:2])
        blank_absent(*table[2:])
        return table

    def between(self, start: int, end: int) -> Table:
        """Some of the samples."""
        return Table(*(rows[start:end] for rows in self))


class Stretch:
    """The steps after a table's first sample, which must be the newest of the history.

    It ends before a sample for which the history would change its allowance for rounding.

    Attributes:
        plain: For each step, what `History.plain` would be if all terms were usable.
    """

    def __init__(self, history: History, terms: Terms | None, table: Table) -> None:
        self._history, self._terms, self._table = history, terms, table
        usual = history.would_keep(table.data[1:]) & history.would_keep(table.final_data[:-1])
        steps = np.arange(1, leading(usual) + 1)
        unsure = table.radii[steps].any(axis=1) | bool(len(history.columns.signal_weights))
        since = np.where(table.final_radii[steps - 1].any(axis=1), steps - 1, -history.plain)
        self.plain = steps - np.maximum.accumulate(np.where(unsure, steps, since))

    def rows(self, count: int) -> Rows:
        """Those of the first `count` steps, or of fewer if a term has no usable value.

        Terms that depend on the state are left for the steps to fill in.
        """
        history, terms, table = self._history, self._terms, self._table
        columns = history.columns
        final = history.rows_of(table.final_data[:count], table.final_radii[:count])
        if terms is not None and not terms.of_state:
            inputs = np.s_[:count, columns.inputs]
            values, widths = terms.of_inputs(table.final_data[inputs], table.final_radii[inputs])
            count = len(values)
            final[0][:count, columns.terms], final[1][:count, columns.terms] = values, widths
        return Rows(
            np.vstack([history.values[1:-1], final[0][:count]]),
            np.vstack([history.widths[1:-1], final[1][:count]]),
            *history.rows_of(table.data[1 : count + 1], table.radii[1 : count + 1]),
            table.final_radii[:count, columns.inputs],
        )

    def refitted(self, rows: Rows, levels: Iterable[WindowLevel]) -> list[Refitted]:
        """Ask each level about each step that lacks something, in order, as single steps do."""
        old, new = self._history.absent_in(rows.widths, rows.newest_widths)
        older, newest, width = old.tobytes(), new.tobytes(), old.shape[1]
        span, steps = len(self._history.values) - 1, np.arange(len(new))
        lacking = np.append(0, old.any(axis=1).cumsum())
        refitted = []
        for number, level in enumerate(levels):
            first = span - level.length + 1
            lacks = (lacking[steps + span] > lacking[steps + first]) | new.any(axis=1)
            asked, size = np.flatnonzero(lacks), (level.length - 1) * width
            starts = zip(((asked + first) * width).tolist(), (asked * width).tolist(), strict=True)
            patterns = [older[a : a + size] + newest[b : b + width] for a, b in starts]
            for sums, users in level.fitted_along(patterns):
                refitted.append((number, sums, asked[users].tolist()))
        return refitted

    def commit(self, rows: Rows, count: int) -> None:
        """Leave the history as `count` full steps would have."""
        self.commit_values(rows, count)
        widths = self._window(rows.widths, rows.newest_widths, count)
        self._history.move_to(widths, self._table.radii[count], int(self.plain[count - 1]))

    def commit_values(self, rows: Rows, count: int) -> None:
        """The same for settled steps, which leave the widths alone."""
        self._history.values[:] = self._window(rows.values, rows.newest_values, count)

    def _window(self, older: Array, newest: Array, count: int) -> Array:
        span = len(self._history.values) - 1
        return np.vstack([older[count - 1 : count - 1 + span], newest[count - 1]])


class Rows(NamedTuple):
    """The history at step `k` is `values` and `widths` from row `k` on, then the `k`-th newest.

    `input_radii` are those of the row before the newest, by step.
    """

    values: Array
    widths: Array
    newest_values: Array
    newest_widths: Array
    input_radii: Array

    def has_data(self, outputs: int) -> Mask:
        """For each step, whether any output is there."""
        return np.asarray((self.newest_widths[:, :outputs] < FINITE).any(axis=1))

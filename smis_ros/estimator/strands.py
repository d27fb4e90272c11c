"""The rows of many steps, cut into strands of one length that lie side by side."""

from __future__ import annotations

from typing import Any

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.estimator.pool import Pool, Refit
from smis_ros.estimator.stretch import Refitted, Rows
from smis_ros.estimator.sums import Box
from smis_ros.estimator.terms import Terms


class Strands:
    """Step `place` of strand `s` is step ``s * length + place`` of the stretch.

    `terms` is given if they depend on the state. Their columns are then filled in step by step.

    Attributes:
        count: The number of strands. The last one repeats the last row beyond the end.
        recalled: For so many steps a bank's memory leaves its trace in the rows.
    """

    def __init__(
        self, rows: Rows, plain: Mask, refitted: list[Refitted], terms: Terms | None, length: int
    ) -> None:
        self.length, self.count = length, -(-len(plain) // length)
        self._rows, self._terms = rows, terms
        self._older = older = len(rows.values) - len(plain) + 1
        self.recalled = older if terms else 0
        self._values, self._widths = (
            self._cut(old, length + older) for old in (rows.values, rows.widths)
        )
        self._newest = [self._cut(new, length) for new in (rows.newest_values, rows.newest_widths)]
        self._plain, self._radii = self._cut(plain, length), self._cut(rows.input_radii, length)
        self._refits: list[list[Refit]] = [[] for _ in range(length)]
        for number, sums, steps in refitted:
            found: dict[int, list[int]] = {}
            for step in steps:
                found.setdefault(step % length, []).append(step // length)
            for place, strands in found.items():
                whole = len(strands) == self.count
                self._refits[place].append((number, sums, slice(None) if whole else strands))

    def read(self, place: int, pool: Pool, points: Box) -> Mask:
        """Let the pool read one step, given the points before it. Return where it is plain."""
        values, widths, plain = self._values, self._widths, self._plain[place]
        row = place + self._older
        if self._terms is not None:
            before = values[row - 1], widths[row - 1]
            plain = plain & self._terms.fill(*before, points, self._radii[place])
        final = values[row].copy(), widths[row].copy()
        values[row], widths[row] = self._newest[0][place], self._newest[1][place]
        pool.read(values[place : row + 1], widths[place : row + 1], self._refits[place])
        values[row], widths[row] = final
        return np.asarray(plain)

    def hand_over(self) -> None:
        """Begin each strand with the terms with which the one before it has ended."""
        for rows in (self._values, self._widths) if self._terms else ():
            rows[: self._older - 1, :, 1:] = rows[self.length : -1, :, :-1]

    def write_back(self, place: int) -> None:
        """Put the terms into the rows that the last step reads, which is at `place`."""
        own = np.s_[place : place + self._older, :, -1]
        self._rows.values[-self._older :] = self._values[own]
        self._rows.widths[-self._older :] = self._widths[own]

    def new_table(self, like: Array) -> tuple[Array, Array]:
        """Room for such an array at each step: by place as it comes, and by step as it is used."""
        table = np.empty((self.count, self.length, *like.shape[:-1]))
        return np.moveaxis(table, 0, -1), table.reshape(self.count * self.length, *like.shape[:-1])

    def _cut(self, rows: Any, length: int) -> Any:
        index: Index = np.arange(length)[:, None] + self.length * np.arange(self.count)
        return np.moveaxis(rows.take(index, 0, mode="clip"), 1, -1).copy()

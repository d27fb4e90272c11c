"""Many full steps at once, with exactly the results of taking them one by one.

A step spends most of its time in calling numpy, not in computing. So a stretch is cut into
strands, which one bank steps side by side. Only the first strand knows where it starts. The others
start from a guess, and in each further round from where the strand before them ended. A bank
forgets, so a round soon repeats the last one bit for bit. Then every strand has started rightly.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.history import History
from smis_ros.estimator.pool import Pool, Refit
from smis_ros.estimator.stretch import Rows
from smis_ros.estimator.sums import Box, Sums
from smis_ros.model.system import Model

_SHORTEST_STRAND = 24  # steps
_FEWEST_STRANDS = 4
_MOST_VALUES = 2**20  # in all pools together


class Swept(NamedTuple):
    """The results, by step. `rounds` is the share of the most rounds that could be needed."""

    ratios: Array
    states: Sets
    inputs: Sets
    boxes: Box
    rounds: float


class Sweep:
    """Steps a bank that has begun, is past its start table, and will not settle meanwhile.

    Attributes:
        shortest, longest: The numbers of steps that are worth a sweep, and that fit in one.
    """

    def __init__(self, model: Model, bank: Bank, pool: Pool, history: History) -> None:
        self._bank, self._pool, self._history = bank, pool, history
        # In strands of whole windows, all renewals fall on the same step.
        unit = model.window if model.switching else 1
        self._length = length = -(-_SHORTEST_STRAND // unit) * unit
        self.shortest = _FEWEST_STRANDS * length
        self.longest = _MOST_VALUES // len(pool.all.centres) // length * length
        self._pools: list[Pool] = []

    def run(self, rows: Rows, plain: Mask) -> Swept:
        """Take a step for each entry of `plain`, and leave the bank and its pool at the last."""
        bank, length = self._bank, self._length
        self._count = count = len(plain)
        strands = -(-count // length)
        if not self._pools or self._pools[0].strands != strands:
            self._pools = [bank.new_pool(strands) for _ in range(length)]
        self._read(rows, strands)
        results, memories, rounds = self._converge(self._cut(plain, length, strands))

        last = (count - 1) % length
        bank.recall(memories[last][..., -1:])
        bank.age, bank.quiet = bank.age + count, 0
        for own, swept in zip(self._pool.all, self._pools[last].all, strict=True):
            own[:] = swept[:, -1:]
        ratios, boxes = zip(*results, strict=True)
        states, inputs = zip(*map(bank.sets, self._pools, boxes), strict=True)
        return Swept(
            self._joined(ratios),
            Sets(*map(self._joined, zip(*states, strict=True))),
            Sets(*map(self._joined, zip(*inputs, strict=True))),
            Box(*map(self._joined, zip(*boxes, strict=True))),
            rounds / strands,
        )

    def tests(self) -> Box:
        """The residuals and thresholds of the last run, by step."""
        return Box(*map(self._joined, zip(*map(Pool.tests, self._pools), strict=True)))

    def _read(self, rows: Rows, strands: int) -> None:
        length, span = self._length, len(self._history.values)
        values, widths = (self._cut(old, length + span - 1, strands) for old in rows[:2])
        newest = zip(*(self._cut(new, length, strands) for new in rows[2:]), strict=True)
        for k, (pool, new, refits) in enumerate(
            zip(self._pools, newest, self._refits(rows), strict=True)
        ):
            row = k + span - 1
            final = values[row].copy(), widths[row].copy()
            values[row], widths[row] = new
            pool.read(values[k : row + 1], widths[k : row + 1], refits)
            values[row], widths[row] = final

    def _refits(self, rows: Rows) -> list[list[Refit]]:
        """Ask each level about each step that lacks something, in order, as single steps do."""
        old, new = self._history.absent_in(rows.widths, rows.newest_widths)
        older, newest, width = old.tobytes(), new.tobytes(), old.shape[1]
        span, steps = len(self._history.values) - 1, np.arange(len(new))
        lacking = np.append(0, old.any(axis=1).cumsum())
        refits: list[list[Refit]] = [[] for _ in self._pools]
        for number, (level, _) in enumerate(self._bank.layout.levels):
            first = span - level.length + 1
            asked = (lacking[steps + span] > lacking[steps + first]) | new.any(axis=1)
            found: dict[tuple[int, int], tuple[Sums, list[int]]] = {}
            for k in np.flatnonzero(asked).tolist():
                pattern = older[(k + first) * width : (k + span) * width]
                if sums := level.fitted(pattern + newest[k * width : (k + 1) * width]):
                    strand, place = divmod(k, self._length)
                    found.setdefault((place, id(sums)), (sums, []))[1].append(strand)
            for (place, _), (sums, strands) in found.items():
                whole = len(strands) == self._pools[0].strands
                refits[place].append((number, sums, slice(None) if whole else strands))
        return refits

    def _converge(self, plain: Mask) -> tuple[list[tuple[Array, Box]], list[Array], int]:
        """Each step's result and memory. After `r` rounds the first `r` strands are right."""
        strands = plain.shape[1]
        starts = self._bank.memory().repeat(strands, axis=2)
        results: dict[int, tuple[Array, Box]] = {}
        memories: dict[int, Array] = {}
        rounds, repeats = 0, False
        while rounds < strands and not repeats:
            rounds += 1
            bank = self._bank.twin()
            bank.recall(starts)
            for k, pool in enumerate(self._pools):
                results[k], memory = bank.step(pool, plain[k]), bank.memory()
                if repeats := k in memories and memory.tobytes() == memories[k].tobytes():
                    break
                memories[k] = memory
            starts[..., 1:] = memory[..., :-1]
        return list(results.values()), list(memories.values()), rounds

    def _cut(self, rows: Any, length: int, strands: int) -> Any:
        """So many rows from the start of each strand. The last row stands in beyond the end."""
        index: Index = np.arange(length)[:, None] + self._length * np.arange(strands)
        return np.moveaxis(rows.take(index, 0, mode="clip"), 1, -1).copy()

    def _joined(self, parts: Iterable[Array]) -> Array:
        """From an array for each place in a strand to one with a row for each step."""
        by_strand = np.moveaxis(np.array(list(parts)), -1, 0)
        strands, length, *shape = by_strand.shape
        return np.ascontiguousarray(by_strand).reshape(strands * length, *shape)[: self._count]

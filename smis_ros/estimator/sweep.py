"""Many full steps at once, with exactly the results of taking them one by one.

A step spends most of its time in calling numpy, not in computing. So a stretch is cut into
strands, which one bank steps side by side. Only the first strand knows where it starts. The others
start from a guess, and in each further round from where the strand before them ended. A bank
forgets, so a round soon repeats the last one bit for bit. Then every strand has started rightly.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.pool import Pool
from smis_ros.estimator.strands import Strands
from smis_ros.estimator.stretch import Refitted, Rows
from smis_ros.estimator.sums import Box
from smis_ros.estimator.terms import Terms
from smis_ros.gains.bundle import Gains

SHORTEST = 96  # steps that are worth a sweep
_CALLS = 20  # calling numpy for a step costs about as much as computing so many strands
_MOST_VALUES = 2**22  # steps times the size of a pool
_FEWEST_STRANDS = 3


class Swept(NamedTuple):
    """The results, by step."""

    ratios: Array
    tests: Box
    boxes: Box
    states: Sets
    inputs: Sets


class Sweep:
    """Steps a bank that has begun, is past its start table, and will not settle meanwhile.

    `terms` is given if they depend on the state.

    Attributes:
        longest: The number of steps that fit in one sweep.
    """

    def __init__(self, gains: Gains, bank: Bank, pool: Pool, terms: Terms | None) -> None:
        self._bank, self._pool, self._terms = bank, pool, terms
        # In strands of whole windows, all renewals fall on the same step.
        self._unit = gains.model.window if gains.model.switching else 1
        self.longest = _MOST_VALUES // len(pool.all.centres)
        slowest = max(1e-3, *(mode.rate or 0.0 for mode in gains.modes))
        # The steps that the bank takes to forget: expected from its observers, then as last seen.
        self._forgetting = round(math.log(2**-53, slowest) / 2)
        self._at_least = self._forgetting // 2

    def best_count(self) -> int:
        """With more steps than these, a sweep gains little."""
        return min(2 * _CALLS * max(self._forgetting, self._unit), self.longest)

    def run(self, rows: Rows, plain: Mask, refitted: list[Refitted]) -> Swept:
        """Take a step for each entry of `plain`, and leave the bank and its pool at the last."""
        bank, count, found = self._bank, len(plain), None
        while found is None:
            strands = Strands(rows, plain, refitted, self._terms, self._strand_length(count))
            found = self._converge(strands, (count - 1) % strands.length)
        memory, tables = found
        bank.recall(memory)
        bank.age, bank.quiet = bank.age + count, 0
        ratios, *parts = (table[:count] for table in tables)
        swept = Swept(
            ratios, Box(*parts[:2]), Box(*parts[2:4]), Sets(*parts[4:8]), Sets(*parts[8:])
        )
        self._pool.put_tests(swept.tests.part(-1))
        return swept

    def _strand_length(self, count: int) -> int:
        """That which makes ``(length + forgetting) * (_CALLS + count / length)`` least."""
        length = max(math.sqrt(self._forgetting * count / _CALLS), 1)
        length = round(max(length / self._unit, 1)) * self._unit
        return length if _FEWEST_STRANDS * max(length, self._forgetting) <= count else count

    def _converge(self, strands: Strands, last: int) -> tuple[Array, list[Array]] | None:
        """The last memory, and the results. None if the bank forgets far later than expected.

        After `r` rounds the first `r` strands are right.
        """
        length, most = strands.length, strands.count * strands.length
        unkept = min(self._at_least, most - length)  # These will most likely be taken again.
        pool, starts = self._bank.new_pool(strands.count), self._bank.memory()
        starts = starts.repeat(strands.count, axis=2)
        memories, repeats = [b""] * length, 0
        tables: list[tuple[Array, Array]] = []
        for taken in range(most):
            if (place := taken % length) == 0:
                bank = self._bank.twin()
                bank.recall(starts)
            ratios, boxes = bank.step(pool, strands.read(place, pool, bank.points))
            if taken >= unkept:
                states, inputs = bank.sets(pool, boxes)
                results = ratios, *pool.tests(), *boxes, *states, *inputs
                tables = tables or [strands.new_table(result) for result in results]
                for (by_place, _), result in zip(tables, results, strict=True):
                    by_place[place] = result
            memory = bank.memory()
            before, memories[place] = memories[place], memory.tobytes()
            repeats = repeats + 1 if before == memories[place] else 0
            if place == last:
                final = memory[..., -1:]
                strands.write_back(last)
            if repeats > strands.recalled and taken + 1 >= length + unkept:
                break
            if taken > 2 * length + 4 * self._forgetting and taken < most // 2:
                self._forgetting = 2 * taken
                return None
            if place == length - 1:
                starts[..., 1:] = memory[..., :-1]
                strands.hand_over()
        self._at_least = (taken + 1 - length) * 9 // 10
        self._forgetting = taken + 1 - length if strands.count > 1 else self._forgetting * 9 // 10
        return final, [by_step for _, by_step in tables]

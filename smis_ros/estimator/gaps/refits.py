"""Stand-ins for the window rows that a recurring pattern of absent samples keeps from running."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, Index, Mask
from smis_ros.estimator.gaps.moved_rows import PIECE, moved_rows, piece_of
from smis_ros.estimator.gaps.patterns import GapPatterns
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.linear.weighted_sums import Sums, stack_sums
from smis_ros.estimator.linear.window_rows import Block, place_rows
from smis_ros.estimator.sight.certain_sizes import StandIn
from smis_ros.estimator.sight.responses import Questions, Responses
from smis_ros.model.operators import Operator, quickest
from smis_ros.model.system import Model

_BITS = np.iinfo(np.intp).bits - 1
#: The weights of the largest window that is refitted for occasional gaps, and for any. One pass
#: over the equations of a larger one would stall a step.
_SMALL, _LARGE = 350, 850
#: Microseconds of work after which a starved step does no more. Less delays its tests' return.
_ENOUGH = 1000.0
#: Microseconds of work that any other step earns, and that may be saved up. More slows each step.
_RATION, _SAVINGS = 2.5, 10_000.0
#: Gaps are frequent from this share of the samples, as smoothed with this weight on the newest.
#: Less spends time on long windows that would soon be complete anyway.
_FREQUENT, _SMOOTHING = 0.15, 1 / 64


class Refit(NamedTuple):
    """Rows of one length that do without a pattern of samples, and the `places` they stand in for.

    Attributes:
        matrix: What multiplies the history's samples to give their centres and their limits.
        tests: How many of them are tests that an alarm may need. Those come first.
        lacks: One bit for each signal of which they have no sample at all.
    """

    places: Index
    matrix: Operator
    tests: int
    responses: Responses
    lacks: int


class Refits:
    """A row that touches an absent sample has an unbounded limit, so it proves nothing.

    That would blind a robot with a slow or a silent sensor. So once a pattern of absent samples
    recurs, the rows are moved off those samples by least squares, and their limits worked out anew.
    The work is spread over the steps that follow, and thinly if the gaps are only occasional.

    Attributes:
        used: The refits of this step, each with the places of the tests that it stood in for.
    """

    def __init__(self, model: Model, matrix: StepMatrix, questions: Questions) -> None:
        self._matrix, self._questions, self._history = matrix, questions, matrix.history
        sizes = {block.rows.length: block.rows.weights.shape[1] for block, _ in matrix.blocks}
        self._levels = [GapPatterns[Refit](matrix.columns, k) for k in sizes if sizes[k] <= _LARGE]
        self._small = [level for level in self._levels if sizes[level.length] <= _SMALL]
        self._last_row = (1 << matrix.columns.data) - 1 << matrix.columns.data
        fed_through = np.any([mode.D for mode in model.modes], axis=(0, 1))
        unseen = len(model.outputs) + np.flatnonzero(~fed_through)
        self._needed = ~sum(1 << i for i in unseen.tolist())  # all but the newest inputs
        self.forget()

    def forget(self) -> None:
        """Drop the refits, so that what follows does not depend on what came before."""
        self._job: tuple[GapPatterns[Refit], Iterator[float]] | None = None
        self._steps, self._savings, self._gappy = 0, _SAVINGS, 0.0
        self.used: list[tuple[Refit, Index]] = []
        for level in self._levels:
            level.forget()

    def stand_in(self) -> Sequence[StandIn]:
        """Replace the unbounded readings for which there is a refit.

        Return the new tests.
        """
        if self.used:
            self.used = []
        self._steps += 1
        absent = self._history.absent & self._needed
        self._gappy += _SMOOTHING * (bool(absent & self._last_row) - self._gappy)
        if not absent:
            return ()
        levels = self._levels if self._gappy > _FREQUENT else self._small
        for level in levels:
            refit = level.look_up(self._steps, absent)
            if refit is not None and len(refit.places):
                self._apply(refit)
        self._work(levels)
        if not self.used:
            return ()
        return [
            StandIn(refit.responses, places, refit.responses.doubts(self._history.samples))
            for refit, places in self.used
        ]

    def _apply(self, refit: Refit) -> None:
        centres, limits = self._matrix.readings
        new_centres, new_limits = refit.matrix.dot(self._history.samples).reshape(2, -1)
        (rows,) = (limits.take(refit.places) > FINITE).nonzero()
        places = refit.places.take(rows)
        centres[places], limits[places] = new_centres.take(rows), new_limits.take(rows)
        self.used.append((refit, places[: rows.searchsorted(refit.tests)]))

    def _work(self, levels: list[GapPatterns[Refit]]) -> None:
        """Go on with a refit. Starved windows come first, and then the shorter ones."""
        self._savings = min(self._savings + _RATION, _SAVINGS)
        if not (wanting := [level for level in levels if level.wanted]):
            return
        starved = wanting if self._gappy > _FREQUENT else [w for w in wanting if w.is_starved()]
        if self._job is None or self._job[0] not in levels:
            level = (starved or wanting)[0]
            self._job = level, self._make(level, level.wanted)
        if starved:
            spent = 0.0
            while spent < _ENOUGH and self._job is not None:
                spent += self._do_piece(self._job[1])
        elif self._savings > 0:
            self._savings -= self._do_piece(self._job[1])

    def _do_piece(self, work: Iterator[float]) -> float:
        """Return its cost. Work that has ended, or was closed from outside, is no job any more."""
        cost = next(work, None)
        if cost is None:
            self._job = None
        return cost or 0.0

    def _make(self, level: GapPatterns[Refit], pattern: int) -> Iterator[float]:
        """Work out a refit, and pause after each piece of the work with its cost."""
        absent, parts = level.mask(pattern), []
        for block, places in self._matrix.blocks:
            if block.rows.length == level.length:
                parts += yield from self._stand_ins(block, places, absent)
        lacks = sum({1 << i % _BITS for i in np.flatnonzero(absent.all(axis=0)).tolist()})
        responses = self._questions.responses((moved, own) for _, moved, own in parts)
        refit = Refit(np.zeros(0, np.intp), np.zeros((0, 0)), 0, responses, lacks)
        if parts:
            yield 2 * PIECE
            sums, _, own = zip(*parts, strict=True)
            matrix, places = self._history.matrix(stack_sums(sums)), np.concatenate(own)
            yield PIECE
            order = np.argsort(places, kind="stable")
            matrix = quickest(matrix[np.r_[order, order + len(order)]])
            tests = np.count_nonzero(places < self._questions.last_test)
            refit = Refit(places[order], matrix, int(tests), responses, lacks)
        level.keep(pattern, refit)

    def _stand_ins(
        self, block: Block, places: Index, absent: Mask
    ) -> Generator[float, None, list[tuple[Sums, Block, Index]]]:
        """Those of one block, if it has any: as sums, as a block, and their places."""
        columns, window = self._matrix.columns, block.window()
        yield PIECE / 2
        reads = window.on_data(block.rows.weights)[..., : columns.data]
        touched = np.flatnonzero(reads[:, absent].any(axis=1))
        yield piece_of(window)
        if not len(touched):
            return []
        rows, kept = yield from moved_rows(window, block.rows.take(touched), absent)
        if not len(kept):
            return []
        proof = window.prove(rows)
        yield piece_of(window)
        sums = place_rows(columns, block.q, window, rows, proof)
        yield piece_of(window)
        return [(sums, block._replace(rows=rows, proof=proof), places[touched[kept]])]

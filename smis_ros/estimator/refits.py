"""Stand-ins for the window rows that a recurring pattern of absent samples keeps from running."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.estimator.step_matrix import StepMatrix
from smis_ros.estimator.watched_faults import WatchedFaults
from smis_ros.estimator.weighted_sums import Operator, quickest, stack_sums
from smis_ros.estimator.windows import place_rows
from smis_ros.gains.rounding import FINITE
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import TEST
from smis_ros.model.system import Model

_MOST_REFITS = 32
_BITS = np.iinfo(np.intp).bits - 1
_EPOCH = 1024  # steps with absent samples, after which patterns are counted afresh
_DEAREST = 300  # a refit that costs more than this, in about milliseconds, is not made
_REGULAR = 48  # sightings in an epoch that mark an exact pattern as a slow sensor's, not chance


class Refit(NamedTuple):
    """Rows of one length that do without a pattern of samples, and the `places` they stand in for.

    Attributes:
        matrix: What multiplies the history's samples to give their centres and their limits.
        reach: Their rows of `WatchedFaults.reach`. The tests come first.
        lacks: One bit for each signal of which they have no sample at all.
    """

    places: Index
    matrix: Operator
    reach: Array
    lacks: int


class Refits:
    """A row that touches an absent sample has an unbounded limit, so it proves nothing.

    That would blind a robot with a slow or a silent sensor. So once a pattern of absent samples
    has recurred often enough to pay for the work, the rows are moved off those samples by least
    squares, and their limits worked out anew. The work is spread over the steps that follow.

    Attributes:
        reach: `WatchedFaults.reach` for the tests of this step; None if all are as designed.
        lacks: For each test, what its stand-in at this step `lacks`; zero if it has none.
    """

    def __init__(self, model: Model, matrix: StepMatrix, watched: WatchedFaults) -> None:
        self._matrix, self._watched, self._history = matrix, watched, matrix.history
        lengths = sorted({block.rows.length for block, _ in matrix.blocks})
        levels = [_Level(matrix, length) for length in lengths]
        self._levels = [level for level in levels if level.price <= _DEAREST]
        fed_through = np.any([mode.D for mode in model.modes], axis=(0, 1))
        unseen = len(model.outputs) + np.flatnonzero(~fed_through)
        self._needed = ~sum(1 << i for i in unseen.tolist())  # all but the newest inputs
        self.forget()

    def forget(self) -> None:
        """Drop the refits, so that what follows does not depend on what came before."""
        self._work: Iterator[None] = iter(())
        self._busy = False
        self.reach: Array | None = None
        self.lacks: Index = np.zeros(len(self._matrix.names), np.intp)
        for level in self._levels:
            level.forget()

    def stand_in(self) -> None:
        """Replace the unbounded readings for which there is a refit."""
        if self.reach is not None:
            self.reach, self.lacks[:] = None, 0
        if not (absent := self._history.absent & self._needed):
            return
        for level in self._levels:
            refit, wanted = level.look_up(absent)
            if refit is not None and len(refit.places):
                self._apply(refit)
            if wanted and not self._busy:
                self._work, self._busy = self._make(level, wanted), True
        next(self._work, None)

    def _apply(self, refit: Refit) -> None:
        centres, limits = self._matrix.readings
        new_centres, new_limits = refit.matrix.dot(self._history.samples).reshape(2, -1)
        (rows,) = (limits.take(refit.places) > FINITE).nonzero()
        places = refit.places.take(rows)
        centres[places], limits[places] = new_centres.take(rows), new_limits.take(rows)
        tests = rows.searchsorted(len(refit.reach))
        if self.reach is None:
            self.reach = self._watched.reach.copy()
        self.reach[places[:tests]] = refit.reach.take(rows[:tests], 0)
        self.lacks[places[:tests]] = refit.lacks

    def _make(self, level: _Level, pattern: int) -> Iterator[None]:
        """Work out a refit, and pause after each piece of the work."""
        columns, absent = self._matrix.columns, level.mask(pattern)
        parts, places, reach = [], [], []
        for block, own in level.blocks:
            window = block.window()
            if not window.on_data(block.rows.weights)[..., : columns.data][:, absent].any():
                continue
            moved, usable = Subspace(window, absent).refit(block.rows)
            changed = (moved.weights != block.rows.weights).any(axis=1) & moved.weights.any(axis=1)
            rows = moved.take(kept := np.flatnonzero(usable & changed))
            parts.append(sums := place_rows(columns, block.q, window, rows, window.prove(rows)))
            places.append(own[kept])
            tests = rows.targets == TEST
            thresholds = columns.usual(sums)[tests]
            reach.append(self._watched.reach_of(block.q, window, rows.weights[tests], thresholds))
            yield
        lacks = sum({1 << i % _BITS for i in np.flatnonzero(absent.all(axis=0)).tolist()})
        refit = Refit(np.zeros(0, np.intp), np.zeros((0, 0)), np.zeros((0, 0)), lacks)
        if parts:
            every = np.concatenate(places)
            order = np.argsort(every >= len(self._matrix.names), kind="stable")
            matrix = self._history.matrix(stack_sums(parts))[np.r_[order, order + len(order)]]
            refit = Refit(every[order], quickest(matrix), np.vstack(reach), lacks)
        level.keep(pattern, refit)
        self._busy = False


class _Level:
    """The patterns of absent samples in the windows of one length. A pattern is a set of bits."""

    def __init__(self, matrix: StepMatrix, length: int) -> None:
        self.blocks = [(b, places) for b, places in matrix.blocks if b.rows.length == length]
        self.price = sum(0.7 + b.rows.weights.shape[1] ** 3 / 2e6 for b, _ in self.blocks)
        self._length, self._signals = length, matrix.columns.data
        every_sample = sum(1 << k * self._signals for k in range(length))
        self._channels = [every_sample << i for i in range(self._signals)]
        self._outputs, self._everything = (
            sum(self._channels[: matrix.columns.outputs]),
            sum(self._channels),
        )
        self._older = self._everything >> self._signals << self._signals
        self.forget()

    def forget(self) -> None:
        self._refits: dict[int, Refit] = {}
        self._sightings: Counter[int] = Counter()
        self._steps = 0

    def look_up(self, absent: int) -> tuple[Refit | None, int]:
        """The refit for this step if there is one, and a pattern that deserves one, or 0."""
        exact = absent & self._everything
        if not exact or exact & self._outputs == self._outputs:
            return None, 0
        self._steps += 1
        if self._steps % _EPOCH == 0:
            self._sightings.clear()
        refit, wanted = self._find(exact, max(_REGULAR, self.price))
        if refit is None and (rough := self._rough(exact)):
            refit, also_wanted = self._find(rough, self._length + self.price)
            return refit, wanted or also_wanted
        return refit, wanted

    def keep(self, pattern: int, refit: Refit) -> None:
        if len(self._refits) >= _MOST_REFITS:
            del self._refits[next(iter(self._refits))]
        self._refits[pattern] = refit
        del self._sightings[pattern]

    def mask(self, pattern: int) -> Mask:
        """By sample, the oldest first, which of ``(y, u)`` are absent."""
        bits = [pattern >> i & 1 for i in range(self._length * self._signals)]
        return np.array(bits, dtype=bool).reshape(self._length, -1)[::-1]

    def _find(self, pattern: int, price: float) -> tuple[Refit | None, int]:
        if (refit := self._refits.pop(pattern, None)) is not None:
            self._refits[pattern] = refit  # The one unused for longest goes first.
            return refit, 0
        self._sightings[pattern] += 1
        return None, pattern if self._sightings[pattern] > price else 0

    def _rough(self, exact: int) -> int:
        """A pattern that recurs even if this one jitters; 0 if all outputs have gaps.

        It uses only the newest sample of each channel with gaps.
        """
        gappy = sum([channel for channel in self._channels if channel & exact])
        return 0 if gappy & self._outputs == self._outputs else gappy & self._older | exact

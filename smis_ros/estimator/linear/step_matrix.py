"""Everything in a step that is linear, as one matrix, and what each of its rows is for."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index
from smis_ros.estimator.linear.carried_boxes import CarriedBoxes
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.observers import Observers
from smis_ros.estimator.linear.weighted_sums import Box, Product, Sums, by_mode, stack_sums
from smis_ros.estimator.linear.window_rows import designed_blocks, place_rows
from smis_ros.gains.bundle import Gains
from smis_ros.gains.window import TEST

_ROUNDING = 1e-14  # of a box's centre, as it is carried


class Memory(NamedTuple):
    """What a step takes from the one before, besides the samples. Each is by mode.

    Attributes:
        box_centres, box_limits, box_sizes: The box to carry, and the size of its centre.
        points, point_limits: Where each observer goes on from, and how far that is from the state.
        base: The observer's limits, before its excess is added.
        excess: The observer's excess, in the two forms that `ExtraError` keeps; by form first.
    """

    box_centres: Array
    points: Array
    box_limits: Array
    point_limits: Array
    box_sizes: Array
    base: Array
    excess: Array


class StepMatrix:
    """Multiplies the history's vector to give `readings`: the centres, over the limits.

    A *place* is a column of `readings`. The tests come first, mode after mode.

    Attributes:
        tests: The residual and the threshold of each test.
        thresholds: What multiplies the history's samples to give the window tests' thresholds.
        first_test, tests_of: Where each mode's tests begin, and their slice.
        reads_data: Whether each test's residual can be anything but zero.
        names, signed: What each test is called, and whether its residual has a sign.
        zero, unbounded, infinite: The places of zeros with such limits.
        nothing: That of a limit above all bounded ones, and below all others.
        ranges, entries, carried: By mode, those of the ranges, the observers and the carried boxes.
        excess: Those whose limits are the next `Memory.excess`.
        enclosed: Those that `BoxFilter.readings` are copied to, for the modes in `enclosing`.
        blocks: The designed window rows, with their places.
    """

    def __init__(self, gains: Gains, observers: Observers) -> None:
        self._gains, self._observers = gains, observers
        count, n = len(gains.modes), len(gains.model.states)
        self.columns = columns = observers.columns
        shapes = [(count, n)] * 5 + [(count, observers.size), (2, count)]
        ends = np.cumsum([rows * size for rows, size in shapes])
        self.history = History(gains, columns, max(gains.model.window, 2), ends[-1])
        self.memory = Memory(*map(np.reshape, np.split(self.history.memory, ends[:-1]), shapes))

        carried, blocks = CarriedBoxes(gains, columns), designed_blocks(gains)
        self.enclosing = np.flatnonzero([mode.scaled.needs_enclosures for mode in gains.modes])
        enclosed = len(self.enclosing), 2 * n + columns.outputs
        groups = [
            [Sums.constant(np.array([0.0, UNBOUNDED, np.inf, 2 * FINITE]))],
            [_ranges(gains, columns)],
            observers.sums,
            carried.sums,
            2 * observers.added,
            [Sums.constant(np.full(enclosed, UNBOUNDED).ravel())],
            *([place_rows(columns, b.q, b.window(), b.rows, b.proof)] for b in blocks),
        ]
        ends = np.cumsum([sum(len(sums.noise) for sums in group) for group in groups])
        rows = np.split(np.arange(ends[-1]), ends[:-1])
        on_samples = self.history.matrix(stack_sums([sums for group in groups for sums in group]))
        matrix = sparse.hstack([self._on_memory(carried, rows), on_samples], format="csr")

        self.blocks = list(zip(blocks, rows[6:], strict=True))
        tests = self._name_tests(rows[2].reshape(count, -1), rows[5].reshape(enclosed))
        order = np.concatenate([tests, np.setdiff1d(np.arange(ends[-1]), tests)])
        places = np.argsort(order)
        self.zero, self.unbounded, self.infinite, self.nothing = places[:4].tolist()
        self.ranges, self.entries, self.carried = (places[r].reshape(count, -1) for r in rows[1:4])
        self.excess = places[rows[4]].reshape(2, count)
        self.enclosed = places[rows[5]].reshape(enclosed)
        self.blocks = [(block, places[own]) for block, own in self.blocks]
        self.thresholds = on_samples[tests + len(order)]
        self.reads_data = (matrix[tests].getnnz(axis=1) > 0) | np.isin(tests, rows[5])
        self._product = Product(matrix[np.concatenate([order, order + len(order)])])
        self.readings = np.array([np.zeros(len(order)), np.full(len(order), UNBOUNDED)])
        self.tests, self._flat = Box(*self.readings[:, : len(tests)]), self.readings.ravel()

    def multiply(self) -> None:
        """Fill `readings` from the history's newest sample and the memory."""
        self._product(self.history.vector, self._flat)

    def _on_memory(self, carried: CarriedBoxes, rows: list[Index]) -> sparse.csr_matrix:
        """The part of the matrix that multiplies the memory."""
        observers, count = self._observers, sum(map(len, rows))
        starts = Memory._make(np.cumsum([0] + [part.size for part in self.memory[:-1]]))
        entries, boxes, excess = rows[2:5]
        rates = np.tile(observers.rates, 2)
        parts = [
            (entries, starts.points, observers.on_points),
            (count + entries, starts.base, sparse.identity(len(entries))),
            (count + entries, starts.excess, by_mode(observers.per_excess[..., None])),
            (boxes, starts.box_centres, carried.dynamics),
            (count + boxes, starts.box_limits, abs(carried.dynamics)),
            (count + boxes, starts.box_sizes, _ROUNDING * abs(carried.dynamics)),
            (count + excess, starts.excess, sparse.diags(rates)),
        ]
        triples = [(b.data, own[b.row], at + b.col) for own, at, M in parts for b in [M.tocoo()]]
        values, *places = map(np.concatenate, zip(*triples, strict=True))
        return sparse.csr_matrix((values, places), shape=(2 * count, len(self.history.memory)))

    def _name_tests(self, entries: Index, enclosed: Index) -> Index:
        """Fill in `names` and `first_test`, and return the rows that are tests."""
        names = [f"observer residual of {name}" for name in self._gains.model.outputs]
        names.append("observer residual norm")
        tested = entries[:, self._observers.tested()].tolist()
        tests = [dict(zip(own, names, strict=True)) for own in tested]
        for (q, _, rows, _), own in self.blocks:
            for row, target, label in zip(own.tolist(), rows.targets, rows.labels, strict=True):
                if target == TEST:
                    tests[q][row] = f"{rows.length}-sample test tuned to {label}"
        model = self._gains.model
        labels = [f"enclosure of the next {name}" for name in model.states]
        labels += [f"enclosure of {name}" for name in model.outputs]
        for q, own in zip(self.enclosing.tolist(), enclosed, strict=True):
            tests[q].update(zip(own[len(model.states) :].tolist(), labels, strict=True))
        self.names = [name for mode in tests for name in mode.values()]
        self.signed = np.array([name != names[-1] for name in self.names])
        ends = np.cumsum([0] + [len(mode) for mode in tests])
        self.first_test = ends[:-1]
        self.tests_of = [slice(*pair) for pair in pairwise(ends.tolist())]
        return np.array([row for mode in tests for row in mode])


def _ranges(gains: Gains, columns: Columns) -> Sums:
    """Each state's declared range, as a row that reads only the constant."""
    n = len(gains.model.states)
    bounds = np.array([(mode.low[:n], mode.high[:n]) for mode in gains.model.modes])
    low, high = bounds[:, 0].ravel(), bounds[:, 1].ravel()
    declared = np.isfinite(high - low)
    values = np.zeros((len(low), columns.values))
    values[declared, columns.data] = (low[declared] + high[declared]) / 2
    limits = np.where(declared, (high - low) / 2, UNBOUNDED)
    return Sums.constant(limits)._replace(values=sparse.csr_matrix(values))

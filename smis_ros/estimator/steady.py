"""The step of a settled bank: one matrix product against limits that no longer change."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.bank import Bank, Choice
from smis_ros.estimator.columns import quickest
from smis_ros.estimator.history import History
from smis_ros.gains.error_system import RESIDUAL_NORM


class SteadyStep:
    """Valid while the data stays plain, since the bank's limits could then only shrink.

    It computes only the rows that are tests or that were chosen as sets. It never eliminates a
    mode: a step on which a test fails is left to the bank.
    """

    def __init__(self, bank: Bank, history: History) -> None:
        self._bank, self._history = bank, history
        self._matrix = bank.pool.matrix()
        self._nonzero = np.diff(self._matrix.indptr) > 0
        self._rows: Index = np.zeros(0, dtype=np.intp)
        self._values: Array | None = None

    def freeze(self, states: Choice, inputs: Choice) -> None:
        """Take over the bank's present limits and choices."""
        bank, pool = self._bank, self._bank.pool
        residuals = pool.entries[:, bank.observers.residual]
        choices = [*states[::2], *inputs[::2], bank.points, bank.box_places, residuals, pool.tests]
        wanted = np.unique(np.concatenate([places.ravel() for places in choices]))
        rows = np.r_[0, wanted[self._nonzero[wanted]]]  # row 0 is zero, and stands for all such
        if not np.array_equal(rows, self._rows):
            self._rows, self._product = rows, quickest(self._matrix[rows]).dot
        place = np.zeros(len(pool.limits), dtype=np.intp)
        place[rows] = np.arange(len(rows))

        self.states, self.inputs = (
            choice._replace(centres=place[choice.centres], box_centres=place[choice.box_centres])
            for choice in (states, inputs)
        )
        self._points, self._tests = place[bank.points], place[pool.tests]
        self._per_limit = 1 / (pool.limits[pool.tests] + 1e-300)
        self._boxes = place[bank.box_places]
        self._first_test = pool.first_test
        self._residuals = place[residuals]
        threshold = pool.limits[pool.entries[:, [RESIDUAL_NORM]]] + 1e-300
        self._per_threshold = np.where(self._residuals > 0, bank.observers.weights / threshold, 0.0)

    def step(self, alive: Array) -> tuple[Array, Array] | None:
        """Return the values and each mode's ratio, or None if a mode that is `alive` fails."""
        values = self._product(self._history.vector)
        tests = values.take(self._tests)
        tests *= self._per_limit
        residuals = values.take(self._residuals)
        residuals *= self._per_threshold
        ratios = np.maximum(
            np.maximum.reduceat(np.abs(tests, tests), self._first_test),
            np.hypot.reduce(residuals, 1, initial=0.0),
        )
        if max((ratios * alive).tolist()) > 1.0:
            return None
        self._history.points[:] = values.take(self._points)
        self._values = values
        return values, ratios

    def write_back(self) -> None:
        """Leave the bank as if it had taken the last step itself."""
        if self._values is None:
            return
        pool = self._bank.pool
        self._bank.recentre(self._values.take(self._boxes))
        pool.centres[pool.tests] = self._values[self._tests]
        self._bank.observers.add_norms(pool.of_observers[0])
        self._values = None

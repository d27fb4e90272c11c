"""The step of a settled bank: one matrix product against limits that no longer change."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Index
from smis_ros.estimator.bank import Bank
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.history import History
from smis_ros.estimator.operators import quickest
from smis_ros.estimator.pool import Pool
from smis_ros.estimator.sums import Box
from smis_ros.estimator.terms import Terms
from smis_ros.gains.error_system import RESIDUAL_NORM
from smis_ros.gains.rounding import FINITE


class SteadyStep:
    """Valid while the data stays plain, since the bank's limits could then only shrink.

    It computes only the rows that are tests or that were chosen as sets. It never eliminates a
    mode: a step on which a test fails is left to the bank.

    Its *values* are those rows: of one step, or with a first axis for many.
    """

    def __init__(self, bank: Bank, pool: Pool, history: History) -> None:
        self._bank, self._pool, self._history = bank, pool, history
        self._rows: Index = np.zeros(0, dtype=np.intp)
        self._values: Array | None = None

    def freeze(self) -> None:
        """Take over the bank's present limits and choices."""
        bank, layout, limits = self._bank, self._bank.layout, self._pool.all.limits[:, 0]
        # The same choices among values that are their own places tell where each set comes from.
        labels = bank.new_pool()
        labels.all.centres[:, 0], labels.all.limits[:, 0] = np.arange(len(limits)), limits
        labels.find_tightest()
        labels.gather_states()
        boxes = labels.window_state.or_tighter(labels.state)
        points = np.where(bank.excess.value[:, None] < FINITE, labels.state.centres, boxes.centres)
        states, inputs = bank.sets(labels, boxes)
        chosen = [points, boxes.centres, *states[::2], *inputs[::2]]
        residuals = layout.entries[:, bank.observers.residual]
        self._tests, self._residuals, self._points, self._boxes, *centres = self._keep(
            [layout.tests, residuals, *(places[..., 0].astype(np.intp) for places in chosen)]
        )
        self._states = centres[0], states.radii[..., 0], centres[1], states.half_widths[..., 0]
        self._inputs = centres[2], inputs.radii[..., 0], centres[3], inputs.half_widths[..., 0]
        self._half_widths, self._limits = boxes.limits[..., 0], limits[layout.tests]
        self._per_limit, self._first_test = 1 / (self._limits + 1e-300), layout.first_test
        threshold = limits[layout.entries[:, [RESIDUAL_NORM]]] + 1e-300
        weights = bank.observers.weights[..., 0] / threshold
        self._per_threshold = np.where(self._residuals > 0, weights, 0.0)

    def values(self) -> Array:
        """Those of the sample that the history has just taken."""
        return self._product(self._history.vector)

    def values_along(self, older: Array, newest: Array, terms: Terms | None) -> Array:
        """Those of the history's next steps, given its rows to come. The history is not changed.

        `terms` of the state are written into the `older` rows, and end the steps if unusable.
        """
        history, width = self._history, newest.shape[1]
        vector, size = history.vector.copy(), history.values.size - width
        before, latest, points = np.split(vector, [size, size + width])
        states = points.reshape(history.points.shape)
        windows = np.lib.stride_tricks.sliding_window_view(older.ravel(), size)[::width]
        last = older[len(history.values) - 2 :]
        inputs, outs = last[:, history.columns.inputs], last[:, history.columns.terms]
        values = np.empty((len(newest), len(self._rows)))
        product, places = self._product, self._points.ravel()
        for k in range(len(values)):
            if terms is not None and not terms.evaluate(states, inputs[k], outs[k]):
                return values[:k]
            before[:], latest[:] = windows[k], newest[k]
            values[k] = row = product(vector)
            points[:] = row[places]
        return values

    def ratios(self, values: Array) -> Array:
        """Each mode's largest residual over threshold."""
        tests = values.take(self._tests, -1)
        tests *= self._per_limit
        residuals = values.take(self._residuals, -1)
        residuals *= self._per_threshold
        ratios: Array = np.maximum(
            np.maximum.reduceat(np.abs(tests, tests), self._first_test, -1),
            np.hypot.reduce(residuals, -1, initial=0.0),
        )
        return ratios

    def tests(self, values: Array) -> Box:
        """The residuals and thresholds of many steps. The norms, which have no sign, are zero."""
        return Box(values.take(self._tests, -1), self._limits[None].repeat(len(values), 0))

    def sets(self, values: Array) -> tuple[Sets, Sets]:
        """The state sets and the input sets. Their sizes have no axis for the steps."""
        take = values.take
        centres, radii, box_centres, half_widths = self._states
        states = Sets(take(centres, -1), radii, take(box_centres, -1), half_widths)
        centres, radii, box_centres, half_widths = self._inputs
        return states, Sets(take(centres, -1), radii, take(box_centres, -1), half_widths)

    def boxes(self, values: Array) -> Box:
        """The tightest state boxes, likewise."""
        return Box(values.take(self._boxes, -1), self._half_widths)

    def accept(self, values: Array) -> None:
        """Go on from the step that has these values."""
        self._history.points[:] = values.take(self._points)
        self._values = values

    def write_back(self) -> None:
        """Leave the bank as if it had taken the last step itself."""
        values, self._values, bank = self._values, None, self._bank
        if values is None:
            return
        if bank.boxes is not None:  # otherwise it has been interrupted since
            bank.points = bank.points._replace(centres=values.take(self._points)[..., None])
            bank.boxes = bank.boxes._replace(centres=values.take(self._boxes)[..., None])
        self._pool.all.centres[bank.layout.tests, 0] = values[self._tests]
        bank.observers.add_norms(self._pool.entries.centres)

    @cached_property
    def _matrix(self) -> sparse.csr_matrix:
        return self._bank.layout.matrix()

    def _keep(self, wanted: list[Index]) -> list[Index]:
        """Compute these places of the pool from now on, and return where they are in the values."""
        nonzero = np.diff(self._matrix.indptr) > 0
        rows = np.unique(np.concatenate([places.ravel() for places in wanted]))
        rows = np.r_[0, rows[nonzero[rows]]]  # row 0 is zero, and stands for all such
        if not np.array_equal(rows, self._rows):
            self._rows, self._product = rows, quickest(self._matrix[rows]).dot
        place = np.zeros(len(nonzero), dtype=np.intp)
        place[rows] = np.arange(len(rows))
        return [place[places] for places in wanted]

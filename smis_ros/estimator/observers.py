"""The paper's three-step observer for every mode, as one matrix product, and its limits."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.columns import Columns, quickest
from smis_ros.estimator.history import History
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM, STATE_NORM, residual_weights
from smis_ros.gains.observer import Observer
from smis_ros.gains.rounding import UNBOUNDED, product


class Observers:
    """Each mode has `size` entries: ``x̂⁺``, the residual, ``d̂`` padded, and the three norms.

    A mode without an observer has zeros with unbounded limits.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        model, columns = gains.model, history.columns
        n, count = len(model.states), len(model.modes)
        self.state = slice(0, n)
        self.residual = slice(n, n + columns.outputs)
        padded = max(len(mode.unknown_inputs) for mode in model.modes)
        self.unknown = slice(self.residual.stop, self.residual.stop + padded)
        self.size = self.unknown.stop + 3
        self.weights = np.array([residual_weights(g.scaled) for g in gains.modes])
        self.steady = np.full((count, self.size), UNBOUNDED)
        self.per_excess = np.zeros((count, self.size))
        self._vector = history.vector[history.values.size - 2 * columns.values :]
        self._widths = history.widths[-2:].reshape(-1)

        values = [sparse.csr_matrix((self.size, len(self._vector)))] * count
        growth = [sparse.csr_matrix((self.size + 1, len(self._widths)))] * count
        for q, mode in enumerate(gains.modes):
            if mode.observer is not None:
                self.steady[q] = self.padded(mode.observer.steady)
                self.per_excess[q] = self.padded(mode.observer.per_excess)
                values[q], growth[q] = self._matrices(q, mode.observer, columns)
        self.matrix = sparse.vstack(values, format="csr")
        self._values, self._growth = quickest(self.matrix), quickest(sparse.vstack(growth))

    def step(self, centres: Array, limits: Array, base: Array, excess: Array) -> Array:
        """Fill each mode's entries and their limits, and return what is added to its excess."""
        centres[:] = self._values.dot(self._vector).reshape(centres.shape)
        self.add_norms(centres)
        growth = self._growth.dot(self._widths).reshape(len(limits), -1)
        limits[:] = base + self.per_excess * excess[:, None] + growth[:, :-1]
        return np.asarray(growth[:, -1])

    def add_norms(self, centres: Array) -> None:
        """Fill in the weighted norm of each mode's residual."""
        weighted = centres[:, self.residual] * self.weights
        centres[:, RESIDUAL_NORM] = np.hypot.reduce(weighted, 1, initial=0.0)

    def padded(self, limits: Array) -> Array:
        """Insert zeros, along the last axis, for the unknown inputs that a mode does not have."""
        missing = np.zeros((*limits.shape[:-1], self.size - limits.shape[-1]))
        return np.concatenate([limits[..., :STATE_NORM], missing, limits[..., STATE_NORM:]], -1)

    def tested(self) -> Mask:
        """The entries that are tests."""
        mask = np.zeros(self.size, dtype=bool)
        mask[self.residual] = mask[RESIDUAL_NORM] = True
        return mask

    def _matrices(
        self, q: int, observer: Observer, columns: Columns
    ) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        """The estimate is linear in the data, with the same matrices as its errors."""
        errors, mode = observer.errors, observer.errors.scaled.mode
        outputs, n = mode.C.shape
        moved = np.column_stack([np.zeros((n, outputs)), mode.B, mode.drift, mode.E])
        no_terms = np.zeros((outputs, mode.E.shape[1]))
        seen = np.column_stack([-np.eye(outputs), mode.D, mode.offset, no_terms])
        before = product(errors.from_state, moved, product(errors.from_noise, seen))
        data = np.stack([before, product(errors.from_next_noise, seen)], axis=1)

        entries = np.pad(data, ((0, self.size - len(data)), (0, 0), (0, 0)))
        on_points = np.zeros((self.size, len(self.steady), n))
        on_points[: len(data), q] = errors.from_error
        points = sparse.csr_matrix(on_points.reshape(self.size, -1))
        values = sparse.hstack([columns.place_values(q, entries), points], format="csr")

        process = np.stack([errors.from_process, 0 * errors.from_process], axis=1)
        per_data, per_process = (self._growth_of(observer, effect) for effect in (data, process))
        return values, columns.place_widths(q, per_data, per_data, per_process, remainders=False)

    def _growth_of(self, observer: Observer, effect: Array) -> Array:
        """How each limit, and last the excess, grows per unit of each signal."""
        by_signal = np.moveaxis(effect, 0, -1)
        limits = self.padded(observer.errors.gauge(by_signal[..., None], ball=True))
        excess = np.linalg.norm(by_signal[..., self.state] @ observer.ellipsoid.root.T, axis=-1)
        return np.moveaxis(np.concatenate([limits, excess[..., None]], axis=-1), -1, 0)

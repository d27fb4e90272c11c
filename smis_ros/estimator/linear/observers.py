"""The paper's three-step observer for every mode, as one matrix product, and its limits.

With `ỹ` the outputs less all that is known of them, and `f` the dynamics::

    d̂₁ = M1 T1 (ỹ − C x̂)                   the unknown input that the outputs show at once
    x̄  = f(x̂, u) + G V1 d̂₁                 the prediction
    d̂₂ = M2 T2 (ỹ⁺ − C x̄)                  the part that shows a step later
    r⁺ = T2 (ỹ⁺ − C (x̄ + G V2 d̂₂))         the residual
    x̂⁺ = x̄ + G V2 d̂₂ + L r⁺

Each entry's error is within ``steady + per_excess · excess``, plus what uncertain data adds.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array, Mask
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.weighted_sums import Sums, by_mode
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM, STATE_NORM, residual_weights
from smis_ros.gains.observer import Observer
from smis_ros.gains.rounding import product


class Observers:
    """Each mode has `size` entries: ``x̂⁺``, the residual, ``d̂`` padded, and the three norms.

    A mode without an observer has zeros with unbounded limits.

    Attributes:
        sums: For each mode, what the data alone gives of its entries.
        added: For each mode, the row whose limit the data adds to its excess.
        weights: What each channel of each mode's residual counts in its norm.
        on_points: The effect of all modes' last points on their entries.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        model, self.columns = gains.model, columns
        n, count = len(model.states), len(model.modes)
        self.state = slice(0, n)
        self.residual = slice(n, n + columns.outputs)
        padded = max(len(mode.unknown_inputs) for mode in model.modes)
        self.unknown = slice(self.residual.stop, self.residual.stop + padded)
        self.size = self.unknown.stop + 3
        self.weights = np.array([residual_weights(g.scaled) for g in gains.modes])
        self.rates = np.array([max(g.rate or 0.0, 1e-6) for g in gains.modes])
        self.steady = np.full((count, self.size), UNBOUNDED)
        self.per_excess = np.zeros((count, self.size))

        self.sums = [Sums.constant(np.zeros(self.size))] * count
        self.added = [Sums.constant(np.array([UNBOUNDED]))] * count
        on_points = np.zeros((count, self.size, n))
        for q, mode in enumerate(gains.modes):
            if (observer := mode.observer) is not None:
                self.steady[q] = self.padded(observer.steady)
                self.per_excess[q] = self.padded(observer.per_excess)
                sums = self._sums(q, observer, columns)
                self.sums[q] = Sums._make(part[:-1] for part in sums)
                self.added[q] = Sums._make(part[-1:] for part in sums)
                on_points[q, : len(observer.errors.from_error)] = observer.errors.from_error
        self.on_points = by_mode(on_points)

    def padded(self, limits: Array) -> Array:
        """Insert zeros, along the last axis, for the unknown inputs that a mode does not have."""
        missing = np.zeros((*limits.shape[:-1], self.size - limits.shape[-1]))
        return np.concatenate([limits[..., :STATE_NORM], missing, limits[..., STATE_NORM:]], -1)

    def tested(self) -> Mask:
        """The entries that are tests."""
        mask = np.zeros(self.size, dtype=bool)
        mask[self.residual] = mask[RESIDUAL_NORM] = True
        return mask

    def _sums(self, q: int, observer: Observer, columns: Columns) -> Sums:
        """The estimate is linear in the data, with the same matrices as its errors."""
        errors, mode = observer.errors, observer.errors.scaled.mode
        outputs, n = mode.C.shape
        terms = errors.scaled.columns
        moved = np.column_stack([np.zeros((n, outputs)), mode.B, mode.drift, terms.E])
        arrived = np.pad(terms.E_next, ((0, 0), (columns.data + 1, 0)))
        seen = np.column_stack([-np.eye(outputs), mode.D, mode.offset, terms.F])
        before = product(errors.from_state, moved, product(errors.from_noise, seen))
        after = product(errors.from_state, arrived, product(errors.from_next_noise, seen))
        data = np.stack([before, after], axis=1)

        entries = np.pad(data, ((0, self.size + 1 - len(data)), (0, 0), (0, 0)))
        process = np.stack([errors.from_process, 0 * errors.from_process], axis=1)
        state = np.stack([errors.from_state, 0 * errors.from_state], axis=1)
        per_data, per_w, per_x = (self._growth_of(observer, e) for e in (data, process, state))
        growth = columns.place_widths(q, per_data, per_data, per_w, per_x, remainders=False)
        return Sums(columns.place_values(q, entries), np.zeros(self.size + 1), growth)

    def _growth_of(self, observer: Observer, effect: Array) -> Array:
        """How each limit, and last the excess, grows per unit of each signal."""
        by_signal = np.moveaxis(effect, 0, -1)
        limits = self.padded(observer.errors.gauge(by_signal[..., None], ball=True))
        excess = np.linalg.norm(by_signal[..., self.state] @ observer.ellipsoid.root.T, axis=-1)
        return np.moveaxis(np.concatenate([limits, excess[..., None]], axis=-1), -1, 0)

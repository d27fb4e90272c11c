"""Evaluate every mode's nonlinear terms at its own estimate, and bound what that misses."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.errors import ModelError
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.history import History
from smis_ros.estimator.weighted_sums import Box, quickest
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.model.system import Model

Function = Callable[[Sequence[float]], float]


class Terms:
    """Fills the ``φ̃`` columns of a row of the history.

    A term is evaluated at the nearest point inside the ranges, where its slopes are proved. That
    point is no further from a true state inside them than the estimate is.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        modes, n = gains.model.modes, len(gains.model.states)
        slopes = [g.scaled.slopes for g in gains.modes]
        self._columns, self._modes = columns, modes
        self._functions, self._places = _distinct_terms(gains.model)
        self._opaque = any(mode.lipschitz is not None for mode in modes)
        middle = sparse.block_diag([sparse.csr_matrix(s.middle) for s in slopes], format="csr")
        self._middle = quickest(middle) if middle.nnz else None
        spread = sparse.block_diag([sparse.csr_matrix(s.spread) for s in slopes])
        self._spread = quickest(spread) if spread.nnz else None
        self._input_slope = np.vstack([s.input_slope for s in slopes])
        self._swing = np.concatenate(
            [np.where(s.of_state, UNBOUNDED, 2 * s.radius) for s in slopes]
        )
        self._low, self._high = np.array([[m.low for m in modes], [m.high for m in modes]])
        self._clipped = bool(np.isfinite([self._low, self._high]).any())
        self._point = np.empty_like(self._low)
        self._state, self._input = np.split(self._point, [n], axis=1)

    def fill(self, history: History, points: Box) -> None:
        """Complete the newest row, given each mode's point and its distance from the state."""
        columns, widths = self._columns, history.widths[-1]
        values = history.values[-1, columns.terms]
        usable = self._evaluate(points.centres, history.u, values)
        if self._spread is not None:
            remainders = self._spread.dot(points.limits.ravel())
            np.minimum(remainders, UNBOUNDED, out=widths[columns.remainders])
        np.minimum(self._input_slope.dot(history.u_radius), self._swing, out=widths[columns.terms])
        if not usable:
            broken = ~(np.abs(values) < FINITE)
            values[broken], widths[columns.terms][broken] = 0.0, UNBOUNDED

    def _evaluate(self, states: Array, inputs: Array, out: Array) -> bool:
        """Write the values for one sample to `out`, and tell whether all of them are usable."""
        if self._clipped or self._input.size:
            self._state[:] = states
            self._input[:] = inputs
            if self._clipped:
                np.minimum(np.maximum(self._point, self._low), self._high, out=self._point)
            states, points = self._state, self._point.tolist()
        else:
            points = states.tolist()
        values = [function(points[q]) for function, q in self._functions]
        if self._places is not None:
            values = [values[place] for place in self._places]
        if self._opaque:
            values = self._with_callables(values, points)
        out[:] = values
        if self._middle is not None:
            out -= self._middle.dot(states.ravel())
        return sum(map(abs, values)) < LARGEST_READING

    def _with_callables(self, values: list[float], points: list[list[float]]) -> list[float]:
        """Put the values of each Lipschitz function in its place among those of the terms."""
        merged: list[float] = []
        rest, n = iter(values), self._state.shape[1]
        for mode, point in zip(self._modes, points, strict=True):
            merged += [next(rest) for _ in mode.terms]
            if mode.lipschitz is not None:
                result = np.ravel(mode.lipschitz.function(np.array(point[:n]), np.array(point[n:])))
                if len(result) != n:
                    raise ModelError(
                        f"the function of mode '{mode.name}' gave {len(result)} values; "
                        f"expected {n}, one per state"
                    )
                merged += result.tolist()
        return merged


def _distinct_terms(model: Model) -> tuple[list[tuple[Function, int]], list[int] | None]:
    """Each function with the mode at whose point it is taken, and each term's place among them.

    Modes share a term of the inputs alone. The places are None if nothing is shared.
    """
    functions: list[tuple[Function, int]] = []
    known: dict[object, int] = {}
    places = []
    for q, mode in enumerate(model.modes):
        for term in mode.terms:
            own = q if min(term.variables, default=0) < len(model.states) else None
            key = term, own, mode.low.tobytes(), mode.high.tobytes()
            places.append(known.setdefault(key, len(functions)))
            if places[-1] == len(functions):
                functions.append((term.compile(), q))
    return functions, places if len(places) > len(functions) else None

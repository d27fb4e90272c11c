"""Evaluate every mode's nonlinear terms at its own estimate, and bound what that misses."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, Array, Mask, leading
from smis_ros.errors import ModelError
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.operators import quickest, times
from smis_ros.estimator.sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.model.system import Model

Function = Callable[[Sequence[float]], float]


class Terms:
    """Fills the ``φ̃`` columns of a row of the history.

    A term is evaluated at the nearest point inside the ranges, where its slopes are proved. That
    point is no further from a true state inside them than the estimate is.

    Attributes:
        of_state: Whether any term depends on the state.
        opaque: Whether a mode has a function of the user's, which is called only on real steps.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        modes, n = gains.model.modes, len(gains.model.states)
        slopes = [g.scaled.slopes for g in gains.modes]
        self._columns, self._modes = columns, modes
        self._functions, self._places = _distinct_terms(gains.model)
        self._evaluated = {q for _, q in self._functions}
        self.opaque = any(mode.lipschitz is not None for mode in modes)
        middle = sparse.block_diag([sparse.csr_matrix(s.middle) for s in slopes], format="csr")
        self._middle = quickest(middle) if middle.nnz else None
        spread = sparse.block_diag([sparse.csr_matrix(s.spread) for s in slopes])
        self._spread = quickest(spread) if spread.nnz else None
        self._input_slope = np.vstack([s.input_slope for s in slopes])
        self.of_state = any(s.of_state.any() for s in slopes)
        self._swing = np.concatenate(
            [np.where(s.of_state, UNBOUNDED, 2 * s.radius) for s in slopes]
        )[:, None]
        self._low, self._high = np.array([[m.low for m in modes], [m.high for m in modes]])
        self._clipped = bool(np.isfinite([self._low, self._high]).any())
        self._point = np.empty_like(self._low)
        self._state, self._input = np.split(self._point, [n], axis=1)

    def evaluate(self, states: Array, inputs: Array, out: Array) -> bool:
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
        if self.opaque:
            values = self._with_callables(values, points)
        out[:] = values
        if self._middle is not None:
            out -= self._middle.dot(states.ravel())
        return sum(map(abs, values)) < LARGEST_READING

    def bound(
        self, values: Array, widths: Array, half_widths: Array, radii: Array | None, usable: bool
    ) -> None:
        """Complete a row, by strand, given how far its points and its inputs may be off."""
        columns = self._columns
        if self._spread is not None:
            remainders = times(self._spread, np.minimum(half_widths, UNBOUNDED))
            widths[columns.remainders] = np.minimum(remainders, UNBOUNDED)
        if radii is not None:
            widths[columns.terms] = self._widths(radii)
        if not usable:
            broken = ~(np.abs(values[columns.terms]) < FINITE)
            values[columns.terms][broken], widths[columns.terms][broken] = 0.0, UNBOUNDED

    def fill(self, values: Array, widths: Array, points: Box, radii: Array) -> Mask:
        """Evaluate and bound the terms of a row, and tell in which strands they are usable."""
        columns = self._columns
        values[columns.terms], usable = self._by_strand(points.centres, values[columns.inputs])
        self.bound(values, widths, points.limits, radii, np.count_nonzero(usable) == len(usable))
        return usable

    def of_inputs(self, inputs: Array, radii: Array) -> tuple[Array, Array]:
        """The values and widths of terms of the inputs alone, by sample, while all are usable."""
        new = np.append(True, (inputs[1:] != inputs[:-1]).any(axis=1))
        states = np.zeros((*self._state.shape, np.count_nonzero(new)))
        values, usable = self._by_strand(states, inputs[new].T)
        distinct = new.cumsum() - 1
        count = leading(usable[distinct])
        return values.T[distinct[:count]], self._widths(radii.T).T[:count]

    def _by_strand(self, states: Array, inputs: Array) -> tuple[Array, Mask]:
        """As `evaluate`, with the same bits."""
        n, points = states.shape[1], np.empty((*self._point.shape, states.shape[2]))
        points[:, :n], points[:, n:] = states, inputs
        if self._clipped:
            np.minimum(np.maximum(points, self._low[..., None]), self._high[..., None], out=points)
        lists = {q: points[q].T.tolist() for q in self._evaluated}
        values = np.array([list(map(function, lists[q])) for function, q in self._functions])
        if self._places is not None:
            values = values[self._places]
        usable = np.add.reduce(np.minimum(np.abs(values), LARGEST_READING)) < LARGEST_READING
        if self._middle is not None:
            values -= times(self._middle, points[:, :n])
        return values, usable

    def _widths(self, radii: Array) -> Array:
        return np.minimum(times(self._input_slope, radii), self._swing)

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

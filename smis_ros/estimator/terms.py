"""Evaluate every mode's nonlinear terms at its own estimate, and bound what that misses."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, Array, leading
from smis_ros.errors import ModelError
from smis_ros.estimator.history import History
from smis_ros.estimator.operators import quickest, times
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.model.system import Model

Function = Callable[[Sequence[float]], float]


class Terms:
    """Fills the ``φ̃`` columns of the newest row.

    A term is evaluated at the nearest point inside the ranges, where its slopes are proved. That
    point is no further from a true state inside them than the estimate is.

    Attributes:
        of_state: Whether any term depends on the state.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        modes, n = gains.model.modes, len(gains.model.states)
        slopes = [g.scaled.slopes for g in gains.modes]
        self._history, self._modes = history, modes
        self._values = history.values[-1, history.columns.terms]
        self._functions, self._places = _distinct_terms(gains.model)
        self._opaque = any(mode.lipschitz is not None for mode in modes)
        middle = sparse.block_diag([sparse.csr_matrix(s.middle) for s in slopes], format="csr")
        self._middle = quickest(middle) if middle.nnz else None
        spread = sparse.block_diag([sparse.csr_matrix(s.spread) for s in slopes])
        self._spread = quickest(spread) if spread.nnz else None
        self._input_slope = np.vstack([s.input_slope for s in slopes])
        self.of_state = any(s.of_state.any() for s in slopes)
        self._swing = np.concatenate(
            [np.where(s.of_state, UNBOUNDED, 2 * s.radius) for s in slopes]
        )
        self._low, self._high = np.array([[m.low for m in modes], [m.high for m in modes]])
        self._clipped = bool(np.isfinite([self._low, self._high]).any())
        self._point = np.empty_like(self._low)
        self._state, self._input = np.split(self._point, [n], axis=1)

    def evaluate(self) -> bool:
        """Write the values, and tell whether all of them are usable."""
        states = self._history.points
        if self._clipped or self._input.size:
            self._state[:] = states
            self._input[:] = self._history.u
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
        self._values[:] = values
        if self._middle is not None:
            self._values -= self._middle.dot(states.ravel())
        return sum(map(abs, values)) < LARGEST_READING

    def bound(self, usable: bool, half_widths: Array) -> None:
        """Write the widths, given how far each point may be from its mode's true state."""
        history, columns = self._history, self._history.columns
        widths = history.widths[-1]
        if self._spread is not None:
            remainders = self._spread.dot(np.minimum(half_widths, UNBOUNDED).ravel())
            widths[columns.remainders] = np.minimum(remainders, UNBOUNDED)
        if history.input_radius is not None:
            widths[columns.terms] = self._widths(history.input_radius[None])
        if not usable:
            broken = ~(np.abs(self._values) < FINITE)
            self._values[broken], widths[columns.terms][broken] = 0.0, UNBOUNDED
            history.plain = 0

    def of_inputs(self, inputs: Array, radii: Array) -> tuple[Array, Array]:
        """The values and widths of terms of the inputs alone, by sample, while all are usable."""
        new = np.append(True, (inputs[1:] != inputs[:-1]).any(axis=1))
        points = np.pad(inputs[new], ((0, 0), (self._state.shape[1], 0))).tolist()
        values = np.array([list(map(function, points)) for function, _ in self._functions]).T
        values = values[new.cumsum() - 1]
        if self._places is not None:
            values = values[:, self._places]
        usable = leading(np.abs(values).sum(axis=1) < LARGEST_READING / 2)
        return values[:usable], self._widths(radii)[:usable]

    def _widths(self, radii: Array) -> Array:
        return np.minimum(times(self._input_slope, radii.T).T, self._swing)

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

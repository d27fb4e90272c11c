"""Evaluate the terms with proved slopes at each mode's estimate, and bound what that misses."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, UNBOUNDED, Array
from smis_ros.errors import ModelError
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.model.operators import quickest
from smis_ros.model.tape import Tape


class SlopedTerms:
    """Fills their ``φ̃`` columns, and those of a Python function.

    A term is evaluated at the nearest point inside the ranges, where its slopes are proved. That
    point is no further from a true state inside them than the estimate is.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        self._modes = modes = gains.model.modes
        slopes = [mode.scaled.slopes for mode in gains.modes]
        own = [(q, k) for q, s in enumerate(slopes) for k in np.flatnonzero(s.sloped).tolist()]
        own.sort(key=lambda pair: modes[pair[0]].lipschitz is not None)
        written = [(modes[q].terms[k], q) for q, k in own if modes[q].lipschitz is None]
        terms = list(dict.fromkeys(term for term, _ in written))
        self._tape = Tape.of_terms(terms)
        self._picks = np.array([terms.index(t) * len(modes) + q for t, q in written], dtype=np.intp)
        self._opaque = [q for q, mode in enumerate(modes) if mode.lipschitz is not None]
        self._places = np.array([columns.terms_of(q)[k] for q, k in own])
        self._remainders = self._places + columns.to_remainders
        middle, spread = np.zeros((2, len(own), len(modes), len(gains.model.states)))
        for row, (q, k) in enumerate(own):
            middle[row, q], spread[row, q] = slopes[q].middle[k], slopes[q].spread[k]
        self._middle, self._spread = (
            quickest(sparse.csr_matrix(M.reshape(len(own), -1))) for M in (middle, spread)
        )
        self._input_slope = np.array([slopes[q].input_slope[k] for q, k in own])
        self._low, self._high = np.array([[m.low for m in modes], [m.high for m in modes]])
        self._clipped = bool(np.isfinite([self._low, self._high]).any())
        self._point = np.empty_like(self._low)
        self._state, self._input = np.split(self._point, [len(gains.model.states)], axis=1)

    def fill(self, history: History, points: Box) -> None:
        """Complete the newest row, given each mode's point and its distance from the state."""
        self._state[:], self._input[:] = points.centres, history.u
        if self._clipped:
            np.minimum(np.maximum(self._point, self._low), self._high, out=self._point)
        values = self._tape.values(self._point.T).take(self._picks)
        if self._opaque:
            values = np.concatenate([values, *map(self._called, self._opaque)])
        widths = np.minimum(self._input_slope.dot(history.u_radius), UNBOUNDED)
        if not sum(map(abs, values.tolist())) < LARGEST_READING:
            broken = ~(np.abs(values) < LARGEST_READING)
            values[broken], widths[broken] = 0.0, UNBOUNDED
        history.values[-1].put(self._places, values - self._middle.dot(self._state.ravel()))
        history.widths[-1].put(self._places, widths)
        remainders = np.minimum(self._spread.dot(points.limits.ravel()), UNBOUNDED)
        history.widths[-1].put(self._remainders, remainders)

    def _called(self, q: int) -> Array:
        mode, x = self._modes[q], self._state[q].copy()
        assert mode.lipschitz is not None
        result = np.ravel(mode.lipschitz.function(x, self._input[q].copy()))
        if len(result) != len(x):
            raise ModelError(
                f"the function of mode '{mode.name}' gave {len(result)} values; "
                f"expected {len(x)}, one per state"
            )
        return result

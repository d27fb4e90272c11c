"""The terms of the inputs alone, which all modes share."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, LARGEST_READING, UNBOUNDED, Array
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.model.affine import CENTRE, ERROR, Enclosure
from smis_ros.model.tape import Tape


class InputTerms:
    """Evaluates them, or encloses them while an input is uncertain.

    An input that is unknown is taken to be within its range.
    """

    def __init__(self, history: History) -> None:
        self._history, columns, model = history, history.columns, history.columns.model
        self._row = Box(history.values[-1], history.widths[-1])
        self._terms = Box(*(part[columns.shared] for part in self._row))
        self._tape = Tape.of_terms(columns.shared_terms)
        self._enclosure = Enclosure(self._tape)
        self._point, self._radius = np.zeros((2, len(model.states) + len(model.inputs), 1))
        self._u, self._u_radius = (a[len(model.states) :, 0] for a in (self._point, self._radius))
        low = np.min([mode.low for mode in model.modes], axis=0)[len(model.states) :]
        high = np.max([mode.high for mode in model.modes], axis=0)[len(model.states) :]
        low, high = np.where(np.isfinite(high - low), [low, high], [[-UNBOUNDED], [UNBOUNDED]])
        self._ranges = (low + high) / 2, (high - low) / 2
        self._key = b""
        self._signals, self._signal_terms = columns.term_signals

    def fill(self) -> None:
        """Complete the newest row."""
        history = self._history
        if (key := history.u.tobytes() + history.u_radius.tobytes()) != self._key:
            self._key, (self._values, self._widths) = key, self._worked_out(history)
        self._terms.centres[:], self._terms.limits[:] = self._values, self._widths
        if self._signals.size:
            values, widths = self._row
            terms = self._signal_terms
            widths[self._signals] = np.abs(values.take(terms)) + widths.take(terms)

    def _worked_out(self, history: History) -> tuple[Array, Array | float]:
        self._u[:], self._u_radius[:] = history.u, history.u_radius
        radii = self._u_radius.tolist()
        if not any(radii):
            values = self._tape.values(self._point[:, 0])
            if sum(map(abs, values.tolist())) < LARGEST_READING:
                return values, 0.0
            usable = np.abs(values) < LARGEST_READING
            return np.where(usable, values, 0.0), UNBOUNDED * ~usable
        if max(radii) > FINITE:
            unknown = self._u_radius > FINITE
            self._u[unknown], self._u_radius[unknown] = (part[unknown] for part in self._ranges)
        forms = self._enclosure(self._point, self._radius)[..., 0]
        return forms[CENTRE], np.minimum(forms[ERROR], UNBOUNDED)

"""Where each signal stands in a row of the history, which all modes share.

A row of *values* is ``(y, u, 1, φ̃ of every mode)``. A row of *widths* says how far each of these
may be from the truth beyond the declared noise. Two more groups follow: the remainder of each
term, and the size of each signal that a noise is proportional to.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array
from smis_ros.estimator.weighted_sums import Sums
from smis_ros.gains.rounding import RELATIVE
from smis_ros.model.system import Model


class Columns:
    """Maps a mode's own signals to the shared columns."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.outputs = len(model.outputs)
        self.data = self.outputs + len(model.inputs)
        self.inputs = slice(self.outputs, self.data)
        self._first_term = self.data + 1 + np.cumsum([0] + [m.E.shape[1] for m in model.modes])
        self.values = int(self._first_term[-1])
        self.terms = slice(self.data + 1, self.values)
        self.remainders = slice(self.values, 2 * self.values - self.terms.start)
        noises = [noise for mode in model.modes for noise in (mode.measurement, mode.process)]
        self._signals = list(dict.fromkeys(s.weights for noise in noises for s in noise.scales))
        self.signal_weights = np.array(self._signals).reshape(len(self._signals), self.data)
        self.widths = self.remainders.stop + len(self._signals)
        self.signals = slice(self.remainders.stop, self.widths)

    def place_values(self, q: int, weights: Array) -> sparse.csr_matrix:
        """Spread weights on mode `q`'s ``(y, u, 1, φ̃)``, given by row and sample."""
        own = np.r_[: self.terms.start, self._first_term[q] : self._first_term[q + 1]]
        return _spread(weights, own, self.values)

    def place_widths(
        self, q: int, data: Array, measurement: Array, process: Array, remainders: bool
    ) -> sparse.csr_matrix:
        """Spread the growth of a bound per unit of error in the data, in `v` and in `w`."""
        mode = self.model.modes[q]
        signals = np.zeros((*data.shape[:2], len(self._signals)))
        for noise, effect in ((mode.measurement, measurement), (mode.process, process)):
            for scale in noise.scales:
                column = self._signals.index(scale.weights)
                signals[..., column] += scale.factor * effect[..., scale.channel]
        terms = np.arange(self._first_term[q], self._first_term[q + 1])
        again = terms + self.remainders.start - self.terms.start
        own = np.r_[: self.terms.start, terms, again, self.signals]
        growth = np.concatenate([data, data[..., self.terms.start :] * remainders, signals], axis=2)
        return _spread(growth, own, self.widths)

    def usual(self, sums: Sums) -> Array:
        """The limit of each row on perfect streams, with each scaling signal of size 1."""
        widths = np.full(self.widths, 1e6 * RELATIVE)
        widths[self.signals] = 1.0
        samples = sums.growth.shape[1] // self.widths
        return np.asarray(sums.noise + sums.growth @ np.tile(widths, samples))


def _spread(weights: Array, places: np.ndarray, per_sample: int) -> sparse.csr_matrix:
    row, sample, column = np.nonzero(weights)
    starts = np.searchsorted(row, np.arange(len(weights) + 1))
    return sparse.csr_matrix(
        (weights[row, sample, column], sample * per_sample + places[column], starts),
        shape=(len(weights), weights.shape[1] * per_sample),
    )

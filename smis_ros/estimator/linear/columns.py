"""Where each signal stands in a row of the history, which all modes share.

A row of *values* is ``(y, u, 1, the terms of inputs alone, the other φ̃ of every mode)``.
A row of *widths* says how far each of these may be from the truth beyond the declared noise. Three
more groups follow: the remainder of each term, the size of each signal that a noise is
proportional to, and how far each input that sways the state may swing within the period.
"""

from __future__ import annotations

from itertools import count

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Index
from smis_ros.estimator.linear.weighted_sums import Sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import RELATIVE
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.noise import Noise
from smis_ros.model.system import Term


class Columns:
    """Maps a mode's own signals to the shared columns."""

    def __init__(self, gains: Gains) -> None:
        self.model, self._gains = gains.model, gains
        model, n = gains.model, len(gains.model.states)
        self.outputs = len(model.outputs)
        self.data = self.outputs + len(model.inputs)
        self.inputs = slice(self.outputs, self.data)
        noises = [noise for mode in model.modes for noise in (mode.measurement, mode.process)]
        scales = (scale for noise in noises for scale in noise.scales if scale.factor)
        self.scale_signals = list(dict.fromkeys(scale.signal for scale in scales))
        scale_terms = [signal.term for signal in self.scale_signals if signal.term]
        of_inputs = (term for mode in model.modes for term in mode.terms if term.variables[0] >= n)
        self.shared_terms = list(dict.fromkeys([*of_inputs, *scale_terms]))
        self.shared = slice(self.data + 1, self.data + 1 + len(self.shared_terms))
        shared: dict[Term | None, int] = {
            term: place for place, term in enumerate(self.shared_terms, self.shared.start)
        }
        free = count(self.shared.stop)
        self._terms = [
            np.array([shared.get(term) or next(free) for term in terms], dtype=np.intp)
            for terms in (_padded_terms(mode.scaled) for mode in gains.modes)
        ]
        self.values = next(free)
        self.terms = slice(self.data + 1, self.values)
        self.remainders = slice(self.values, 2 * self.values - self.terms.start)
        self.to_remainders = self.remainders.start - self.terms.start
        weights = [signal.weights for signal in self.scale_signals]
        self.signal_weights = np.reshape(weights, (len(weights), self.data))
        self.signals = slice(self.remainders.stop, self.remainders.stop + len(self.scale_signals))
        sways = [mode.scaled.columns.command_sway for mode in gains.modes]
        self.swaying = np.flatnonzero(np.any(sways, axis=(0, 1)))
        self.widths = self.signals.stop + len(self.swaying)
        self.swings = slice(self.signals.stop, self.widths)
        # The scale signals that are terms of the inputs, over the columns of those terms.
        signals = enumerate(self.scale_signals, self.signals.start)
        pairs = [(place, shared[signal.term]) for place, signal in signals if signal.term]
        self.term_signals = np.array(pairs, dtype=np.intp).reshape(-1, 2).T

    def terms_of(self, q: int) -> Index:
        """The columns of mode `q`'s `TermColumns`."""
        return self._terms[q]

    def per_signal(self, noise: Noise) -> Array:
        """How each channel's bound grows with the size of each scaling signal."""
        factors = np.zeros((len(noise.peak), len(self.scale_signals)))
        for scale in noise.scales:
            if scale.factor:
                factors[scale.channel, self.scale_signals.index(scale.signal)] += scale.factor
        return factors

    def place_values(self, q: int, weights: Array) -> sparse.csr_matrix:
        """Spread weights on mode `q`'s ``(y, u, 1, φ̃)``, given by row and sample."""
        return _spread(weights, np.r_[: self.terms.start, self._terms[q]], self.values)

    def place_widths(
        self,
        q: int,
        data: Array,
        measurement: Array,
        process: Array,
        state: Array,
        remainders: bool,
    ) -> sparse.csr_matrix:
        """Spread the growth of a bound per unit of error in the data, `v`, `w` and `x⁺`."""
        mode = self.model.modes[q]
        signals = measurement[..., : self.outputs] @ self.per_signal(mode.measurement)
        signals += process @ self.per_signal(mode.process)
        terms = self._terms[q]
        own = np.r_[
            : self.terms.start, terms, terms + self.to_remainders, self.signals, self.swings
        ]
        swings = state @ self._gains.modes[q].scaled.columns.command_sway[:, self.swaying]
        parts = [data, data[..., self.terms.start :] * remainders, signals, swings]
        growth = np.concatenate(parts, axis=2)
        return _spread(growth, own, self.widths)

    def usual(self, sums: Sums) -> Array:
        """The limit of each row on perfect streams, with each scaling signal of size 1."""
        widths = np.full(self.widths, 1e6 * RELATIVE)
        widths[self.signals] = 1.0
        for places, mode in zip(self._terms, self._gains.modes, strict=True):
            widths[places] += mode.scaled.slopes.usual
        samples = sums.growth.shape[1] // self.widths
        return np.asarray(sums.noise + sums.growth @ np.tile(widths, samples))


def _padded_terms(scaled: ScaledMode) -> list[Term | None]:
    return [*scaled.mode.terms, *[None] * (scaled.columns.count - len(scaled.mode.terms))]


def _spread(weights: Array, places: np.ndarray, per_sample: int) -> sparse.csr_matrix:
    row, sample, column = np.nonzero(weights)
    starts = np.searchsorted(row, np.arange(len(weights) + 1))
    return sparse.csr_matrix(
        (weights[row, sample, column], sample * per_sample + places[column], starts),
        shape=(len(weights), weights.shape[1] * per_sample),
    )

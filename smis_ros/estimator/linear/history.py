"""The last samples and how uncertain each is. An absent value is zero, with an unbounded width."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.shaped_signals import ShapedSignals
from smis_ros.estimator.linear.weighted_sums import Sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, RELATIVE, UNBOUNDED

_USUAL = 1e6  # a signal is allowed the rounding of at least this many times its noise


class History:
    """Rows run from the oldest to the newest.

    Attributes:
        vector: `memory` and then `samples`, so that one product steps everything.
        memory: Room for what else a step takes from the one before.
        samples: The rows of `values`, and then those of `widths`.
        u, u_radius: The newest row's known input, and how far it may be off.
        absent: One bit for each entry of ``(y, u)`` in each row, the newest row's the lowest.
    """

    def __init__(self, gains: Gains, columns: Columns, length: int, memory: int) -> None:
        self.columns = columns
        self.vector = np.zeros(memory + length * (columns.values + columns.widths))
        self.memory, self.samples = np.split(self.vector, [memory])
        values, widths = np.split(self.samples, [length * columns.values])
        self.values, self.widths = values.reshape(length, -1), widths.reshape(length, -1)
        self._shifts = [
            (rows[:-1].ravel(), rows[1:].ravel()) for rows in (self.values, self.widths)
        ]
        self._data, self._widths = self.values[-1, : columns.data], self.widths[-1]
        self._y, self.u = np.split(self._data, [columns.outputs])

        self._signals = np.vstack([np.eye(columns.data), columns.signal_weights])
        self._causes = np.ones(columns.data + len(self._signals) + 1)
        self._radius, self._sizes = np.split(self._causes[:-1], [columns.data])
        self._y_radius, self.u_radius = np.split(self._radius, [columns.outputs])
        self._per_cause = _width_per_cause(gains, columns)
        self._shapes = ShapedSignals(columns.scale_signals, columns.outputs)
        self._scale_sizes = self._widths[columns.signals]
        self._swings, self._widest_swings = self._widths[columns.swings], _widest_swings(columns)
        self._every_output = (1 << columns.outputs) - 1
        self._everything = (1 << length * columns.data) - 1
        self.absent = 0
        self.clear()

    def clear(self, keep: int = 0) -> None:
        """Make every sample absent, but for the newest `keep`."""
        constant, older = self.columns.data, slice(max(len(self.values) - keep, 0))
        self.values[older], self.widths[older] = 0.0, UNBOUNDED
        self.values[:, constant], self.widths[:, constant] = 1.0, self._per_cause[constant, -1]
        self.widths[older, self.columns.swings] = self._widest_swings
        self.absent |= self._everything >> keep * constant << keep * constant
        if not keep:
            self._radius[:] = UNBOUNDED
            self._shapes.forget()

    def append(
        self, y: ArrayLike, u: ArrayLike, y_radius: ArrayLike | None, u_radius: ArrayLike | None
    ) -> bool:
        """Add a row, and tell whether any output is there."""
        for older, newer in self._shifts:
            older[:] = newer
        self._shapes.advance()
        self._y[:], self.u[:] = y, u
        self._y_radius[:] = 0.0 if y_radius is None else y_radius
        self.u_radius[:] = 0.0 if u_radius is None else u_radius
        self.absent = self.absent << self.columns.data & self._everything
        self._examine()
        return bool(~self.absent & self._every_output)

    def revise_input(self, centre: ArrayLike, radius: ArrayLike | None) -> None:
        """Replace the newest row's known input."""
        self.u[:], self.u_radius[:] = centre, 0.0 if radius is None else radius
        self.absent = self.absent >> self.columns.data << self.columns.data
        self._examine()

    def rounding(self) -> Array:
        """The widths that ``(y, u)`` would have in each row, were they there and exact."""
        data = self.columns.data
        per_size, least = self._per_cause[:data, data : 2 * data], self._per_cause[:data, -1]
        return np.asarray(np.abs(self.values[:, :data]) * per_size.diagonal() + least)

    def matrix(self, sums: Sums) -> sparse.csr_matrix:
        """What multiplies `samples` to give the value of each row, and then the limit of each."""
        values, noise, growth = sums
        one = self.values.size - self.columns.values + self.columns.data
        on_values = values.indices + (self.values.size - values.shape[1])
        on_widths = growth.indices + (len(self.samples) - growth.shape[1])
        # Each limit begins with its noise, which multiplies the newest sample's constant.
        firsts = growth.indptr[:-1]
        entries = np.concatenate([values.data, np.insert(growth.data, firsts, noise)])
        places = np.concatenate([on_values, np.insert(on_widths, firsts, one)])
        lengths = np.concatenate([[0], np.diff(values.indptr), np.diff(growth.indptr) + 1])
        shape = 2 * len(noise), len(self.samples)
        matrix = sparse.csr_matrix((entries, places, np.cumsum(lengths)), shape=shape)
        matrix.eliminate_zeros()
        return matrix

    def _examine(self) -> None:
        """Blank what is absent from the newest row, and fill in its widths."""
        data, radius = self._data.tolist(), self._radius.tolist()
        if not sum(map(abs, data)) + sum(radius) < LARGEST_READING:
            for i, (value, off) in enumerate(zip(data, radius, strict=True)):
                if not (abs(value) < LARGEST_READING and off < LARGEST_READING):
                    self._data[i], self._radius[i] = 0.0, UNBOUNDED
                    self.absent |= 1 << i
        sums = self._signals.dot(self._data)
        np.abs(sums, self._sizes)
        self._per_cause.dot(self._causes, self._widths)
        if len(self._swings):
            radii = self.u_radius[self.columns.swaying]
            self._swings[:] = np.where(radii < FINITE, radii, self._widest_swings)
        if self._shapes.shaped:
            self._shapes.reshape(sums.tolist()[len(data) :], self._scale_sizes)


def _widest_swings(columns: Columns) -> Array:
    """An unknown input swings over its range, or with none is taken to hold for a period."""
    n = len(columns.model.states)
    halves = np.max([mode.high[n:] - mode.low[n:] for mode in columns.model.modes], axis=0) / 2
    return np.where(np.isfinite(halves), halves, 0.0)[columns.swaying]


def _width_per_cause(gains: Gains, columns: Columns) -> Array:
    """A row's widths per unit of the data's radii, its sizes, the scaling signals' sizes, and 1."""
    data, signals = columns.data, len(columns.signal_weights)
    scales = [
        np.r_[g.scaled.output_scale, g.scaled.scale_of(g.scaled.mode.B, g.scaled.mode.D)]
        for g in gains.modes
    ]
    usual = _USUAL * np.min(scales, axis=0)
    usual[columns.outputs :] = np.minimum(usual[columns.outputs :], _USUAL)
    widths = np.zeros((columns.widths, 2 * data + signals + 1))
    widths[:data, : 2 * data] = np.hstack([np.eye(data), 4 * data * RELATIVE * np.eye(data)])
    widths[: data + 1, -1] = RELATIVE * np.append(usual, 100)
    widths[columns.signals] = np.abs(columns.signal_weights) @ widths[:data]
    widths[columns.signals, 2 * data : -1] = np.eye(signals)
    return widths

"""The last samples and how uncertain each is. An absent value is zero, with an unbounded width."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING, Array, Mask, leading
from smis_ros.errors import ConfigError
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.operators import times
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, RELATIVE, UNBOUNDED

_USUAL = 1e6  # signals up to this many times their noise share one allowance for rounding
_SLACK = 1e3  # a larger allowance is kept until it is this much more than a signal needs


class History:
    """Rows run from the oldest to the newest.

    Attributes:
        vector: The rows of `values` followed by `points`, so that one product steps everything.
        strand: `values` and `widths`, as the only strand of a pool.
        u, terms: Those parts of the newest row.
        points: Each mode's current state estimate.
        input_radius: The uncertainty of the newest known input; None if it is exact.
        plain: Samples in a row that were complete, exact and of unchanged size.
        complete: Samples in a row of which nothing was absent.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        model, self.columns = gains.model, columns
        length, size = max(model.window, 2), columns.values
        self.vector = np.zeros(length * size + len(model.modes) * len(model.states))
        flat = self.vector[: length * size]
        self.values = flat.reshape(length, size)
        self.points = self.vector[length * size :].reshape(len(model.modes), -1)
        self.widths = np.zeros((length, columns.widths))
        self.strand = self.values[..., None], self.widths[..., None]
        self._older, self._newer = flat[:-size], flat[size:]
        self._data = self.values[-1, : columns.data]
        self._y, self.u = np.split(self._data, [columns.outputs])
        self.terms = self.values[-1, columns.terms]
        scales = [
            np.r_[g.scaled.output_scale, g.scaled.scale_of(g.scaled.mode.B, g.scaled.mode.D)]
            for g in gains.modes
        ]
        self._usual = _USUAL * np.min(scales, axis=0)
        self._usual[columns.outputs :] = np.minimum(self._usual[columns.outputs :], _USUAL)
        fed_through = np.any([mode.D for mode in model.modes], axis=(0, 1))
        self._shown_at_once = np.append(np.ones(columns.outputs, bool), fed_through)
        self._signal_spread = np.abs(columns.signal_weights)
        self._size = np.empty(columns.data)
        self._rounding = np.zeros(columns.widths)
        self._rounding[columns.data] = 100 * RELATIVE
        self.clear()

    def clear(self) -> None:
        """Make every sample absent."""
        self._set_ceiling(self._usual)
        self.vector[:] = 0.0
        self.values[:, self.columns.data] = 1.0
        self.widths[:] = UNBOUNDED
        self.widths[:, self.columns.data] = self._rounding[self.columns.data]
        self.input_radius: Array | None = np.full(len(self.u), UNBOUNDED)
        self.plain = self.complete = 0

    def append(self, y: ArrayLike, u: ArrayLike) -> bool:
        """Add a row of values, and tell whether all are there and of the size allowed for."""
        self._older[:] = self._newer
        self._y[:] = y
        self.u[:] = u
        return bool(np.abs(self._data, self._size).dot(self._per_ceiling) <= 1.0)

    def append_widths(self, ordinary: bool, input_radius: ArrayLike | None) -> bool:
        """Add the widths of the row just appended, and tell whether any output is there."""
        self.plain += 1
        self.complete += 1
        self.widths[:-1] = self.widths[1:]
        if ordinary and not self._raised and input_radius is None:
            self.widths[-1] = self._rounding
            self.input_radius = None
            self._size_signals()
            return True
        self._examine(input_radius)
        return bool(self.complete or min(self.widths[-1, : self.columns.outputs].tolist()) < FINITE)

    def revise_input(self, centre: ArrayLike, radius: ArrayLike) -> None:
        """Replace the newest row's known input."""
        self._y[self.widths[-1, : self.columns.outputs] > FINITE] = np.nan
        self.u[:] = centre
        self._examine(radius)

    def absent(self) -> Mask:
        """By sample, which of ``(y, u)`` are absent and could have been used."""
        return np.concatenate(self.absent_in(self.widths[:-1], self.widths[-1:]))

    def absent_in(self, older: Array, newest: Array) -> tuple[Mask, Mask]:
        """The same for any rows of widths. The newest input matters only if an output shows it."""
        data = self.columns.data
        return older[:, :data] > FINITE, (newest[:, :data] > FINITE) & self._shown_at_once

    def would_keep(self, data: Array) -> Mask:
        """For each row of data, whether it surely leaves the allowance for rounding as it is."""
        size = np.abs(data)
        fits = size.dot(self._per_ceiling) < 0.999
        return np.asarray(fits & ~self._is_oversized(size) if self._raised else fits)

    def rows_of(self, data: Array, radii: Array) -> tuple[Array, Array]:
        """The values and the widths of rows that it `would_keep`, but for their terms."""
        columns = self.columns
        values = np.zeros((len(data), columns.values))
        values[:, : columns.data], values[:, columns.data] = data, 1.0
        widths = np.tile(self._rounding, (len(data), 1))
        widths[:, : columns.data] += radii
        if len(columns.signal_weights) and len(data):
            widths[:, columns.signals] = self._signal_sizes(data.T, widths[:, : columns.data].T).T
        return values, widths

    def move_to(self, widths: Array, radius: Array, plain: int) -> None:
        """Take over widths that were made elsewhere. `radius` is that of the newest ``(y, u)``."""
        self.widths[:], self.plain = widths, plain
        self.input_radius = radius[self.columns.outputs :] if radius.any() else None
        self.complete = leading((widths[::-1, : self.columns.data] < FINITE).all(axis=1))

    def _examine(self, input_radius: ArrayLike | None) -> None:
        outputs, widths = self.columns.outputs, self.widths[-1]
        radius = np.zeros(len(self._data))
        if input_radius is not None:
            radius[outputs:] = input_radius
            if np.count_nonzero(radius < 0):
                raise ConfigError(f"the radius of an input is negative: {input_radius}")
        if blank_absent(self._data, radius):
            self.complete = 0
        self._fit_ceiling()
        widths[:] = self._rounding
        self.input_radius = None
        if np.count_nonzero(radius):
            widths[: len(radius)] += radius
            self.input_radius = radius[outputs:]
            self.plain = 0
        self._size_signals()

    def _fit_ceiling(self) -> None:
        size = np.abs(self._data)
        if size.dot(self._per_ceiling) > 1 or (self._raised and self._is_oversized(size)):
            self._set_ceiling(self._needed(size))
            self.plain = 0

    def _is_oversized(self, size: Array) -> Mask:
        return np.asarray((self._needed(size) * self._per_ceiling).min(axis=-1) < 1 / _SLACK)

    def _needed(self, size: Array) -> Array:
        return np.maximum(self._usual, 4 * self.columns.data * size)

    def _set_ceiling(self, ceiling: Array) -> None:
        self._per_ceiling = 1 / ceiling
        self._rounding[: len(ceiling)] = RELATIVE * ceiling
        self._raised = bool((ceiling > self._usual).any())

    def _size_signals(self) -> None:
        columns = self.columns
        if len(columns.signal_weights):
            values, widths = self.strand
            data = np.s_[-1, : columns.data]
            widths[-1, columns.signals] = self._signal_sizes(values[data], widths[data])
            self.plain = 0

    def _signal_sizes(self, data: Array, widths: Array) -> Array:
        weights = self.columns.signal_weights
        return np.asarray(np.abs(times(weights, data)) + times(self._signal_spread, widths))


def blank_absent(data: Array, radius: Array) -> bool:
    """Make each absent value zero, with an unbounded radius, and tell whether there was one."""
    absent = ~(np.maximum(np.abs(data), radius) < LARGEST_READING)
    if not np.count_nonzero(absent):
        return False
    data[absent], radius[absent] = 0.0, UNBOUNDED
    return True

"""The last samples and how uncertain each is. An absent value is zero, with an unbounded width."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING, Array, Mask
from smis_ros.errors import ConfigError
from smis_ros.estimator.columns import Columns
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE, RELATIVE, UNBOUNDED

_USUAL = 1e6  # signals up to this many times their noise share one allowance for rounding
_SLACK = 1e3  # a larger allowance is kept until it is this much more than a signal needs


class History:
    """Rows run from the oldest to the newest.

    Attributes:
        vector: The rows of `values` followed by `points`, so that one product steps everything.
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
        self._older, self._newer = flat[:-size], flat[size:]
        self._data = self.values[-1, : columns.data]
        self._y, self.u = np.split(self._data, [columns.outputs])
        scales = [
            np.r_[g.scaled.output_scale, g.scaled.scale_of(g.scaled.mode.B, g.scaled.mode.D)]
            for g in gains.modes
        ]
        self._usual = _USUAL * np.min(scales, axis=0)
        self._usual[columns.outputs :] = np.minimum(self._usual[columns.outputs :], _USUAL)
        self._fed_through = np.any([mode.D for mode in model.modes], axis=(0, 1))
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
        absent = self._examine(input_radius)
        return int(np.count_nonzero(absent[: self.columns.outputs])) < self.columns.outputs

    def revise_input(self, centre: ArrayLike, radius: ArrayLike) -> None:
        """Replace the newest row's known input."""
        self._y[self.widths[-1, : self.columns.outputs] > FINITE] = np.nan
        self.u[:] = centre
        self._examine(radius)

    def absent(self) -> Mask:
        """By sample, which of ``(y, u)`` are absent and could have been used."""
        absent = self.widths[:, : self.columns.data] > FINITE
        absent[-1, self.columns.outputs :] &= self._fed_through
        return absent

    def _examine(self, input_radius: ArrayLike | None) -> Mask:
        outputs, widths = self.columns.outputs, self.widths[-1]
        radius = np.zeros(len(self._data))
        if input_radius is not None:
            radius[outputs:] = input_radius
            if np.count_nonzero(radius < 0):
                raise ConfigError(f"the radius of an input is negative: {input_radius}")
        absent = ~(np.maximum(np.abs(self._data), radius) < LARGEST_READING)
        if np.count_nonzero(absent):
            self._data[absent], radius[absent] = 0.0, UNBOUNDED
            self.complete = 0
        self._fit_ceiling()
        widths[:] = self._rounding
        self.input_radius = None
        if np.count_nonzero(radius):
            widths[: len(radius)] += radius
            self.input_radius = radius[outputs:]
            self.plain = 0
        self._size_signals()
        return absent

    def _fit_ceiling(self) -> None:
        size = np.abs(self._data)
        fits = size.dot(self._per_ceiling) <= 1
        if fits and not self._raised:
            return
        needed = np.maximum(self._usual, 4 * len(size) * size)
        if not fits or (needed * self._per_ceiling).min() < 1 / _SLACK:
            self._set_ceiling(needed)
            self.plain = 0

    def _set_ceiling(self, ceiling: Array) -> None:
        self._per_ceiling = 1 / ceiling
        self._rounding[: len(ceiling)] = RELATIVE * ceiling
        self._raised = bool((ceiling > self._usual).any())

    def _size_signals(self) -> None:
        weights, widths = self.columns.signal_weights, self.widths[-1]
        if len(weights):
            size = np.abs(weights @ self._data) + np.abs(weights) @ widths[: len(self._data)]
            widths[self.columns.signals] = size
            self.plain = 0

"""The arguments of many estimator steps, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask

Values = Sequence[float] | Array
#: The arguments of one step: `y`, `u`, `u_radius` and `applied`.
Arguments = tuple[Values, Values, Values | None, tuple[Values, Values] | None]


class Series(NamedTuple):
    """Each has a row for each step. `applied` and its radius count only where `revised`."""

    y: Array
    u: Array
    u_radius: Array
    applied: Array
    applied_radius: Array
    revised: Mask

    @classmethod
    def exact(cls, y: Array, u: Array) -> Series:
        """Steps whose inputs are known exactly."""
        u_radius, applied, applied_radius = np.zeros((3, *u.shape))
        return cls(y, u, u_radius, applied, applied_radius, np.zeros(len(u), bool))

    @classmethod
    def of(cls, steps: Sequence[Arguments], outputs: int, inputs: int) -> Series:
        """Raises a `TypeError` or a `ValueError` if a step is malformed."""
        y, u, u_radius, applied = zip(*steps, strict=True)
        series = cls.exact(_array(y, outputs), _array(u, inputs))
        unsure = [k for k, radius in enumerate(u_radius) if radius is not None]
        series.u_radius[unsure] = _array([u_radius[k] for k in unsure], inputs)
        series.revised[:] = [box is not None for box in applied]
        boxes = [box for box in applied if box is not None]
        series.applied[series.revised] = _array([centre for centre, _ in boxes], inputs)
        series.applied_radius[series.revised] = _array([radius for _, radius in boxes], inputs)
        return series

    @classmethod
    def joined(cls, parts: Sequence[Series]) -> Series:
        """One after the other."""
        return cls._make(map(np.concatenate, zip(*parts, strict=True)))

    def part(self, steps: slice) -> Series:
        """Some of the steps."""
        return Series._make(rows[steps] for rows in self)

    def arguments(self, k: int) -> Arguments:
        """Those of one step."""
        applied = (self.applied[k], self.applied_radius[k]) if self.revised[k] else None
        return self.y[k], self.u[k], self.u_radius[k].tolist(), applied


def _array(rows: Sequence[Values], width: int) -> Array:
    if set(map(len, rows)) - {width}:
        raise ValueError("a row has another length")
    flat = np.fromiter(chain.from_iterable(rows), float, len(rows) * width)
    return flat.reshape(len(rows), width)

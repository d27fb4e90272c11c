"""Aligned samples as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array, Index, Mask
from smis_ros.estimator.angles import Angles
from smis_ros.model.system import Model
from smis_ros.signals import Frame

_CHUNK = 250


class Samples(NamedTuple):
    """One row per period. An absent output is NaN, and an unknown input has an infinite radius.

    Attributes:
        linked: Whether the next row is exactly one period later.
    """

    y: Array
    u: Array
    radius: Array
    linked: Mask

    @property
    def starts(self) -> Mask:
        """The first row of each unbroken stretch."""
        return ~np.roll(self.linked, 1)

    def take(self, rows: Index) -> Samples:
        """Some rows, in order."""
        linked = self.linked[rows] & np.append(np.diff(rows) == 1, False)
        return Samples(self.y[rows], self.u[rows], self.radius[rows], linked)

    def delayed(self, periods: Mapping[int, float]) -> Samples:
        """The same with some inputs acting later. Part of a period mixes two commands."""
        u, radius, rows = self.u.copy(), self.radius.copy(), np.arange(len(self.y))
        first = np.maximum.accumulate(rows * self.starts)
        for i, delay in periods.items():
            whole, part = divmod(delay, 1.0)
            newer, older = (np.maximum(rows - int(whole) - k, first) for k in (0, 1))
            u[:, i] = (1 - part) * self.u[newer, i] + part * self.u[older, i]
            radius[:, i] = np.maximum(self.radius[newer, i], self.radius[older, i])
        return self._replace(u=u, radius=radius)

    def liveliest(self, count: int) -> Index:
        """About `count` rows, from the stretches in which the outputs vary most."""
        if len(self.y) <= count:
            return np.arange(len(self.y))
        chunks = np.array_split(np.arange(len(self.y)), len(self.y) // _CHUNK)
        y = np.ma.masked_invalid(self.y)
        spread = np.array([y[chunk].std(axis=0).filled(0.0) for chunk in chunks])
        score = (spread / np.maximum(spread.max(axis=0), 1e-300)).sum(axis=1)
        return np.concatenate([chunks[i] for i in sorted(np.argsort(-score)[: count // _CHUNK])])


def collect(model: Model, runs: Iterable[Sequence[Frame]]) -> Samples:
    """Join the frames of several recordings, reading them as the estimator does."""
    outputs, inputs, radii, linked = [], [], [], []
    angles, exact = Angles(model), [0.0] * len(model.inputs)
    for frames in runs:
        for k, frame in enumerate(frames):
            follows = k > 0 and not (frame.skipped or frame.interrupted or frame.reset)
            if not follows:
                angles.reset(initial=k == 0)
            y, continuous = angles.unwrap(frame.y)
            outputs.append(y)
            inputs.append(frame.u)
            radii.append(frame.u_radius or exact)
            linked.append(follows and continuous)
            if follows and frame.applied is not None:
                inputs[-2], radii[-2] = frame.applied
    y, u, radius = (np.array(rows, dtype=float) for rows in (outputs, inputs, radii))
    y[~(np.abs(y) < LARGEST_READING)] = np.nan
    unknown = ~(np.abs(u) + radius < LARGEST_READING)
    u[unknown], radius[unknown] = 0.0, np.inf
    return Samples(y, u, radius, np.roll(np.array(linked, dtype=bool), -1))

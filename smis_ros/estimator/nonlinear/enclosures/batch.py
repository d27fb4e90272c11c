"""The modes that need enclosures, side by side. Every array here is by mode first."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index, Mask
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.affine import Enclosure
from smis_ros.model.expression import Sum
from smis_ros.model.noise import Noise
from smis_ros.model.tape import Tape


class Row(NamedTuple):
    """One sample of the history."""

    values: Array
    widths: Array


class Batch:
    """Stacks what belongs to each mode, padded with zeros.

    Attributes:
        numbers: The modes' places in the model.
        ranges: The box of the declared ranges of ``(x, u)``; unbounded where an end is open.
    """

    def __init__(self, gains: Gains, columns: Columns) -> None:
        self.numbers = np.flatnonzero([mode.scaled.needs_enclosures for mode in gains.modes])
        self.gains = [gains.modes[q] for q in self.numbers]
        self.modes, self.columns = [mode.scaled for mode in self.gains], columns
        self.n = len(gains.model.states)
        low, high = self.stack(lambda s: s.mode.low), self.stack(lambda s: s.mode.high)
        low, high = np.where(np.isfinite(high - low), [low, high], [[[-UNBOUNDED]], [[UNBOUNDED]]])
        self.ranges = Box((low + high) / 2, (high - low) / 2)

    def stack(self, part: Callable[[ScaledMode], ArrayLike]) -> Array:
        """One array of each mode."""
        return padded([np.asarray(part(scaled)) for scaled in self.modes])

    def stack_flow(self, part: Callable[[ScaledMode], Array], like: Array) -> Array:
        """The same, but zero for the modes in which nothing varies within a period."""
        parts = [part(s) if s.columns.varies_within else 0 * like[0] for s in self.modes]
        return padded([*parts, like[0]])[:-1]

    def noise(self, part: Callable[[ScaledMode], tuple[Array, Noise]]) -> Array:
        """What multiplies 1 and a row's widths, to bound a noise that enters by some matrix."""
        bounds = []
        for scaled in self.modes:
            matrix, noise = part(scaled)
            peak = np.linalg.norm(matrix * noise.peak, 2 if noise.ball else 1, axis=1)
            bounds.append(np.column_stack([peak, np.abs(matrix) @ self.columns.per_signal(noise)]))
        return np.array(bounds)


class Forms:
    """Encloses each mode's own list of expressions on that mode's boxes. `None` stands for 0."""

    def __init__(self, expressions: Sequence[Sequence[Sum | None]], shared: int) -> None:
        distinct = list(dict.fromkeys([Sum(), *(e or Sum() for own in expressions for e in own)]))
        numbers = [np.array([distinct.index(e or Sum()) for e in own]) for own in expressions]
        self._rows = padded(numbers).astype(np.intp)
        self._modes = np.arange(len(expressions))[:, None]
        self._enclosure = Enclosure(Tape(distinct), shared)

    def __call__(self, centres: Array, radii: Array) -> Array:
        """Given one box of ``(x, u)`` per mode, the forms by mode, expression and part."""
        return np.asarray(self._enclosure(centres.T, radii.T).T[self._modes, self._rows])

    def on_cells(self, centres: Array, radii: Array) -> Array:
        """The same for many boxes per mode. These are the last axis."""
        count, size, cells = centres.shape
        forms = self._enclosure(*(a.transpose(1, 0, 2).reshape(size, -1) for a in (centres, radii)))
        by_mode = forms.reshape(len(forms), -1, count, cells).swapaxes(0, 2)
        return np.asarray(by_mode[self._modes, self._rows])


class Writer:
    """Writes chosen entries of a stacked array to term columns of the history."""

    def __init__(
        self, batch: Batch, size: int, pairs: Callable[[ScaledMode], tuple[Index | Mask, slice]]
    ) -> None:
        """`pairs` gives a mode's entries, and the group of `TermColumns` that they go to.

        A mask picks the same places in both. Numbers go to the group's columns in order.
        """
        sources, places = [], []
        for q, (scaled, number) in enumerate(zip(batch.modes, batch.numbers.tolist(), strict=True)):
            chosen, group = pairs(scaled)
            own = batch.columns.terms_of(number)[group]
            sources.append(q * size + (np.flatnonzero(chosen) if chosen.dtype == bool else chosen))
            places.append(own[chosen] if chosen.dtype == bool else own)
        self.sources, self.places = np.concatenate(sources), np.concatenate(places)

    def __bool__(self) -> bool:
        return bool(self.places.size)

    def read(self, row: Row, shape: tuple[int, ...]) -> Box:
        """The stacked array that has these entries from the row, and zeros elsewhere."""
        box = Box(np.zeros(shape), np.zeros(shape))
        if self.places.size:
            box.centres.put(self.sources, row.values.take(self.places))
            box.limits.put(self.sources, row.widths.take(self.places))
        return box

    def write(self, row: Row, centres: Array | None, widths: Array) -> None:
        """No `centres` means zeros."""
        if self.places.size:
            row.values[self.places] = 0.0 if centres is None else centres.take(self.sources)
            row.widths[self.places] = np.minimum(widths.take(self.sources), UNBOUNDED)


def padded(parts: Sequence[Array]) -> Array:
    """Stack arrays of different shapes."""
    shape = np.max([part.shape for part in parts], axis=0)
    result = np.zeros((len(parts), *shape))
    for own, part in zip(result, parts, strict=True):
        own[tuple(map(slice, part.shape))] = part
    return result


def times(matrices: Array, vectors: Array) -> Array:
    """Each mode's matrix times its vector."""
    return np.matmul(matrices, vectors[..., None])[..., 0]


def tighter(first: Box, second: Box) -> Box:
    """Entry by entry, the one with the smaller limit."""
    centres = np.where(second.limits < first.limits, second.centres, first.centres)
    return Box(centres, np.minimum(first.limits, second.limits))


def settled(centres: Array, limits: Array) -> Box:
    """Allow for rounding, and give all that is unbounded one form."""
    limits = limits + 1e-13 * np.abs(centres)
    bounded = limits < FINITE
    return Box(np.where(bounded, centres, 0.0), np.where(bounded, limits, UNBOUNDED))


def common(first: Box, second: Box) -> Box:
    """The intersection, or the gap between them where there is none."""
    low = np.maximum(first.centres - first.limits, second.centres - second.limits)
    high = np.minimum(first.centres + first.limits, second.centres + second.limits)
    return settled((low + high) / 2, np.abs(high - low) / 2)

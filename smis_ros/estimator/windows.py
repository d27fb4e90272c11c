"""The window rows of one length for all modes, refitted when samples keep being absent."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.columns import Columns, Operator, quickest
from smis_ros.estimator.history import History
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import RELATIVE, UNBOUNDED
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import Rows, Window

_MOST_REFITS = 32
_EPOCH = 1024  # steps with absent samples, after which patterns are counted afresh
_DEAREST = 300  # a refit that costs more than this, in about milliseconds, would stall the node
_REGULAR = _EPOCH // 16  # sightings that mark an exact pattern as a slow sensor's, not chance


class Sums(NamedTuple):
    """Rows as matrices: their value is ``values @ data``, within ``noise + growth @ widths``."""

    values: Operator
    noise: Array
    growth: Operator


def place_rows(
    columns: Columns, q: int, window: Window, rows: Rows, usable: Mask | bool = True
) -> Sums:
    """Write one mode's rows over the shared columns. A row that is not `usable` is unbounded."""
    data = window.on_data(rows.weights)
    h, lam = window.split(rows.weights)
    size = np.abs(data)
    # What a row fails to cancel grows with the outputs that it reads, as rounding does.
    leak = window.leak(rows.weights, rows.targets) * usable / RELATIVE
    size[..., : columns.outputs] += (h != 0) * leak[:, None, None] / window.scaled.output_scale
    process = np.abs(lam @ window.scaled.mode.W)
    return Sums(
        columns.place_values(q, data),
        np.where(usable, window.bounds(rows), UNBOUNDED),
        columns.place_widths(q, size, np.abs(h), process, remainders=bool(rows.tracked.any())),
    )


def stack_sums(parts: Sequence[Sums]) -> Sums:
    """Join the rows of several modes."""
    values, noise, growth = zip(*parts, strict=True)
    return Sums(
        quickest(sparse.vstack(values)), np.concatenate(noise), quickest(sparse.vstack(growth))
    )


class WindowLevel:
    """A row that touches an absent sample has an unbounded limit, so it proves nothing.

    That would blind a robot with a slow or a silent sensor. So once a pattern of absent samples
    has recurred often enough to pay for the work, the rows are moved off those samples by least
    squares, and their limits worked out anew.
    """

    def __init__(self, gains: Gains, history: History, length: int) -> None:
        self.length, self._gains, self._columns = length, gains, history.columns
        self.blocks = [
            (q, rows) for q, g in enumerate(gains.modes) for rows in g.rows if rows.length == length
        ]
        self._values = history.values[-length:].reshape(-1)
        self._widths = history.widths[-length:].reshape(-1)
        self.designed = stack_sums(
            [place_rows(self._columns, q, self._window(q, rows), rows) for q, rows in self.blocks]
        )
        self._price = sum(0.7 + rows.weights.shape[1] ** 3 / 2e6 for _, rows in self.blocks)
        self.forget()

    def forget(self) -> None:
        """Drop the refits, so that what follows does not depend on what came before."""
        self._refits: dict[bytes, Sums] = {}
        self._sightings: Counter[bytes] = Counter()
        self._steps = 0

    def step(self, centres: Array, limits: Array, absent: Mask | None) -> None:
        """Fill the value and the limit of each row."""
        sums = self.designed if absent is None else self._fitted(absent[-self.length :])
        centres[:] = sums.values.dot(self._values)
        np.add(sums.noise, sums.growth.dot(self._widths), out=limits)

    def _fitted(self, absent: Mask) -> Sums:
        if self._price > _DEAREST or not absent.any() or absent[:, : self._columns.outputs].all():
            return self.designed
        self._steps += 1
        if self._steps % _EPOCH == 0:
            self._sightings.clear()
        if (sums := self._refit(absent, max(_REGULAR, self._price))) is not None:
            return sums
        # A pattern that jitters does not recur. Use only the newest sample of such channels.
        gappy = np.asarray(absent.any(axis=0))
        if gappy[: self._columns.outputs].all():
            return self.designed
        rough = np.vstack([np.tile(gappy, (self.length - 1, 1)), absent[-1]])
        return self._refit(rough, self.length + self._price) or self.designed

    def _refit(self, absent: Mask, price: float) -> Sums | None:
        key = absent.tobytes()
        sums = self._refits.pop(key, None)
        if sums is None:
            self._sightings[key] += 1
            if self._sightings[key] <= price:
                return None
            del self._sightings[key]
            sums = stack_sums([self._moved(q, rows, absent) for q, rows in self.blocks])
            if len(self._refits) >= _MOST_REFITS:
                del self._refits[next(iter(self._refits))]
        self._refits[key] = sums
        return sums

    def _moved(self, q: int, rows: Rows, absent: Mask) -> Sums:
        window = self._window(q, rows)
        return place_rows(self._columns, q, window, *Subspace(window, absent).refit(rows))

    def _window(self, q: int, rows: Rows) -> Window:
        return Window(self._gains.modes[q].scaled, self.length, rows.tracked)

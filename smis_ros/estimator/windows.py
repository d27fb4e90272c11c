"""The window rows of one length for all modes, refitted when samples keep being absent."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.columns import Columns, Operator, quickest, stack_right
from smis_ros.estimator.history import History
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import RELATIVE, UNBOUNDED
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import Proof, Rows, Window

_MOST_REFITS = 32
_EPOCH = 1024  # steps with absent samples, after which patterns are counted afresh
_DEAREST = 300  # a refit that costs more than this, in about milliseconds, would stall the node
_REGULAR = _EPOCH // 16  # sightings that mark an exact pattern as a slow sensor's, not chance


class Sums(NamedTuple):
    """Rows as matrices: their value is ``values @ data``, within ``noise + growth @ widths``."""

    values: Operator
    noise: Array
    growth: Operator

    def apply(self, data: Array, widths: Array) -> tuple[Array, Array]:
        """The value and the limit of each row."""
        return self.values.dot(data), self.noise + self.growth.dot(widths)


def place_rows(
    columns: Columns, q: int, window: Window, rows: Rows, proof: Proof, usable: Mask | bool = True
) -> Sums:
    """Write one mode's rows over the shared columns. A row that is not `usable` is unbounded."""
    data = window.on_data(rows.weights)
    h, lam = window.split(rows.weights)
    size = np.abs(data)
    # What a row fails to cancel grows with the outputs that it reads, as rounding does.
    leak = proof.leak * usable / RELATIVE
    size[..., : columns.outputs] += (h != 0) * leak[:, None, None] / window.scaled.output_scale
    process = np.abs(lam @ window.scaled.mode.W)
    return Sums(
        columns.place_values(q, data),
        np.where(usable, proof.bounds, UNBOUNDED),
        columns.place_widths(q, size, np.abs(h), process, remainders=bool(rows.tracked.any())),
    )


def stack_sums(parts: Sequence[Sums]) -> Sums:
    """Join rows. Those of a shorter window get the newest samples."""
    values, noise, growth = zip(*parts, strict=True)
    return Sums(quickest(stack_right(values)), np.concatenate(noise), quickest(stack_right(growth)))


class WindowLevel:
    """A row that touches an absent sample has an unbounded limit, so it proves nothing.

    That would blind a robot with a slow or a silent sensor. So once a pattern of absent samples
    has recurred often enough to pay for the work, the rows are moved off those samples by least
    squares, and their limits worked out anew.
    """

    def __init__(self, gains: Gains, history: History, length: int) -> None:
        self.length, self._gains, self._columns = length, gains, history.columns
        self.blocks = [
            (q, rows, proof)
            for q, mode in enumerate(gains.modes)
            for rows, proof in zip(mode.rows, mode.proofs, strict=True)
            if rows.length == length
        ]
        self._values = history.values[-length:].reshape(-1)
        self._widths = history.widths[-length:].reshape(-1)
        self.designed = stack_sums(
            [
                place_rows(self._columns, q, self._window(q, r), r, proof)
                for q, r, proof in self.blocks
            ]
        )
        self._price = sum(0.7 + rows.weights.shape[1] ** 3 / 2e6 for _, rows, _ in self.blocks)
        self.forget()

    def forget(self) -> None:
        """Drop the refits, so that what follows does not depend on what came before."""
        self._refits: dict[bytes, Sums] = {}
        self._sightings: Counter[bytes] = Counter()
        self._steps = 0

    def refit_step(self, centres: Array, limits: Array, absent: Mask) -> None:
        """Overwrite the value and the limit of each row, if there is a refit for this pattern."""
        if (sums := self._fitted(absent[-self.length :])) is not None:
            centres[:], limits[:] = sums.apply(self._values, self._widths)

    def _fitted(self, absent: Mask) -> Sums | None:
        if self._price > _DEAREST or not absent.any() or absent[:, : self._columns.outputs].all():
            return None
        self._steps += 1
        if self._steps % _EPOCH == 0:
            self._sightings.clear()
        if (sums := self._refit(absent, max(_REGULAR, self._price))) is not None:
            return sums
        # A pattern that jitters does not recur. Use only the newest sample of such channels.
        gappy = np.asarray(absent.any(axis=0))
        if gappy[: self._columns.outputs].all():
            return None
        rough = np.vstack([np.tile(gappy, (self.length - 1, 1)), absent[-1]])
        return self._refit(rough, self.length + self._price)

    def _refit(self, absent: Mask, price: float) -> Sums | None:
        key = absent.tobytes()
        sums = self._refits.pop(key, None)
        if sums is None:
            self._sightings[key] += 1
            if self._sightings[key] <= price:
                return None
            del self._sightings[key]
            sums = stack_sums([self._moved(*block, absent) for block in self.blocks])
            if len(self._refits) >= _MOST_REFITS:
                del self._refits[next(iter(self._refits))]
        self._refits[key] = sums
        return sums

    def _moved(self, q: int, rows: Rows, proof: Proof, absent: Mask) -> Sums:
        window = self._window(q, rows)
        if not window.on_data(rows.weights)[..., : self._columns.data][:, absent].any():
            return place_rows(self._columns, q, window, rows, proof)
        moved, usable = Subspace(window, absent).refit(rows)
        return place_rows(self._columns, q, window, moved, window.prove(moved), usable)

    def _window(self, q: int, rows: Rows) -> Window:
        return Window(self._gains.modes[q].scaled, self.length, rows.tracked)

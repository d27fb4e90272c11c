"""The window rows of one length for all modes, refitted when samples keep being absent."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.sums import Sums, stack_sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import RELATIVE, UNBOUNDED
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import Proof, Rows, Window

_MOST_REFITS = 32
_EPOCH = 1024  # steps with absent samples, after which patterns are counted afresh
_DEAREST = 300  # a refit that costs more than this, in about milliseconds, would stall the node
_REGULAR = _EPOCH // 16  # sightings that mark an exact pattern as a slow sensor's, not chance
_BLOCK = _EPOCH // 8  # steps that are looked up together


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
        np.where(usable, proof.bounds, UNBOUNDED)[:, None],
        columns.place_widths(q, size, np.abs(h), process, remainders=bool(rows.tracked.any())),
    )


class WindowLevel:
    """A row that touches an absent sample has an unbounded limit, so it proves nothing.

    That would blind a robot with a slow or a silent sensor. So once a pattern of absent samples
    has recurred often enough to pay for the work, the rows are moved off those samples by least
    squares, and their limits worked out anew.
    """

    def __init__(self, gains: Gains, columns: Columns, length: int) -> None:
        self.length, self._gains, self._columns = length, gains, columns
        self.blocks = [
            (q, rows, proof)
            for q, mode in enumerate(gains.modes)
            for rows, proof in zip(mode.rows, mode.proofs, strict=True)
            if rows.length == length
        ]
        self.designed = [
            place_rows(columns, q, self._window(q, rows), rows, proof)
            for q, rows, proof in self.blocks
        ]
        self._price = sum(0.7 + rows.weights.shape[1] ** 3 / 2e6 for _, rows, _ in self.blocks)
        self.forget()

    def forget(self) -> None:
        """Drop the refits, so that what follows does not depend on what came before."""
        self._refits: dict[bytes, Sums] = {}
        self._sightings: Counter[bytes] = Counter()
        self._steps = 0

    def fitted(self, absent: bytes) -> Sums | None:
        """The refit for one step, if there is one. `absent` ends with this window's mask."""
        exact = absent[-self.length * self._columns.data :]
        worth, rough = self._judge(exact)
        if not worth:
            return None
        self._count(1)
        sums = self._refit(exact, max(_REGULAR, self._price))
        return self._refit(rough, self.length + self._price) if sums is None and rough else sums

    def fitted_along(self, patterns: list[bytes]) -> list[tuple[Sums, list[int]]]:
        """As `fitted` on this window's mask at each of many steps: each refit, and who uses it."""
        used: dict[int, tuple[Sums, list[int]]] = {}
        for start in range(0, len(patterns), _BLOCK):
            block = patterns[start : start + _BLOCK]
            for k, sums in enumerate(self._known(block) or map(self.fitted, block), start):
                if sums is not None:
                    (used.get(id(sums)) or used.setdefault(id(sums), (sums, [])))[1].append(k)
        return list(used.values())

    def _known(self, patterns: list[bytes]) -> list[Sums | None] | None:
        """The same at once, if every pattern that is worth a refit has its own."""
        latest_last = reversed(dict.fromkeys(reversed(patterns)))
        worthy = [pattern for pattern in latest_last if self._judge(pattern)[0]]
        if not self._refits.keys() >= set(worthy):
            return None
        known = {pattern: self._refits.pop(pattern) for pattern in worthy}
        self._refits.update(known)
        refits = list(map(known.get, patterns))
        self._count(len(refits) - refits.count(None))
        return refits

    def _judge(self, pattern: bytes) -> tuple[bool, bytes]:
        worth, rough = _judge_pattern(pattern, self._columns.data, self._columns.outputs)
        return worth and self._price <= _DEAREST, rough

    def _count(self, steps: int) -> None:
        self._steps += steps
        if self._steps >= _EPOCH:
            self._steps -= _EPOCH
            self._sightings.clear()

    def _refit(self, key: bytes, price: float) -> Sums | None:
        sums = self._refits.pop(key, None)
        if sums is None:
            self._sightings[key] += 1
            if self._sightings[key] <= price:
                return None
            del self._sightings[key]
            absent = np.frombuffer(key, bool).reshape(self.length, -1)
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


@lru_cache(maxsize=256)
def _judge_pattern(pattern: bytes, signals: int, outputs: int) -> tuple[bool, bytes]:
    """Whether a refit could help, and a rougher pattern that recurs even if this one jitters.

    That one uses only the newest sample of each channel with gaps. It is empty if all have some.
    """
    absent = np.frombuffer(pattern, bool).reshape(-1, signals)
    gappy = np.asarray(absent.any(axis=0))
    worth = bool(gappy.any() and not absent[:, :outputs].all())
    if gappy[:outputs].all():
        return worth, b""
    return worth, gappy.tobytes() * (len(absent) - 1) + pattern[-signals:]

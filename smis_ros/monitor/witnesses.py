"""Whether other sensors measure what one sensor does."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.linalg import orth

from smis_ros.arrays import Array
from smis_ros.model.system import Mode

_STEP = 1e-6  # of a state, for a slope by central differences
_ZERO = 1e-7  # share of a row's size below which a part of it is rounding


class Witnesses:
    """Judges by a mode's equations, linearised at rest::

        x⁺ = A x,    y = C x

    Outputs ``S`` reveal the row space of ``O = [C_S; C_S A; C_S A²; ...]``. They stand in for
    output ``i`` if ``C_i`` lies in that space, on the states that both sides involve. The other
    states are one side's own, such as a sensor's offset. Commands are no witness, since a filter
    needs a sensor.
    """

    def __init__(self, mode: Mode) -> None:
        slopes = _slopes_at_rest(mode)
        self._change = mode.A + mode.E[:, : len(slopes)] @ slopes - np.eye(len(mode.A))
        self._C = mode.C + mode.F[:, : len(slopes)] @ slopes

    def stand_in(self, others: Sequence[int], own: Sequence[int], needed: Sequence[int]) -> bool:
        """Whether the outputs `others` measure all of `needed`, which are among a topic's `own`."""
        revealed = self._revealed(others)
        shared = self._C[list(own)].any(axis=0) & (abs(revealed) > _ZERO).any(axis=0)
        if not shared.any():
            return False
        basis = orth(revealed[:, shared].T, _ZERO)
        for row in self._C[list(needed)]:
            part = row[shared]
            rest = part - basis @ (basis.T @ part)
            if row.any() and not np.linalg.norm(rest) < _ZERO * np.linalg.norm(part):
                return False
        return True

    def _revealed(self, outputs: Sequence[int]) -> Array:
        """An orthonormal basis of the rows of ``O``. ``A - I`` spans the same, better scaled."""
        rows, rank = self._C[list(outputs)], 0
        while rows.any():
            lengths = np.linalg.norm(rows, axis=1)
            kept = lengths > _ZERO * lengths.max()
            basis = orth((rows[kept] / lengths[kept, None]).T, _ZERO).T
            if len(basis) == rank:
                return np.asarray(basis)
            rows, rank = np.vstack([basis, basis @ self._change]), len(basis)
        return rows


def _slopes_at_rest(mode: Mode) -> Array:
    """By term and state. Rest is the point of the declared ranges that is nearest to zero."""
    n = len(mode.A)
    if not mode.terms or not n:
        return np.zeros((len(mode.terms), n))
    rest = np.clip(0.0, mode.low, mode.high)
    x, u, steps = rest[:n], np.tile(rest[n:], (n, 1)), _STEP * np.eye(n)
    rise = mode.term_values(x + steps, u) - mode.term_values(x - steps, u)
    slopes = np.nan_to_num(rise.T / (2 * _STEP), posinf=0.0, neginf=0.0)
    return np.where(abs(slopes) > _STEP, slopes, 0.0)

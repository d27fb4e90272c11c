"""What a signal that varies within a period does to ``x' = A x + e · signal``.

Its effect is ``∫ k(s) signal ds``, with the kernel ``k = exp(A s) e``. Weigh the signal's mean by
the kernel's entry for the state that it drives most. Then that mean acts along ``Γ e``, as a held
value does, and the rest is the *sway*: the angle gains less from a push that comes late.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array
from smis_ros.model.discretise import zero_order_hold
from smis_ros.model.system import Flow

_CELLS = 16  # per doubling of time, and per radian of the fastest oscillation
_MOST_CELLS = 256
_BETWEEN_NODES = 1.02
_DUST = 1e-9


class Sway(NamedTuple):
    """Bounds by state, for signals that enter along some columns.

    Attributes:
        of_range: The sway, per unit of the half-width of a range that the signal keeps to.
        of_pulse: The sway, per unit of the mean of a signal that keeps its sign.
        mean_less, mean_more: The shares by which such a signal's plain mean may fall short of its
            weighted one, and exceed it.
    """

    of_range: Array
    of_pulse: Array
    mean_less: Array
    mean_more: Array

    @classmethod
    def none(cls, columns: Array) -> Sway:
        """That of signals which are constant over each period."""
        states, count = columns.shape
        return cls(*np.zeros((2, states, count)), *np.zeros((2, count)))


class Period:
    """``exp(A t)`` and its integral ``Γ(t)``, on a grid that is finer near the start.

    Attributes:
        middle, spread: Throughout the period ``Γ(t)`` is within ``middle ± spread``.
        absolute: ``∫ |exp(A s)| ds``.
        peak: The most that ``|exp(A t)|`` reaches, times the period.
        uneven: The most that ``period · exp(A t)`` differs from ``Γ``.
    """

    def __init__(self, flow: Flow) -> None:
        self._nodes, self._cells = _grid(flow.A, flow.period)
        self._period = flow.period
        reached = np.cumsum(self._cells, axis=0)
        low, high = reached.min(axis=0, initial=0.0), reached.max(axis=0, initial=0.0)
        self.middle, self.spread = (low + high) / 2, _BETWEEN_NODES * (high - low) / 2
        self.absolute = _BETWEEN_NODES * np.abs(self._cells).sum(axis=0)
        self.peak = _BETWEEN_NODES * flow.period * np.abs(self._nodes).max(axis=0)
        self.uneven = _BETWEEN_NODES * np.abs(flow.period * self._nodes - flow.integral).max(axis=0)

    def sway(self, columns: Array) -> Sway:
        """The bounds for each column."""
        result = Sway.none(columns)
        for j in np.flatnonzero(columns.any(axis=0)):
            for bounds, own in zip(result, map(np.asarray, self._of(columns[:, j])), strict=True):
                bounds[..., j] = np.minimum(_BETWEEN_NODES * own, UNBOUNDED)
        return result

    def _of(self, column: Array) -> tuple[Array, Array, float, float]:
        nodes, cells = self._nodes @ column, self._cells @ column
        driven, whole = int(np.abs(column).argmax()), cells.sum(axis=0)
        size, weight = np.abs(cells).sum(axis=0), np.abs(cells[:, driven])
        of_range = np.abs(cells - np.outer(weight / weight.sum(), whole)).sum(axis=0)
        sways = of_range > _DUST * size
        with np.errstate(all="ignore"):
            density = nodes[:, driven] / whole[driven]
            of_pulse = np.abs(nodes / density[:, None] - whole).max(axis=0)
        if not density.min() * self._period > _DUST:
            return of_range * sways, UNBOUNDED * sways, UNBOUNDED, UNBOUNDED
        least, most = 1 / (density.max() * self._period), 1 / (density.min() * self._period)
        is_uneven = most - least > _DUST
        return of_range * sways, of_pulse * sways, (1 - least) * is_uneven, (most - 1) * is_uneven


def _grid(A: Array, period: float) -> tuple[Array, Array]:
    """``exp(A t)`` at the nodes, and its integral over each cell between them."""
    rates = np.linalg.eigvals(A)
    doublings = max(0, math.frexp(float(np.abs(rates).max()) * period)[1])
    nodes, cells = [np.eye(len(A))], []
    for k in [doublings, *range(doublings, 0, -1)]:
        span = math.ldexp(period, -k)
        count = min(_CELLS * (1 + int(np.abs(rates.imag).max() * span)), _MOST_CELLS)
        step, integral = zero_order_hold(A, span / count)
        for _ in range(count):
            cells.append(nodes[-1] @ integral)
            nodes.append(nodes[-1] @ step)
    return np.array(nodes), np.array(cells)

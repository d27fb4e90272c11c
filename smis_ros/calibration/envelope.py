"""The tightest bound that follows the motion and covers a noise.

With `e` the noise, `sⱼ` the signals that it may grow with, and ``⟨·⟩ₙ`` a mean over `n` rows::

    minimise    Σₙ weightₙ · (aₙ + Σⱼ bⱼ · costⱼ)
    such that   aₙ + Σⱼ bⱼ ⟨sⱼ⟩ₙ  ≥  roomₙ · |⟨e⟩ₙ|     at every row, for every window n

`aₙ` are a model's `peak` and `mean` bounds, and `bⱼ` its `scale` factors.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

from smis_ros.arrays import Array, Index, Mask

#: The share of the cost that a signal must save to be kept. With less, more signals fit chance
#: features of one recording, and each makes every step of the monitor slower.
_WORTHWHILE = 0.1
#: Rows that join the program in each round. It changes the speed only.
_BATCH = 40
_TOLERANCE = 1e-6


def window_means(values: Array, starts: Mask, window: int) -> Array:
    """The mean of every `window` consecutive rows, and zeros stand in beyond a stretch's ends.

    The result has more rows than `values`; `centres` gives the place of each.
    """
    places = np.arange(len(values)) + (window - 1) * np.cumsum(starts)
    sums = np.zeros((places[-1] + window + 1, *values.shape[1:]))
    sums[places + 1] = values
    np.cumsum(sums, axis=0, out=sums)
    return np.asarray(sums[window:] - sums[:-window]) / window


def centres(starts: Mask, window: int) -> Index:
    """For each of the `window_means`, the row that is nearest to its middle."""
    places = np.arange(len(starts)) + (window - 1) * np.cumsum(starts)
    middles = np.arange(places[-1] + 1) + (window - 1) // 2
    return np.asarray(np.interp(middles, places, np.arange(len(starts))).round(), dtype=np.intp)


class Demand(NamedTuple):
    """What one window asks: by row, the `level` to reach and the mean of each of the `signals`."""

    level: Array
    signals: Array
    least: float
    weight: float

    def constant(self, factors: Array) -> float:
        """The least `a` that goes with these factors."""
        return max(float((self.level - self.signals @ factors).max()), self.least)


class Factors(NamedTuple):
    """For each signal: what a factor of 1 adds to a usual bound, and the factor's limits."""

    cost: Array
    least: Array
    most: Array


def cost(demands: Sequence[Demand], limits: Factors, factors: Array) -> float:
    """The objective."""
    return sum(d.weight * (d.constant(factors) + float(limits.cost @ factors)) for d in demands)


def tightest(demands: Sequence[Demand], limits: Factors) -> Array:
    """The best factors, with each signal that saves little left at its least."""
    program = _Program(demands, limits)
    factors, tried = program.solve(limits.most), np.zeros(len(limits.cost), dtype=bool)
    while (extra := (factors - limits.least) * limits.cost * ~tried).any():
        smallest = np.where(extra > 0, extra, np.inf).argmin()
        tried[smallest] = True
        most = np.where(factors > limits.least, limits.most, limits.least)
        most[smallest] = limits.least[smallest]
        without = program.solve(most)
        if cost(demands, limits, factors) > (1 - _WORTHWHILE) * cost(demands, limits, without):
            factors = without
    return factors


class _Program:
    """Few rows bind, so they are added as they turn out to be violated."""

    def __init__(self, demands: Sequence[Demand], limits: Factors) -> None:
        self._demands, self._limits = demands, limits
        self._rows = [np.array([demand.level.argmax()]) for demand in demands]
        # The solver's tolerances are absolute, so it works in multiples of these.
        self._units = np.array([max(d.level.max(), d.least, 1e-300) for d in demands])
        largest = np.max([demand.signals.max(axis=0) for demand in demands], axis=0)
        self._per_factor = self._units.min() / np.where(largest > 0, largest, 1.0)

    def solve(self, most: Array) -> Array:
        """The best factors up to `most`."""
        factors = self._limits.least
        while (most > self._limits.least).any():
            constants, factors = self._relaxed(most)
            added = False
            for i, demand in enumerate(self._demands):
                short = demand.level - demand.signals @ factors - constants[i]
                short[self._rows[i]] = 0.0
                blocks = np.array_split(np.arange(len(short)), min(_BATCH, len(short)))
                worst = np.array([block[short[block].argmax()] for block in blocks])
                worst = worst[short[worst] > _TOLERANCE * self._units[i]]
                self._rows[i], added = np.r_[self._rows[i], worst], added or len(worst) > 0
            if not added:
                break
        return factors

    def _relaxed(self, most: Array) -> tuple[Array, Array]:
        """The best constants and factors for the rows so far."""
        demands, count, least = self._demands, len(self._demands), self._limits.least
        units = np.r_[self._units, self._per_factor]
        A, b = [], []
        for i, (demand, rows) in enumerate(zip(demands, self._rows, strict=True)):
            own = np.tile(np.eye(count)[i], (len(rows), 1))
            A.append(np.hstack([own, demand.signals[rows]]) * units / units[i])
            b.append(demand.level[rows] / units[i])
        weights = np.array([demand.weight for demand in demands])
        costs = np.r_[weights, weights.sum() * self._limits.cost] * units
        low = np.r_[[demand.least for demand in demands], least] / units
        high = np.r_[np.full(count, np.inf), most] / units
        found = linprog(
            costs / costs.max(), -np.vstack(A), -np.concatenate(b), bounds=np.c_[low, high],
            method="highs-ds",
        )  # fmt: skip
        constants, factors = np.split(found.x * units, [count])
        is_raised = factors > least + _TOLERANCE * self._per_factor
        return constants, np.where(is_raised, np.minimum(factors, most), least)

"""The tightest bound that follows the motion and covers a noise.

With `e` the noise, `sⱼ` the signals that it may grow with, and ``⟨·⟩ₙ`` a mean over `n` rows::

    minimise    Σₙ weightₙ · (aₙ + Σⱼ bⱼ · costⱼ)
    such that   aₙ + Σⱼ bⱼ ⟨sⱼ⟩ₙ  ≥  roomₙ · |⟨e⟩ₙ|     at every row, for every window n
                aₙ ≥ a₁ / n,     since one sample may reach the peak, as a localiser's step does

`aₙ` are a model's `peak` and `mean` bounds, and `bⱼ` its `scale` factors. Each window counts
relative to its bound with the least factors.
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
#: The weight of a shorter window, where the longest has 1. With more, large faults are seen sooner
#: and the smallest one that is seen at all grows.
_SHORTER = 0.25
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
    """What one window asks: by row, the `level` to reach and the mean of each of the `signals`.

    Its constant is at least `least`, and at least `per_peak` times that of the peak.
    """

    level: Array
    signals: Array
    least: float
    per_peak: float


class Factors(NamedTuple):
    """For each signal: what a factor of 1 adds to a usual bound, and the factor's limits."""

    cost: Array
    least: Array
    most: Array


def least_constants(demands: Sequence[Demand], factors: Array) -> Array:
    """The `aₙ` that go with these factors. The first demand is the peak's."""
    own = [max(float((d.level - d.signals @ factors).max()), d.least) for d in demands]
    return np.maximum(own, [own[0] * demand.per_peak for demand in demands])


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
        if program.cost(factors) > (1 - _WORTHWHILE) * program.cost(without):
            factors = without
    return factors


class _Program:
    """Few rows bind, so they are added as they turn out to be violated."""

    def __init__(self, demands: Sequence[Demand], limits: Factors) -> None:
        self._demands, self._limits = demands, limits
        self._rows = [np.array([demand.level.argmax()]) for demand in demands]
        # The solver's tolerances are absolute, so it works in multiples of these.
        self._units = np.array([max(d.level.max(), d.least, 1e-100) for d in demands])
        self._units = np.maximum(self._units, [self._units[0] * d.per_peak for d in demands])
        largest = np.max([demand.signals.max(axis=0) for demand in demands], axis=0)
        self._per_factor = self._units.min() / np.where(largest > 0, largest, 1.0)
        shares = np.r_[np.full(len(demands) - 1, _SHORTER), 1.0]
        self._weights = shares / np.maximum(self._usual_bounds(limits.least), 1e-100)

    def cost(self, factors: Array) -> float:
        """The objective."""
        return float(self._weights @ self._usual_bounds(factors))

    def _usual_bounds(self, factors: Array) -> Array:
        return np.asarray(least_constants(self._demands, factors) + self._limits.cost @ factors)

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
            if i:
                with_peak = np.zeros((1, len(units)))
                with_peak[0, [0, i]] = -units[0] / units[i] * demand.per_peak, 1.0
                A.append(with_peak)
                b.append(np.zeros(1))
        costs = np.r_[self._weights, self._weights.sum() * self._limits.cost] * units
        low = np.r_[[demand.least for demand in demands], least] / units
        high = np.r_[np.full(count, np.inf), most] / units
        found = linprog(
            costs / costs.max(), -np.vstack(A), -np.concatenate(b), bounds=np.c_[low, high],
            method="highs-ds",
        )  # fmt: skip
        constants, factors = np.split(found.x * units, [count])
        is_raised = factors > least + _TOLERANCE * self._per_factor
        return constants, np.where(is_raised, np.minimum(factors, most), least)

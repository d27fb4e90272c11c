"""Climb one likelihood: Gauss–Newton steps for the free values, in turn with the noise levels."""

from __future__ import annotations

from bisect import bisect_left
from functools import partial

import numpy as np
from scipy.optimize import lsq_linear

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.draft import Draft, Free
from smis_ros.calibration.likelihood import Likelihood

CHANCE = 4.0  # a smaller gain in −2 log likelihood means nothing
_SETTLED = 0.5
_ROUNDS, _LEVEL_ROUNDS, _SCANS = 25, 6, 2
_LOWEST = 1e-6  # of a noise level's start
_RAISES = 10.0 ** np.arange(0.5, 6, 1.5)
_DAMPINGS = (1e-10, 1e-4, 1e-2, 0.3, 3, 30, 1000)
_DELAYS_TRIED = 50
_PROBE = 1e-4  # of a value's size


class Search:
    """Moves `values` and `deviations`. Only the values under `moving` change.

    Attributes:
        slopes: Of the whitened noise, by row, channel and moving value, near the result.
    """

    def __init__(
        self, draft: Draft, likelihood: Likelihood, values: Array, deviations: Array, moving: Mask
    ) -> None:
        self.likelihood, self.values, self.deviations = likelihood, values, deviations
        self._draft, self._least = draft, _LOWEST * deviations
        self._low, self._high = np.reshape([free[2:4] for free in draft.free], (-1, 2)).T
        self.moving = moving & (self._low < self._high)
        self.slopes = np.zeros((len(likelihood.samples.y), 0, 0))
        likelihood.relinearise(values, deviations)

    @property
    def cost(self) -> float:
        """−2 log likelihood."""
        return self.likelihood.cost(self.values, self.deviations)

    def run(self, scanned: Mask) -> None:
        """Go to the top. The `scanned` values, which may have other hills, are tried widely."""
        self.fit_levels()
        best = self.cost
        for number in range(_ROUNDS):
            if number < _SCANS:
                self._scan_values(scanned & self.moving)
            self._step()
            self.likelihood.relinearise(self.values, self.deviations)
            self.fit_levels()
            if best - self.cost < _SETTLED and not self._scan_levels():
                break
            best = self.cost

    def fit_levels(self, rounds: int = _LEVEL_ROUNDS) -> None:
        """Fit the noise levels alone."""
        self.deviations = self.likelihood.levels(self.values, self.deviations, self._least, rounds)

    def keep_declared_noise(self) -> None:
        """Go back towards a larger declared level for as long as the data cannot tell."""
        mode, cost = self._draft.mode, partial(self.likelihood.cost, self.values)
        declared = np.r_[mode.measurement.peak, mode.process.peak] / np.sqrt(3)
        for i in np.flatnonzero(declared > self.deviations).tolist():
            limit, most = self.cost + CHANCE, declared[i] / self.deviations[i]
            factors = np.geomspace(most, 1, int(np.log2(most)) + 2)
            too_high = bisect_left(factors, True, key=lambda f: cost(self._raised(i, f)) < limit)
            self.deviations = self._raised(i, factors[min(too_high, len(factors) - 1)])

    def _scan_values(self, scanned: Mask) -> None:
        cost = partial(self.likelihood.cost, deviations=self.deviations)
        # Delays come first: with a wrong one, the best parameters are those that ignore the input.
        for i in sorted(np.flatnonzero(scanned), key=lambda i: self._draft.free[i].input is None):
            tried = _candidates(self._draft.free[i], self._draft.model.period)
            trials = np.where(np.arange(len(self.values)) == i, tried[:, None], self.values)
            if cost(trial := min(trials, key=cost)) < self.cost - CHANCE:
                self.values = trial

    def _scan_levels(self) -> bool:
        """A level that is far too low has no slope to follow. Tell whether one was raised."""
        before, lowest = self.deviations, self.cost
        for i in np.flatnonzero(before).tolist():
            for trial in [self._raised(i, factor) for factor in _RAISES]:
                cost = self.likelihood.cost(self.values, trial)
                if cost > lowest + CHANCE:
                    break
                if cost < lowest - 1:
                    self.deviations, lowest = trial, cost
        return self.deviations is not before

    def _step(self) -> None:
        """The least damped step that lowers the cost."""
        gradient = self._differentiate()
        if not self.moving.any():
            return
        J, before = self.slopes.reshape(-1, len(gradient)), self.cost
        norms, here = np.linalg.norm(J, axis=0), self.values[self.moving]
        limits = [(limit[self.moving] - here) * norms for limit in (self._low, self._high)]
        curvature = (J.T @ J) / np.outer(norms, norms)
        for damping in _DAMPINGS:
            L = np.linalg.cholesky(curvature + damping * np.eye(len(norms)))
            step = lsq_linear(L.T, -np.linalg.solve(L, gradient / norms / 2), limits, "bvls").x
            trial = self.values.copy()
            trial[self.moving] += step / norms
            trial = np.clip(trial, self._low, self._high)
            if self.likelihood.cost(trial, self.deviations) < before:
                self.values = trial
                return

    def _differentiate(self) -> Array:
        """Set `slopes`, stop the values that have no effect, and return the cost's gradient."""
        here = self.likelihood.solve(self.values, self.deviations)
        slopes, gradient = [], []
        for i in np.flatnonzero(self.moving).tolist():
            trial = nudged(self._draft, self.values, i)
            there = self.likelihood.solve(trial, self.deviations)
            if here is None or there is None or np.abs(there.whitened - here.whitened).max() < 1e-9:
                self.moving[i] = False
                continue
            step, change = trial[i] - self.values[i], there.whitened - here.whitened
            slopes.append(change / step)
            gradient.append((there.cost - here.cost - np.square(change).sum()) / step)
        self.slopes = np.stack(slopes, axis=2) if slopes else self.slopes[..., :0]
        return np.array(gradient)

    def _raised(self, channel: int, factor: float) -> Array:
        deviations = self.deviations.copy()
        deviations[channel] *= factor
        return deviations


def nudged(draft: Draft, values: Array, i: int) -> Array:
    """The values with a small step in one, which stays in its interval."""
    free, trial = draft.free[i], values.copy()
    size = max(abs(values[i]), abs(free.start)) or 1.0
    step = _PROBE * (size if free.input is None else draft.model.period)
    trial[i] += step if values[i] + step < free.high else -step
    return trial


def _candidates(free: Free, period: float) -> Array:
    """A delay's whole interval, or multiples of a parameter."""
    if free.input is None:
        return np.unique(np.clip(free.start * 2.0 ** np.arange(-4, 5), free.low, free.high))
    count = min(_DELAYS_TRIED, round((free.high - free.low) / period) + 1)
    return np.linspace(free.low, free.high, count)

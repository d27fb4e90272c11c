"""Find the free values and the noise levels of greatest likelihood."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares, minimize

from smis_ros.arrays import Array
from smis_ros.calibration.draft import Draft, Free
from smis_ros.calibration.likelihood import Likelihood
from smis_ros.calibration.samples import Samples

_ROUNDS = 6
_SETTLED = 4.0  # a smaller gain in −2 log likelihood is within chance
_SPAN = np.log(1e6)  # how far a noise level may move from its start
_RAISES = 3.0 ** np.arange(1, 12)
_DELAYS_TRIED = 50
_PROBE = 1e-4  # of a value's size


class Fit(NamedTuple):
    """The free values with their standard errors, and each noise channel's deviation.

    An infinite error marks a value on which the data has no bearing; it is left as it was.
    """

    values: Array
    errors: Array
    deviations: Array


def fit(draft: Draft, samples: Samples) -> Fit:
    """Least squares brings the values close from afar, and the full likelihood removes its bias."""
    search, best = _Search(draft, samples), np.inf
    for _ in range(_ROUNDS):
        search.likelihood.relinearise(search.values, search.deviations)
        if search.scan_values() or np.isinf(best):
            search.approach()
        cost = search.refine()
        if not search.scan_deviations() and best - cost < _SETTLED:
            break
        best = cost
    search.keep_declared_noise()
    return Fit(search.values, search.errors(), search.deviations)


class _Search:
    def __init__(self, draft: Draft, samples: Samples) -> None:
        self.likelihood, self._draft = Likelihood(draft, samples), draft
        self.values, self._low, self._high = np.reshape([f[1:4] for f in draft.free], (-1, 3)).T
        period = draft.model.period
        self._sizes = np.array(
            [abs(f.start) or 1.0 if f.input is None else period for f in draft.free]
        )
        self.deviations = _first_deviations(draft, samples)
        self.likelihood.relinearise(self.values, self.deviations)
        self._rescale()
        self._noisy = self.deviations > 0
        self._centre = np.log(self.deviations[self._noisy])
        self._moving = self._slopes().any(axis=0) & (self._low < self._high)

    def scan_values(self) -> bool:
        """Try each value far and wide, and tell whether one has jumped."""
        before, cost = self.values, partial(self.likelihood.cost, deviations=self.deviations)
        for i in np.flatnonzero(self._moving).tolist():
            tried = _candidates(self._draft.free[i], self._draft.model.period)
            trial = min(
                np.where(np.arange(len(before)) == i, tried[:, None], self.values), key=cost
            )
            if cost(trial) < cost(self.values) - _SETTLED:
                self.values = trial
        return self.values is not before

    def scan_deviations(self) -> bool:
        """A level that is far too low has no slope to follow. Tell whether one was raised."""
        before, cost = self.deviations, partial(self.likelihood.cost, self.values)
        for i in np.flatnonzero(self._noisy).tolist():
            trial = min((self._raised(i, factor) for factor in _RAISES), key=cost)
            if cost(trial) < cost(self.deviations) - 1:
                self.deviations = trial
        return self.deviations is not before

    def keep_declared_noise(self) -> None:
        """Go back towards a larger declared level for as long as the data cannot tell."""
        mode, cost = self._draft.mode, partial(self.likelihood.cost, self.values)
        declared = np.r_[mode.measurement.peak, mode.process.peak] / np.sqrt(3)
        for i in np.flatnonzero(declared > self.deviations).tolist():
            limit, most = cost(self.deviations) + _SETTLED, declared[i] / self.deviations[i]
            factors = np.geomspace(most, 1, int(np.log2(most)) + 2)
            trials = (self._raised(i, factor) for factor in factors)
            self.deviations = next((d for d in trials if cost(d) < limit), self.deviations)

    def approach(self) -> None:
        """Fit the values at fixed noise levels."""
        moving, sizes = self._moving, self._sizes[self._moving]
        if moving.any():
            # The solver's first step is as long as its start, so that is moved off zero.
            origin = self.values[moving] - sizes
            found = least_squares(
                lambda z: self.likelihood.residuals(
                    self._with(origin + z * sizes), self.deviations
                ),
                np.ones(len(sizes)),
                bounds=[(limit[moving] - origin) / sizes for limit in (self._low, self._high)],
                diff_step=_PROBE,
                ftol=1e-4,
                max_nfev=25,
            )
            self.values = self._with(origin + found.x * sizes)
            self.likelihood.relinearise(self.values, self.deviations)
            self._rescale()

    def refine(self) -> float:
        """Fit values and noise levels together, and return the cost."""
        moving = self._moving
        low = np.r_[self._centre - _SPAN, self._low[moving]]
        high = np.r_[self._centre + _SPAN, self._high[moving]]
        start = np.r_[np.log(self.deviations[self._noisy]), self.values[moving]]
        # In these units the cost bends about equally along every axis.
        sharpness = np.linalg.norm(self._slopes()[:, moving], axis=0)
        units = np.r_[
            np.full(len(self._centre), len(self.likelihood.samples.y) ** -0.5),
            1 / np.maximum(sharpness, 1 / self._sizes[moving]),
        ]
        point, cost = _descend(
            lambda z: self.likelihood.cost(*self._split(z)), start, units, low, high
        )
        self.values, self.deviations = self._split(point)
        return cost

    def errors(self) -> Array:
        """The standard errors, which are large for values that can stand in for each other."""
        slopes = self._slopes()[:, self._moving]
        norms = np.maximum(np.linalg.norm(slopes, axis=0), 1e-100)
        information = (slopes / norms).T @ (slopes / norms) + 1e-14 * np.eye(len(norms))
        errors = np.full(len(self.values), np.inf)
        errors[self._moving] = np.sqrt(np.diag(np.linalg.inv(information))) / norms
        return errors

    def _slopes(self) -> Array:
        """Of the residuals, with a column per value."""
        here = self.likelihood.residuals(self.values, self.deviations)
        steps = _PROBE * self._sizes * np.where(self.values < self._high, 1, -1)
        slopes = np.zeros((len(here), len(steps)))
        for i, step in enumerate(np.diag(steps)):
            change = self.likelihood.residuals(self.values + step, self.deviations) - here
            slopes[:, i] = change / steps[i] if 1e-9 < np.abs(change).max() < np.inf else 0.0
        return slopes

    def _rescale(self) -> None:
        """Declared bounds may be guesses, so only their proportions are taken from the file."""
        residuals = self.likelihood.residuals(self.values, self.deviations)
        samples = np.isfinite(self.likelihood.samples.y).sum()
        self.deviations = self.deviations * max(np.sqrt(residuals @ residuals / samples), 1e-3)

    def _raised(self, channel: int, factor: float) -> Array:
        deviations = self.deviations.copy()
        deviations[channel] *= factor
        return deviations

    def _with(self, moved: Array) -> Array:
        values = self.values.copy()
        values[self._moving] = moved
        return np.asarray(np.clip(values, self._low, self._high))

    def _split(self, point: Array) -> tuple[Array, Array]:
        deviations = np.zeros(len(self._noisy))
        deviations[self._noisy] = np.exp(point[: len(self._centre)])
        return self._with(point[len(self._centre) :]), deviations


def _candidates(free: Free, period: float) -> Array:
    """A delay's whole interval, or multiples of a parameter."""
    if free.input is None:
        return np.unique(np.clip(free.start * 2.0 ** np.arange(-4, 5), free.low, free.high))
    count = min(_DELAYS_TRIED, round((free.high - free.low) / period) + 1)
    return np.linspace(free.low, free.high, count)


def _descend(
    cost: Callable[[Array], float], start: Array, units: Array, low: Array, high: Array
) -> tuple[Array, float]:
    start = np.clip(start, low, high)
    base = cost(start)
    found = minimize(
        lambda z: min(cost(start + z * units) - base, 1e9) / 2,
        np.zeros(len(start)),
        method="L-BFGS-B",
        bounds=list(zip((low - start) / units, (high - start) / units, strict=True)),
        options={"eps": 1e-3, "gtol": 0.05, "ftol": 1e-4, "maxiter": 40},
    )
    return start + found.x * units, base + 2 * float(found.fun)


def _first_deviations(draft: Draft, samples: Samples) -> Array:
    """An output is never taken to be exact, but a state equation may be."""
    measured = draft.mode.measurement.peak
    guess = 0.01 * np.maximum(np.nanstd(samples.y, axis=0), 1e-6)
    return np.r_[np.where(measured > 0, measured, guess), draft.mode.process.peak] / np.sqrt(3)

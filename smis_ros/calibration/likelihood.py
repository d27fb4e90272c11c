"""How well given free values and noise levels fit a recording."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.dynamics import allowances, rough_states, within_ranges
from smis_ros.calibration.explanation import smooth, with_allowances
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.smoother import Smoothed, Smoother
from smis_ros.errors import ModelError
from smis_ros.model.system import Mode

_MOST_ROWS = 4000  # more would add time and little precision; the bounds come from all rows


class Likelihood:
    """`samples` must be aligned with no delay on the inputs whose delay is free."""

    def __init__(self, draft: Draft, samples: Samples) -> None:
        self._draft, self._all, self._rows = draft, samples, samples.liveliest(_MOST_ROWS)
        self.samples = samples.take(self._rows)
        self._allowed = allowances(draft.mode, self.samples)
        self._x = rough_states(draft.mode, self.samples)
        self._smoother = lru_cache(maxsize=2)(self._build)
        self._shape = len(self._rows), self._allowed.shape[1] + samples.u.shape[1]

    def cost(self, values: Array, deviations: Array) -> float:
        """−2 log likelihood; infinite for values that make no valid model."""
        found = self._solve(values, deviations)
        return np.inf if found is None else found.cost

    def residuals(self, values: Array, deviations: Array) -> Array:
        """Each noise over its deviation."""
        found = self._solve(values, deviations)
        return np.full(self._shape, np.inf).ravel() if found is None else found.whitened.ravel()

    def relinearise(self, values: Array, deviations: Array) -> None:
        """Take the slopes of nonlinear terms at the states that these values give."""
        mode, samples = self._problem(tuple(values))
        by_row = with_allowances(deviations, self._allowed)
        self._x = within_ranges(mode, smooth(mode, samples, by_row, self._x).x)
        self._smoother.cache_clear()

    def _solve(self, values: Array, deviations: Array) -> Smoothed | None:
        try:
            with np.errstate(all="ignore"):
                smoother = self._smoother(tuple(values))
                found = smoother.solve(with_allowances(deviations, self._allowed))
        except ModelError:
            return None
        return found if np.isfinite(found.cost) else None

    def _build(self, values: tuple[float, ...]) -> Smoother:
        return Smoother(*self._problem(values), self._x)

    def _problem(self, values: tuple[float, ...]) -> tuple[Mode, Samples]:
        pairs, period = list(zip(self._draft.free, values, strict=True)), self._draft.model.period
        delays = {free.input: value / period for free, value in pairs if free.input is not None}
        mode = self._draft.mode_with({f.name: value for f, value in pairs if f.input is None})
        return mode, self._all.delayed(delays).take(self._rows) if delays else self.samples

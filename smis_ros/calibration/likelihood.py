"""How well given free values and noise levels fit a recording."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.bounds import resting_error
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.dynamics import Points, is_linear, rough_states, where_defined
from smis_ros.calibration.explanation import smooth, with_allowances
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.scale_signals import allowances
from smis_ros.calibration.smoother import Smoothed, Smoother
from smis_ros.errors import ModelError
from smis_ros.model.system import Mode

# More rows would add time and little precision; the bounds come from all rows.
_FEWEST_ROWS, _MOST_ROWS, _WORK = 1250, 4000, 150_000
_PROBES = 4
_LONGEST_STEP = 100.0  # of a variance, in one round
_SETTLED = 0.5  # in −2 log likelihood


class Likelihood:
    """`samples` must be aligned with no delay on the inputs whose delay is free.

    Args:
        wander: Whether the process noise has offsets that wander, as in `Smoother`.
        rows: How many to use at most; by default fewer for a larger model.
        more: By row and channel, what is allowed beyond the model's scale parts.
    """

    def __init__(
        self,
        draft: Draft,
        samples: Samples,
        wander: bool = False,
        rows: int = 0,
        more: Array | float = 0.0,
    ) -> None:
        p, n = draft.mode.C.shape
        rows = rows or min(max(_WORK // (2 * n + p) ** 2, _FEWEST_ROWS), _MOST_ROWS)
        self._draft, self._all, self.rows = draft, samples, samples.telling(rows, unbroken=n > 0)
        self.samples, self._wander = samples.take(self.rows), wander
        walks = int(np.count_nonzero(draft.mode.process.peak)) * wander
        allowed = (allowances(draft.mode, samples) + more)[self.rows]
        self._allowed = np.pad(allowed, ((0, 0), (0, walks)))
        # A wheel that stands reads exactly 0, which would draw every fitted level to 0.
        for i, (readings, peak) in enumerate(
            zip(samples.y.T, draft.mode.measurement.peak, strict=True)
        ):
            repeats = np.diff(readings, prepend=np.nan)[self.rows] == 0
            self._allowed[repeats, i] += resting_error(readings[~np.isnan(readings)], peak)
        self._x = rough_states(draft.mode, self.samples)
        self._smoother = lru_cache(maxsize=2)(self._build)
        self._points = lru_cache(maxsize=2)(self._delayed)

    def solve(self, values: Array, deviations: Array, probes: int = 0) -> Smoothed | None:
        """None for values that make no valid model."""
        try:
            with np.errstate(all="ignore"):
                smoother = self._smoother(tuple(values))
                found = smoother.solve(with_allowances(deviations, self._allowed), probes)
        except ModelError:
            return None
        return found if np.isfinite(found.cost) else None

    def cost(self, values: Array, deviations: Array) -> float:
        """−2 log likelihood; infinite for values that make no valid model."""
        found = self.solve(values, deviations)
        return np.inf if found is None else found.cost

    def levels(self, values: Array, deviations: Array, least: Array, rounds: int) -> Array:
        """Move each deviation to where it leaves as much noise as the data does."""
        best, lowest = deviations, np.inf
        for _ in range(rounds):
            found = self.solve(values, deviations, _PROBES)
            gain = -np.inf if found is None else lowest - found.cost
            if found is not None and gain > 0:
                best, lowest = deviations, found.cost
            if found is None or gain < _SETTLED:
                break
            shares = deviations / np.maximum(with_allowances(deviations, self._allowed), 1e-300)
            left, expected = (
                (shares**2 * squares[:, : len(deviations)]).sum(axis=0) + 1e-12
                for squares in (found.whitened**2, found.expected)
            )
            ratio = np.clip(left / expected, 1 / _LONGEST_STEP, _LONGEST_STEP**2)
            deviations = np.maximum(deviations * np.sqrt(ratio), least)
        return best

    def relinearise(self, values: Array, deviations: Array) -> None:
        """Take the slopes of nonlinear terms at the states that these values give."""
        mode, samples, _ = self._problem(tuple(values))
        if not is_linear(mode):
            by_row = with_allowances(deviations, self._allowed)
            x = smooth(mode, samples, by_row, self._x, self._wander).x
            self._x = where_defined(mode, x, samples.u)
            self._smoother.cache_clear()
            self._points.cache_clear()

    def _build(self, values: tuple[float, ...]) -> Smoother:
        return Smoother(*self._problem(values), self._wander)

    def _problem(self, values: tuple[float, ...]) -> tuple[Mode, Samples, Points]:
        delays = tuple(self._draft.delays_in(values).items())
        return self._draft.mode_with(values), *self._points(delays)

    def _delayed(self, delays: tuple[tuple[int, float], ...]) -> tuple[Samples, Points]:
        samples = self._all.delayed(dict(delays)).take(self.rows) if delays else self.samples
        return samples, Points(self._x, samples)

"""Least squares between series whose clocks may differ: ``target(t + delay) ≈ Σ c · column(t)``."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.init.wheeled.series import STEP

# Seconds over which both sides are averaged. Longer forgives more noise and lag, and leaves fewer
# independent rows.
_SMOOTHING = 1.0
_LONGEST_DELAY = 1.0  # seconds either way; more would let unrelated series match by chance
_MOST_ROWS = 1500  # a longer recording is thinned, which costs little precision
_FEWEST_SECONDS = 4.0
# The share of the motion that a fit's figures leave out, as a jump of the pose or a bump would
# spoil them. More would let unrelated series match.
_TRIMMED = 0.05


class Fit(NamedTuple):
    """The result of `fit`.

    Attributes:
        coefficients: One for each column.
        error: The rms of what is left, over that of the target.
        unexplained: The share of the target's variance that is left.
        delay: The seconds by which the target trails the columns.
    """

    coefficients: list[float]
    error: float
    unexplained: float
    delay: float


def fit(target: Array, columns: Sequence[Array], seconds: float = _SMOOTHING) -> Fit:
    """Fit the means over `seconds`, at the best delay. Wild rows count for less."""
    reach = round(_LONGEST_DELAY / STEP)
    X = np.column_stack([moving_mean(column, seconds) for column in columns])
    padded = np.pad(moving_mean(target, seconds), reach, constant_values=np.nan)
    rows = np.flatnonzero(np.isfinite(X).all(axis=1) & np.isfinite(padded[reach:-reach]))
    if len(rows) * STEP < _FEWEST_SECONDS:
        return Fit([0.0] * len(columns), 1.0, math.inf, 0.0)
    rows = rows[:: max(2, len(rows) // _MOST_ROWS)]
    shifts = np.array(sorted(range(-reach, reach + 1), key=abs))
    X, shifted = X[rows], padded[rows[:, None] + reach + shifts]
    # A row that a shift moves into a gap keeps its own value, so all shifts use the same rows.
    shifted = np.where(np.isnan(shifted), shifted[:, :1], shifted)
    left = shifted - X @ np.linalg.lstsq(X, shifted, rcond=1e-6)[0]
    best = int(np.argmin(np.abs(left).sum(axis=0)))
    y, weights = shifted[:, best], np.ones(len(rows))
    for _ in range(3):
        solution = np.linalg.lstsq(X * weights[:, None], y * weights, rcond=1e-6)[0]
        squares = (y - X @ solution) ** 2
        weights = 1 / np.sqrt(1 + squares / (4 * squares.mean() + 1e-300))
    usual = _usual_rows(y, X @ solution)
    y, squares = y[usual], squares[usual]
    if not y.any():
        return Fit(solution.tolist(), 1.0, math.inf, 0.0)
    error, unexplained = math.sqrt(squares.sum() / (y @ y)), squares.mean() / (y.var() + 1e-300)
    return Fit(solution.tolist(), error, float(unexplained), float(shifts[best] * STEP))


def _usual_rows(target: Array, fitted: Array) -> Mask:
    """All but the worst few of those in which either side moves."""
    sizes, misses = np.maximum(np.abs(target), np.abs(fitted)), np.abs(target - fitted)
    return np.asarray(misses <= np.quantile(misses[sizes >= 0.3 * sizes.mean()], 1 - _TRIMMED))


def without(target: Array, columns: Sequence[Array]) -> Array:
    """What these columns leave of the target, with no delay."""
    X = np.column_stack(columns)
    rows = np.isfinite(X).all(axis=1) & np.isfinite(target)
    return np.asarray(target - X @ np.linalg.lstsq(X[rows], target[rows], rcond=1e-6)[0])


def moving_mean(values: Array, seconds: float = _SMOOTHING) -> Array:
    """Centred on each row; NaN where under four fifths of the rows are there."""
    kernel, present = np.ones(min(round(seconds / STEP) | 1, len(values))), np.isfinite(values)
    counts = np.convolve(present, kernel, "same")
    sums = np.convolve(np.where(present, values, 0.0), kernel, "same")
    return np.where(counts > 0.8 * len(kernel), sums / np.maximum(counts, 1), np.nan)


def size(values: Array) -> float:
    """The rms of the moving mean, which leaves out most noise."""
    means = moving_mean(values)
    means = means[np.isfinite(means)]
    return float(np.sqrt(np.mean(means**2))) if len(means) else 0.0


def top(values: Array) -> float:
    """The largest magnitude that lasts for a moment."""
    return largest_mean(values, 0.3)


def largest_mean(values: Array, seconds: float) -> float:
    """The largest magnitude of a mean over so long."""
    return float(np.fmax.reduce(np.abs(moving_mean(values, seconds)), initial=0.0))


def snapped(value: float, usual: Sequence[float], factor: float) -> float:
    """The usual value within a factor of this one, with its sign; or else the value itself."""
    near = (one for one in usual if one / factor < abs(value) < one * factor)
    return math.copysign(next(near, abs(value)), value)

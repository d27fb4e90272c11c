"""States, inputs and noises that obey a mode's equations and give the recorded outputs exactly."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.dynamics import Points, is_linear, rough_states, where_defined
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.scale_signals import allowances
from smis_ros.calibration.smoother import Smoothed, Smoother
from smis_ros.errors import ModelError
from smis_ros.model.system import Mode

_ITERATIONS = 12
_SETTLED = 1e-10  # of a state's size
_EXACT = 1e-8
_INPUT_STEPS = (1.0, 0.3, 0.1, 0.1)  # shares of its radius by which an input is moved, in turn


class Explanation(NamedTuple):
    """`noise` holds `v` and then `w`, and is zero where there is no sample or no next state."""

    x: Array
    u: Array
    d: Array
    noise: Array


def explain(
    mode: Mode, samples: Samples, deviations: Array, more: Array | float = 0.0
) -> Explanation:
    """Find the most likely explanation, given the deviation of each channel's noise.

    The noise is then computed from the mode's own equations, so that nothing rests on the
    linearisation or on the noise being Gaussian. `more` is allowed beyond the mode's scale parts.
    """
    by_row = with_allowances(deviations, allowances(mode, samples) + more)
    x, u = rough_states(mode, samples), samples.u
    if samples.radius.any():
        low = np.maximum(u - samples.radius, mode.low[len(mode.A) :])
        high = np.minimum(u + samples.radius, mode.high[len(mode.A) :])
        for share in _INPUT_STEPS:
            found = smooth(mode, replace(samples, u=u, radius=share * samples.radius), by_row, x)
            moved = np.clip(u + found.noise[:, len(deviations) :], low, high)
            x, u = found.x, np.where(samples.radius > 0, moved, u)
    found = smooth(mode, replace(samples, u=u, radius=0 * u), by_row, x)
    points = Points(found.x, replace(samples, u=u))
    predicted = points.predict(mode) + (points.unknown_effects(mode) @ found.d[..., None])[..., 0]
    outputs, following = np.split(predicted, [len(mode.C)], axis=1)
    v = samples.y - outputs
    w = _process_noise(mode, samples, found, following, by_row[:, len(mode.C) :].max(axis=0) > 0)
    return Explanation(found.x, u, found.d, np.hstack([np.nan_to_num(v), w]))


def with_allowances(deviations: Array, allowed: Array) -> Array:
    """The deviations by row, if each scale error is spread evenly over what it is allowed."""
    return np.asarray(np.sqrt(deviations**2 + allowed**2 / 3))


def smooth(
    mode: Mode, samples: Samples, deviations: Array, x: Array, wander: bool = False
) -> Smoothed:
    """Solve, and linearise again at the result until it settles."""
    for _ in range(1 if is_linear(mode) else _ITERATIONS):
        found = Smoother(
            mode, samples, Points(where_defined(mode, x, samples.u), samples), wander
        ).solve(deviations)
        if not np.isfinite(found.cost):
            raise ModelError(
                f"the equations of mode '{mode.name}' are undefined or overflow on this data; "
                "check the units, and declare `ranges` for the states of nonlinear terms"
            )
        change, x = np.abs(found.x - x).max(axis=0), found.x
        if (change <= _SETTLED * np.abs(x).max(axis=0)).all():
            break
    return found


def _process_noise(
    mode: Mode, samples: Samples, found: Smoothed, following: Array, noisy: Mask
) -> Array:
    x, W = found.x, mode.W * noisy
    needed = np.roll(x, -1, axis=0) - following
    needed[~samples.linked] = 0.0
    w = found.noise[:, len(mode.C) :][:, : W.shape[1]]
    w = (w + (needed - w @ W.T) @ np.linalg.pinv(W).T) * noisy
    left_over = np.abs(needed - w @ W.T).max(axis=0)
    if not (left_over <= _EXACT * np.abs(x).max(axis=0) + 1e-12).all():
        raise ModelError(
            f"no states were found that obey the equations of mode '{mode.name}' on this data; "
            "give every state some process noise, and check the units and the ranges"
        )
    return np.asarray(w)

"""The directions in which each fault mode departs from another mode, and how tests respond."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.gains.bundle import ModeGains
from smis_ros.gains.error_system import residual_weights
from smis_ros.gains.faults import VISIBLE, equation_difference
from smis_ros.gains.window import Window
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode


def departures(mode: Mode, other: Mode) -> Array:
    """Columns, of the state above the outputs, along which `other` may break `mode`'s equations.

    They are its unknown inputs, its different coefficients and its wider noises.
    """
    n, outputs = len(mode.A), len(mode.C)
    process, measurement = wider_channels(mode, other)
    columns = np.hstack(
        [
            np.vstack([other.G, other.H]),
            equation_difference(mode, other),
            np.vstack([other.W, np.zeros((outputs, other.W.shape[1]))])[:, process],
            np.eye(n + outputs)[:, n:][:, measurement],
        ]
    )
    return columns[:, columns.any(axis=0)]


def wider_channels(mode: Mode, other: Mode) -> tuple[Mask, Mask]:
    """The channels of `w` and of `v` on which `other` allows more than `mode` does."""
    process = _wider(other.process, mode.process) | (not np.array_equal(other.W, mode.W))
    return process, _wider(other.measurement, mode.measurement)


def window_responses(window: Window, weights: Array, directions: Array) -> Array:
    """By row and direction, the largest response to a unit step of any age."""
    h, lam = window.split(weights)
    by_sample = np.concatenate([lam, h], axis=2)
    response = np.abs(np.cumsum((by_sample @ directions)[:, ::-1], axis=1)).max(axis=1)
    scales = np.r_[window.scaled.state_scale, window.scaled.output_scale]
    sizes = np.abs(by_sample * scales).sum(axis=(1, 2)), np.abs(directions.T / scales).max(axis=1)
    return np.where(response > VISIBLE * np.outer(*sizes), response, 0.0)


def observer_responses(gains: ModeGains, directions: Array, steps: int) -> Array:
    """The same for each channel of the observer's residual and for its norm, over `steps`.

    A sensor counts only where it is read directly, as the state may have restarted without it.
    """
    scaled, n = gains.scaled, len(gains.scaled.A)
    outputs = len(scaled.output_scale)
    response = np.zeros((outputs, directions.shape[1]))
    if gains.observer is not None:
        system, on_state, on_output = gains.observer.errors, directions[:n], directions[n:]
        errors = system.from_next_noise @ on_output
        lasting = errors + system.from_noise @ on_output + system.from_state @ on_state
        for _ in range(steps + 1):
            response = np.maximum(response, np.abs(errors[n : n + outputs]))
            errors = system.from_error @ errors[:n] * on_state.any(axis=0) + lasting
    sizes = np.abs(directions.T / np.r_[scaled.state_scale, scaled.output_scale]).max(axis=1)
    response[response <= VISIBLE * np.outer(scaled.output_scale, sizes)] = 0.0
    return np.vstack([response, np.linalg.norm(response.T * residual_weights(scaled), axis=1)])


def _wider(noise: Noise, than: Noise) -> Mask:
    """The channels on which `noise` may do what the other may not."""
    if len(noise.peak) != len(than.peak):
        return np.ones(len(noise.peak), dtype=bool)
    wider: Mask = (noise.peak > than.peak) | (than.ball and not noise.ball)
    if than.offsets:  # what is steady in the one may vary in the other
        wider |= noise.without_offsets().peak > than.without_offsets().peak
    for mean in than.means:
        own = [m.bound for m in noise.means if (m.channel, m.steps) == (mean.channel, mean.steps)]
        wider[mean.channel] |= min([*own, noise.peak[mean.channel]]) > mean.bound
    for scale in noise.scales:
        same = [s for s in than.scales if (s.channel, s.signal) == (scale.channel, scale.signal)]
        wider[scale.channel] |= scale.factor > sum(s.factor for s in same)
    return wider

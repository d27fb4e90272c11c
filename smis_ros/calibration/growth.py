"""Find the errors that grow with speed or acceleration, and make `scale` bounds of them.

A scale bound counts in full in every window. So it is given the part of an error that follows a
signal, as a wrong gain does, and never vibration, which averages out under the mean bounds.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.ndimage import uniform_filter1d

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.bounds import round_up
from smis_ros.calibration.forecast import BLOCK
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode, Model

HEADROOM = 2.0  # a factor over its root mean square
_FEWEST_BLOCKS = 8
_GROWS = 1.5  # the noise of the liveliest quarter of the blocks over that of the calmest
_SHOWN = 0.5  # of the channel's fitted deviation, which that quarter must reach
_LIVELY = 0.25  # of the largest mean square of a signal
_USUAL = 0.9  # of the rows must have a signal, or a bound that follows it is too often infinite
_NEGLIGIBLE = 1e-3  # of a signal
_BRIEF = 5  # samples of an acceleration
# The least and the most factor. More would hide a dead sensor or motor. What a command does changes
# with the battery, the load and the floor, of which a recording shows one.
_READING, _COMMAND, _ACCELERATION = (0.0, 0.3), (0.1, 0.3), (0.1, 0.5)


class Growth(NamedTuple):
    """An error of up to ``factor · |weights · (y, u)|``. `text` is that sum in a model file."""

    text: str
    weights: Array
    factor: float

    def allowed(self, samples: Samples) -> Array:
        """By row."""
        return np.asarray(self.factor * np.abs(np.nan_to_num(samples.signals) @ self.weights))


def find_growth(
    model: Model,
    mode: Mode,
    samples: Samples,
    channel: int,
    noise: Array,
    deviation: float,
    window: int,
) -> list[Growth]:
    """The scale bounds of one channel; none unless its noise is larger in lively motion."""
    signals, found = samples.signals, []
    moving = np.isfinite(signals).mean(axis=0) > _USUAL
    moving[: len(model.outputs)] &= ~places(model, mode)
    signals = np.nan_to_num(signals)
    if not any(_grows(noise, deviation, signal) for signal in signals.T[moving]):
        return []
    for weights, length, limits in _signals(mode, channel, window):
        if (signals @ weights).any() and moving[weights != 0].all():
            factor = float(
                np.clip(HEADROOM * _gain_error(noise, signals @ weights, length), *limits)
            )
            if factor > _NEGLIGIBLE:
                found.append(_written(model, weights, factor))
    return found


def places(model: Model, mode: Mode) -> Mask:
    """The outputs that tell where the robot is, rather than how it moves."""
    n = len(mode.A)
    reads = np.reshape(
        [np.isin(range(n), term.variables) for term in mode.terms], (len(mode.terms), n)
    )
    change = (np.abs(mode.A - np.eye(n)) > 1e-12) | (np.abs(mode.E) @ reads > 0)
    sums = change.any(axis=1) & ~change.any(axis=0)
    shown = np.abs(mode.C) + np.abs(mode.F) @ reads
    return np.asarray(shown[:, sums].any(axis=1) | np.isin(model.outputs, list(model.angles)))


def _grows(noise: Array, deviation: float, signal: Array) -> bool:
    """The little that a smoother leaves of a hidden noise drifts, and so seems to grow."""
    count = len(noise) // BLOCK
    if count < _FEWEST_BLOCKS or not np.ptp(signal):
        return False
    errors, motion = (np.square(v[: count * BLOCK]).reshape(count, -1) for v in (noise, signal))
    ordered = np.sqrt(errors.mean(axis=1))[np.argsort(motion.mean(axis=1))]
    calm, lively = np.median(ordered[: count // 4]), np.median(ordered[-(count // 4) :])
    return bool(lively > max(_GROWS * calm, _SHOWN * deviation))


def _gain_error(noise: Array, signal: Array, window: int) -> float:
    """The root mean square of the noise's slope on the signal, over the lively windows.

    It is 0 where the noise averages out faster than white noise does.
    """
    power, common, total = (
        uniform_filter1d(v, window) for v in (signal**2, noise * signal, noise**2)
    )
    lively = power > _LIVELY * power.max()
    explained = (common[lively] ** 2 / power[lively]).sum()
    if explained <= total[lively].sum() / (2 * window):
        return 0.0
    return float(np.sqrt(explained / power[lively].sum()))


def _signals(
    mode: Mode, channel: int, window: int
) -> Iterator[tuple[Array, int, tuple[float, float]]]:
    """Weights on ``(y, u)``, the samples over which to compare, and the limits of the factor.

    A sensor's error follows its own reading. That of a state follows its commands, or else its
    reading, and the change that the equation predicts.
    """
    p, m = mode.D.shape
    if channel < p:
        if any(matrix[channel].any() for matrix in (mode.C, mode.D, mode.F)):
            yield np.eye(p + m)[channel], window, _READING
        return
    driven = np.flatnonzero(column := mode.W[:, channel - p])
    if len(driven) != 1:
        return
    i, readings = driven[0], _readings(mode)
    change, commands = (mode.A - np.eye(len(mode.A)))[i], np.r_[np.zeros(p), mode.B[i]]
    # A command that holds against a constant, as thrust does against gravity, is no speed.
    commanded = commands.any() and not mode.drift[i]
    speed, limits = (commands, _COMMAND) if commanded else (readings[i], _READING)
    yield speed / column[i], window, limits
    linear = not (mode.drift[i] or mode.E[i].any())
    if linear and change.any() and readings[change != 0].any(axis=1).all():
        yield (change @ readings + commands) / column[i], _BRIEF, _ACCELERATION


def _readings(mode: Mode) -> Array:
    """For each state, the weights on ``(y, u)`` of a sensor that shows it alone; else zeros."""
    readings = np.zeros((len(mode.A), sum(mode.D.shape)))
    alone = (np.count_nonzero(mode.C, axis=1) == 1) & ~np.c_[mode.D, mode.F, mode.offset].any(
        axis=1
    )
    for j in np.flatnonzero(alone):
        i = np.flatnonzero(mode.C[j])[0]
        if not readings[i].any():
            readings[i, j] = 1 / mode.C[j, i]
    return readings


def _written(model: Model, weights: Array, factor: float) -> Growth:
    """The largest weight becomes ±1. The inputs come first, and the first is positive."""
    names, order = model.outputs + model.inputs, np.roll(range(len(weights)), len(model.inputs))
    unit = np.abs(weights).max() * np.sign(next(filter(None, weights[order])))
    rounded = np.array([float(f"{weight / unit:.3g}") for weight in weights])
    parts = [
        f"{'-' if rounded[j] < 0 else '+'} {abs(rounded[j]):g} * {names[j]}".replace(" 1 * ", " ")
        for j in order
        if rounded[j]
    ]
    return Growth(" ".join(parts).removeprefix("+ "), rounded, round_up(factor * abs(unit)))

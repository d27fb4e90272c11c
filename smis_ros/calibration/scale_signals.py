"""The value of a `ScaleSignal` along a whole recording, as the estimator finds it step by step."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.fading import faded_sums
from smis_ros.calibration.samples import Samples
from smis_ros.model.expression import Nonlinear
from smis_ros.model.noise import ScaleSignal
from smis_ros.model.system import Mode
from smis_ros.model.tape import Tape


def signal_values(signal: ScaleSignal, mode: Mode, samples: Samples) -> Array:
    """By row, the most that it may be; NaN where something that it reads is absent."""
    if signal.term is not None:
        return _term_sizes(signal.term, len(mode.A), samples)
    weights, outputs = np.array(signal.weights), samples.y.shape[1]
    read, on_inputs = weights != 0, np.abs(weights[outputs:])
    s = samples.signals[:, read] @ weights[read]
    radius = samples.radius[:, on_inputs > 0] @ on_inputs[on_inputs > 0]
    radius[np.isnan(s)] = np.nan
    least, most = np.maximum(np.abs(s) - radius, 0.0), np.abs(s) + radius
    if signal.shape == "change":
        remembered = s if read[:outputs].any() else np.nan_to_num(s)
        return _changes(remembered, samples, signal.fade) + radius
    if signal.shape == "above":
        return np.asarray(np.maximum(most - signal.level, 0.0))
    if signal.shape == "below":
        return np.where(least > signal.level, 0.0, np.minimum(most, signal.level))
    if signal.shape == "near":
        return np.asarray(np.maximum(1 - least / signal.level, 0.0))
    return np.asarray(most)


def _term_sizes(term: Nonlinear, states: int, samples: Samples) -> Array:
    inputs = samples.signals[:, samples.y.shape[1] :].T
    points = np.vstack([np.zeros((states, len(samples.y))), inputs])
    return np.asarray(np.abs(Tape.of_terms([term]).values(points)[0]))


def _changes(s: Array, samples: Samples, fade: float) -> Array:
    """``s − m`` is the sum of the earlier steps of `s`, each faded by its age."""
    changes, known = np.full(len(s), np.nan), np.flatnonzero(~np.isnan(s))
    steps = np.diff(s[known], prepend=0.0)
    steps[np.diff(np.cumsum(samples.starts)[known], prepend=-1) > 0] = 0.0
    changes[known] = np.abs(faded_sums(steps, fade))
    return changes


def allowances(mode: Mode, samples: Samples) -> Array:
    """By row, what scale errors and doubt allow on each output and each process channel."""
    allowed = np.pad(samples.doubt, ((0, 0), (0, len(mode.process.peak))))
    for first, noise in ((0, mode.measurement), (len(mode.C), mode.process)):
        for scale in noise.scales:
            values = np.nan_to_num(signal_values(scale.signal, mode, samples))
            allowed[:, first + scale.channel] += scale.factor * values
    return allowed

"""The Gaussian model that both baselines share, fitted to healthy data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from filterpy.kalman import KalmanFilter
from scipy.linalg import block_diag, solve_discrete_are
from scipy.optimize import minimize

from experiments.comparison.trials import Trial
from smis_ros.arrays import Array
from smis_ros.model.system import Mode, Model

_SETTLING = 20  # steps that the likelihood leaves out
_LOG_SCALES = (np.log(1e-4), np.log(10.0))  # of a variance, over the square of its peak bound


class Signals(NamedTuple):
    """One row per step with all outputs. `u` is the input that led up to it."""

    times: Array
    y: Array
    u: Array


def signals_of(trial: Trial, model: Model) -> Signals:
    """A command that is not known counts as zero."""
    frames, rows = trial.frames(model), []
    for before, frame in zip([frames[0], *frames], frames, strict=False):
        if np.isfinite(frame.y).all():
            rows.append((frame.elapsed, frame.y, frame.applied[0] if frame.applied else before.u))
    times, y, u = map(np.array, zip(*rows, strict=True))
    return Signals(times, y, np.nan_to_num(u))


@dataclass(frozen=True, eq=False)
class Gaussian:
    """A linear model with white noise of covariances `Q` and `R`. Its first mode is healthy.

    The state starts about zero, with the covariance `P`.
    """

    model: Model
    Q: Array
    R: Array
    P: Array

    @property
    def healthy(self) -> Mode:
        """The mode without a fault."""
        return self.model.modes[0]

    def filter(self) -> KalmanFilter:
        """The healthy mode's filter."""
        mode = self.healthy
        kalman = KalmanFilter(dim_x=len(mode.A), dim_z=len(mode.C), dim_u=mode.B.shape[1])
        kalman.F, kalman.B, kalman.H, kalman.Q, kalman.R = mode.A, mode.B, mode.C, self.Q, self.R
        kalman.x, kalman.P = np.zeros(len(mode.A)), self.P
        return kalman


def with_offsets(model: Model) -> Gaussian:
    """Further states learn a constant offset on each noise channel. The rest is as if uniform."""
    mode = model.modes[0]
    process, measurement = mode.process.peak**2, mode.measurement.peak**2
    n, added = len(mode.A), len(process) + len(measurement)
    A = block_diag(mode.A, np.eye(added))
    A[:n, n : n + len(process)] = mode.W
    C = np.hstack([mode.C, np.zeros((len(mode.C), len(process))), np.eye(len(mode.C))])
    below = ((0, added), (0, 0))
    modes = [replace(m, A=A, B=np.pad(m.B, below), C=C, G=np.pad(m.G, below)) for m in model.modes]
    return Gaussian(
        replace(model, modes=tuple(modes)),
        Q=np.pad(mode.W * process @ mode.W.T / 3, (0, added)),
        R=np.diag(measurement / 3),
        P=np.diag(np.concatenate([np.ones(n), process, measurement])),
    )


def fit_gaussian(model: Model, healthy: Sequence[Trial]) -> Gaussian:
    """One variance for each channel, by maximum likelihood."""
    mode, runs = model.modes[0], [signals_of(trial, model) for trial in healthy]
    steps = min(len(run.times) for run in runs)
    y = np.stack([run.y[:steps] for run in runs], axis=1)
    u = np.stack([run.u[:steps] for run in runs], axis=1)
    squares = np.concatenate([mode.process.peak, mode.measurement.peak]) ** 2

    def scaled(logs: Array) -> Gaussian:
        process, measurement = np.split(squares * np.exp(logs), [len(mode.process.peak)])
        return Gaussian(
            model, mode.W * process @ mode.W.T, np.diag(measurement), np.eye(len(mode.A))
        )

    start, bounds = np.full(len(squares), -1.0), [_LOG_SCALES] * len(squares)
    return scaled(minimize(lambda logs: _surprise(scaled(logs), y, u), start, bounds=bounds).x)


def _surprise(gaussian: Gaussian, y: Array, u: Array) -> float:
    """Twice the negative log-likelihood per step of the steady filter, but for a constant."""
    A, B, C = gaussian.healthy.A, gaussian.healthy.B, gaussian.healthy.C
    P = solve_discrete_are(A.T, C.T, gaussian.Q, gaussian.R)
    S = C @ P @ C.T + gaussian.R
    gain, x, innovations = np.linalg.solve(S, C @ P), y[0] @ np.linalg.pinv(C).T, []
    for measured, pushed in zip(y[1:], u[1:] @ B.T, strict=True):
        x = x @ A.T + pushed
        innovations.append(measured - x @ C.T)
        x = x + innovations[-1] @ gain
    r = np.concatenate(innovations[_SETTLING:])
    return float(np.linalg.slogdet(S)[1] + np.trace(np.linalg.solve(S, r.T @ r)) / len(r))

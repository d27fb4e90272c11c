"""The smallest invariant ellipsoid of a linear mode, without an SDP solver.

For a fixed decay `α` and noise weights `τ`, the SDP's optimum is the Kalman filter of
``Ā / √α`` with noise covariances ``B Bᵀ / τ``. The best `τ` for a fixed gain is in closed form, so
the two alternate. This takes milliseconds where the SDP of twelve states takes many seconds. For
a nonlinear mode it solves the middle slopes, which gives the SDP its coordinates.
"""

from __future__ import annotations

import warnings

import numpy as np
from scipy.linalg import solve_discrete_are, solve_discrete_lyapunov

from smis_ros.arrays import Array
from smis_ros.design.frame import Frame
from smis_ros.gains.ellipsoid import ObserverGain

_ROUNDS = 6
_FLOOR = 1e-10  # a little noise everywhere keeps both equations well posed


def riccati_gain(frame: Frame, decay: float, fixed: Array | None = None) -> ObserverGain | None:
    """Return None if no gain, or not the `fixed` one, decays this fast."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # the result is proved or rejected later
            return _alternate(frame, decay, None if fixed is None else frame.own_gain(fixed))
    except (np.linalg.LinAlgError, ValueError):
        return None


def _alternate(frame: Frame, decay: float, fixed: Array | None) -> ObserverGain | None:
    A, C = (M / np.sqrt(decay) for M in frame.affine(frame.errors.from_error @ frame.basis))
    groups = frame.noise_groups()
    B, D = (np.hstack(parts) for parts in zip(*groups, strict=True))
    group = np.repeat(np.arange(len(groups)), [g.state.shape[1] for g in groups])
    shares = np.ones(len(groups))
    for _ in range(_ROUNDS):
        weights = (1 - decay) * shares / shares.sum()
        spread = 1 / np.sqrt(weights[group])
        L = _kalman(A, C, B * spread, D * spread) if fixed is None else fixed
        closed, noise = A - L @ C, B - L @ D
        if np.abs(np.linalg.eigvals(closed)).max() >= 1:
            return None
        cost = solve_discrete_lyapunov(closed.T, frame.size_metric())
        shares = np.sqrt(np.bincount(group, np.abs(np.sum(noise * (cost @ noise), axis=0))))
        shares += 1e-4 * shares.mean() + 1e-300
    covariance = (noise * spread) @ (noise * spread).T
    shape = solve_discrete_lyapunov(closed, _floored(covariance))
    return frame.gain(L, np.linalg.inv(shape), decay, weights, np.zeros(0))


def _kalman(A: Array, C: Array, B: Array, D: Array) -> Array:
    if not len(C):
        return np.zeros((len(A), 0))
    R, S = _floored(D @ D.T), B @ D.T
    X = solve_discrete_are(A.T, C.T, _floored(B @ B.T), R, s=S)
    return np.linalg.solve(C @ X @ C.T + R, (A @ X @ C.T + S).T).T


def _floored(covariance: Array) -> Array:
    size = max(float(covariance.diagonal().max()), 1e-6)
    return (covariance + covariance.T) / 2 + _FLOOR * size * np.eye(len(covariance))

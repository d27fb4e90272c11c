"""The limit of any sound test: can some state, unknown input and admissible noise explain a window?

This is the primal problem, on simulated outputs. It shares nothing with the design of the tests.
"""

from __future__ import annotations

import cvxpy as cp
import numpy as np

from smis_ros import Estimator
from smis_ros.arrays import Array
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode


def channels(mode: Mode) -> list[tuple[Array, Array]]:
    """How a fault on each sensor, and then on each actuator, enters the state and the outputs."""
    sensors = [(np.zeros(len(mode.A)), column) for column in np.eye(len(mode.C))]
    return sensors + list(zip(mode.B.T, mode.D.T, strict=True))


def response(mode: Mode, on_state: Array, on_output: Array, shape: Array, lead: int) -> Array:
    """The outputs of a linear mode at rest for `lead` steps, and then under a noise-free fault."""
    x, outputs = np.zeros(len(mode.A)), []
    for value in np.r_[np.zeros(lead), shape]:
        outputs.append(mode.C @ x + on_output * value)
        x = mode.A @ x + on_state * value
    return np.array(outputs)


def limit(mode: Mode, outputs: Array, window: int) -> float:
    """The largest multiple of `outputs` for which every window can be explained."""
    seen = cp.Parameter((window, len(mode.C)))
    x, size = cp.Variable((window, len(mode.A))), cp.Variable()
    w, v = cp.Variable((window - 1, mode.W.shape[1])), cp.Variable(seen.shape)
    moved, measured = x[:-1] @ mode.A.T + w @ mode.W.T, x @ mode.C.T + v
    if mode.G.size:
        d = cp.Variable((window, mode.G.shape[1]))
        moved, measured = moved + d[:-1] @ mode.G.T, measured + d @ mode.H.T
    constraints = [x[1:] == moved, measured == size * seen, size <= 1e6]
    constraints += _admissible(w, mode.process) + _admissible(v, mode.measurement)
    problem = cp.Problem(cp.Maximize(size), constraints)
    sizes = []
    for end in range(window, len(outputs) + 1):
        if not np.array_equal(seen.value, outputs[end - window : end]):
            seen.value = outputs[end - window : end]
            sizes.append(problem.solve(solver=cp.CLARABEL))
    return float(min(sizes)) if min(sizes) < 1e5 else np.inf


def smallest_detected(estimator: Estimator, outputs: Array, q: int = 0) -> float:
    """The smallest multiple of `outputs` that eliminates mode `q`; its tests are linear in it."""
    probe, rest = 1e-3, np.zeros(len(estimator.model.inputs))
    estimator.reset()
    largest = max(estimator.step(probe * y, rest).ratios[q] for y in outputs)
    return float(probe / largest) if largest > 1e-12 else np.inf


def _admissible(values: cp.Variable, noise: Noise) -> list[cp.Constraint]:
    if noise.ball:
        return [cp.norm(values, 2, axis=1) <= noise.peak[0]]
    constraints = [cp.abs(values) <= np.tile(noise.peak, (values.shape[0], 1))]
    for mean in noise.means:
        for start in range(values.shape[0] - mean.steps + 1):
            total = cp.sum(values[start : start + mean.steps, mean.channel])
            constraints.append(cp.abs(total) <= mean.steps * mean.bound)
    return constraints

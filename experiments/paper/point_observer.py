"""An H∞ point observer that treats the unknown input as one more disturbance.

This is a reconstruction of the paper's baseline, after Zheng, Xu and Zhang (2020), whose text we
have not seen. It is told the true mode. With `J` between the Jacobians of `f`::

    x̂⁺ = f(x̂) + L (y − C x̂)
    e⁺ = (J − L C) e + (G − L H) d + W w − L v
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import cvxpy as cp
import numpy as np

from smis_ros.arrays import Array
from smis_ros.design.slopes import bound_terms
from smis_ros.model.system import Mode, Model


@dataclass(frozen=True)
class PointObserver:
    """`P` proves that the H∞ gain from ``(d / weight, w, v)`` to the error is at most `gamma`."""

    mode: Mode
    L: Array
    P: Array
    gamma: float

    def run(self, measurements: Array) -> tuple[Array, Array]:
        """The estimates of the state, and of the unknown input that best fits what is left."""
        mode, no_input = self.mode, np.zeros(0)
        x, states = mode.initial.state, []
        for y in measurements:
            states.append(x)
            moved = mode.A @ x + mode.E @ mode.term_values(x, no_input)
            x = moved + self.L @ (y - mode.C @ x)
        left = measurements - np.array(states) @ mode.C.T
        return np.array(states), left @ np.linalg.pinv(mode.H).T


def jacobians(model: Model, mode: Mode) -> list[Array]:
    """The corners of the proved slopes."""
    bounds = bound_terms(model, mode)
    ends = map(set, zip(bounds.slope_low.ravel(), bounds.slope_high.ravel(), strict=True))
    corners = itertools.product(*map(sorted, ends))
    return [mode.A + mode.E @ np.reshape(slopes, bounds.slope_low.shape) for slopes in corners]


def design_point_observer(model: Model, mode: Mode, weight: float = 1.0) -> PointObserver:
    """Minimise γ in the bounded-real inequality, in `P` and ``Y = P L``, at each corner.

    `weight` is how many times larger than the noise the unknown input is taken to be.
    """
    outputs, n = mode.C.shape
    P, Y, squared = cp.Variable((n, n), symmetric=True), cp.Variable((n, outputs)), cp.Variable()
    PB = cp.hstack([weight * (P @ mode.G - Y @ mode.H), P @ mode.W, -Y])
    zero, identity = np.zeros(PB.shape), np.eye(PB.shape[1])
    constraints = [
        cp.bmat([[P - np.eye(n), zero, PA.T], [zero.T, squared * identity, PB.T], [PA, PB, P]]) >> 0
        for PA in (P @ J - Y @ mode.C for J in jacobians(model, mode))
    ]
    problem = cp.Problem(cp.Minimize(squared), constraints)
    problem.solve(solver=cp.CLARABEL)
    if problem.status != cp.OPTIMAL:
        raise RuntimeError(f"no H∞ observer for {mode.name}: the program is {problem.status}")
    L = np.linalg.solve(P.value, Y.value)
    return PointObserver(mode, L, P.value, float(np.sqrt(squared.value)))

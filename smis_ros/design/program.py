"""The weights with the least worst-case noise: a linear program, or a cone program for a ball.

For a test this is the dual of asking whether any state, unknown input and admissible noise can
explain a window that holds the fault. So its optimum is the smallest fault that any sound test of
that length can see.
"""

from __future__ import annotations

import cvxpy as cp
import numpy as np
from scipy import sparse

from smis_ros.arrays import Array
from smis_ros.design.solver import solved
from smis_ros.gains.rounding import without_dust
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window_noise import NoisePart, WindowNoise


class LeastNoise:
    """One program over a window's subspace, solved for many tests and targets."""

    def __init__(self, subspace: Subspace, noise: WindowNoise) -> None:
        self._subspace = subspace
        self._scale = subspace.window.scale[subspace.usable]
        self._scaled = cp.Variable(len(self._scale))
        # A model without states has no equations, and older cvxpy has no empty parameter.
        none = np.zeros((1, len(self._scale)))
        equations = subspace.equations if len(subspace.equations) else none
        self._wanted = cp.Parameter(len(equations))
        self._signature = cp.Parameter(len(self._scale))
        self._response = cp.Parameter()
        self._means: list[tuple[cp.Variable, Array]] = []
        self._constraints = [
            sparse.csr_matrix(equations) @ self._scaled == self._wanted,
            self._signature @ self._scaled == self._response,
        ]
        cost = sum(self._worst_case(part) for part in noise.parts)
        self._problem = cp.Problem(cp.Minimize(cost), self._constraints)
        # The simplex method ends on a corner, whose many exact zeros make a row cheap to run.
        simplex = {"solver": cp.SCIPY, "scipy_options": {"method": "highs-ds", "presolve": False}}
        linear = all(part.ball == 1 for part in noise.parts)
        self._solvers = [simplex] * linear + [{"solver": cp.CLARABEL}]

    def test(self, signature: Array) -> tuple[Array, Array] | None:
        """The weights and mean weights of the sharpest test for a visible signature."""
        scaled = signature[self._subspace.usable] / self._scale
        self._signature.value, self._response.value = scaled / np.linalg.norm(scaled), 1.0
        self._wanted.value = np.zeros(self._wanted.size)
        return self._solve(1.0)

    def estimate(self, target: int) -> tuple[Array, Array] | None:
        """The weights and mean weights of the tightest estimate of a coordinate."""
        wanted = self._subspace.wanted(np.array([target]))[0]
        self._signature.value, self._response.value = np.zeros(len(self._scale)), 0.0
        self._wanted.value = wanted / wanted.max()
        return self._solve(wanted.max())

    def _solve(self, size: float) -> tuple[Array, Array] | None:
        if not any(solved(self._problem, **options) for options in self._solvers):
            return None
        weights = np.zeros(len(self._subspace.usable))
        scaled = without_dust(np.asarray(self._scaled.value)[None])[0]
        weights[self._subspace.usable] = scaled / self._scale
        means = [np.asarray(variable.value) / unit for variable, unit in self._means]
        return size * weights, size * np.concatenate([np.zeros(0), *means])

    def _worst_case(self, part: NoisePart) -> cp.Expression:
        effect = part.effect(self._subspace.units) * part.peak
        g = sparse.csr_matrix(effect.T) @ self._scaled
        if part.ball > 1:
            by_sample = cp.reshape(g, (part.ball, len(part.peak) // part.ball), order="F")
            return cp.sum(cp.norm(by_sample, 2, axis=0))
        if not part.mean_bounds.size:
            return self._absolute_sum(g)
        unit = np.maximum(part.peak @ part.means, 1e-300)
        means = cp.Variable(len(unit))
        self._means.append((means, unit))
        rest = g - sparse.csr_matrix(part.peak[:, None] * part.means / unit) @ means
        return self._absolute_sum(rest) + self._absolute_sum(
            cp.multiply(part.mean_bounds / unit, means)
        )

    def _absolute_sum(self, values: cp.Expression) -> cp.Expression:
        """``‖values‖₁`` with half the constraints that cvxpy's own form has."""
        above, below = (cp.Variable(values.shape, nonneg=True) for _ in range(2))
        self._constraints.append(values == above - below)
        return cp.sum(above + below)

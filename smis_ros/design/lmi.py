"""The semidefinite programs for an observer's gain, in `P` and ``Y = P L``.

Both say that ``V(e⁺) ≤ eᵀ budget e + Σ τ ‖ω‖²`` for every slope. By a Schur complement::

    ⎡ budget   0    (P Ā)ᵀ ⎤
    ⎢   0      τ    (P B)ᵀ ⎥ ⪰ 0
    ⎣  P Ā    P B     P    ⎦

It is imposed at each corner of the slopes, or once with a multiplier for each uncertain block.
"""

from __future__ import annotations

import warnings
from contextlib import suppress

import cvxpy as cp
import numpy as np

from smis_ros.arrays import Array
from smis_ros.design.frame import Affine, Frame
from smis_ros.design.solver import surviving_panics
from smis_ros.gains.ellipsoid import ObserverGain, uses_vertices

_MOST_ITERATIONS = 60  # only a hopeless problem takes more
_SLACK = 1e-6  # lifts the multipliers clear of the solver's tolerance


class Dissipation:
    """The variables and the matrix inequality that both objectives share."""

    def __init__(self, frame: Frame, fixed: Array | None) -> None:
        n, channels = frame.errors.n, len(frame.channels)
        self.frame = frame
        self.P = cp.Variable((n, n), symmetric=True)
        self._fixed = frame.own_gain(fixed) if fixed is not None else None
        if not channels:
            self._fixed = np.zeros((n, 0))
        self._Y = cp.Variable((n, max(channels, 1)))
        self.groups = frame.noise_groups()
        self._blocks = () if uses_vertices(frame.errors) else frame.errors.scaled.slopes.blocks
        self._multipliers = [cp.Variable(nonneg=True) for _ in self._blocks]
        self._sizes = [np.linalg.norm(block.right @ frame.basis, 2) for block in self._blocks]

    def constraints(self, budget: cp.Expression, weights: list[cp.Expression]) -> list:
        """The inequality, with one weight for each noise group."""
        frame, errors = self.frame, self.frame.errors
        inputs = [
            (group, weight)
            for group, weight in zip(self.groups, weights, strict=True)
            if group.state.any() or group.residual.any()
        ]
        for block, size, m in zip(self._blocks, self._sizes, self._multipliers, strict=True):
            F = block.right @ frame.basis / size
            budget = budget - m * (F.T @ F)
            inputs.append((frame.affine(errors.from_state @ block.left * size), m))
        corners = errors.from_error[None] if self._blocks else errors.vertices()
        return [self._matrix(frame.affine(A @ frame.basis), budget, inputs) >> 0 for A in corners]

    def gain(self, decay: float, weights: Array) -> ObserverGain:
        """The solution, in the model's units."""
        P: Array = np.asarray(self.P.value, dtype=float)
        L = np.linalg.pinv(P) @ np.asarray(self._Y.value) if self._fixed is None else self._fixed
        found = np.array([m.value for m in self._multipliers], dtype=float)
        multipliers = (found * (1 + _SLACK) + _SLACK * (1 - decay)) / np.square(self._sizes)
        return self.frame.gain(L, P, decay, weights, multipliers)

    def _matrix(
        self, A: Affine, budget: cp.Expression, inputs: list[tuple[Affine, cp.Expression]]
    ) -> cp.Expression:
        PA = self._times_P(A)
        if not inputs:
            return cp.bmat([[budget, PA.T], [PA, self.P]])
        effects = zip(*(effect for effect, _ in inputs), strict=True)
        PB = self._times_P(Affine(*(np.hstack(parts) for parts in effects)))
        tau = cp.diag(cp.hstack([w * np.ones(effect.state.shape[1]) for effect, w in inputs]))
        zero = np.zeros(PB.shape)
        return cp.bmat([[budget, zero, PA.T], [zero.T, tau, PB.T], [PA, PB, self.P]])

    def _times_P(self, M: Affine) -> cp.Expression:
        if self._fixed is not None:
            return self.P @ (M.state - self._fixed @ M.residual)
        return self.P @ M.state - self._Y @ M.residual


class SmallestEllipsoid:
    """Minimise the radius of an invariant ellipsoid: ``budget = α P`` and ``Σ τ ≤ 1 − α``."""

    def __init__(self, frame: Frame, fixed: Array | None = None) -> None:
        self._lmi = lmi = Dissipation(frame, fixed)
        self._decay = cp.Parameter(nonneg=True)
        self._weights = cp.Variable(len(lmi.groups), nonneg=True)
        tightness = cp.Variable()
        weights = [self._weights[i] for i in range(len(lmi.groups))]
        constraints = lmi.constraints(self._decay * lmi.P, weights)
        constraints += [
            cp.sum(self._weights) <= 1 - self._decay,
            lmi.P >> tightness * frame.size_metric(),
            tightness <= 1e4,  # keeps the problem bounded when there is no noise
        ]
        self._problem = cp.Problem(cp.Maximize(tightness), constraints)

    def solve(self, decay: float) -> ObserverGain | None:
        """The best gain at this decay, not yet proved."""
        self._decay.value = decay
        if not _solved(self._problem):
            return None
        return self._lmi.gain(decay, np.asarray(self._weights.value))


def hinf_gain(frame: Frame) -> Array | None:
    """The gain with the least H∞ norm from the noises, each over its bound, to the state error."""
    lmi = Dissipation(frame, None)
    squared_norm = cp.Variable(nonneg=True)
    constraints = lmi.constraints(lmi.P - frame.size_metric(), [squared_norm] * len(lmi.groups))
    if not _solved(cp.Problem(cp.Minimize(squared_norm), constraints)):
        return None
    return lmi.gain(1.0, np.ones(len(lmi.groups))).L


def _solved(problem: cp.Problem) -> bool:
    """Whether the variables now hold a candidate. An inaccurate one is worth checking too."""
    with surviving_panics(), suppress(cp.SolverError), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        problem.solve(solver=cp.CLARABEL, max_iter=_MOST_ITERATIONS)
        return problem.status in cp.settings.SOLUTION_PRESENT
    return False

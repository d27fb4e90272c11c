"""The weights with the least worst-case noise: a linear program, or a cone program for a ball.

With `θ` the scaled weights of a row and `μ` the part of its noise that is charged to means::

    minimise   Σ ‖effect (θ, μ)‖ over each group of noise entries
    such that  K θ = wanted,  and for a test  signature · θ = 1

For a test this is the dual of asking whether any state, unknown input and admissible noise can
explain a window that holds the fault. So its optimum is the smallest fault that any sound test of
that length can see.
"""

from __future__ import annotations

from functools import cache, partial

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Index
from smis_ros.design.least_norms import Cones, NormSum, Simplex
from smis_ros.gains.rounding import without_dust
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window_noise import NoisePart, WindowNoise

#: The weights and mean weights of a row, or None if no solver found them.
Solution = tuple[Array, Array] | None


def least_noise(
    subspace: Subspace, noise: WindowNoise, signatures: Array, targets: Index
) -> list[Solution]:
    """The sharpest test for each visible signature, then the tightest estimate of each target."""
    scale = subspace.window.scale[subspace.usable]
    responses = signatures[:, subspace.usable] / scale
    responses /= np.linalg.norm(responses, axis=1, keepdims=True)
    mean_units = [np.maximum(part.peak @ part.means, 1e-300) for part in noise.parts]
    problem = _problem(subspace, noise, mean_units)
    responses = np.pad(responses, ((0, 0), (0, noise.mean_count)))
    # The simplex method ends on a corner, whose many exact zeros make a row cheap to run.
    simplex = Simplex(problem) if (problem.groups == 1).all() else None
    cones = cache(partial(Cones, problem))

    def solve(wanted: Array, response: Array | None = None) -> Solution:
        size = wanted.max() if response is None else 1.0
        found = None if simplex is None else simplex.solve(wanted / size, response)
        if found is None:
            found = cones().solve(wanted / size, response)
        if found is None:
            return None
        weights = np.zeros(len(subspace.usable))
        weights[subspace.usable] = without_dust(found[None, : len(scale)])[0] / scale
        return size * weights, size * found[len(scale) :] / np.concatenate(mean_units)

    tests = [solve(np.zeros(len(subspace.equations)), response) for response in responses]
    return tests + [solve(wanted) for wanted in subspace.wanted(targets)]


def _problem(subspace: Subspace, noise: WindowNoise, mean_units: list[Array]) -> NormSum:
    blocks = [_cost(subspace, *pair) for pair in zip(noise.parts, mean_units, strict=True)]
    on_weights, on_means, groups = zip(*blocks, strict=True)
    effects = sparse.hstack([sparse.vstack(on_weights), sparse.block_diag(on_means)], "csr")
    equations = sparse.csr_matrix(subspace.equations)
    equations.resize(equations.shape[0], effects.shape[1])
    return NormSum(effects, np.concatenate(groups), equations)


def _cost(
    subspace: Subspace, part: NoisePart, unit: Array
) -> tuple[sparse.csr_matrix, sparse.csr_matrix, Index]:
    """One noise's entries by `θ` and by its own `μ`: what the means leave, then the means."""
    entries, means = len(part.peak), len(unit)
    on_weights = sparse.csr_matrix((part.effect(subspace.units) * part.peak).T)
    on_weights.resize(entries + means, on_weights.shape[1])
    on_means = np.vstack([-part.peak[:, None] * part.means, np.diag(part.mean_bounds)]) / unit
    groups = np.repeat([part.ball, 1], [entries // part.ball, means])
    return on_weights, sparse.csr_matrix(on_means), groups

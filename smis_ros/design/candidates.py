"""The best rows of one window, for each fault and for each coordinate."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.design.effort import Effort
from smis_ros.design.program import least_noise
from smis_ros.gains.faults import VISIBLE, Fault, step_shapes
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import TEST, Rows
from smis_ros.gains.window_noise import WindowNoise


def candidate_rows(
    subspace: Subspace, noise: WindowNoise, faults: Sequence[Fault], targets: Index, effort: Effort
) -> Rows:
    """Least-squares rows, replaced by the optimal ones if the effort allows. Both are sound."""
    window, shapes = subspace.window, effort.shapes
    signatures = np.vstack([fault.signatures(shapes) for fault in faults])
    seen = np.flatnonzero(subspace.visibility(signatures) > VISIBLE).tolist()
    sought = [faults[i // len(shapes)] for i in seen]
    estimates, targets = _estimates(subspace, targets)
    weights = np.vstack([subspace.matched(signatures[seen]), estimates])
    means = np.zeros((len(weights), noise.mean_count))

    if effort.exact and subspace.dimension:
        for i, solution in enumerate(least_noise(subspace, noise, signatures[seen], targets)):
            if solution is not None:
                weights[i], means[i] = solution

    # A test then reads in its fault's own units, and its threshold is the least it can see.
    every_shape = np.vstack([shapes, step_shapes(window.length)])
    for i, fault in enumerate(sought):
        response = np.abs(fault.signatures(every_shape) @ weights[i]).max()
        weights[i], means[i] = weights[i] / response, means[i] / response

    labels = tuple(fault.label for fault in sought) + ("",) * len(targets)
    targets = np.r_[np.full(len(sought), TEST), targets]
    rows, sound = subspace.refit(
        Rows(window.length, window.tracked, weights, means, targets, labels)
    )
    return rows.take(np.flatnonzero(sound))


def _estimates(subspace: Subspace, targets: Index) -> tuple[Array, Index]:
    """The least-squares estimates of the targets that this window determines, and those targets."""
    window = subspace.window
    if window.length == 1:  # an unknown input is that of the step before
        targets = targets[targets < len(window.A)]
    estimates = subspace.nearest(np.zeros((len(targets), len(window.scale))), targets)
    possible = subspace.holds(estimates, targets)
    return estimates[possible], targets[possible]

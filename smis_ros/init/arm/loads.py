"""Find the stretches of a recording in which the arm carried one and the same load."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.optimize import minimize

from smis_ros.arrays import Array, Index
from smis_ros.init.arm.fit import Fit, solve
from smis_ros.init.arm.links import point_mass

# What a further stretch must take off the squared errors, each in units of its usual size. The
# first rounds are lenient, since unknown loads still swell those sizes.
_PRICES = (5.0, 10.0, 40.0, 150.0)
_CLEARLY_BETTER = 1.5  # the factor by which loads must shrink the product of the joints' errors
# rad/s. A load is taken up as the arm starts to move. A drop at a lower speed passes for placing.
_HANDLING = 0.3
_CHANGE = 0.2  # of the range of masses; less may be the fit's own error
_FAR = 0.5  # m from the link's end; a centre there must explain twice as much to be taken
_SHORTEST = 5  # rows; a shorter stretch is a bump, or the moment of a change


def with_loads(unloaded: Fit) -> Fit:
    """The fit with a mass for each stretch, if that is clearly better."""
    fit = replace(unloaded, centre=_likeliest_centre(unloaded))
    for price in _PRICES:
        effects = fit.per_kilogram * fit.weights
        shown = fit.misfits * fit.weights + effects * fit.loads[:, None]
        stretches = _partition((effects * shown).sum(axis=1), (effects**2).sum(axis=1), price)
        if not stretches.any():
            return unloaded
        fit = solve(replace(fit.problem, centre=fit.centre, stretches=stretches))
        if fit.gain_over(unloaded) < _CLEARLY_BETTER:
            return unloaded
    return fit


def _likeliest_centre(fit: Fit) -> Array:
    """Where a mass that changes every few rows would explain most of the misfits."""
    effects = fit.problem.columns[..., fit.problem.hand] * (fit.readings * fit.weights)[..., None]
    starts = np.arange(0, len(effects), _SHORTEST)
    pulls = np.add.reduceat(np.einsum("rjp,rj->rp", effects, fit.misfits * fit.weights), starts)
    evidence = np.add.reduceat(effects.swapaxes(1, 2) @ effects, starts)

    def loss(shift: Array) -> float:
        load = point_mass(fit.centre + shift)
        explained = ((pulls @ load) ** 2 / (evidence @ load @ load + 1e-12)).sum()
        return float(-explained / (1 + (shift @ shift / _FAR**2) ** 2))

    simplex = np.vstack([np.zeros(3), np.eye(3) * _FAR / 4])
    options = {"initial_simplex": simplex, "xatol": 1e-3, "fatol": np.inf}
    return np.asarray(
        fit.centre + minimize(loss, simplex[0], method="Nelder-Mead", options=options).x
    )


def mass_range(fit: Fit) -> tuple[float, float]:
    """Of the masses, leaving out what each stretch is too short or too lightly loaded to show."""
    stretches = fit.problem.stretches
    if stretches is None:
        return 0.0, 0.0
    evidence = np.bincount(stretches, ((fit.per_kilogram * fit.weights) ** 2).sum(axis=1))
    doubts = np.sqrt(np.bincount(stretches) / evidence)
    sure = fit.masses[doubts <= max(np.ptp(fit.masses) / 4, np.median(doubts))]
    return float(sure.min()), float(sure.max())


def handling_speed(fit: Fit) -> float:
    """The sum of the joints' speeds up to which a load may change: the usual, or as recorded.

    A change is placed to within a few rows, so the slowest of those counts.
    """
    speeds = np.abs(fit.problem.rows.velocity).sum(axis=1)
    changes = np.flatnonzero(np.abs(np.diff(fit.loads)) > _CHANGE * np.ptp(fit.loads)) + 1
    recorded = [speeds[max(row - _SHORTEST, 0) : row + _SHORTEST].min() for row in changes]
    return float(max([_HANDLING, *(2 * speed for speed in recorded)]))


def _partition(pulls: Array, evidence: Array, price: float) -> Index:
    """Maximise ``Σ ((Σ pulls)² / Σ evidence − price)`` over stretches, by dynamic programming."""
    pulled, known = (np.r_[0.0, np.cumsum(values)] for values in (pulls, evidence))
    best, starts = np.full(len(pulled), -np.inf), np.zeros(len(pulled), int)
    best[0] = 0.0
    for end in range(_SHORTEST, len(pulled)):
        early = slice(end - _SHORTEST + 1)
        gains = (pulled[end] - pulled[early]) ** 2 / (known[end] - known[early] + 1e-12)
        totals = best[early] + gains
        starts[end] = totals.argmax()
        best[end] = totals[starts[end]] - price
    begins, end = np.zeros(len(pulls), bool), starts[-1]
    while end:
        begins[end], end = True, starts[end]
    return np.cumsum(begins)

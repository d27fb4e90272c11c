"""Foresee how the run-time enclosures of a mode will do, from sample points. This is no proof."""

from __future__ import annotations

from itertools import compress

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Mask
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import Window
from smis_ros.model.affine import Enclosure, radius_of
from smis_ros.model.sampling import middle_of, sample_points
from smis_ros.model.tape import Tape

_HIDDEN = 0.01  # of its range: how well a state comes to be known that no window measures
_CALM = 0.1  # a robot mostly moves at this share of the rates that its ranges allow
_TURNED = 0.3  # how far a varying direction usually is from its typical one
_UNLINKED = 1e3  # an unknown input's sampled value says nothing of its mean
_LENGTH = 9  # samples that tell whether a state is measured


class Outlook:
    """What to expect of one mode.

    Attributes:
        measured: The states that a window bounds without any enclosure.
        points, values, steps: By sample point: ``(x, u)``, the terms, and one period's change of x.
    """

    def __init__(self, scaled: ScaledMode, window: int) -> None:
        mode, n = scaled.mode, len(scaled.A)
        self._tape = Tape.of_terms(mode.terms)
        self.points = sample_points(mode.low, mode.high)
        self.values, (x, u) = self._tape.values(self.points), np.split(self.points, [n])
        terms = mode.E @ np.nan_to_num(self.values, posinf=0.0, neginf=0.0)
        self.steps = mode.A @ x - x + mode.B @ u + mode.drift[:, None] + terms
        bounds = _least_squares_bounds(Window(scaled, min(window, _LENGTH), scaled.untracked))
        self.measured: Mask = bounds < np.minimum((mode.high - mode.low)[:n] / 2, FINITE)
        hidden = _HIDDEN * middle_of(mode.low, mode.high)[1][:n]
        hidden = np.where(_findable(scaled, window), hidden, (mode.high - mode.low)[:n] / 2)
        self.known = np.where(self.measured, bounds, np.minimum(hidden, UNBOUNDED))

    def widths(self, radii: Array) -> Array:
        """By term and sample point, the half-width of its enclosure on a box of these radii."""
        around = np.zeros_like(self.points)
        around[: len(radii)] = radii[:, None]
        return radius_of(Enclosure(self._tape, len(radii))(self.points, around))

    def usual_widths(self, scaled: ScaledMode) -> Array:
        """One for each of the mode's `TermColumns`; zero for a term that is not enclosed."""
        mode, columns = scaled.mode, scaled.columns
        travel = _CALM * np.median(np.abs(self.steps), axis=1) * columns.varies_within
        terms = _typical(self.widths(self.known + travel))
        kick = np.abs(mode.W) @ mode.process.peak
        means = _mean_noise(mode.G * self.measured[:, None], 2 * self.known + kick)
        turning = np.abs(mode.flow.G if mode.flow else mode.G) * columns.turning
        pulses = columns.sways[1].of_pulse + columns.turn_sways[0] @ turning
        pulses += _HIDDEN * columns.turn_sways[1] @ turning
        per_state = _TURNED * np.abs(np.linalg.pinv(columns.E[:, columns.turn_rest]))
        widths = np.zeros(columns.count)
        widths[columns.terms] = terms
        widths[columns.term_sway] = columns.sways[0].of_range[columns.term_swayed] @ terms
        widths[columns.input_sway] = pulses[columns.input_swayed] @ (3 * means)
        widths[columns.lead] = _UNLINKED * scaled.scale_of(mode.G, 0 * mode.H)[columns.leading]
        widths[columns.turn_end] = per_state @ self.known
        widths[columns.turn_rest] = per_state @ (kick + np.abs(mode.E) @ terms)
        return np.minimum(widths, UNBOUNDED) * scaled.slopes.enclosed


def _findable(scaled: ScaledMode, window: int) -> Mask:
    """The states that enclosures may narrow: an output shows them, or their own rate holds them."""
    mode = scaled.mode
    tracked = Window(scaled, min(window, _LENGTH), scaled.slopes.of_state)
    found = np.isfinite(_least_squares_bounds(tracked))
    found[mode.shown_nonlinearly] = True
    rates = mode.flow.E if mode.flow else mode.E
    for i in np.flatnonzero(~mode.G.any(axis=1)):
        own = compress(mode.terms, rates[i])
        found[i] |= abs(mode.A[i, i]) < 1 or any(i in term.variables for term in own)
    return found


def _least_squares_bounds(window: Window) -> Array:
    subspace, states = Subspace(window), np.arange(len(window.A))
    weights = subspace.nearest(np.zeros((len(states), len(window.scale))), states)
    bounds = window.noise.worst_case(weights, np.zeros((len(states), window.noise.mean_count)))
    return np.where(subspace.holds(weights, states), bounds, np.inf)


def _typical(widths: Array) -> Array:
    """For each row, a mean that a few huge entries near a pole do not spoil."""
    usual = np.sort(widths, axis=1)[:, 3 * widths.shape[1] // 4, None]
    return np.minimum(widths, 10 * usual).mean(axis=1)


def _mean_noise(G: Array, step_noise: Array) -> Array:
    """How well one step shows each unknown input; unbounded if it drives no measured state."""
    seen = np.linalg.norm(G / np.maximum(step_noise, 1e-30)[:, None], axis=0)
    return np.divide(1, seen, out=np.full_like(seen, UNBOUNDED), where=seen > 0)

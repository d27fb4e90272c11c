"""A mode together with its slopes and the natural size of each of its signals."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.gains.slopes import Slopes, slopes_of
from smis_ros.gains.term_columns import TermColumns
from smis_ros.model.system import Mode, TermBounds


@dataclass(frozen=True, eq=False)
class ScaledMode:
    """Ranks are decided, and problems solved, on signals divided by these scales.

    An output's scale is its noise bound. The scale of a state, or of an input, is the amount of it
    that shows above that noise. So the result is the same in millimetres as in metres.

    Attributes:
        A: The linear part of the dynamics, with each term at its middle slope.
    """

    mode: Mode
    bounds: TermBounds
    columns: TermColumns
    slopes: Slopes
    A: Array
    output_scale: Array
    state_scale: Array

    @property
    def untracked(self) -> Mask:
        """For a window that takes no term of the state as data."""
        return np.zeros(self.columns.count, dtype=bool)

    @property
    def needs_enclosures(self) -> bool:
        """Whether anything of this mode is enclosed at run time."""
        discretised = self.columns.varies_within and self.columns.of_state.any()
        return bool(self.slopes.enclosed.any() or discretised)

    def with_noise_of(self, other: Mode) -> ScaledMode:
        """The same equations and scales, under another mode's noise."""
        mode = replace(self.mode, W=other.W, process=other.process, measurement=other.measurement)
        return replace(self, mode=mode)

    def scale_of(self, on_state: Array, on_output: Array) -> Array:
        """The scale of inputs that enter the state and the output by these columns."""
        effect = np.vstack(
            [on_state / self.state_scale[:, None], on_output / self.output_scale[:, None]]
        )
        size = np.linalg.norm(effect, axis=0)
        return 1 / np.where(size > 0, size, 1.0)


def scale_mode(mode: Mode, bounds: TermBounds) -> ScaledMode:
    """Find the scales of a mode."""
    columns = TermColumns(mode)
    slopes = slopes_of(mode, columns, bounds)
    A = mode.A + columns.E @ slopes.middle
    coupling = np.abs(A) + np.abs(columns.E) @ slopes.spread
    kick = np.abs(mode.W) @ mode.process.peak
    output = _first_positive(mode.measurement.peak, 1e-3 * np.abs(mode.C) @ kick, 1e-6)
    state = _state_scale(coupling, np.abs(mode.C) / output[:, None], kick)
    return ScaledMode(mode, bounds, columns, slopes, A, output, state)


def _state_scale(coupling: Array, seen: Array, kick: Array) -> Array:
    """Scale a state by the first outputs that show it, or else by what drives it."""
    visibility = seen.max(axis=0, initial=0.0)
    for _ in coupling:
        visibility = _first_positive(visibility, (visibility[:, None] * coupling).max(axis=0))
    scale = np.divide(1, visibility, out=np.zeros_like(visibility), where=visibility > 0)
    for _ in coupling:
        scale = _first_positive(scale, np.maximum(kick, coupling @ scale))
    return _first_positive(scale, 1.0)


def _first_positive(first: Array, *others: Array | float) -> Array:
    for other in others:
        first = np.where(first > 0, first, other)
    return first

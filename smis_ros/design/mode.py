"""Design everything for one mode."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.design.effort import effort_for
from smis_ros.design.observer import design_observer
from smis_ros.design.windows import RowDesigner, window_lengths
from smis_ros.gains.bundle import ModeGains, certify
from smis_ros.gains.faults import faults_against
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.gains.scaling import scale_mode
from smis_ros.gains.window import Rows
from smis_ros.model.system import Model, TermBounds


def design_mode(model: Model, index: int, bounds: TermBounds, objective: str) -> ModeGains:
    """Design the observer and the window rows, then prove them as a loader would."""
    scaled = scale_mode(model.modes[index], bounds)
    observer = design_observer(model, scaled, objective)
    gain, note = (None, observer) if isinstance(observer, str) else (observer.gain, "")
    faults = faults_against(model, scaled)

    rows = _rows(model, RowDesigner(scaled, model.window, faults), estimates=True)
    if model.delays:  # these stay sharp while a command changes
        rows += _rows(model, RowDesigner(scaled, model.window, faults, without_inputs=True), True)
    gains = certify(scaled, gain, rows, note)
    remainder = _remainder(gains)
    if not np.isfinite(remainder).any():
        return gains
    rows += _rows(model, RowDesigner(scaled, model.window, faults, remainder), estimates=False)
    return certify(scaled, gain, rows, note)


def _rows(model: Model, designer: RowDesigner, estimates: bool) -> list[Rows]:
    mode = designer.scaled.mode
    lengths = window_lengths(model.window)[
        1 if designer.tracked.any() or designer.without_inputs else 0 :
    ]
    blocks = [
        designer.rows(length, effort_for(model, mode, length, len(designer.faults)), estimates)
        for length in lengths
    ]
    return [block for block in blocks if len(block.targets)]


def _remainder(gains: ModeGains) -> Array:
    """The steady remainder of each term that is worth tracking; infinite for the others."""
    slopes, error = gains.scaled.slopes, gains.anchors()
    if gains.observer is not None:
        error = np.minimum(error, gains.observer.steady[: len(error)])
    remainder = slopes.spread @ np.minimum(error, UNBOUNDED)
    return np.where(
        slopes.of_state & (remainder < np.minimum(slopes.radius, FINITE)), remainder, np.inf
    )

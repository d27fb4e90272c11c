"""Design everything for one mode."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.design.cautions import cautions
from smis_ros.design.effort import effort_for
from smis_ros.design.observer import design_observer
from smis_ros.design.outlook import Outlook
from smis_ros.design.slopes import bound_terms
from smis_ros.design.windows import RowDesigner, window_lengths
from smis_ros.gains.bundle import ModeGains, certify
from smis_ros.gains.faults import faults_against
from smis_ros.gains.observer import Observer
from smis_ros.gains.scaling import ScaledMode, scale_mode
from smis_ros.gains.window import Rows
from smis_ros.model.system import Model, TermBounds

_MOST_SLOPES = 12  # an observer for more is slow to design, and seldom exists


def design_mode(model: Model, index: int, bounds: TermBounds, objective: str) -> ModeGains:
    """Design the observer and the window rows, then prove them as a loader would."""
    scaled, observer, caution = _scaled_with_observer(model, index, bounds, objective)
    gain, note = (None, observer) if isinstance(observer, str) else (observer.gain, "")
    faults = faults_against(model, scaled)

    rows = _rows(model, RowDesigner(scaled, model.window, faults))
    if model.delays:  # these stay sharp while a command changes
        rows += _rows(model, RowDesigner(scaled, model.window, faults, without_inputs=True))
    remainder = _remainder(gains := certify(scaled, gain, rows, note))
    if np.isfinite(remainder).any():
        designer = RowDesigner(scaled, model.window, faults)
        rows += _rows(
            model, designer, np.where(scaled.slopes.enclosed, scaled.slopes.usual, remainder)
        )
        gains = certify(scaled, gain, rows, note)
    return replace(gains, caution=caution)


def _scaled_with_observer(
    model: Model, index: int, bounds: TermBounds, objective: str
) -> tuple[ScaledMode, Observer | str, str]:
    """Keep a term's slopes if they give a useful observer. Else enclose it, if it is measured."""
    mode = model.modes[index]
    scaled = scale_mode(mode, bounds)
    if not (scaled.columns.of_state.any() or scaled.needs_enclosures):
        return scaled, design_observer(model, scaled, objective), ""
    outlook, slopes = Outlook(scaled, model.window), scaled.slopes
    spread, radius = slopes.spread[scaled.columns.terms], slopes.radius[scaled.columns.terms]
    able = (spread > 0) @ outlook.measured
    chosen = able & ((len(slopes.blocks) > _MOST_SLOPES) | (spread @ outlook.known > radius))
    if scaled.needs_enclosures and mode.G.any():  # A window's estimates cannot use slopes.
        chosen |= able & ~((spread > 0) @ ~outlook.measured)
    while True:
        scaled = scale_mode(mode, bounds := bound_terms(model, mode, bounds.enclosed | chosen))
        if scaled.needs_enclosures:
            scaled = scale_mode(mode, replace(bounds, usual=outlook.usual_widths(scaled)))
        caution = cautions(model, scaled, outlook)
        observer = design_observer(model, scaled, objective)
        if not isinstance(observer, str) or not (chosen := able & ~bounds.enclosed).any():
            return scaled, observer, caution


def _rows(model: Model, designer: RowDesigner, remainder: Array | None = None) -> list[Rows]:
    """Rows of each length: those that need no enclosure, then those that gain from them.

    With the `remainder` of each term, tests that also take those terms at the estimate.
    """
    slopes, mode, blocks = designer.scaled.slopes, designer.scaled.mode, []
    enclosed = np.where(slopes.enclosed & (slopes.usual < FINITE), slopes.usual, np.inf)
    lengths = window_lengths(model.window)
    for length in lengths[1 if remainder is not None or designer.without_inputs else 0 :]:
        effort = effort_for(model, mode, length, len(designer.faults))
        if remainder is not None:
            blocks.append(designer.rows(length, effort, remainder, estimates=False))
        elif np.isfinite(enclosed).any():
            blocks.append(designer.rows(length, effort._replace(exact=effort.exact and length < 9)))
            blocks.append(designer.rows(length, effort, enclosed, estimates=length > 1))
        else:
            blocks.append(designer.rows(length, effort))
    return [block for block in blocks if len(block.targets)]


def _remainder(gains: ModeGains) -> Array:
    """The steady remainder of each term that is worth tracking; infinite for the others."""
    slopes, error = gains.scaled.slopes, gains.anchors()
    if gains.observer is not None:
        error = np.minimum(error, gains.observer.steady[: len(error)])
    remainder = slopes.spread @ np.minimum(error, UNBOUNDED)
    useful = slopes.sloped & (remainder < np.minimum(slopes.radius, FINITE))
    return np.where(useful, remainder, np.inf)

"""Say in plain words which terms and unknown inputs cost a mode its sharpness, and what to do."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED
from smis_ros.design.outlook import Outlook
from smis_ros.errors import ModelError
from smis_ros.files.names import quoted
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.system import Model
from smis_ros.model.turns import harmless_turn, references

_BLUNTING = 30  # times the process bound, at the rates that the ranges allow


def cautions(model: Model, scaled: ScaledMode, outlook: Outlook) -> str:
    """What to print under the table. A term that a healthy robot cannot be tested on is refused."""
    mode, unbounded = scaled.mode, list(_unbounded_terms(model, scaled, outlook))
    for term, values in zip(mode.terms, outlook.values, strict=True):
        if term.variables[0] < len(mode.A) and not np.isfinite(values).any():
            raise ModelError(
                f"mode {quoted(mode.name)}: {quoted(term.text)} seems to be undefined; "
                "correct it, or declare `ranges` within which it has a value"
            )
    if unbounded and mode.nominal:
        raise ModelError(f"mode {quoted(mode.name)}: {unbounded[0]}")
    notes = [f"One equation is not tested, since {cause}." for cause in unbounded[:1]]
    return " ".join([*notes, *_discretisation(model, scaled, outlook), *_sway(model, scaled)])


def check_turns(model: Model) -> None:
    """Refuse an angle whose number of turns matters, if nothing can ever tell it."""
    wrapping = [i for i, name in enumerate(model.outputs) if name in model.angles]
    for mode, i in product(model.modes, wrapping):
        others = [j for j in range(len(model.outputs)) if j != i]
        plain = [j for j in others if j not in wrapping]
        if i in mode.wrapping or mode.H[i].any() or mode.initial is not None:
            continue
        if harmless_turn(mode, i, plain) is None and not references(mode, i, others, wrapping):
            raise ModelError(
                f"mode {quoted(mode.name)}: {quoted(model.outputs[i])} wraps, but the equations "
                "or the ranges differ from one turn to the next, and nothing tells the turn. Give "
                "the state that it measures a range of less than one turn, or declare `initial`"
            )


def _unbounded_terms(model: Model, scaled: ScaledMode, outlook: Outlook) -> Iterator[str]:
    mode, n = scaled.mode, len(scaled.A)
    lost = ~np.isfinite(mode.high - mode.low)[:n] & ~outlook.measured
    widths = outlook.widths(np.where(lost, UNBOUNDED, outlook.known))
    for term, own, enclosed in zip(mode.terms, widths, scaled.slopes.enclosed, strict=False):
        if enclosed and (own > FINITE).all() and (mode.initial is None or model.switching):
            names = [model.states[i] for i in term.variables if i < n and lost[i]]
            example = ", ".join(f"{name}: [low, high]" for name in names)
            yield (
                f"{quoted(term.text)} has no bound while nothing bounds {' and '.join(names)}; "
                f"add a sensor, or declare `ranges: {{{example}}}`"
                if names
                else f"{quoted(term.text)} has a pole within the noise of the sensors"
            )


def _discretisation(model: Model, scaled: ScaledMode, outlook: Outlook) -> Iterator[str]:
    """Where the error of holding a term over a period is not covered, or is large."""
    mode, flow = scaled.mode, scaled.mode.flow
    if flow is None or not mode.nominal or not scaled.columns.of_state.any():
        return
    half_way = outlook.points + np.pad(outlook.steps / 2, ((0, len(model.inputs)), (0, 0)))
    x, u = np.split(np.clip(half_way.T, mode.low, mode.high), [len(mode.A)], axis=1)
    errors = np.abs(mode.E)[..., None] * np.abs(mode.term_values(x, u).T - outlook.values)
    errors = np.median(np.nan_to_num(errors), axis=2)
    allowed = np.abs(mode.W) @ mode.process.peak
    i = int((errors.sum(axis=1) - (1 if flow.held else _BLUNTING) * allowed).argmax())
    error, term = errors[i].sum(), mode.terms[errors[i].argmax()]
    figure = (
        f"Holding {quoted(term.text)} over a period errs by about {error:.2g} in "
        f"{model.states[i]}, whose process bound is {allowed[i]:.2g}."
    )
    if flow.held and error > allowed[i]:
        yield f"{figure} With `hold: true` nothing covers that: remove the key, or raise the bound."
    elif error > _BLUNTING * allowed[i] + scaled.state_scale[i]:
        yield f"{figure} The tests allow for it; a shorter period would sharpen them."


def _sway(model: Model, scaled: ScaledMode) -> Iterator[str]:
    columns = scaled.columns
    lost = columns.input_swayed[scaled.slopes.usual[columns.input_sway] > FINITE]
    if lost.size:
        yield (
            f"Its unknown input may vary within a period, and no sensor shows by how much, so the "
            f"equation of {model.states[lost[0]]} is not used. Measure the state that the input "
            "drives, or declare `hold: true` if it changes only at the samples."
        )

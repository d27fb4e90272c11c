"""Say in plain words why a mode has no observer, and what to try."""

from __future__ import annotations

import numpy as np

from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.system import Model


def rank_condition(scaled: ScaledMode) -> str:
    """For a mode that fails ``rank(C2 G2) = p − rank(H)``."""
    names = ", ".join(scaled.mode.unknown_inputs)
    return (
        f"it fails the rank condition: its unknown input ({names}) cannot be recovered from the "
        "outputs within one step. Measure a state that it acts on directly, or give the mode "
        "fewer unknown inputs."
    )


def undetectable(model: Model, scaled: ScaledMode, states: list[int]) -> str:
    """For a mode whose `states` are undetectable from the linear part of its outputs."""
    unseen = [i for i in states if i not in scaled.mode.shown_nonlinearly]
    names = ", ".join(model.states[i] for i in unseen or states)
    if not unseen:
        return (
            f"only nonlinear outputs show {names}. These are searched for at run time instead, "
            "so expect a smaller ball than the table gives."
        )
    return (
        f"its state is undetectable in {names}: an error there does not decay, and no sensor "
        "that this mode trusts shows it directly. Add a sensor for it; a range at least bounds it."
    )


def no_contraction(scaled: ScaledMode) -> str:
    """For a detectable mode on which the SDP found nothing."""
    mode, slopes = scaled.mode, scaled.slopes
    if mode.lipschitz is not None:
        return (
            f"its slopes are too wide: no gain converges for every function with Lipschitz "
            f"constant {mode.lipschitz.constant:g}. Give the linear part as `A`, and the constant "
            "of the rest."
        )
    if not slopes.blocks:
        return (
            "its state is barely detectable: no gain could be proved to converge. Add a sensor, "
            "or choose a longer period."
        )
    reach = np.abs(scaled.columns.E / scaled.state_scale[:, None]).max(axis=0)
    widest = mode.terms[int(np.argmax(reach * (slopes.spread @ scaled.state_scale)))]
    return (
        f"its slopes are too wide, above all that of {widest.text}: no gain converges for all of "
        "them. Narrow `ranges`, shorten the period, or measure what that term depends on."
    )

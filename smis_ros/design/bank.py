"""Design all the modes of a model, in parallel where that pays."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Executor, as_completed

from smis_ros.design.cautions import check_turns
from smis_ros.design.mode import design_mode
from smis_ros.design.slopes import bound_terms
from smis_ros.errors import ConfigError, ModelError
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.model.system import Model

OBJECTIVES = ("radius", "hinf")
# Of modes × (a window's weights)². A window's equations are dense, so time, memory and the gains
# file all grow with that. At the limit a design takes minutes, and its file may near 100 MB.
_LARGEST_DESIGN = 1e8


def design(
    model: Model,
    objective: str = "radius",
    *,
    executor: Executor | None = None,
    progress: Callable[[ModeGains], None] | None = None,
) -> Gains:
    """Design and prove an observer and window tests for each mode.

    A mode that can have no observer does not stop the design: its `note` says why.

    Args:
        objective: ``radius`` for the smallest steady state ball, ``hinf`` for the least H∞ gain.
        executor: Designs the modes in parallel; by default they are designed here, in turn.
        progress: Called with each mode's gains when they are done.
    """
    if objective not in OBJECTIVES:
        raise ConfigError(f"unknown objective '{objective}'; choose from {', '.join(OBJECTIVES)}")
    _check_size(model)
    check_turns(model)
    jobs = [(model, i, bound_terms(model, mode), objective) for i, mode in enumerate(model.modes)]
    if executor is None:
        results = (design_mode(*job) for job in jobs)
    else:
        futures = [executor.submit(design_mode, *job) for job in jobs]
        results = (future.result() for future in as_completed(futures))
    done = {}
    for gains in results:
        done[gains.scaled.mode.name] = gains
        if progress is not None:
            progress(gains)
    return Gains(model, objective, tuple(done[mode.name] for mode in model.modes))


def _check_size(model: Model) -> None:
    modes, states, outputs = len(model.modes), len(model.states), len(model.outputs)
    longest = int(math.sqrt(_LARGEST_DESIGN / modes) / (states + outputs))
    if model.window > longest:
        raise ModelError(
            f"with {modes} modes, {states} states and {outputs} outputs, a window of "
            f"{model.window} samples is past the limit of {longest}; choose a shorter `window`, "
            "shorter windows for the means, or fewer modes"
        )

"""Design all the modes of a model, in parallel where that pays."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Executor, as_completed

from smis_ros.design.cautions import check_turns
from smis_ros.design.mode import design_mode
from smis_ros.design.slopes import bound_terms
from smis_ros.errors import ConfigError, ModelError
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.model.system import Model

OBJECTIVES = ("radius", "hinf")
_MOST_WEIGHTS = 6400  # a window's equations are dense, and grow with the square of this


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
    if (size := model.window * (len(model.states) + len(model.outputs))) > _MOST_WEIGHTS:
        raise ModelError(
            f"window × (states + outputs) is {size}, past the limit of {_MOST_WEIGHTS}; "
            "choose a shorter `window`, or shorter windows for the means"
        )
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

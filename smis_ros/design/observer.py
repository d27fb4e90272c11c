"""Find one mode's observer gain."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from types import ModuleType

from smis_ros.arrays import Array
from smis_ros.design import causes
from smis_ros.design.frame import Frame, scaled_frame
from smis_ros.design.riccati import riccati_gain
from smis_ros.design.search import Candidate, search_decay
from smis_ros.gains.decoupling import Decoupling, decouple
from smis_ros.gains.detectability import undetectable_states
from smis_ros.gains.error_system import STATE_NORM
from smis_ros.gains.observer import Observer
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.system import Model

_SMALL = 4  # up to this many states, the SDP is quick enough to try on a linear mode too
_TINY = 2  # up to this many, it gains a linear mode about 1% of radius, for half of a design's time
_FINALISTS = 4


def design_observer(model: Model, scaled: ScaledMode, objective: str) -> Observer | str:
    """Return the observer, or the reason why the mode has none. A static model needs none."""
    if not model.states:
        return ""
    parts = decouple(scaled)
    if parts is None:
        return causes.rank_condition(scaled)
    linear = replace(scaled, slopes=replace(scaled.slopes, blocks=()))
    frame = scaled_frame(scaled, parts)
    starts = search_decay(linear, parts, partial(riccati_gain, frame), refinements=4)
    if not starts:
        hidden = list(undetectable_states(scaled, parts))
        return (
            causes.undetectable(model, scaled, hidden) if hidden else causes.no_contraction(scaled)
        )
    frame = frame.round(starts[0].gain.P)
    fixed = _lmi().hinf_gain(frame) if objective == "hinf" else None
    found = _candidates(frame, parts, fixed)
    if not found:
        return causes.no_contraction(scaled)
    observers = [Observer(*candidate) for candidate in found]
    return min(observers, key=lambda observer: observer.steady[STATE_NORM])


def _candidates(frame: Frame, parts: Decoupling, fixed: Array | None) -> list[Candidate]:
    scaled, small = frame.errors.scaled, frame.errors.n <= _SMALL
    found = []
    if not scaled.slopes.blocks:
        found += search_decay(scaled, parts, partial(riccati_gain, frame, fixed=fixed), 3)[:2]
    if scaled.slopes.blocks or (small and (frame.errors.n > _TINY or not found)):
        solve = _lmi().SmallestEllipsoid(frame, fixed).solve
        found += search_decay(scaled, parts, solve, 5 if small else 1)[:_FINALISTS]
    return found


def _lmi() -> ModuleType:
    """Importing cvxpy takes longer than many a design that does without it."""
    from smis_ros.design import lmi

    return lmi

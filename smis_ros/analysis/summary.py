"""Everything that `smis analyze` tells, as plain values that JSON can hold."""

from __future__ import annotations

import itertools
import math
from dataclasses import asdict
from typing import Any

import numpy as np

from smis_ros.analysis import paper
from smis_ros.analysis.reach import reach
from smis_ros.analysis.sizes import Certainty, certainty, same_equations
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.gains.decoupling import decouple
from smis_ros.gains.detectability import undetectable_states
from smis_ros.gains.faults import unknown_inputs
from smis_ros.model.system import Mode
from smis_ros.model.units import unknown_units

#: What eliminates one mode while another is true.
BY_SIZE, NEVER, NOT_CERTAIN, BY_MOTION = "by size", "never", "not certain", "by motion"


def analyze(gains: Gains) -> dict[str, Any]:
    """Conditions per mode, certain sizes per fault and per pair, and the paper's Theorem 3.

    None stands for unbounded, or for a size that does not exist.
    """
    model = gains.model
    pairs = [_pair(gains, true, other) for true, other in itertools.permutations(gains.modes, 2)]
    nominal = {mode.name for mode in model.modes if mode.nominal}
    return {
        "model": model.name,
        "period": model.period,
        "window": model.window,
        "units": unknown_units(model),
        "switching": {"memory": gains.memory, "horizon": gains.horizon}
        if model.switching
        else None,
        "modes": {mode.scaled.mode.name: _conditions(gains, mode) for mode in gains.modes},
        "faults": {
            mode.name: _detection([p for p in pairs if _is_pair(p, mode.name, nominal)])
            | {"reach": {name: _finite(reach(model, mode, name)) for name in mode.unknown_inputs}}
            for mode in model.modes
            if nominal and not mode.nominal
        },
        "pairs": pairs,
        "theorem_3": {
            "i": asdict(paper.bounded_spaces_condition(gains)),
            "ii": asdict(paper.unlimited_energy_condition(gains)),
            "caveat": paper.CAVEAT,
        },
    }


def _conditions(gains: Gains, mode: ModeGains) -> dict[str, Any]:
    parts, states = decouple(mode.scaled), gains.model.states
    hidden = None if parts is None else [states[i] for i in undetectable_states(mode.scaled, parts)]
    state_radius, input_radius = map(_finite, gains.steady_radii(mode))
    return {
        "rank_condition": parts is not None,
        "detectable": None if hidden is None else not hidden,
        "undetectable_states": hidden or [],
        "unbounded_states": [s for s, ok in zip(states, mode.boundable(), strict=True) if not ok],
        "rate": mode.rate,
        "state_radius": state_radius,
        "input_radius": input_radius,
        "window_tests": mode.test_count,
        "note": gains.shortfall(mode),
    }


def _pair(gains: Gains, true: ModeGains, other: ModeGains) -> dict[str, Any]:
    mode = true.scaled.mode
    pair = {"true": mode.name, "eliminated": other.scaled.mode.name}
    if not same_equations(true, other):
        return {**pair, "how": BY_MOTION, "inputs": {}}
    found = [certainty(gains, other, true, fault) for fault in unknown_inputs(mode)]
    how = BY_SIZE if any(found) else NEVER if _contains(other.scaled.mode, mode) else NOT_CERTAIN
    inputs = dict(zip(mode.unknown_inputs, map(_plain, found), strict=True))
    return {**pair, "how": how, "inputs": inputs}


def _contains(mode: Mode, other: Mode) -> bool:
    """Whether a mode with the same equations can do all that the other can."""
    own, others = (np.vstack([m.G, m.H]) for m in (mode, other))
    rest = others - own @ np.linalg.lstsq(own, others, rcond=None)[0] if own.size else others
    return mode.has_noise_of(other) and bool((np.abs(rest) <= 1e-12 * np.abs(others).sum(0)).all())


def _is_pair(pair: dict[str, Any], true: str, eliminated: set[str]) -> bool:
    return pair["true"] == true and pair["eliminated"] in eliminated


def _detection(pairs: list[dict[str, Any]]) -> dict[str, Any]:
    """A fault is detected once every nominal mode is out, so the hardest one counts."""
    hardest = min(pairs, key=lambda pair: pair["how"] == BY_SIZE)
    inputs = {}
    for name in hardest["inputs"]:
        found = [pair["inputs"].get(name) for pair in pairs]
        inputs[name] = _largest(found) if all(found) else None
    return {"how": hardest["how"], "inputs": inputs}


def _largest(found: list[dict[str, Any]]) -> dict[str, Any]:
    columns = {key: [entry[key] for entry in found] for key in found[0]}
    return {key: None if None in values else max(values) for key, values in columns.items()}


def _plain(found: Certainty | None) -> dict[str, Any] | None:
    return None if found is None else {key: _finite(v) for key, v in asdict(found).items()}


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None

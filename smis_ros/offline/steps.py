"""Steps as lines of strict JSON."""

from __future__ import annotations

import json
import math
from typing import Any

from smis_ros.estimator.estimate import Sets, Verdict
from smis_ros.monitor import Step

_ENCODE = json.JSONEncoder(allow_nan=False, separators=(", ", ": ")).encode
_NO_INPUT = dict.fromkeys(("input", "input_radius", "input_low", "input_high"))


def step_record(step: Step) -> dict[str, Any]:
    """A step as plain values. None stands for unbounded, and for what is not known."""
    estimate = step.estimate
    model, verdict = estimate.model, estimate.verdict
    states, inputs = _rows(estimate.states), _rows(estimate.inputs)
    modes = {}
    for q, mode in enumerate(model.modes):
        if verdict.mask[q]:
            entry = modes[mode.name] = _entry("state", states[q], len(model.states))
            unknown = len(mode.unknown_inputs)
            entry.update(_entry("input", inputs[q], unknown) if step.step else _NO_INPUT)
    return {
        "step": step.step,
        "time": step.time,
        "status": verdict.status,
        "likely": estimate.likely,
        "unwatched": list(estimate.unwatched),
        "modes": modes,
        "evidence": _evidence(verdict),
        "warnings": list(estimate.warnings),
    }


def step_line(step: Step) -> str:
    """One line of a steps file."""
    return _ENCODE(step_record(step)) + "\n"


def _rows(sets: Sets) -> list[tuple[Any, ...]]:
    parts = (sets.centres, sets.radii, sets.low, sets.high)
    return list(zip(*(part.tolist() for part in parts), strict=True))


def _entry(name: str, row: tuple[Any, ...], size: int) -> dict[str, Any]:
    centre, radius, low, high = row
    return {
        name: _numbers(centre[:size]),
        f"{name}_radius": _number(radius),
        f"{name}_low": _numbers(low[:size]),
        f"{name}_high": _numbers(high[:size]),
    }


def _evidence(verdict: Verdict) -> dict[str, Any]:
    return {
        mode: {
            "step": int(evidence.step),
            "test": evidence.test,
            "residual": _number(evidence.residual),
            "threshold": _number(evidence.threshold),
        }
        for mode, evidence in verdict.eliminated.items()
    }


def _numbers(values: list[float]) -> list[Any]:
    return values if math.isfinite(sum(values)) else [_number(value) for value in values]


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None

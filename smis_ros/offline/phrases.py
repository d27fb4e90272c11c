"""Numbers and times as the timeline, the checks and the report word them."""

from __future__ import annotations

import math

from smis_ros.estimator.estimate import Evidence
from smis_ros.files.figures import number
from smis_ros.model.system import Model
from smis_ros.monitor import Event


def seconds(time: float, period: float) -> str:
    """A time, to the nearest step."""
    return f"{time:,.{max(math.ceil(-math.log10(period) - 1e-9), 0)}f} s"


def factor(ratio: float) -> str:
    """A residual over its threshold. Rounding never carries it across 1."""
    if ratio >= 1e6:
        return "over a million ×"
    digits = next((n for n in range(2, 17) if number(ratio, n) != "1"), 2)
    return f"{number(ratio, digits)}×"


def ratio_of(evidence: Evidence) -> float:
    """By how much a test failed."""
    return evidence.residual / evidence.threshold if evidence.threshold else math.inf


def reading(evidence: Evidence) -> str:
    """The residual and the threshold, with enough digits to tell them apart."""
    residual, threshold = evidence.residual, evidence.threshold
    digits = next((n for n in range(3, 17) if number(residual, n) != number(threshold, n)), 17)
    return f"{number(residual, digits)} against a threshold of {number(threshold, digits)}"


def cause_of(event: Event) -> str:
    """The mode to look at first. It is a guess unless no other fits."""
    if len(event.modes) > 1:
        return f"likely {event.likely} (a guess)"
    return event.likely or "not in the model"


def usual_inputs(model: Model) -> set[str]:
    """The unknown inputs of the nominal modes, such as a driver's. They are no faults."""
    return {name for mode in model.modes if mode.nominal for name in mode.unknown_inputs}

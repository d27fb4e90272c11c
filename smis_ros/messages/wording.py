"""Verdicts and alarms in words, for the log and ``/diagnostics``."""

from __future__ import annotations

import math
from collections.abc import Mapping

from smis_ros.estimator.estimate import Estimate, Evidence
from smis_ros.files.figures import interval, number
from smis_ros.messages.common import MATTERS, MEAN, SEES
from smis_ros.model.system import Model
from smis_ros.model.units import size_units, unknown_units
from smis_ros.monitor import Event, Step


def describe_verdict(step: Step) -> str:
    """The status word, and what it means here."""
    modes = ", ".join(step.estimate.compatible)
    likely = step.estimate.likely if len(step.estimate.compatible) > 1 else None
    guess = f"; likely {likely} (a guess)" if likely else ""
    meaning = {
        "ok": f"compatible with {modes}",
        "fault": f"compatible only with {modes}{guess}",
        "unexplained": "no mode fits, so the fault is not modelled or a bound is too tight",
        "stale": "nothing can be tested, so no verdict",
        "idle": "the model does not apply now, so no verdict",
    }
    return f"{step.status}: {meaning[step.status]}"


def describe_means(means: Mapping[str, tuple[float, float]], model: Model) -> dict[str, str]:
    """The bounds on the mean of each unknown input, with its unit, under keys that name it."""
    units = unknown_units(model)
    return {MEAN + name: interval(*bounds, units[name]) for name, bounds in means.items()}


def describe_sight(estimate: Estimate) -> dict[str, dict[str, str]]:
    """For each fault mode, the size that was certain to be seen and the size that matters."""
    matters, units = estimate.matters, size_units(estimate.model)
    return {
        name: {SEES: fault_size(sees, units[name]), MATTERS: fault_size(matters[name], units[name])}
        for name, sees in estimate.sees.items()
    }


def fault_size(size: float | None, unit: str) -> str:
    """As in ``0.12 rad/s``."""
    return "no size" if size is None or size == math.inf else f"{number(size, 3)} {unit}".rstrip()


def describe_event(event: Event, model: Model) -> str:
    """One line: what, from when to when, how large, and on which evidence."""
    modes = f" ({', '.join(event.modes)})" if event.modes else ""
    end = "and still lasting" if event.end is None else f"to {event.end:.3f} s"
    evidence = [f"{mode} {_evidence(evidence)}" for mode, evidence in event.evidence.items()]
    guess = [f"likely {event.likely} (a guess)"] if len(event.modes) > 1 else []
    sizes = [f"{key}: {text}" for key, text in describe_means(event.size, model).items()]
    head = f"{event.status}{modes} from {event.onset:.3f} s {end}"
    return "; ".join([head, *guess, *sizes, *evidence])


def describe_elimination(step: Step, mode: str) -> str:
    """When and by which test a mode was ruled out."""
    estimate, evidence = step.estimate, step.estimate.eliminated[mode]
    seconds = step.time - (estimate.step - evidence.step) * estimate.model.period
    return _evidence(evidence, f" ({seconds:.3f} s)")


def _evidence(evidence: Evidence, when: str = "") -> str:
    return (
        f"eliminated at step {evidence.step}{when} by test '{evidence.test}': "
        f"residual {evidence.residual:.4g} > threshold {evidence.threshold:.4g}"
    )

"""Verdicts and alarms in words, for the log and ``/diagnostics``."""

from __future__ import annotations

from smis_ros.estimator.estimate import Evidence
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


def describe_event(event: Event) -> str:
    """One line: what, from when to when, and on which evidence."""
    modes = f" ({', '.join(event.modes)})" if event.modes else ""
    end = "and still lasting" if event.end is None else f"to {event.end:.3f} s"
    evidence = [f"{mode} {_evidence(evidence)}" for mode, evidence in event.evidence.items()]
    return "; ".join([f"{event.status}{modes} from {event.onset:.3f} s {end}", *evidence])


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

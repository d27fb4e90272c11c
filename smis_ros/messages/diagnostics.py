"""``/diagnostics``, after REP 107: the verdict, the past alarms, and each source."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from smis_ros.estimator.estimate import Evidence
from smis_ros.messages.common import OK, STALE, WARN, WARNING, Sender, level_of
from smis_ros.monitor import Monitor, Step
from smis_ros.monitor.events import Event
from smis_ros.signals import Problem, SourceHealth

_EVENTS_SHOWN = 10
_PERIOD, _SHORTEST_PERIOD = 1.0, 0.2


class Schedule:
    """Once a second, and on a change but at most five times a second."""

    def __init__(self) -> None:
        self._sent = -math.inf
        self._state: object = None

    def is_due(self, monitor: Monitor, seconds: float) -> bool:
        """Whether to send diagnostics now. A yes counts as sent."""
        waited = abs(seconds - self._sent)
        if waited < _SHORTEST_PERIOD:
            return False
        estimate = monitor.last.estimate if monitor.last else None
        state = (
            estimate and (estimate.status, estimate.compatible, bool(estimate.warnings)),
            [(problem.source, problem.kind) for problem in monitor.problems()],
        )
        if waited < _PERIOD and state == self._state:
            return False
        self._sent, self._state = seconds, state
        return True


def statuses(sender: Sender, monitor: Monitor, more: Sequence[Problem] = ()) -> list[Any]:
    """What the monitor has to say now, and `more` problems, as ``DiagnosticStatus`` messages."""
    sources = [_source(sender, health, more) for health in monitor.health()]
    return [_verdict(sender, monitor.last), _events(sender, list(monitor.events)), *sources]


def describe_verdict(step: Step) -> str:
    """The status word, and what it means here."""
    modes = ", ".join(step.estimate.compatible)
    meaning = {
        "ok": f"compatible with {modes}",
        "fault": f"compatible only with {modes}",
        "unexplained": "no mode fits, so the fault is not modelled or a bound is too tight",
        "stale": "no usable data, so no verdict",
    }
    return f"{step.status}: {meaning[step.status]}"


def describe_event(event: Event) -> str:
    """One line: what, from when to when, and on which evidence."""
    modes = f" ({', '.join(event.modes)})" if event.modes else ""
    end = "and still lasting" if event.end is None else f"to {event.end:.3f} s"
    evidence = [f"{mode} {_evidence(evidence)}" for mode, evidence in event.evidence.items()]
    return "; ".join([f"{event.status}{modes} from {event.onset:.3f} s {end}", *evidence])


def _evidence(evidence: Evidence, when: str = "") -> str:
    return (
        f"eliminated at step {evidence.step}{when} by test '{evidence.test}': "
        f"residual {evidence.residual:.4g} > threshold {evidence.threshold:.4g}"
    )


def _verdict(sender: Sender, step: Step | None) -> Any:
    if step is None:
        return sender.status("verdict", STALE, "stale: waiting for the first measurement")
    estimate = step.estimate
    values: list[tuple[str, object]] = [("status", step.status), ("step", step.step)]
    values.append(("compatible modes", ", ".join(estimate.compatible)))
    for mode, evidence in estimate.eliminated.items():
        seconds = step.time - (estimate.step - evidence.step) * estimate.model.period
        values.append((mode, _evidence(evidence, f" ({seconds:.3f} s)")))
    values += [(WARNING, warning) for warning in estimate.warnings]
    message = "; ".join([describe_verdict(step), *estimate.warnings])
    return sender.status("verdict", level_of(step.status, estimate.warnings), message, values)


def _events(sender: Sender, events: list[Event]) -> Any:
    latest: Iterable[Event] = reversed(events[-_EVENTS_SHOWN:])
    values = [(f"latest - {i}" if i else "latest", describe_event(e)) for i, e in enumerate(latest)]
    return sender.status("events", OK, f"alarms in the history: {len(events)}", values)


def _source(sender: Sender, health: SourceHealth, more: Sequence[Problem]) -> Any:
    """Trouble in transport is a warning at most, so that an error always means the robot."""
    values = {
        "signals": ", ".join(health.signals),
        "received": health.received,
        "rate (Hz)": "unknown" if health.rate is None else f"{health.rate:.2f}",
        "age (s)": "unknown" if health.age is None else f"{health.age:.3f}",
        "dropped": health.dropped,
        "lost": health.lost,
    }
    problems = [*(problem for problem in more if problem.source == health.name), *health.problems]
    level = WARN if any(problem.is_warning for problem in problems) else OK
    message = ". ".join(map(str, problems))
    message = message or ("receiving" if health.received else "waiting for the first message")
    return sender.status(health.name, level, message, values.items())

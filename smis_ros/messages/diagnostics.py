"""``/diagnostics``, after REP 107: the verdict, each fault, the past alarms, and each source."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import islice
from typing import Any

from smis_ros.messages.common import (
    BLIND,
    COMPATIBLE_MODES,
    ERROR,
    FAULT,
    LIKELY,
    OK,
    UNWATCHED,
    VERDICT,
    WARN,
    WARNING,
    Sender,
    join_names,
    level_of,
)
from smis_ros.messages.standing import Standing
from smis_ros.messages.wording import (
    describe_elimination,
    describe_event,
    describe_means,
    describe_sight,
    describe_verdict,
)
from smis_ros.monitor import BlindSpell, Monitor, Step
from smis_ros.signals import Problem, SourceHealth

_WAITING = "waiting: for the first measurements"
_EVENTS_SHOWN = 10
_QUIET_AFTER = 3.0  # seconds; a command may rightly pause
_PERIOD, _SHORTEST_PERIOD = 1.0, 0.2


class Schedule:
    """Once a second, and on a change but at most five times a second."""

    def __init__(self) -> None:
        self._sent = -math.inf
        self._state: object = None

    def is_due(self, standing: Standing, seconds: float) -> bool:
        """Whether to send diagnostics now. A yes counts as sent."""
        waited = abs(seconds - self._sent)
        if waited < _SHORTEST_PERIOD:
            return False
        now = standing.step.estimate if standing.step else None
        state = (
            now and (now.status, now.compatible, now.likely, bool(now.warnings)),
            standing.blind and standing.blind.faults,
            [(problem.source, problem.kind) for problem in standing.monitor.problems()],
        )
        if waited < _PERIOD and state == self._state:
            return False
        self._sent, self._state = seconds, state
        return True


def statuses(sender: Sender, standing: Standing, problems: Sequence[Problem]) -> list[Any]:
    """What there is to say now, with `problems` as the trouble of the sources."""
    monitor, step, blind = standing.monitor, standing.step, standing.blind
    faults = [mode.name for mode in monitor.model.modes if not mode.nominal]
    sets = step.estimate.modes if step and step.status in ("ok", "fault") else {}
    values = describe_sight(step.estimate) if step else {}
    for name, own in sets.items():
        values[name] = describe_means(own.input_mean, monitor.model) | values.get(name, {})
    return [
        _verdict(sender, step, blind),
        _events(sender, monitor),
        *(_source(sender, health, problems) for health in monitor.health()),
        *(
            sender.status(FAULT + name, *_fault(standing, name), values.get(name, {}).items())
            for name in faults
        ),
    ]


def _verdict(sender: Sender, step: Step | None, blind: BlindSpell | None) -> Any:
    if step is None:
        return sender.status(VERDICT, WARN, _WAITING)
    estimate = step.estimate
    values: list[tuple[str, object]] = [("status", step.status), ("step", step.step)]
    values.append((COMPATIBLE_MODES, join_names(estimate.compatible, ", ")))
    values += [(LIKELY, estimate.likely or ""), (UNWATCHED, join_names(estimate.unwatched, ", "))]
    values += [(mode, describe_elimination(step, mode)) for mode in estimate.eliminated]
    values += [(WARNING, warning) for warning in estimate.warnings]
    values += [(BLIND, blind)] if blind else []
    doubts: list[str] = [w for w in estimate.warnings if not (blind and w.kind == "blind")]
    doubts += [str(blind)] if blind else []
    message = "; ".join([describe_verdict(step), *doubts])
    return sender.status(VERDICT, level_of(step.status, doubts), message, values)


def _fault(standing: Standing, name: str) -> tuple[int, str]:
    """ERROR for every fault that may be the cause, so that the true one is among them."""
    step, blind = standing.step, standing.blind
    if step is None:
        return WARN, _WAITING
    if step.status == "fault" and name in step.estimate.compatible:
        return ERROR, describe_verdict(step)
    if blind and name in blind.faults:
        return WARN, f"unwatched for {blind.seconds:.1f} s: {blind.why}"
    for warning in step.estimate.warnings:
        if warning.kind == "uncleared" and name in warning.subjects:
            return WARN, str(warning)
    if step.status not in ("ok", "fault"):
        return OK if step.status == "idle" else WARN, describe_verdict(step)
    if name in step.estimate.eliminated:
        return OK, describe_elimination(step, name)
    return OK, "unwatched at this step" if name in step.estimate.unwatched else "no alarm"


def _events(sender: Sender, monitor: Monitor) -> Any:
    events = monitor.events
    latest = (describe_event(e, monitor.model) for e in islice(reversed(events), _EVENTS_SHOWN))
    values = [(f"latest - {i}" if i else "latest", text) for i, text in enumerate(latest)]
    return sender.status("events", OK, f"alarms in the history: {len(events)}", values)


def _source(sender: Sender, health: SourceHealth, problems: Sequence[Problem]) -> Any:
    """Trouble in transport is a warning at most, so that an error always means the robot."""
    values = {
        "signals": ", ".join(health.signals),
        "received": health.received,
        "rate (Hz)": "unknown" if health.rate is None else f"{health.rate:.2f}",
        "age (s)": "unknown" if health.age is None else f"{health.age:.3f}",
        "dropped": health.dropped,
        "lost": health.lost,
    }
    problems = [problem for problem in problems if problem.source == health.name]
    level = WARN if any(problem.is_warning for problem in problems) else OK
    flow = "quiet" if (health.age or 0) > _QUIET_AFTER else "receiving"
    message = ". ".join(map(str, problems))
    message = message or (flow if health.received else "waiting for the first message")
    return sender.status(health.name, level, message, values.items())

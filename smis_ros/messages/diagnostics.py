"""``/diagnostics``, after REP 107: the verdict, each fault, the past alarms, and each source."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from smis_ros.messages.common import ERROR, OK, WARN, WARNING, Sender, level_of
from smis_ros.messages.wording import describe_elimination, describe_event, describe_verdict
from smis_ros.monitor import Event, Monitor, Step
from smis_ros.signals import Problem, SourceHealth

VERDICT, FAULT = "verdict", "fault "
WAITING = "waiting: for the first measurements"
_EVENTS_SHOWN = 10
_UNUSABLE = ("type", "field", "joint")  # kinds of problem that no wait will mend
_PERIOD, _SHORTEST_PERIOD = 1.0, 0.2
_FIRST_VERDICT_WITHIN = 2.0  # seconds from the first measurement


class Diagnostics:
    """What one monitor has to say: once a second, and on a change but at most five times a second.

    Attributes:
        is_waiting: Whether the first verdict is still to come. That is no failure, so not STALE.
    """

    def __init__(self, sender: Sender, monitor: Monitor) -> None:
        self.is_waiting = True
        self._sender, self._monitor = sender, monitor
        self._sent = -math.inf
        self._first_heard = math.inf
        self._state: object = None

    def is_due(self, seconds: float) -> bool:
        """Whether to send diagnostics now. A yes counts as sent."""
        waited, monitor = abs(seconds - self._sent), self._monitor
        if waited < _SHORTEST_PERIOD:
            return False
        self._follow_start(seconds)
        estimate = monitor.last.estimate if monitor.last else None
        state = (
            self.is_waiting,
            estimate and (estimate.status, estimate.compatible, bool(estimate.warnings)),
            [(problem.source, problem.kind) for problem in monitor.problems()],
        )
        if waited < _PERIOD and state == self._state:
            return False
        self._sent, self._state = seconds, state
        return True

    def statuses(self, problems: Sequence[Problem]) -> list[Any]:
        """The ``DiagnosticStatus`` messages, with `problems` as the trouble of the sources."""
        monitor, sender = self._monitor, self._sender
        step = None if self.is_waiting else monitor.last
        faults = [mode.name for mode in monitor.model.modes if not mode.nominal]
        return [
            self._verdict(step),
            _events(sender, list(monitor.events)),
            *(_source(sender, health, problems) for health in monitor.health()),
            *(self._fault(step, name) for name in faults),
        ]

    def _follow_start(self, seconds: float) -> None:
        """The wait is over with a verdict, or once measurements come and give none."""
        step, topics = self._monitor.last, self._monitor.config.topics
        if step is None:
            self.is_waiting, self._first_heard = True, math.inf
        elif self.is_waiting:
            sources = self._monitor.health()
            heard = [s for s in sources if s.received and not topics[s.name].is_command]
            self._first_heard = min(self._first_heard, seconds if heard else math.inf)
            self.is_waiting = (
                step.status == "stale"
                and seconds - self._first_heard < _FIRST_VERDICT_WITHIN
                and not any(p.kind in _UNUSABLE for source in heard for p in source.problems)
            )

    def _verdict(self, step: Step | None) -> Any:
        if step is None:
            return self._sender.status(VERDICT, WARN, WAITING)
        estimate = step.estimate
        values: list[tuple[str, object]] = [("status", step.status), ("step", step.step)]
        values.append(("compatible modes", ", ".join(estimate.compatible)))
        values += [(mode, describe_elimination(step, mode)) for mode in estimate.eliminated]
        values += [(WARNING, warning) for warning in estimate.warnings]
        message = "; ".join([describe_verdict(step), *estimate.warnings])
        level = level_of(step.status, estimate.warnings)
        return self._sender.status(VERDICT, level, message, values)

    def _fault(self, step: Step | None, name: str) -> Any:
        """ERROR for every fault that may be the cause, so that the true one is among them."""
        if step is None:
            return self._sender.status(FAULT + name, WARN, WAITING)
        if step.status in ("stale", "unexplained"):
            level, message = WARN, describe_verdict(step)
        elif step.status == "idle":
            level, message = OK, describe_verdict(step)
        elif name in step.estimate.eliminated:
            level, message = OK, describe_elimination(step, name)
        elif step.status == "fault":
            level, message = ERROR, describe_verdict(step)
        else:
            level, message = OK, "no alarm"
        return self._sender.status(FAULT + name, level, message)


def _events(sender: Sender, events: list[Event]) -> Any:
    latest: Iterable[Event] = reversed(events[-_EVENTS_SHOWN:])
    values = [(f"latest - {i}" if i else "latest", describe_event(e)) for i, e in enumerate(latest)]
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
    message = ". ".join(map(str, problems))
    message = message or ("receiving" if health.received else "waiting for the first message")
    return sender.status(health.name, level, message, values.items())

"""The history of alarms."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass

from smis_ros.estimator.estimate import Evidence, Status
from smis_ros.monitor.step import Step


@dataclass
class Event:
    """One spell of ``fault`` or ``unexplained``. Times are those of `Step.time`.

    Attributes:
        modes: The modes that fitted throughout.
        evidence: For each other mode, what first ruled it out.
        onset: When the alarm was raised; the fault itself began at or before that.
        end: When it was over, or another took its place; None while it lasts.
    """

    status: Status
    modes: tuple[str, ...]
    evidence: dict[str, Evidence]
    onset: float
    onset_step: int
    end: float | None = None
    end_step: int | None = None


class EventHistory:
    """Keeps the latest events. A stale step neither begins nor ends one."""

    def __init__(self, size: int) -> None:
        self.events: deque[Event] = deque(maxlen=size)
        self._open: Event | None = None

    def note(self, step: Step) -> None:
        """Take a step whose verdict is new."""
        status, compatible, _, eliminated = step.estimate.verdict
        if status == "stale":
            return
        event = self._open
        if event and event.status == status:
            left = tuple(mode for mode in event.modes if mode in compatible)
            if left or not compatible:
                event.modes, event.evidence = left, {**eliminated, **event.evidence}
                return
        self.close(step)
        if status != "ok":
            self._open = Event(status, compatible, dict(eliminated), step.time, step.step)
            self.events.append(self._open)

    def close(self, step: Step) -> None:
        """End the current event, if there is one."""
        if self._open:
            self._open.end, self._open.end_step = step.time, step.step
            self._open = None

"""``~/lock``: whether the robot should stand still, in the form that twist_mux reads."""

from __future__ import annotations

from smis_ros.estimator.estimate import ALARMS
from smis_ros.messages.standing import Standing
from smis_ros.signals import Settings


class Lock:
    """Only ``ok`` ends an alarm, as a robot that has stopped may well be idle or stale.

    Even that does not while the alarm is uncleared, as a dead encoder looks well at rest.
    """

    def __init__(self, settings: Settings, standing: Standing) -> None:
        self._statuses, self._latches = settings.lock_statuses, settings.lock_latch
        self._standing = standing
        self._alarm = False

    def is_on(self) -> bool:
        """Follow the standing verdict. Before the first, the status counts as stale."""
        step = self._standing.step
        status = step.status if step else "stale"
        kinds = [warning.kind for warning in step.estimate.warnings] if step else []
        if "idle" in kinds:  # A sensor has stopped the tests by failing, which is no rest.
            kinds.append("frozen")
        is_listed = status in self._statuses
        if status in ALARMS or (status == "ok" and "uncleared" not in kinds):
            self._alarm = is_listed or (self._alarm and self._latches)
        return (
            self._alarm
            or is_listed
            or any(kind in self._statuses for kind in kinds)
            or ("blind" in self._statuses and bool(self._standing.blind))
        )

    def release(self) -> None:
        """Forget the alarm."""
        self._alarm = False

"""``~/lock``: whether the robot should stand still, in the form that twist_mux reads."""

from __future__ import annotations

from smis_ros.estimator.estimate import ALARMS
from smis_ros.messages.settings import Settings


class Lock:
    """Only ``ok`` ends an alarm. A robot that has stopped may well be idle or stale."""

    def __init__(self, settings: Settings) -> None:
        self._statuses, self._latches = settings.lock_statuses, settings.lock_latch
        self._alarm = False

    def follow(self, status: str, is_blind: bool = False) -> bool:
        """Take the latest status, and tell whether the lock is on."""
        listed = status in self._statuses
        if status in ALARMS:
            self._alarm = listed or (self._alarm and self._latches)
        elif status == "ok" and not self._latches:
            self._alarm = False
        return self._alarm or listed or (is_blind and "blind" in self._statuses)

    def release(self) -> None:
        """Forget the alarm."""
        self._alarm = False

"""The verdict as it stands for an operator, to whom a passing gap is no news."""

from __future__ import annotations

import math

from smis_ros.monitor import BlindSpell, Monitor, Step

_FIRST_VERDICT_WITHIN = 2.0  # seconds from the first measurement
_UNUSABLE = ("type", "field", "joint")  # kinds of problem that no wait will mend


class Standing:
    """Call `note` with every step, and `refresh` now and then.

    Attributes:
        step: The latest step, passing over those that were stale for less than ``stale_after``.
            It is None while the first verdict is awaited, which is no failure.
        blind: The spell in which the streams cost a fault, if one lasts.
    """

    def __init__(self, monitor: Monitor) -> None:
        self.monitor = monitor
        self.step: Step | None = None
        self.blind: BlindSpell | None = None
        self._gap = monitor.config.stale_after / monitor.model.period - 1e-6
        self._first_heard = math.inf
        sources = (part for topic in monitor.config.topics.values() for part in topic.sources())
        self._sensors = {source.name for source in sources if not source.is_command}

    def note(self, step: Step) -> None:
        """Take a step."""
        last = self.step
        if step.status != "stale" or (
            last and (last.status == "stale" or not 0 <= step.step - last.step < self._gap)
        ):
            self.step = step

    def refresh(self, seconds: float) -> None:
        """Follow the blindness, a reset, and measurements that come but give no verdict."""
        monitor = self.monitor
        self.blind = monitor.blind()
        if monitor.last is None:
            self.step, self._first_heard = None, math.inf
        elif self.step is None:
            heard = [s for s in monitor.health() if s.received and s.name in self._sensors]
            self._first_heard = min(self._first_heard, seconds if heard else math.inf)
            is_unusable = any(p.kind in _UNUSABLE for source in heard for p in source.problems)
            if is_unusable or seconds - self._first_heard >= _FIRST_VERDICT_WITHIN:
                self.step = monitor.last

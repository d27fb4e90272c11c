"""Time messages by ``/clock``."""

from __future__ import annotations

import time
from collections import deque

from smis_ros.ros.feed import Arrival
from smis_ros.signals import SECOND

CLOCK = "/clock"
CLOCK_TYPE = "rosgraph_msgs/msg/Clock"
_PAUSED_AFTER = 1.0


class SimTime:
    """Gives each message the simulated time at its reception, however late it is processed.

    Attributes:
        now_ns: The latest simulated time; None until there is one.
    """

    def __init__(self, depth: int) -> None:
        self.now_ns: int | None = None
        self._early: deque[Arrival] = deque(maxlen=depth)
        self._moved = time.monotonic()

    def convert(self, arrivals: list[Arrival]) -> list[Arrival]:
        """Consume the clock's messages, and return the others on its time."""
        converted = []
        for arrival in arrivals:
            if arrival.topic == CLOCK:
                converted += [] if arrival.lost else self._advance(arrival)
            elif self.now_ns is None:
                self._early.append(arrival)
            else:
                converted.append(arrival._replace(received_ns=self.now_ns))
        return converted

    def problem(self) -> str:
        """Cause and consequence if the clock stands still; empty if it runs."""
        if time.monotonic() - self._moved < _PAUSED_AFTER:
            return ""
        if self.now_ns is None:
            return f"use_sim_time is set but nothing has come on {CLOCK}; nothing is diagnosed"
        return f"{CLOCK} is paused; the last verdict stands, and silence does not make it stale"

    def _advance(self, tick: Arrival) -> list[Arrival]:
        """Set the time. A player's first messages may come just before its first tick."""
        now_ns = tick.message.clock.sec * SECOND + tick.message.clock.nanosec
        if now_ns != self.now_ns:
            self.now_ns, self._moved = now_ns, time.monotonic()
        recent = [a for a in self._early if tick.received_ns - a.received_ns < SECOND // 4]
        self._early.clear()
        return [arrival._replace(received_ns=now_ns) for arrival in recent]

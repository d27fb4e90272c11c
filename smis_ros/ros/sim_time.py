"""The node's one subscription to ``/clock``."""

from __future__ import annotations

import time

from rclpy.node import Node

from smis_ros.messages.common import split_stamp
from smis_ros.ros.classes import make
from smis_ros.ros.rclpy_internals import ClockFeed
from smis_ros.ros.reporter import DISCOVERY, Condition

CLOCK = "/clock"
CLOCK_TYPE = "rosgraph_msgs/msg/Clock"
_PAUSED_AFTER = 1.0


class SimTime:
    """Sets the node's clock in rclpy's place, whose own subscription would double the load.

    Attributes:
        now_ns: The latest simulated time, which the owner sets; None until there is one.
    """

    def __init__(self, node: Node) -> None:
        self.now_ns: int | None = None
        self._set_ns: int | None = None
        self._moved = time.monotonic()
        self._feed = ClockFeed(node)

    def set_clock(self) -> None:
        """Bring the node's clock, and its timers, up to `now_ns`."""
        if self.now_ns is not None and self.now_ns != self._set_ns:
            self._set_ns, self._moved = self.now_ns, time.monotonic()
            sec, nanosec = split_stamp(self.now_ns)
            now = make("builtin_interfaces/msg/Time", sec=sec, nanosec=nanosec)
            self._feed.set(make(CLOCK_TYPE, clock=now))

    def condition(self) -> Condition:
        """Cause and consequence if the clock stands still."""
        still = time.monotonic() - self._moved
        if self.now_ns is None and still < DISCOVERY:
            return Condition("waiting for the first message")
        if self.now_ns is None:
            cause = f"use_sim_time is set but nothing has come on {CLOCK}; system time is used"
            return Condition(cause, is_warning=True)
        if still < _PAUSED_AFTER:
            return Condition("running")
        cause = f"{CLOCK} is paused; the last verdict stands, and silence does not make it stale"
        return Condition(cause, is_warning=True)

    def close(self) -> None:
        """Let rclpy follow the clock again."""
        self._feed.close()

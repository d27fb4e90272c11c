"""Read all topics in the order in which their messages were received."""

from __future__ import annotations

import time
from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from rclpy.impl.implementation_singleton import rclpy_implementation
from rclpy.node import Node

from smis_ros.ros.feed import Arrival, Feed

_RECEIVED = attrgetter("received_ns")


class Inbox:
    """Waits on the feeds alone, in the manner of ``rclpy.wait_for_message``.

    An executor serves one message of each topic in turn, which reorders commands and
    measurements whenever there is a backlog, and on Humble hides when they were received. It also
    rebuilds a wait set of all the node's services for each message, which costs more than a step.
    """

    def __init__(self, node: Node, feeds: Iterable[Feed]) -> None:
        self.feeds = list(feeds)
        self._later: list[Arrival] = []
        context: Any = node.context.handle
        self._wait_set = rclpy_implementation.WaitSet(len(self.feeds), 0, 0, 0, 0, 0, context)

    def wait(self, seconds: float) -> None:
        """Return once there is a message, or after `seconds`."""
        if self._later or seconds <= 0:
            return
        handles = [feed.subscription.handle for feed in self.feeds if feed.subscription]
        if not handles:
            time.sleep(seconds)
            return
        self._wait_set.clear_entities()
        for handle in handles:
            self._wait_set.add_subscription(handle)
        self._wait_set.wait(int(seconds * 1e9))

    def take(self, now_ns: int) -> list[Arrival]:
        """Everything received until the system time `now_ns`, the earliest first."""
        arrivals, self._later = self._later, []
        for feed in self.feeds:
            for arrival in feed.take(now_ns):
                (arrivals if arrival.received_ns <= now_ns else self._later).append(arrival)
        arrivals.sort(key=_RECEIVED)
        return arrivals

    def adapt(self) -> None:
        """Follow the publishers that are on the graph now."""
        for feed in self.feeds:
            if offer := feed.better_offer():
                self._later += feed.take(time.time_ns())
                feed.subscribe(offer)

    def close(self) -> None:
        """Unsubscribe from everything."""
        self._wait_set.destroy_when_not_in_use()
        for feed in self.feeds:
            feed.close()

"""Read all topics in the order in which their messages were received."""

from __future__ import annotations

import time
from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from rclpy.node import Node

from smis_ros.ros.feed import Arrival, Feed
from smis_ros.ros.listener import Listener, Offer
from smis_ros.ros.rclpy_internals import WaitSet
from smis_ros.ros.receipts import Receipts
from smis_ros.ros.sim_time import CLOCK, CLOCK_TYPE
from smis_ros.signals import SECOND, Topic

_RECEIVED = attrgetter("received_ns")
_CLOCK_DEPTH = 5000
# Without times of receipt, a message is dated by when its queue was last seen empty.
_LOOK_EVERY = 0.002


class Inbox:
    """Waits on the feeds alone, in the manner of ``rclpy.wait_for_message``.

    An executor serves one message of each topic in turn, which reorders commands and
    measurements whenever there is a backlog, and on Humble hides when they were received. It also
    rebuilds a wait set of all the node's services for each message, which costs more than a step.

    Attributes:
        feeds: Those of the topics, without that of the clock.
    """

    def __init__(self, node: Node, topics: Iterable[Topic], depth: int, clock: bool) -> None:
        self.receipts = receipts = Receipts()
        # The clock dates all else, and a step must not be closed before its commands are known.
        self._ranks = {CLOCK: 0}
        self.feeds = []
        for t in topics:
            self._ranks[t.name] = 1 if t.is_command else 3 - any(s.is_input for s in t.signals)
            listener = Listener(node, t.name, depth, t.type, early=t.is_command)
            self.feeds.append(Feed(listener, receipts))
        self._all = sorted(self.feeds, key=lambda feed: -self._ranks[feed.topic])
        if clock:
            listener = Listener(node, CLOCK, _CLOCK_DEPTH, fixed=Offer(CLOCK_TYPE, reliable=False))
            self._all.append(Feed(listener, receipts))
        self._subscriptions: list[Any] = []
        self._later: list[Arrival] = []
        self._wait_set = WaitSet(node, len(self.feeds))

    def wait(self, seconds: float) -> None:
        """Return once there is a message, or after `seconds`. Those of the clock can wait."""
        if self._later or seconds <= 0:
            return
        if self.receipts.are_true is False:
            seconds = min(seconds, _LOOK_EVERY)
        self._wait_set.wait(self._subscriptions, seconds)

    def take(self) -> tuple[list[Arrival], int]:
        """Everything received, the earliest first, and the system time up to which that is so."""
        self.receipts.begin_round(now_ns := time.time_ns())
        arrivals, self._later = self._later, []
        for feed in self._all:
            arrivals += feed.take()
        if not self.receipts.are_true:
            return self._in_safe_order(arrivals, time.time_ns())
        arrivals.sort(key=_RECEIVED)
        # One from much later was received before the system clock was set back.
        while arrivals and 0 < arrivals[-1].received_ns - now_ns < SECOND:
            self._later.insert(0, arrivals.pop())
        return arrivals, now_ns

    def _in_safe_order(self, arrivals: list[Arrival], now_ns: int) -> tuple[list[Arrival], int]:
        """The true order is unknown, so all count as received by now, and go by their rank.

        The feeds were taken in the opposite order, so nothing that a measurement needs is missing.
        """
        arrivals.sort(key=lambda arrival: (self._ranks[arrival.topic], arrival.earliest_ns))
        return [arrival._replace(received_ns=now_ns) for arrival in arrivals], now_ns

    def adapt(self) -> None:
        """Follow the publishers that are on the graph now."""
        for feed in self._all:
            self._later += feed.adapt()
        listeners = (feed.listener for feed in self.feeds)
        self._subscriptions = [one.subscription for one in listeners if one.subscription]

    def close(self) -> None:
        """Unsubscribe from everything."""
        self._wait_set.close()
        for feed in self._all:
            feed.listener.close()

"""The publishers of an active node."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any

from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile

from smis_ros.messages.common import LATCHED, LOCK, MARKERS, MODES, TYPES
from smis_ros.messages.lock import Lock
from smis_ros.messages.standing import Standing
from smis_ros.messages.steps import step_topics
from smis_ros.monitor import Step
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.configuration import Configuration
from smis_ros.ros.outlet import Outlet
from smis_ros.ros.rclpy_internals import sender

# With a deeper history, a node that joins late would first be told verdicts that are past.
_LATCHING = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
#: Seconds between counts of the subscribers. A new one waits so long; counting costs every step.
_COUNT_EVERY = 0.01


class Outputs:
    """Publishes steps. Only the latched topics are built when nobody subscribes."""

    def __init__(self, node: Node, configuration: Configuration, standing: Standing) -> None:
        settings, self._markers = configuration.settings, configuration.markers
        topics = step_topics(configuration.model, configuration.sender)
        self._marker_period = 1 / settings.marker_rate if settings.marker_rate else math.inf
        self._drawn: Step | None = None
        self._drawn_at = 0.0
        self._node, self._standing = node, standing
        self.lock, self._is_locked = Lock(settings, standing), False
        self._publishers: dict[str, Any] = {
            name: node.create_publisher(
                message_class(TYPES[name]),
                name,
                _LATCHING if name in LATCHED else settings.queue_depth,
            )
            for name in (*topics, MARKERS, LOCK)
        }
        self._outlets = {
            name: (Outlet(topic).serialise, sender(self._publishers[name]))
            for name, topic in topics.items()
        }
        self._modes = self._outlets.pop(MODES)
        self._wanted: list[tuple[Callable[..., bytes], Callable[[bytes], None]]] = []
        self._count_at = 0.0

    def publish(self, step: Step) -> None:
        """Send the messages of one step, and the lock if it has changed."""
        self._standing.note(step)
        if self.lock.is_on() != self._is_locked:
            self._send_lock()
        serialise, send = self._modes
        send(serialise(step.estimate, step.stamp_ns))
        if (now := time.monotonic()) >= self._count_at:
            self._count_at = now + _COUNT_EVERY
            self._wanted = [
                outlet
                for name, outlet in self._outlets.items()
                if self._publishers[name].get_subscription_count()
            ]
        for serialise, send in self._wanted:
            send(serialise(step.estimate, step.stamp_ns))

    def tend(self, seconds: float) -> None:
        """Repeat the lock, whose silence twist_mux takes for a lock too, and send due markers."""
        self._send_lock()
        publisher, step = self._publishers[MARKERS], self._standing.monitor.last
        is_due = step is not self._drawn and seconds - self._drawn_at >= self._marker_period
        if step and is_due and publisher.get_subscription_count():
            self._drawn, self._drawn_at = step, seconds
            publisher.publish(self._markers.message(step.estimate, step.stamp_ns))

    def close(self) -> None:
        """Withdraw the publishers, and with them the latched verdict."""
        for publisher in self._publishers.values():
            self._node.destroy_publisher(publisher)

    def _send_lock(self) -> None:
        self._is_locked = self.lock.is_on()
        self._publishers[LOCK].publish(make(TYPES[LOCK], data=self._is_locked))

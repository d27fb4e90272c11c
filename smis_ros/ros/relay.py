"""Pass the gate's topics on, in a thread that no step holds up."""

from __future__ import annotations

import threading
import time
from typing import Any

from rclpy.node import Node

from smis_ros.messages.trusted import TrustedTopics
from smis_ros.ros.listener import Listener, Offer
from smis_ros.ros.rclpy_internals import WaitSet
from smis_ros.ros.reporter import DISCOVERY, Condition
from smis_ros.signals import Config, Settings
from smis_ros.signals.settings.node import trusted_name

#: Seconds between looks at the graph. A new publisher is missed for so long; each look delays
#: the messages that come meanwhile.
_ADAPT_EVERY = 0.1


class Relay:
    """Runs while the node is configured, so that a filter is not starved by a paused monitor.

    Attributes:
        trusted: The decision to follow, which an active node sets. Without one, all passes.
        failure: The exception that ended the thread, if one did.
    """

    def __init__(self, node: Node, settings: Settings, config: Config) -> None:
        self.trusted: TrustedTopics | None = None
        self.failure: Exception | None = None
        self._node = node
        types = {node.resolve_topic_name(name): t.type for name, t in config.topics.items()}
        self._listeners = [
            Listener(
                node,
                topic,
                settings.queue_depth,
                types.get(node.resolve_topic_name(topic), ""),
                latched=True,
            )
            for topic in settings.gate_topics
        ]
        self._publishers: dict[str, Any] = {}
        self._wait_set = WaitSet(node, len(self._listeners))
        self._running, self._started = True, time.monotonic()
        self._thread = threading.Thread(target=self._run, name="smis_gate", daemon=True)
        self._thread.start()

    def condition(self, trusted: TrustedTopics) -> Condition:
        """What is withheld, and what cannot be passed on."""
        found = [listener.problem for listener in self._listeners]
        causes = [problem[0] for problem in found if problem]
        text, is_warning = trusted.describe()
        if causes and time.monotonic() - self._started > DISCOVERY:
            return Condition("; ".join([*causes, text] if is_warning else causes), is_warning=True)
        return Condition(text, is_warning)

    def close(self) -> None:
        """Stop, and leave the graph."""
        self._running = False
        self._thread.join()
        self._wait_set.close()
        for listener in self._listeners:
            listener.close()
        for publisher in self._publishers.values():
            self._node.destroy_publisher(publisher)

    def _run(self) -> None:
        try:
            while self._running:
                for listener in self._listeners:
                    if offer := listener.better_offer():
                        self._forward(listener)
                        self._connect(listener, offer)
                subscriptions = [one.subscription for one in self._listeners if one.subscription]
                due = time.monotonic() + _ADAPT_EVERY
                while (left := due - time.monotonic()) > 0:
                    self._wait_set.wait(subscriptions, left)
                    for listener in self._listeners:
                        self._forward(listener)
        except Exception as error:
            if self._node.context.ok():
                self.failure = error

    def _forward(self, listener: Listener) -> None:
        topic, trusted = listener.topic, self.trusted
        for _ in range(listener.depth):
            if (taken := listener.take()) is None:
                return
            if trusted is None or not trusted.reason(topic):
                self._publishers[topic].publish(taken[0])

    def _connect(self, listener: Listener, offer: Offer) -> None:
        """Offer what all the topic's publishers do. DDS does not tell the depth of their queues."""
        if not listener.subscribe(offer):
            return
        if former := self._publishers.pop(listener.topic, None):
            self._node.destroy_publisher(former)
        originals = [publisher.qos_profile for publisher in listener.publishers]
        profile = offer.profile(len(originals) if offer.latched else listener.depth)
        profile.deadline = max(original.deadline for original in originals)
        profile.lifespan = max(original.lifespan for original in originals)
        self._publishers[listener.topic] = self._node.create_publisher(
            listener.subscription.msg_type, trusted_name(listener.topic), profile
        )

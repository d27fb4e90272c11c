"""One subscription that adapts to whoever publishes its topic."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from rclpy.callback_groups import CallbackGroup
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy

from smis_ros.errors import ConfigError
from smis_ros.ros.classes import message_class
from smis_ros.ros.rclpy_internals import Taken, taker

try:
    from rclpy.event_handler import SubscriptionEventCallbacks
except ImportError:  # Humble
    from rclpy.qos_event import SubscriptionEventCallbacks  # type: ignore[no-redef]


class Offer(NamedTuple):
    """What a subscription asks for."""

    type_name: str
    reliable: bool
    latched: bool = False

    def profile(self, depth: int) -> QoSProfile:
        """Its quality of service."""
        reliability = ReliabilityPolicy.RELIABLE if self.reliable else ReliabilityPolicy.BEST_EFFORT
        durability = DurabilityPolicy.TRANSIENT_LOCAL if self.latched else DurabilityPolicy.VOLATILE
        return QoSProfile(depth=depth, reliability=reliability, durability=durability)


class _NoExecutor(CallbackGroup):
    """Keeps the node's executor away from subscriptions that their owner reads itself."""

    def can_execute(self, entity: Any) -> bool:
        return False

    def beginning_execution(self, entity: Any) -> bool:
        return False

    def ending_execution(self, entity: Any) -> None:
        pass


class Listener:
    """Takes a topic's type and quality of service from the graph.

    `preferred` is the type to choose among several. An `early` listener subscribes before there is
    a publisher if it can guess the type, so as not to miss the first message. One that takes
    `latched` messages gets those from before its time. A `fixed` offer is used whatever the graph
    says.

    Attributes:
        name: The name on the graph, after the namespace and remappings.
        problem: Cause and consequence if the topic cannot be heard, or not in full.
        publishers: What the graph last said of those that are heard.
        take: Gives the oldest waiting message, or None.
    """

    def __init__(
        self,
        node: Node,
        topic: str,
        depth: int,
        preferred: str = "",
        *,
        early: bool = False,
        latched: bool = False,
        fixed: Offer | None = None,
    ) -> None:
        self.topic, self.name, self.depth = topic, node.resolve_topic_name(topic), depth
        self.subscription: Any = None
        self.offer: Offer | None = None
        self.problem: tuple[str, str] | None = None
        self.publishers: list[Any] = []
        self.take: Callable[[], Taken | None] = _nothing
        self._node, self._preferred = node, preferred
        self._early, self._latched, self._fixed = early, latched, fixed

    def better_offer(self) -> Offer | None:
        """Look at the graph, and return what to subscribe with if that has changed."""
        self.problem = None
        publishers = self._node.get_publishers_info_by_topic(self.name)
        offer = self._fixed or (self._match(publishers) if publishers else self._anticipate())
        return None if offer == self.offer else offer

    def subscribe(self, offer: Offer) -> bool:
        """Replace the subscription, if the type is installed. What the old one holds is lost."""
        try:
            kind = message_class(offer.type_name)
        except ConfigError as error:
            self.problem = str(error), "the topic is not used"
            return False
        self.close()
        self.subscription = self._node.create_subscription(
            kind,
            self.topic,
            lambda message: None,
            offer.profile(self.depth),
            callback_group=_NoExecutor(),
            event_callbacks=SubscriptionEventCallbacks(use_default_callbacks=False),
        )
        self.offer, self.take = offer, taker(self.subscription)
        return True

    def close(self) -> None:
        """Unsubscribe."""
        self.take = _nothing
        if self.subscription is not None:
            self._node.destroy_subscription(self.subscription)
        self.subscription = self.offer = None

    def _match(self, publishers: list[Any]) -> Offer:
        """A subscription that asks for more than a publisher offers cannot hear it."""
        types = sorted({publisher.topic_type for publisher in publishers})
        chosen = types[0]
        if len(types) > 1:
            current = self.offer.type_name if self.offer else ""
            wanted = [self._preferred, *sorted(self._types_read()), current, chosen]
            chosen = next(name for name in wanted if name in types)
            cause = f"{self.name} is published as {' and '.join(types)}"
            self.problem = cause, f"only {chosen} is heard, as a node can read just one type"
        self.publishers = [publisher for publisher in publishers if publisher.topic_type == chosen]
        profiles = [publisher.qos_profile for publisher in self.publishers]
        reliable = all(qos.reliability != ReliabilityPolicy.BEST_EFFORT for qos in profiles)
        latched = all(qos.durability == DurabilityPolicy.TRANSIENT_LOCAL for qos in profiles)
        return Offer(chosen, reliable, latched and self._latched)

    def _anticipate(self) -> Offer | None:
        if not self._early:
            self.problem = f"nobody publishes {self.name}", "check its name and the namespace"
        if self.offer or not self._early:
            return None
        types = self._types_read() or {self._preferred} - {""}
        return Offer(types.pop(), reliable=True) if len(types) == 1 else None

    def _types_read(self) -> set[str]:
        """What other nodes subscribe with. For a command, that is the type the robot obeys."""
        me = self._node.get_name(), self._node.get_namespace()
        readers = self._node.get_subscriptions_info_by_topic(self.name)
        return {r.topic_type for r in readers if (r.node_name, r.node_namespace) != me}


def _nothing() -> None:
    return None

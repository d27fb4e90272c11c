"""One subscription that adapts to whoever publishes its topic."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from rclpy.callback_groups import CallbackGroup
from rclpy.node import Node
from rclpy.qos import QoSProfile, ReliabilityPolicy
from rclpy.serialization import deserialize_message

from smis_ros.errors import ConfigError
from smis_ros.ros.classes import message_class
from smis_ros.ros.publishers import Publisher, Publishers
from smis_ros.ros.rclpy_internals import taker
from smis_ros.ros.receipts import Receipts

try:
    from rclpy.event_handler import SubscriptionEventCallbacks
except ImportError:  # Humble
    from rclpy.qos_event import SubscriptionEventCallbacks  # type: ignore[no-redef]


class Arrival(NamedTuple):
    """A message that came between two system times, or else the number that are `lost`.

    A loss is dated at the last message before it, as from then on a held command is in doubt.
    """

    received_ns: int
    earliest_ns: int
    topic: str
    message: Any = None
    lost: int = 0
    type: str = ""
    data: bytes = b""


class Offer(NamedTuple):
    """What a subscription asks for."""

    type_name: str
    reliable: bool


class _NoExecutor(CallbackGroup):
    """Keeps the node's executor away from subscriptions that the inbox reads itself."""

    def can_execute(self, entity: Any) -> bool:
        return False

    def beginning_execution(self, entity: Any) -> bool:
        return False

    def ending_execution(self, entity: Any) -> None:
        pass


class Feed:
    """The messages of one topic, whose type and reliability are taken from the graph.

    `preferred` is the type to choose among several. An `early` feed subscribes before there is a
    publisher if it can guess the type, so as not to miss the first message. A `fixed` offer is
    used whatever the graph says.

    Attributes:
        topic: The name in the parameters.
        name: The name on the graph, after the namespace and remappings.
        problem: Cause and consequence if the topic cannot be heard, or not in full.
    """

    def __init__(
        self,
        node: Node,
        topic: str,
        depth: int,
        receipts: Receipts,
        preferred: str = "",
        *,
        early: bool = False,
        fixed: Offer | None = None,
        read: Callable[[bytes, Any], Any] = deserialize_message,
    ) -> None:
        self.topic = topic
        self.name = node.resolve_topic_name(topic)
        self.subscription: Any = None
        self.problem: tuple[str, str] | None = None
        self._node, self._depth = node, depth
        self._preferred, self._early, self._fixed = preferred, early, fixed
        self._offer: Offer | None = None
        self._receipts, self._read, self._publishers = receipts, read, Publishers()
        self._counts_losses = True
        self._times, self._empty_ns = (0, 0), 0

    def better_offer(self) -> Offer | None:
        """Look at the graph, and return what to subscribe with if that has changed."""
        self.problem = None
        publishers = self._node.get_publishers_info_by_topic(self.name)
        offer = self._fixed or (self._match(publishers) if publishers else self._anticipate())
        return None if offer == self._offer else offer

    def _match(self, publishers: list[Any]) -> Offer:
        """A reliable subscription loses nothing, but cannot hear a best-effort publisher."""
        types = sorted({publisher.topic_type for publisher in publishers})
        chosen = types[0]
        if len(types) > 1:
            current = self._offer.type_name if self._offer else ""
            wanted = [self._preferred, *sorted(self._types_read()), current, chosen]
            chosen = next(name for name in wanted if name in types)
            cause = f"{self.name} is published as {' and '.join(types)}"
            self.problem = cause, f"only {chosen} is heard, as a node can read just one type"
        heard = [publisher for publisher in publishers if publisher.topic_type == chosen]
        self._publishers.note(frozenset(bytes(publisher.endpoint_gid) for publisher in heard))
        policies = {publisher.qos_profile.reliability for publisher in heard}
        return Offer(chosen, ReliabilityPolicy.BEST_EFFORT not in policies)

    def _anticipate(self) -> Offer | None:
        if not self._early:
            self.problem = f"nobody publishes {self.name}", "check its name and the namespace"
        if self._offer or not self._early:
            return None
        types = self._types_read() or {self._preferred} - {""}
        return Offer(types.pop(), reliable=True) if len(types) == 1 else None

    def _types_read(self) -> set[str]:
        """What other nodes subscribe with. For a command, that is the type the robot obeys."""
        me = self._node.get_name(), self._node.get_namespace()
        readers = self._node.get_subscriptions_info_by_topic(self.name)
        return {r.topic_type for r in readers if (r.node_name, r.node_namespace) != me}

    def subscribe(self, offer: Offer) -> None:
        """Replace the subscription. What the old one still holds is lost, so take that first."""
        try:
            kind = message_class(offer.type_name)
        except ConfigError as error:
            self.problem = str(error), "the topic is not used"
            return
        self.close()
        self._empty_ns = time.time_ns()
        policy = ReliabilityPolicy.RELIABLE if offer.reliable else ReliabilityPolicy.BEST_EFFORT
        self.subscription = self._node.create_subscription(
            kind,
            self.topic,
            lambda message: None,
            QoSProfile(depth=self._depth, reliability=policy),
            callback_group=_NoExecutor(),
            event_callbacks=SubscriptionEventCallbacks(use_default_callbacks=False),
        )
        self._offer = offer

    def take(self) -> list[Arrival]:
        """The queued messages, up to and including the first that was received in this round."""
        arrivals: list[Arrival] = []
        if self._offer is None:
            return arrivals
        receipts, type_name = self._receipts, self._offer.type_name
        # The system clock may have been set back.
        self._times = min(self._times[0], receipts.asked_ns), min(self._times[1], receipts.asked_ns)
        take, kind = taker(self.subscription), self.subscription.msg_type
        for _ in range(self._depth):
            if (taken := take()) is None:
                self._empty_ns = receipts.asked_ns if receipts.is_settled else self._empty_ns
                break
            data, info = taken
            try:
                message = self._read(data, kind)
            except (RuntimeError, UnicodeDecodeError):  # malformed, which counts as lost
                continue
            publisher, number = self._publishers.of(info), info.get("publication_sequence_number")
            self._counts_losses = publisher is not None and number is not None
            if publisher and number and (lost := publisher.lost_before(number)):
                arrivals.append(Arrival(*self._times, self.topic, lost=lost))
            self._times = self._date(info, publisher)
            arrivals.append(Arrival(*self._times, self.topic, message, 0, type_name, data))
            if receipts.are_true and self._times[0] > receipts.asked_ns:
                break
        else:
            if not self._counts_losses and self._depth > 1:  # a full queue has all but surely spilt
                arrivals.insert(0, Arrival(0, 0, self.topic, lost=1))
        self._times = max(self._times[0], receipts.asked_ns), self._times[1]
        return arrivals

    def _date(self, info: Mapping[str, Any], publisher: Publisher | None) -> tuple[int, int]:
        """The latest and the earliest time of a message.

        When DDS sends a message again, those after it were received first, but were held back.
        So none counts as received before its predecessor, or before the last round.
        """
        if self._receipts.judge(info["received_timestamp"]):
            earliest = latest = max(self._times[0], info["received_timestamp"])
        else:
            earliest, latest = self._empty_ns, time.time_ns()
        if publisher and info["source_timestamp"]:
            earliest = publisher.earliest(info["source_timestamp"], earliest, latest)
        return latest, min(max(earliest, self._times[1]), latest)

    def close(self) -> None:
        """Unsubscribe."""
        if self.subscription is not None:
            self._node.destroy_subscription(self.subscription)
        self.subscription = self._offer = None

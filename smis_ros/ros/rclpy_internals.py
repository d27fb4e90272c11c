"""Every use of rclpy beyond its documented interface. Check this file against a new distribution.

It holds for the rclpy of Humble (3.3), Jazzy (7.1), Kilted (9.1) and Lyrical (10.0).
"""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from lifecycle_msgs.srv import ChangeState
from rclpy.impl.implementation_singleton import rclpy_implementation
from rclpy.node import Node

Taken = tuple[bytes, dict[str, Any]]
"""A serialised message, and what the middleware knows of it."""


def taker(subscription: Any) -> Callable[[], Taken | None]:
    """A function that takes the oldest waiting message, without an executor."""
    return partial(subscription.handle.take_message, subscription.msg_type, True)


def sender(publisher: Any) -> Callable[[bytes], None]:
    """A function that publishes a serialised message. The publisher must outlast its use."""
    send: Callable[[bytes], None] = publisher.handle.publish_raw
    return send


class WaitSet:
    """Waits for a message on up to `size` subscriptions, as ``rclpy.wait_for_message`` does."""

    def __init__(self, node: Node, size: int) -> None:
        context: Any = node.context.handle
        self._set = rclpy_implementation.WaitSet(size, 0, 0, 0, 0, 0, context)

    def wait(self, subscriptions: Sequence[Any], seconds: float) -> None:
        """Return once one of them has a message, or after `seconds`."""
        if not subscriptions:
            time.sleep(seconds)
            return
        self._set.clear_entities()
        for subscription in subscriptions:
            self._set.add_subscription(subscription.handle)
        self._set.wait(int(seconds * 1e9))

    def close(self) -> None:
        """Free the middleware's resources."""
        self._set.destroy_when_not_in_use()


def given_parameters(node: Node) -> dict[str, Any]:
    """What files and arguments set. rclpy lists it only by declaring it, with fixed types."""
    return {name: value.value for name, value in node._parameter_overrides.items()}


class ClockFeed:
    """Takes ``/clock`` away from rclpy, so that the owner sets the node's simulated time."""

    def __init__(self, node: Any) -> None:
        self._node, self._source = node, node._time_source
        node.destroy_subscription(self._source._clock_sub)
        self._source._clock_sub = None

    def set(self, message: Any) -> None:
        """Move the node's clock and timers to the time of a ``rosgraph_msgs/Clock``."""
        self._source.clock_callback(message)

    def close(self) -> None:
        """Let rclpy follow the clock again."""
        if self._source.ros_time_is_active and self._node.context.ok():
            self._source._subscribe_to_clock_topic()


def survive_invalid_transitions(node: Node) -> None:
    """Before Kilted, a request such as activating an active node raises out of the executor."""
    service = next(service for service in node.services if service.srv_type is ChangeState)
    change_state = service.callback

    def guarded(request: Any, response: Any) -> Any:
        try:
            return change_state(request, response)
        except RuntimeError as error:
            node.get_logger().error(f"cannot change state: {error}")
            return ChangeState.Response(success=False)

    service.callback = guarded

"""The messages of one topic, with when they came and how many were lost."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from rclpy.serialization import deserialize_message

from smis_ros.ros.listener import Listener
from smis_ros.ros.publishers import Publisher, Publishers
from smis_ros.ros.receipts import Receipts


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


class Feed:
    """Dates what a listener hears. `read` makes a message of its bytes and its class."""

    def __init__(
        self,
        listener: Listener,
        receipts: Receipts,
        read: Callable[[bytes, Any], Any] = deserialize_message,
    ) -> None:
        self.listener, self.topic = listener, listener.topic
        self._receipts, self._read, self._publishers = receipts, read, Publishers()
        self._counts_losses = True
        self._times, self._empty_ns = (0, 0), 0

    def adapt(self) -> list[Arrival]:
        """Follow the publishers on the graph. Returns what a replaced subscription still held."""
        listener = self.listener
        offer = listener.better_offer()
        self._publishers.note(frozenset(bytes(one.endpoint_gid) for one in listener.publishers))
        if offer is None:
            return []
        arrivals = self.take()
        self._empty_ns = time.time_ns()
        listener.subscribe(offer)
        return arrivals

    def take(self) -> list[Arrival]:
        """The queued messages, up to and including the first that was received in this round."""
        arrivals: list[Arrival] = []
        listener = self.listener
        if listener.offer is None:
            return arrivals
        receipts, type_name = self._receipts, listener.offer.type_name
        # The system clock may have been set back.
        self._times = min(self._times[0], receipts.asked_ns), min(self._times[1], receipts.asked_ns)
        take, kind = listener.take, listener.subscription.msg_type
        for _ in range(listener.depth):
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
            if not self._counts_losses and listener.depth > 1:  # so full, it has surely spilt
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

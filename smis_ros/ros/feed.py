"""The messages of one topic, with when they came and how many were lost."""

from __future__ import annotations

import time
from collections.abc import Mapping
from typing import Any, NamedTuple

from smis_ros.ros.inlet import Inlet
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
    """Dates what a listener hears."""

    def __init__(self, listener: Listener, receipts: Receipts) -> None:
        self.listener, self.topic = listener, listener.topic
        self._receipts, self._publishers = receipts, Publishers()
        self._inlet: Inlet | None = None
        self._counts_losses = True
        self._latest_ns = self._earliest_ns = self._empty_ns = 0

    def adapt(self) -> list[Arrival]:
        """Follow the publishers on the graph. Returns what a replaced subscription still held."""
        listener = self.listener
        offer = listener.better_offer()
        self._publishers.note(frozenset(bytes(one.endpoint_gid) for one in listener.publishers))
        if offer is None:
            return []
        arrivals = self.take()
        self._empty_ns = time.time_ns()
        if listener.subscribe(offer):
            self._inlet = Inlet(listener.subscription.msg_type)
        return arrivals

    def take(self) -> list[Arrival]:
        """The queued messages, up to and including the first that was received in this round."""
        arrivals: list[Arrival] = []
        listener, receipts, inlet = self.listener, self._receipts, self._inlet
        if listener.offer is None or inlet is None:
            return arrivals
        asked_ns, topic, type_name = receipts.asked_ns, self.topic, listener.offer.type_name
        if self._latest_ns > asked_ns:  # The system clock may have been set back.
            self._latest_ns, self._earliest_ns = asked_ns, min(self._earliest_ns, asked_ns)
        for _ in range(listener.depth):
            if (taken := listener.take()) is None:
                self._empty_ns = asked_ns if receipts.is_settled else self._empty_ns
                break
            data, info = taken
            try:
                message = inlet.read(data)
            except (RuntimeError, UnicodeDecodeError):  # malformed, which counts as lost
                continue
            publisher, number = self._publishers.of(info), info.get("publication_sequence_number")
            self._counts_losses = publisher is not None and number is not None
            if publisher and number and (lost := publisher.lost_before(number)):
                arrivals.append(Arrival(self._latest_ns, self._earliest_ns, topic, lost=lost))
            self._date(info, publisher)
            latest_ns = self._latest_ns
            arrivals.append(
                Arrival(latest_ns, self._earliest_ns, topic, message, 0, type_name, data)
            )
            if receipts.are_true and latest_ns > asked_ns:
                return arrivals
        else:
            if not self._counts_losses and listener.depth > 1:  # so full, it has surely spilt
                arrivals.insert(0, Arrival(0, 0, topic, lost=1))
        if self._latest_ns < asked_ns:
            self._latest_ns = asked_ns
        return arrivals

    def _date(self, info: Mapping[str, Any], publisher: Publisher | None) -> None:
        """Move the latest and the earliest time on to those of a message.

        When DDS sends a message again, those after it were received first, but were held back.
        So none counts as received before its predecessor, or before the last round.
        """
        received_ns, sent_ns = info["received_timestamp"], info["source_timestamp"]
        if self._receipts.are_true or self._receipts.judge(received_ns):
            earliest = latest = max(self._latest_ns, received_ns)
        else:
            earliest, latest = self._empty_ns, time.time_ns()
        if publisher and sent_ns:
            earliest = publisher.earliest(sent_ns, earliest, latest)
        if earliest < latest:
            earliest = max(earliest, self._earliest_ns)
        self._latest_ns, self._earliest_ns = latest, min(earliest, latest)

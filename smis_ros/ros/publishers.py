"""What a topic's publishers reveal: which messages were lost, and which were held up."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from smis_ros.signals import SECOND

_MOST_PUBLISHERS = 256
_MEMORY = 5 * SECOND  # the usual delay is the least of this time and of the like before it
_HELD_UP = SECOND // 200


class Publisher:
    """Follows one publisher's sequence numbers, and how its clock stands to ours."""

    def __init__(self) -> None:
        self._number: int | None = None
        self._since = 0
        # The most and the least that the quickest message took by the two clocks.
        self._quickest: tuple[int, int] | None = None
        self._former: tuple[int, int] | None = None

    def lost_before(self, number: int) -> int:
        """How many messages never came, in transit or in a full queue, just before this one."""
        previous, self._number = self._number, number
        return 0 if previous is None else max(number - previous - 1, 0)

    def earliest(self, sent_ns: int, low_ns: int, high_ns: int) -> int:
        """From when the robot may have had a message that came here between two times.

        `sent_ns` is on the publisher's clock. It shows that the message cannot be as old as
        `low_ns`, or that it was held up on its way here, as when this whole process stalled.
        """
        delay = high_ns - sent_ns, low_ns - sent_ns
        if self._quickest is None or not 0 <= high_ns - self._since < _MEMORY:
            self._former, self._quickest, self._since = self._quickest, delay, high_ns
        elif delay < self._quickest:
            self._quickest = delay
        most, least = min(self._quickest, self._former or self._quickest)
        if delay[1] > most + _HELD_UP:
            return sent_ns + least
        return max(low_ns, sent_ns + min(least, 0))


class Publishers:
    """Tells the publishers of a topic apart. Before Kilted, that takes a lone publisher."""

    def __init__(self) -> None:
        self._present: frozenset[bytes] = frozenset()
        self._known: dict[bytes | None, Publisher] = {}

    def note(self, present: frozenset[bytes]) -> None:
        """Take the identities of those who publish now."""
        if present != self._present:
            self._known.pop(None, None)
        if len(self._known) > _MOST_PUBLISHERS:
            self._known.clear()
        self._present = present

    def of(self, info: Mapping[str, Any]) -> Publisher | None:
        """Who sent the message that rclpy describes by `info`, if that can be told."""
        gid = info.get("publisher_gid")
        if gid is None and len(self._present) != 1:
            return None
        key = gid and gid["data"]
        return self._known.get(key) or self._known.setdefault(key, Publisher())

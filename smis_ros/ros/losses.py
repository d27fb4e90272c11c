"""Count the messages of a topic that never arrived, in transit or in a full queue."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

_MOST_PUBLISHERS = 256


class Losses:
    """Follows the publishers' sequence numbers.

    Attributes:
        is_blind: Whether the latest message could not be counted. Humble gives no sequence
            numbers, and Jazzy does not say whose they are, which takes a lone publisher.
    """

    def __init__(self) -> None:
        self.is_blind = False
        self._publishers: frozenset[bytes] = frozenset()
        self._numbers: dict[bytes | None, int] = {}

    def note_publishers(self, publishers: frozenset[bytes]) -> None:
        """Take the identities of those who publish now."""
        if publishers != self._publishers:
            self._numbers.pop(None, None)
        if len(self._numbers) > _MOST_PUBLISHERS:
            self._numbers.clear()
        self._publishers = publishers

    def before(self, info: Mapping[str, Any]) -> int:
        """How many were lost just before the message that rclpy describes by `info`."""
        number, sender = info.get("publication_sequence_number"), info.get("publisher_gid")
        self.is_blind = number is None or (sender is None and len(self._publishers) != 1)
        if number is None or self.is_blind:
            return 0
        key = sender and sender["data"]
        previous = self._numbers.get(key, number)
        self._numbers[key] = number
        return int(max(number - previous - 1, 0))

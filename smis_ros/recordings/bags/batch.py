"""Consecutive messages of a bag, decoded only on request."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from operator import length_hint
from typing import TYPE_CHECKING, Any, NamedTuple

from smis_ros.recordings.bags.storage import PIECE_BYTES, Channel

if TYPE_CHECKING:
    from smis_ros.recordings.bags.decoding import Decoder

Record = tuple[int, Channel, bytes]
_FIRST_SIZE, _LARGEST_SIZE = 32, 8192  # messages
_WORTH_STACKING = 8


class Stack(NamedTuple):
    """The messages of one topic that differ only in their numbers.

    Attributes:
        places: Where each is in its batch.
        first: The first of them.
        message: Such a message in which each number is an array, with an entry for each place.
    """

    places: list[int]
    first: Any
    message: Any


class Batch:
    """Messages in receive order.

    Attributes:
        topics: The topic of each.
        received: The receive time of each, in nanoseconds.
    """

    def __init__(
        self,
        records: Iterable[Record],
        decode: Callable[[Channel, bytes], Any],
        decoders: Mapping[Channel, Decoder | None],
    ) -> None:
        """Take `records` until they end, or fill a piece."""
        self.received: list[int] = []
        self._channels: list[Channel] = []
        self._data: list[bytes] = []
        self._decode, self._decoders, room = decode, decoders, PIECE_BYTES
        for received, channel, data in records:
            self.received.append(received)
            self._channels.append(channel)
            self._data.append(data)
            room -= length_hint(data)  # A damaged row may hold a number, or nothing.
            if room <= 0:
                break
        self.topics = [channel.topic for channel in self._channels]

    def message(self, place: int) -> Any:
        """One message; None, with a warning, if it is damaged."""
        return self._decode(self._channels[place], self._data[place])

    def stack(self, topic: str) -> Stack | None:
        """All messages of a topic at once, if they allow it and one has been decoded before."""
        places = [place for place, own in enumerate(self.topics) if own == topic]
        channels = [self._channels[place] for place in places]
        if len(places) < _WORTH_STACKING or channels.count(channels[0]) < len(places):
            return None
        decoder = self._decoders.get(channels[0])
        both = decoder.stack([self._data[place] for place in places]) if decoder else None
        return Stack(places, *both) if both else None


def batch_sizes() -> Iterator[int]:
    """Without end. The first are small, since nothing can be stacked at the start."""
    size = _FIRST_SIZE
    while True:
        yield size
        size = min(4 * size, _LARGEST_SIZE)

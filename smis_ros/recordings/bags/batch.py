"""Consecutive messages of a bag, decoded only on request."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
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
        records: list[Record],
        decode: Callable[[Channel, bytes], Any],
        decoders: Mapping[Channel, Decoder | None],
    ) -> None:
        self.received = [record[0] for record in records]
        self.topics = [record[1].topic for record in records]
        self._records, self._decode, self._decoders = records, decode, decoders

    def message(self, place: int) -> Any:
        """One message; None, with a warning, if it is damaged."""
        return self._decode(*self._records[place][1:])

    def stack(self, topic: str) -> Stack | None:
        """All messages of a topic at once, if they allow it and one has been decoded before."""
        places = [place for place, own in enumerate(self.topics) if own == topic]
        channels = [self._records[place][1] for place in places]
        if len(places) < _WORTH_STACKING or channels.count(channels[0]) < len(places):
            return None
        decoder = self._decoders.get(channels[0])
        both = decoder.stack([self._records[place][2] for place in places]) if decoder else None
        return Stack(places, *both) if both else None


def in_portions(records: Iterator[Record]) -> Iterator[list[Record]]:
    """Lists of bounded size. The first are short, since nothing can be stacked at the start."""
    portion, size, room = [], _FIRST_SIZE, PIECE_BYTES
    for record in records:
        portion.append(record)
        room -= length_hint(record[2])  # A damaged row may hold a number, or nothing.
        if room <= 0 or len(portion) == size:
            yield portion
            portion, size, room = [], min(4 * size, _LARGEST_SIZE), PIECE_BYTES
    if portion:
        yield portion

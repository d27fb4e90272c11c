"""What a storage file holds, whatever its format, and the receive order of its messages."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple, TypeVar

NEVER = 2**64
PIECE_BYTES = 2**20
_Piece = TypeVar("_Piece")

Entry = tuple[int, int, bytes]
"""Receive time in nanoseconds, channel number, serialised message."""


class Channel(NamedTuple):
    """A topic, and all that is needed to decode its messages."""

    topic: str
    type: str
    encoding: str
    definition: str = ""
    definition_format: str = ""


class Contents:
    """A file's channels and their counts by number, and its first and last receive time."""

    def __init__(self, path: Path, name: str) -> None:
        self.path, self.name = path, name
        self.channels: dict[int, Channel] = {}
        self.counts: Counter[int] = Counter()
        self.start_ns, self.end_ns = NEVER, -NEVER

    def _cover(self, start_ns: int, end_ns: int) -> None:
        self.start_ns, self.end_ns = min(self.start_ns, start_ns), max(self.end_ns, end_ns)


def in_receive_order(
    pieces: Iterable[tuple[int, _Piece]], load: Callable[[_Piece], Iterable[Entry]]
) -> Iterator[Entry]:
    """Merge parts of a file, each given with its earliest time. Equal times stay in file order."""
    time = itemgetter(0)
    pending: list[Entry] = []
    for start_ns, piece in sorted(pieces, key=time):
        ready = bisect_left(pending, start_ns, key=time)
        yield from pending[:ready]
        del pending[:ready]
        pending += load(piece)
        pending.sort(key=time)
    yield from pending

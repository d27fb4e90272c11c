"""One storage file, whatever its format, and the receive order of its messages."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from operator import itemgetter
from pathlib import Path
from typing import BinaryIO, NamedTuple

from smis_ros.recordings.base import Warn

NEVER = 2**64
PIECE_BYTES = 2**20

Entry = tuple[int, int, bytes]
"""Receive time in nanoseconds, channel number, serialised message."""


class Channel(NamedTuple):
    """A topic, and all that is needed to decode its messages."""

    topic: str
    type: str
    encoding: str
    definition: str = ""
    definition_format: str = ""


class Piece(NamedTuple):
    """A part of a file that fits in memory, and the earliest receive time in it.

    `channels` are those that have a message in it; empty if that is not known.
    """

    start_ns: int
    offset: int
    size: int
    channels: tuple[int, ...] = ()

    def may_hold(self, channels: Collection[int]) -> bool:
        """False if it surely has no message of these channels."""
        return not self.channels or any(number in channels for number in self.channels)


class Storage:
    """A file of messages, read piece by piece. Subclasses list the pieces and parse one."""

    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        self.path = path
        self.name = name
        self.channels: dict[int, Channel] = {}
        self.counts: Counter[int] = Counter()
        self.start_ns = NEVER
        self.end_ns = -NEVER
        self._pieces: list[Piece] = []
        self._warn = warn

    def entries(self, channels: Collection[int]) -> Iterator[Entry]:
        """The messages of some channels by receive time; equal times stay in file order."""
        pieces = sorted(p for p in self._pieces if p.may_hold(channels))
        limits = [piece.start_ns for piece in pieces[1:]] + [NEVER]
        received = itemgetter(0)
        pending: list[Entry] = []
        with self.path.open("rb") as file:
            for piece, limit in zip(pieces, limits, strict=False):
                pending += self._select(file, piece, channels)
                pending.sort(key=received)
                ready = bisect_left(pending, limit, key=received)
                yield from pending[:ready]
                del pending[:ready]

    def _select(self, file: BinaryIO, piece: Piece, channels: Collection[int]) -> list[Entry]:
        return [entry for entry in self._parse(file, piece) if entry[1] in channels]

    def _parse(self, file: BinaryIO, piece: Piece) -> Iterable[Entry]:
        raise NotImplementedError

    def _index(self, file: BinaryIO, spans: Iterable[tuple[int, int]]) -> None:
        """Do without the file's own index: parse each (offset, size) and count what it holds."""
        for offset, size in spans:
            entries = list(self._parse(file, Piece(0, offset, size)))
            if entries:
                times, channels, _ = zip(*entries, strict=True)
                self.counts.update(channels)
                self._add(Piece(min(times), offset, size), max(times))

    def _add(self, piece: Piece, end_ns: int) -> None:
        self._pieces.append(piece)
        self.start_ns = min(self.start_ns, piece.start_ns)
        self.end_ns = max(self.end_ns, end_ns)

    def _warn_cut_off(self) -> None:
        self._warn(
            f"{self.name} is cut off or was never closed, as after a crash; "
            f"using the {self.counts.total()} messages that are readable"
        )

    def _warn_damaged(self, offset: int, cause: object) -> None:
        self._warn(f"{self.name} is damaged at byte {offset} ({cause}); messages there are lost")


def read_at(file: BinaryIO, offset: int, size: int) -> bytes:
    """Up to `size` bytes. A damaged length never allocates more than the file holds."""
    left = file.seek(0, 2) - offset
    if left <= 0:
        return b""
    file.seek(offset)
    return file.read(min(size, left))


OpenStorage = Callable[[Path, str, Warn], Storage]

"""Read a file through without its index, in pieces that fit in memory."""

from __future__ import annotations

import mmap
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from smis_ros.recordings.bags.contents import Channel, Contents, Entry, in_receive_order

Bytes = bytes | mmap.mmap


class Scan(Contents):
    """Every whole message of a file. Subclasses cut it into spans, and parse one.

    Attributes:
        closed: Whether the file ends as a finished one does.
        damage: Words for the first damage that was met; empty if none was.
    """

    def __init__(self, path: Path, name: str, known: Mapping[int, Channel]) -> None:
        super().__init__(path, name)
        self.channels.update(known)
        self.closed = False
        self.damage = ""
        self._pieces: list[tuple[int, slice]] = []
        with self._mapped() as file:
            for span in self._spans(file):
                if entries := self._parse(file, span):
                    times, channels, _ = zip(*entries, strict=True)
                    self.counts.update(channels)
                    self._pieces.append((min(times), span))
                    self._cover(min(times), max(times))

    def entries(self, channels: Collection[int]) -> Iterator[Entry]:
        """The messages of some channels by receive time."""
        with self._mapped() as file:
            yield from in_receive_order(
                self._pieces, lambda span: [e for e in self._parse(file, span) if e[1] in channels]
            )

    def _spans(self, file: Bytes) -> Iterable[slice]:
        raise NotImplementedError

    def _parse(self, file: Bytes, span: slice) -> list[Entry]:
        raise NotImplementedError

    def _damage(self, offset: int, before: list[Entry] | None = None) -> None:
        """Zeroed bytes may begin inside the last message, which would decode to wrong numbers."""
        self.damage = self.damage or f"is damaged at byte {offset}"
        if before:
            *others, last = (_zeros(data) for _, number, data in before if number == before[-1][1])
            if last > max(others, default=0):
                before.pop()

    @contextmanager
    def _mapped(self) -> Iterator[Bytes]:
        with self.path.open("rb") as f, mmap.mmap(f.fileno(), 0, access=mmap.ACCESS_READ) as file:
            yield file


def _zeros(data: bytes) -> int:
    return len(data) - len(data.rstrip(b"\0"))

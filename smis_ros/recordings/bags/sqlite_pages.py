"""Rows from the pages of a .db3 file that SQLite refuses (https://sqlite.org/fileformat2.html).

A cut removes inner pages of the tables' trees, without which SQLite finds none of the leaves that
are still there. Every leaf is read here, and a row's table is told from the types in it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.storage import PIECE_BYTES, Channel, Entry, Piece, Storage, read_at
from smis_ros.recordings.base import Warn

_TABLE_LEAF = 0x0D
_INTEGER_BYTES = {1: 1, 2: 2, 3: 3, 4: 4, 5: 6, 6: 8, 7: 8}
_DEFINITION_FORMATS = ("ros2msg", "ros2idl", "unknown", "")


def describe_channels(
    topics: Iterable[Sequence[Any]], definitions: Iterable[Sequence[Any]]
) -> dict[int, Channel]:
    """Join rows of (id, name, type, encoding) with rows of (type, format, definition)."""
    known = {name: (definition, form) for name, form, definition in definitions}
    return {
        number: Channel(*map(str, (topic, name, encoding, *known.get(name, ()))))
        for number, topic, name, encoding in topics
    }


class DamagedSqliteFile(Storage):
    """Every message whose bytes are all still in the file."""

    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        super().__init__(path, name, warn)
        self._topics: dict[int, Sequence[Any]] = {}
        self._definitions: dict[int, Sequence[Any]] = {}
        with path.open("rb") as file:
            header = file.read(100).ljust(100, b"\0")
            self._page_size = max(struct.unpack_from(">H", header, 16)[0], 512)
            if header[16:18] == b"\0\1":
                self._page_size = 2**16
            self._usable = self._page_size - header[20]
            starts = range(self._page_size, file.seek(0, 2), PIECE_BYTES)
            self._index(file, ((start, PIECE_BYTES) for start in starts))
        self.channels = describe_channels(self._topics.values(), self._definitions.values())
        if not self.channels:
            raise RecordingError(f"{name} lists no topics: it is cut off too early, or not a bag")
        self._warn_cut_off()

    def _parse(self, file: BinaryIO, piece: Piece) -> Iterator[Entry]:
        for offset in range(piece.offset, piece.offset + piece.size, self._page_size):
            for number, row in self._rows(file, read_at(file, offset, self._page_size)):
                kinds = [type(value) for value in row[1:4]]
                if kinds == [int, int, bytes]:
                    yield row[2], row[1], row[3]
                elif kinds == [str, str, str] and row[2] in _DEFINITION_FORMATS:
                    self._definitions[number] = row[1:4]
                elif kinds == [str, str, str] and row[0] is None:
                    self._topics[number] = (number, *row[1:4])

    def _rows(self, file: BinaryIO, page: bytes) -> Iterator[tuple[int, list[Any]]]:
        if len(page) < 8 or page[0] != _TABLE_LEAF:
            return
        for cell in range(struct.unpack_from(">H", page, 3)[0]):
            with suppress(struct.error, IndexError, ValueError):
                size, offset = _varint(page, struct.unpack_from(">H", page, 8 + 2 * cell)[0])
                number, offset = _varint(page, offset)
                yield number, _values(self._payload(file, page, offset, size))

    def _payload(self, file: BinaryIO, page: bytes, offset: int, size: int) -> bytes:
        """A row's bytes: those in its leaf, then those in its chain of overflow pages."""
        most, least = self._usable - 35, (self._usable - 12) * 32 // 255 - 23
        local = size if size <= most else least + (size - least) % (self._usable - 4)
        local = local if local <= most else least
        payload = bytearray(page[offset : offset + local])
        link, seen = page[offset + local : offset + local + 4], {0}
        while len(payload) < size:
            (number,) = struct.unpack(">I", link)
            if number in seen:
                raise ValueError("the chain ends early")
            seen.add(number)
            overflow = read_at(file, (number - 1) * self._page_size, self._usable)
            link = overflow[:4]
            payload += overflow[4:]
        return bytes(payload[:size])


def _values(record: bytes) -> list[Any]:
    values: list[Any] = []
    header_size, position = _varint(record, 0)
    end = header_size
    while position < header_size:
        kind, position = _varint(record, position)
        start, end = end, end + ((kind - 12) // 2 if kind >= 12 else _INTEGER_BYTES.get(kind, 0))
        if kind >= 12:
            values.append(record[start:end].decode() if kind % 2 else record[start:end])
        elif kind in _INTEGER_BYTES:
            values.append(int.from_bytes(record[start:end], "big", signed=True))
        else:
            values.append({8: 0, 9: 1}.get(kind))
    if end != len(record):
        raise ValueError("not a record")
    return values


def _varint(data: bytes, offset: int) -> tuple[int, int]:
    value = 0
    for position in range(offset, offset + 8):
        value = value << 7 | data[position] & 0x7F
        if data[position] < 0x80:
            return value, position + 1
    return value << 8 | data[offset + 8], offset + 9

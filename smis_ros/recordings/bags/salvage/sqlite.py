"""Rows from the pages of a .db3 file that SQLite refuses (https://sqlite.org/fileformat2.html).

A cut removes inner pages of the tables' trees, without which SQLite finds none of the leaves that
are still there. Every leaf is read here, and a row's table is told from the types in it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.contents import PIECE_BYTES, Channel, Entry
from smis_ros.recordings.bags.salvage.scan import Bytes, Scan

MAGIC = b"SQLite format 3\0"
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


def promised_size(header: bytes) -> tuple[int, int]:
    """The size of a page and of the whole file, as its first 100 bytes give them."""
    page, pages = struct.unpack_from(">H10xI", header.ljust(100, b"\0"), 16)
    page = 2**16 if page == 1 else max(page, 512)
    return page, page * pages


class SqliteScan(Scan):
    """Every row whose bytes are all still in the file, but those on pages that were freed."""

    def _spans(self, file: Bytes) -> Iterator[slice]:
        self._topics: dict[int, Sequence[Any]] = {}
        self._definitions: dict[int, Sequence[Any]] = {}
        self._page_size, size = promised_size(file[:100])
        self._usable = self._page_size - sum(file[20:21])
        self._free = self._free_pages(file)
        self.closed, self.damage = size <= len(file), "is damaged"
        for start in range(self._page_size, len(file), PIECE_BYTES):
            yield slice(start, start + PIECE_BYTES)
        self.channels |= describe_channels(self._topics.values(), self._definitions.values())
        if not self.channels:
            raise RecordingError(f"{self.name} lists no topics: it is cut off early, or not a bag")

    def _free_pages(self, file: Bytes) -> set[int]:
        """They keep the rows that were deleted."""
        free: set[int] = set()
        with suppress(struct.error):
            (trunk,) = struct.unpack_from(">I", file, 32)
            while trunk and trunk not in free:
                free.add(trunk)
                page = self._page(file, trunk)
                trunk, count = struct.unpack_from(">II", page)
                free.update(struct.unpack_from(f">{count}I", page, 8))
        return free

    def _page(self, file: Bytes, number: int) -> bytes:
        start = (number - 1) * self._page_size
        return file[start : start + self._usable]

    def _parse(self, file: Bytes, span: slice) -> list[Entry]:
        entries: list[Entry] = []
        pages = range(span.start // self._page_size + 1, span.stop // self._page_size + 1)
        for page in (self._page(file, number) for number in pages if number not in self._free):
            for number, row in self._rows(file, page):
                kinds = [type(value) for value in row[1:4]]
                if kinds == [int, int, bytes]:
                    entries.append((row[2], row[1], row[3]))
                elif kinds == [str, str, str] and row[2] in _DEFINITION_FORMATS:
                    self._definitions[number] = row[1:4]
                elif kinds == [str, str, str] and row[0] is None:
                    self._topics[number] = (number, *row[1:4])
        return entries

    def _rows(self, file: Bytes, page: bytes) -> Iterator[tuple[int, list[Any]]]:
        if len(page) < 8 or page[0] != _TABLE_LEAF:
            return
        for cell in range(struct.unpack_from(">H", page, 3)[0]):
            with suppress(struct.error, IndexError, ValueError):
                size, offset = _varint(page, struct.unpack_from(">H", page, 8 + 2 * cell)[0])
                number, offset = _varint(page, offset)
                yield number, _values(self._payload(file, page, offset, size))

    def _payload(self, file: Bytes, page: bytes, offset: int, size: int) -> bytes:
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
            overflow = self._page(file, number)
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

"""MCAP files (https://mcap.dev/spec), with or without their summary."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import BinaryIO

from smis_ros.recordings.bags.compression import Bytes, decompress
from smis_ros.recordings.bags.storage import PIECE_BYTES, Channel, Entry, Piece, Storage, read_at
from smis_ros.recordings.base import Warn

MAGIC = b"\x89MCAP0\r\n"
_SCHEMA, _CHANNEL, _MESSAGE, _CHUNK, _CHUNK_INDEX, _STATISTICS, _DATA_END = 3, 4, 5, 6, 8, 11, 15
_PREFIX = struct.Struct("<BQ")
_MESSAGE_HEAD = struct.Struct("<H4xQ8x")
_CHUNK_HEAD = struct.Struct("<16xQI")
_ALL_CHANNELS = range(2**16)
_FOOTER = struct.Struct("<9xQ8xI8s")


class McapFile(Storage):
    """Opens at once from the summary, and otherwise by reading the file through."""

    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        super().__init__(path, name, warn)
        self._schemas: dict[int, tuple[str, str, str]] = {}
        with path.open("rb") as file:
            size = file.seek(0, 2)
            footer = read_at(file, max(size - _FOOTER.size, 0), _FOOTER.size)
            closed = len(footer) == _FOOTER.size and footer.endswith(MAGIC)
            if not (closed and self._read_summary(file, footer, size)):
                self._index(file, _spans(file, size))
            if not closed:
                self._warn_cut_off()

    def _read_summary(self, file: BinaryIO, footer: bytes, size: int) -> bool:
        """Take channels, counts and pieces from the summary, if it is sound and has them all."""
        start, checksum, _ = _FOOTER.unpack(footer)
        if not len(MAGIC) <= start < size - _FOOTER.size:
            return False
        summary = read_at(file, start, size - start - len(MAGIC) - 4)
        if checksum and zlib.crc32(summary) != checksum:
            return False
        chunks, counts, span = [], {}, (0, 0)
        try:
            for opcode, begin, end in _records(summary):
                body = summary[begin:end]
                if opcode == _CHUNK_INDEX:
                    chunks.append(_indexed_chunk(body))
                elif opcode == _STATISTICS:
                    span = struct.unpack_from("<26xQQ", body)
                    counts = dict(struct.iter_unpack("<HQ", _sized(body, 42)[0]))
                else:
                    self._declare(opcode, body)
        except (struct.error, ValueError):
            return False
        if not (chunks and self._schemas and any(counts.values())):
            return False
        if not counts.keys() <= self.channels.keys():
            return False
        self.counts.update(counts)
        self._pieces, (self.start_ns, self.end_ns) = chunks, span
        return True

    def _select(self, file: BinaryIO, piece: Piece, channels: Collection[int]) -> list[Entry]:
        entries: list[Entry] = []
        try:
            self._collect(read_at(file, piece.offset, piece.size), channels, entries)
        except (struct.error, ValueError) as error:
            self._warn_damaged(piece.offset, error)
        return entries

    def _parse(self, file: BinaryIO, piece: Piece) -> list[Entry]:
        return self._select(file, piece, _ALL_CHANNELS)

    def _collect(
        self, data: bytes, channels: Collection[int], entries: list[Entry], in_chunk: bool = False
    ) -> None:
        read_head, head = _MESSAGE_HEAD.unpack_from, _MESSAGE_HEAD.size
        for opcode, start, end in _records(data):
            if opcode == _MESSAGE:
                if end - start < head:
                    raise ValueError("a message is too short")
                channel, received_ns = read_head(data, start)
                if channel in channels:
                    entries.append((received_ns, channel, data[start + head : end]))
            elif opcode == _CHUNK and not in_chunk:
                chunk = bytes(_unpack_chunk(memoryview(data)[start:end]))
                self._collect(chunk, channels, entries, in_chunk=True)
            else:
                self._declare(opcode, data[start:end])

    def _declare(self, opcode: int, body: bytes) -> None:
        if opcode == _SCHEMA:
            name, form, definition = _texts(body, 2, 3)
            self._schemas.setdefault(struct.unpack_from("<H", body)[0], (name, form, definition))
        elif opcode == _CHANNEL:
            number, schema = struct.unpack_from("<HH", body)
            topic, encoding = _texts(body, 4, 2)
            name, form, definition = self._schemas.get(schema, ("", "", ""))
            if number not in self.channels or not self.channels[number].type:
                self.channels[number] = Channel(topic, name, encoding, definition, form)


def _spans(file: BinaryIO, size: int) -> Iterator[tuple[int, int]]:
    """Cut the data section between records: after each chunk, or each megabyte without one."""
    start = end = len(MAGIC)
    while end + _PREFIX.size <= size:
        file.seek(end)
        opcode, length = _PREFIX.unpack(file.read(_PREFIX.size))
        if opcode in (0, _DATA_END):
            break
        end = min(end + _PREFIX.size + length, size)
        if opcode == _CHUNK or end - start >= PIECE_BYTES:
            yield start, end - start
            start = end
    yield start, end - start


def _records(data: Bytes) -> Iterator[tuple[int, int, int]]:
    """Opcode, start and end of each whole record's body, and of a last chunk that is cut off."""
    end, size = 0, len(data)
    while (start := end + 9) <= size:
        opcode, length = _PREFIX.unpack_from(data, end)
        end = start + length
        if opcode == 0 or (end > size and opcode != _CHUNK):
            return
        yield opcode, start, end


def _indexed_chunk(body: bytes) -> Piece:
    channels = tuple(number for number, _ in struct.iter_unpack("<HQ", _sized(body, 32)[0]))
    start_ns, offset, size = struct.unpack_from("<Q8xQQ", body)
    return Piece(start_ns, offset, size, channels)


def _unpack_chunk(body: memoryview) -> Bytes:
    size, checksum = _CHUNK_HEAD.unpack_from(body)
    method, end = _sized(body, _CHUNK_HEAD.size)
    (length,) = struct.unpack_from("<Q", body, end)
    packed = body[end + 8 : end + 8 + length]
    data = decompress(packed, method.decode(), size)
    if len(packed) == length and (len(data) != size or (checksum and zlib.crc32(data) != checksum)):
        raise ValueError("a chunk fails its checksum")
    return data


def _sized(body: Bytes, offset: int) -> tuple[bytes, int]:
    end = offset + 4 + struct.unpack_from("<I", body, offset)[0]
    return bytes(body[offset + 4 : end]), end


def _texts(body: bytes, offset: int, count: int) -> Iterator[str]:
    for _ in range(count):
        text, offset = _sized(body, offset)
        yield text.decode(errors="replace")

"""ROS 1 bags of format 2.0 (https://wiki.ros.org/Bags/Format/2.0), indexed or not."""

from __future__ import annotations

import struct
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.compression import decompress
from smis_ros.recordings.bags.storage import Channel, Entry, Piece, Storage, read_at
from smis_ros.recordings.base import Warn

MAGIC = b"#ROSBAG V2.0\n"
_MESSAGE, _CHUNK, _CHUNK_INFO, _CONNECTION = b"\x02", b"\x05", b"\x06", b"\x07"
_LENGTH = struct.Struct("<I")
_TIME = struct.Struct("<II")
_LARGEST_OPEN_CHUNK = 2**28
_MALFORMED = (struct.error, ValueError, KeyError)

Fields = dict[bytes, bytes]


class Ros1File(Storage):
    """Opens at once from the index at its end, and otherwise by reading the file through."""

    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        super().__init__(path, name, warn)
        with path.open("rb") as file:
            if not self._read_index(file):
                self._index(file, _spans(file))
                self._warn_cut_off()

    def _read_index(self, file: BinaryIO) -> bool:
        counts: Counter[int] = Counter()
        chunks = []
        try:
            header, _, _ = _head(file, len(MAGIC))
            if header.get(b"encryptor"):
                raise RecordingError(f"{self.name} is encrypted; run rosbag decrypt on it first")
            start = _number(header[b"index_pos"])
            for fields, data in _records(read_at(file, start, 2**31) if start else b""):
                if fields[b"op"] == _CONNECTION:
                    self._declare(fields, data)
                elif fields[b"op"] == _CHUNK_INFO:
                    counts.update(dict(struct.iter_unpack("<II", data)))
                    piece = Piece(_time(fields[b"start_time"]), _number(fields[b"chunk_pos"]), 0)
                    chunks.append((piece, _time(fields[b"end_time"])))
            if not start or len(chunks) != _number(header[b"chunk_count"]):
                return False
        except _MALFORMED:
            return False
        self.counts = counts
        for piece, end_ns in chunks:
            self._add(piece, end_ns)
        return True

    def _parse(self, file: BinaryIO, piece: Piece) -> list[Entry]:
        entries: list[Entry] = []
        try:
            for fields, data in _records(_unpack_chunk(file, piece.offset)):
                if fields[b"op"] == _MESSAGE:
                    entries.append((_time(fields[b"time"]), _number(fields[b"conn"]), data))
                elif fields[b"op"] == _CONNECTION:
                    self._declare(fields, data)
        except _MALFORMED as error:
            self._warn_damaged(piece.offset, error)
        return entries

    def _declare(self, fields: Fields, data: bytes) -> None:
        about = _fields(data)
        texts = fields[b"topic"], about[b"type"], about.get(b"message_definition", b"")
        topic, name, definition = (text.decode(errors="replace") for text in texts)
        channel = Channel(topic, name, "ros1", definition, "ros1msg")
        self.channels.setdefault(_number(fields[b"conn"]), channel)


def _spans(file: BinaryIO) -> Iterator[tuple[int, int]]:
    offset = len(MAGIC)
    while True:
        try:
            fields, start, size = _head(file, offset)
        except _MALFORMED:
            return
        if fields.get(b"op") == _CHUNK:
            yield offset, size
        if size == 0 and fields.get(b"op") in (_CHUNK, None):
            return
        offset = start + size


def _unpack_chunk(file: BinaryIO, offset: int) -> bytes:
    """The chunk that was being written at a crash still has sizes of 0, and runs to the end."""
    fields, start, size = _head(file, offset)
    data = read_at(file, start, size or _LARGEST_OPEN_CHUNK)
    unpacked_size = _number(fields[b"size"]) or _LARGEST_OPEN_CHUNK
    return decompress(data, fields[b"compression"].decode(), unpacked_size)


def _head(file: BinaryIO, offset: int) -> tuple[Fields, int, int]:
    """The header of the record at `offset`, and the offset and size of its data."""
    (length,) = _LENGTH.unpack(read_at(file, offset, 4))
    head = read_at(file, offset + 4, min(length + 4, 2**20))
    return _fields(head[:length]), offset + 8 + length, _LENGTH.unpack_from(head, length)[0]


def _records(data: bytes) -> Iterator[tuple[Fields, bytes]]:
    parts = _parts(data)
    for header, body in zip(parts, parts, strict=False):
        if not header:
            return
        yield _fields(header), body


def _fields(header: bytes) -> Fields:
    return dict(part.split(b"=", 1) for part in _parts(header))


def _parts(data: bytes) -> Iterator[bytes]:
    """Each whole length-prefixed part."""
    end, size = 0, len(data)
    while (start := end + 4) <= size:
        end = start + _LENGTH.unpack_from(data, end)[0]
        if end <= size:
            yield data[start:end]


def _number(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _time(data: bytes) -> int:
    seconds, nanoseconds = _TIME.unpack(data)
    return int(seconds * 10**9 + nanoseconds)

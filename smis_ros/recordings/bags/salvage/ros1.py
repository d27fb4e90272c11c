"""The chunks of a ROS 1 bag (https://wiki.ros.org/Bags/Format/2.0), found without its index."""

from __future__ import annotations

import struct
from collections.abc import Iterator

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.compression import decompress
from smis_ros.recordings.bags.contents import Channel, Entry
from smis_ros.recordings.bags.salvage.scan import Bytes, Scan

MAGIC = b"#ROSBAG V2.0\n"
_MESSAGE, _CHUNK, _CONNECTION = b"\x02", b"\x05", b"\x07"
_CHUNK_MARK = b"\4\0\0\0op=" + _CHUNK
_LENGTH = struct.Struct("<I")
_TIME = struct.Struct("<II")
_LONGEST_CHUNK_HEADER = 64
_LARGEST_OPEN_CHUNK = 2**28
_MALFORMED = (struct.error, ValueError, KeyError)

Fields = dict[bytes, bytes]


class Ros1Scan(Scan):
    """Damage costs the rest of its chunk."""

    def _spans(self, file: Bytes) -> Iterator[slice]:
        offset = len(MAGIC)
        about, _, _ = _head(file, offset)
        if about.get(b"encryptor"):
            raise RecordingError(f"{self.name} is encrypted; run rosbag decrypt on it first")
        while offset < len(file):
            fields, start, size = _head(file, offset)
            if b"op" not in fields:
                self._damage(offset)
                offset = _next_chunk(file, offset)
                continue
            if fields[b"op"] in (_CHUNK, _CONNECTION):
                # The chunk that was being written at a crash still has sizes of 0.
                size = size or _LARGEST_OPEN_CHUNK
                yield slice(offset, start + size)
            offset = start + size
        self.closed = offset == len(file) > _number(about.get(b"index_pos", b"")) > 0

    def _parse(self, file: Bytes, span: slice) -> list[Entry]:
        entries: list[Entry] = []
        head, start, _ = _head(file, span.start)
        try:
            for fields, data in _unpack(head, file[start : span.stop]):
                if fields[b"op"] == _MESSAGE:
                    entries.append((_time(fields[b"time"]), _number(fields[b"conn"]), data))
                elif fields[b"op"] == _CONNECTION:
                    self._declare(fields, data)
        except _MALFORMED:
            self._damage(span.start, entries)
        return entries

    def _declare(self, fields: Fields, data: bytes) -> None:
        about = _fields(data)
        texts = fields[b"topic"], about[b"type"], about.get(b"message_definition", b"")
        topic, name, definition = (text.decode(errors="replace") for text in texts)
        channel = Channel(topic, name, "ros1", definition, "ros1msg")
        self.channels.setdefault(_number(fields[b"conn"]), channel)


def _head(file: Bytes, offset: int) -> tuple[Fields, int, int]:
    """The header of the record at `offset`, if it is one, and the offset and size of its data."""
    length = _number(file[offset : offset + 4])
    head = file[offset + 4 : offset + 4 + min(length + 4, 2**20)]
    try:
        return _fields(head[:length]), offset + 8 + length, _LENGTH.unpack_from(head, length)[0]
    except _MALFORMED:
        return {}, 0, 0


def _next_chunk(file: Bytes, damaged: int) -> int:
    """An offset past the end if there is none. A header's fields may come in any order."""
    mark = damaged
    while (mark := file.find(_CHUNK_MARK, mark + 1)) >= 0:
        for offset in range(max(mark - _LONGEST_CHUNK_HEADER, damaged + 1), mark):
            if _head(file, offset)[0].keys() == {b"op", b"compression", b"size"}:
                return offset
    return len(file) + 1


def _unpack(head: Fields, data: bytes) -> Iterator[tuple[Fields, bytes]]:
    """The records in a chunk; any other record is itself."""
    if head[b"op"] != _CHUNK:
        yield head, data
        return
    size = _number(head[b"size"]) or _LARGEST_OPEN_CHUNK
    parts = _parts(decompress(data, head[b"compression"].decode(), size))
    yield from ((_fields(header), body) for header, body in zip(parts, parts, strict=False))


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

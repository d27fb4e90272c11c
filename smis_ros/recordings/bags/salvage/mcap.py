"""The records of an MCAP file (https://mcap.dev/spec), found again after any damage."""

from __future__ import annotations

import re
import struct
import zlib
from collections.abc import Iterator

from smis_ros.recordings.bags.compression import decompress
from smis_ros.recordings.bags.contents import PIECE_BYTES, Channel, Entry
from smis_ros.recordings.bags.salvage.scan import Bytes, Scan

MAGIC = b"\x89MCAP0\r\n"
_DAMAGE, _FOOTER, _SCHEMA, _CHANNEL, _MESSAGE, _CHUNK, _LAST_OPCODE = 0, 2, 3, 4, 5, 6, 15
_PREFIX = struct.Struct("<BQ")
_MESSAGE_HEAD = struct.Struct("<H4xQ8x")
_CHUNK_HEAD = struct.Struct("<16xQI")
_LIKE_A_RECORD = re.compile(rb"[\x03-\x06](?=....\0\0\0\0)", re.DOTALL)
_CONVINCING_RECORDS = 4


class McapScan(Scan):
    """A compressed chunk is lost whole, unless it is only cut off."""

    def _spans(self, file: Bytes) -> Iterator[slice]:
        """Cut between records: after each chunk, or each megabyte without one."""
        self.closed = file[-len(MAGIC) :] == MAGIC
        self._schemas: dict[int, tuple[str, ...]] = {}
        start = len(MAGIC)
        for opcode, body, end in _records(file, start):
            if opcode in (_CHUNK, _DAMAGE, _FOOTER) or end - start >= PIECE_BYTES:
                yield slice(start, body if opcode == _DAMAGE else end)
                start = end
            if opcode == _FOOTER:
                return
        yield slice(start, len(file))

    def _parse(self, file: Bytes, span: slice) -> list[Entry]:
        entries: list[Entry] = []
        try:
            self._collect(file[span], span.start, entries)
        except (struct.error, ValueError):
            self._damage(span.start)
        return entries

    def _collect(self, data: bytes, at: int, entries: list[Entry], in_chunk: bool = False) -> None:
        for opcode, start, end in _records(data):
            if opcode == _MESSAGE and end - start > _MESSAGE_HEAD.size:
                channel, received_ns = _MESSAGE_HEAD.unpack_from(data, start)
                entries.append((received_ns, channel, data[start + _MESSAGE_HEAD.size : end]))
            elif opcode == _CHUNK and not in_chunk:
                self._collect(_unpack_chunk(data[start:end]), at, entries, in_chunk=True)
            elif opcode in (_DAMAGE, _MESSAGE):
                self._damage(at, entries)
            else:
                self._declare(opcode, data[start:end])

    def _declare(self, opcode: int, body: bytes) -> None:
        if opcode == _SCHEMA:
            self._schemas.setdefault(struct.unpack_from("<H", body)[0], tuple(_texts(body, 2, 3)))
        elif opcode == _CHANNEL:
            number, schema = struct.unpack_from("<HH", body)
            topic, encoding = _texts(body, 4, 2)
            name, form, definition = self._schemas.get(schema, ("", "", ""))
            if number not in self.channels or not self.channels[number].type:
                self.channels[number] = Channel(topic, name, encoding, definition, form)


def _records(data: Bytes, end: int = 0) -> Iterator[tuple[int, int, int]]:
    """Opcode, start and end of each record's body. Of those cut off, only a chunk is of use."""
    while (start := end + _PREFIX.size) <= len(data):
        opcode, length = _PREFIX.unpack_from(data, end)
        if opcode == _DAMAGE or (start + length > len(data) and opcode != _CHUNK):
            found = (match.start() for match in _LIKE_A_RECORD.finditer(data, end + 1))
            opcode, end = _DAMAGE, next((at for at in found if _is_record(data, at)), len(data))
        else:
            end = start + length
        yield opcode, start, end


def _is_record(data: Bytes, offset: int) -> bool:
    """Whether several records follow each other from here, or some that end with the data."""
    for _ in range(_CONVINCING_RECORDS):
        if offset + _PREFIX.size > len(data):
            break
        opcode, length = _PREFIX.unpack_from(data, offset)
        if not (0 < opcode <= _LAST_OPCODE and length):
            return False
        offset += _PREFIX.size + length
    return offset <= len(data)


def _unpack_chunk(body: bytes) -> bytes:
    size, checksum = _CHUNK_HEAD.unpack_from(body)
    method, end = _sized(body, _CHUNK_HEAD.size)
    (length,) = struct.unpack_from("<Q", body, end)
    packed = body[end + 8 : end + 8 + length]
    data = decompress(packed, method.decode(), size)
    if len(packed) == length and (len(data) != size or (checksum and zlib.crc32(data) != checksum)):
        raise ValueError("a chunk fails its checksum")
    return data


def _sized(body: bytes, offset: int) -> tuple[bytes, int]:
    end = offset + 4 + struct.unpack_from("<I", body, offset)[0]
    return body[offset + 4 : end], end


def _texts(body: bytes, offset: int, count: int) -> Iterator[str]:
    for _ in range(count):
        text, offset = _sized(body, offset)
        yield text.decode(errors="replace")

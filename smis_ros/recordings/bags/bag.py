"""A bag: one or more storage files, read as one stream."""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import chain
from operator import itemgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, NamedTuple

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.compression import ZSTD_MAGIC, decompress_file
from smis_ros.recordings.bags.contents import Channel
from smis_ros.recordings.bags.folder import METADATA, read_folder, series
from smis_ros.recordings.bags.salvage import mcap, ros1, sqlite
from smis_ros.recordings.bags.sqlite import SqliteFile, journals, recover
from smis_ros.recordings.bags.storage import Storage
from smis_ros.recordings.base import Recording

if TYPE_CHECKING:
    from smis_ros.recordings.bags.decoding import Decoder

Record = tuple[int, Channel, bytes]


class Topic(NamedTuple):
    """The type of a topic (several are joined by commas) and its number of messages."""

    type: str
    count: int  # type: ignore[assignment]


def has_bag_magic(path: Path) -> bool:
    """Whether a file starts like a storage file, whatever its name."""
    return _magic(path).startswith((mcap.MAGIC, sqlite.MAGIC, ros1.MAGIC, ZSTD_MAGIC))


class Bag(Recording):
    """Messages on topics.

    Attributes:
        topics: Every topic by name, counted in the storage files themselves.
        start_ns, end_ns: The first and the last receive time; 0 in an empty bag.
    """

    def __init__(self, name: str, paths: Sequence[Path]) -> None:
        from smis_ros.recordings.bags import decoding  # Needs rosbags, which tables do not.

        super().__init__(name, paths)
        self._decoding = decoding
        self._decoders: dict[Channel, Decoder | None] = {}
        try:
            self._storages = [pair for path in paths for pair in self._open_path(path)]
        except BaseException:
            self.close()
            raise
        self.paths = tuple(path for path, _ in self._storages)
        filled = [storage for _, storage in self._storages if storage.counts]
        self.start_ns = min((storage.start_ns for storage in filled), default=0)
        self.end_ns = max((storage.end_ns for storage in filled), default=0)
        self.topics = self._list_topics()

    def messages(self, topics: Collection[str] | None = None) -> Iterator[tuple[str, int, Any]]:
        """Topic, receive time in nanoseconds and message, in receive order.

        A damaged message is left out, with a warning. Asking for a topic whose type is unknown
        is an error. With no `topics`, every message is given, and None stands for such a one.
        """
        for received_ns, channel, data in self._records(topics):
            if topics is None and self._decoder(channel, required=False) is None:
                yield channel.topic, received_ns, None
            elif (message := self._decode(channel, data)) is not None:
                yield channel.topic, received_ns, message

    def serialised(self, topic: str) -> Iterator[tuple[int, str, Any, Any]]:
        """Receive time, type, its definitions and the bytes of each message, as ROS 2 sends it."""
        for received_ns, channel, data in self._records([topic]):
            if self._decode(channel, data) is not None and (decoder := self._decoders[channel]):
                yield received_ns, *decoder.as_cdr(data)

    def _decode(self, channel: Channel, data: bytes) -> Any:
        decoder = self._decoders.get(channel) or self._decoder(channel, required=True)
        try:
            return decoder and decoder.decode(data)
        except self._decoding.UndecodableError:
            self.warn(f"{self.name}: {channel.topic} has damaged messages, which are left out")
            return None

    def _decoder(self, channel: Channel, required: bool) -> Decoder | None:
        if required or channel not in self._decoders:
            try:
                self._decoders[channel] = self._decoding.Decoder(channel)
            except self._decoding.UndecodableError as cause:
                text = f"{self.name}: {channel.topic} ({channel.type}) cannot be decoded: {cause}"
                if required:
                    raise RecordingError(text) from cause
                self.warn(text)
                self._decoders[channel] = None
        return self._decoders[channel]

    def _records(self, topics: Collection[str] | None) -> Iterator[Record]:
        """The splits of a ROS 2 recording follow each other; anything else is merged by time."""
        groups = defaultdict(list)
        for path, storage in self._storages:
            groups[path if storage.salvage is ros1.Ros1Scan else series(path)].append(storage)
        if len(groups) == 1:
            return _read(next(iter(groups.values())), topics)
        # Each stream opens with a marker, so that no file is loaded before its time has come.
        streams = [chain([_marker(group)], _read(group, topics)) for group in groups.values()]
        return (record for record in heapq.merge(*streams, key=itemgetter(0)) if record[1])

    def _open_path(self, path: Path) -> list[tuple[Path, Storage]]:
        if not path.is_dir():
            return [(path, self._open_file(path))]
        files, promised = read_folder(path, self.warn)
        opened, errors = [], []
        for file in files:
            try:
                opened.append((file, self._open_file(file)))
            except RecordingError as error:
                errors.append(error)
                self.warn(f"{error}; it is left out")
        if not opened:
            raise errors[0] if errors else RecordingError(f"{path} holds no .mcap or .db3 file")
        found = sum(storage.counts.total() for _, storage in opened)
        if promised not in (None, found):
            self.warn(f"{path}: {METADATA} counts {promised} messages, but the files hold {found}")
        return opened

    def _open_file(self, path: Path) -> Storage:
        from smis_ros.recordings.bags.mcap import McapFile
        from smis_ros.recordings.bags.ros1 import Ros1File

        formats = {mcap.MAGIC: McapFile, sqlite.MAGIC: SqliteFile, ros1.MAGIC: Ros1File}
        name = str(path)
        if _magic(path).startswith(ZSTD_MAGIC):
            source, path = path, self._scratch()
            if not decompress_file(source, path):
                self.warn(f"{name} is cut off or damaged; using what can be decompressed")
        elif journals(path):
            source, path = path, self._scratch()
            recover(source, path)
            self.warn(f"{name} was never closed, as after a crash; using its journal too")
        magic = _magic(path)
        for known, open_storage in formats.items():
            if magic.startswith(known):
                return open_storage(path, name, self.warn)
        cause = "is not an MCAP, sqlite3 or ROS 1 (2.0) bag" if magic else "holds no data"
        raise RecordingError(f"{name} {cause}")

    def _scratch(self) -> Path:
        return Path(self._resources.enter_context(TemporaryDirectory(prefix="smis-")), "storage")

    def _list_topics(self) -> dict[str, Topic]:
        types: dict[str, set[str]] = defaultdict(set)
        counts: Counter[str] = Counter()
        for _, storage in self._storages:
            for number, channel in storage.channels.items():
                types[channel.topic].add(self._decoding.type_name(channel.type))
                counts[channel.topic] += storage.counts[number]
        return {name: Topic(", ".join(sorted(types[name])), counts[name]) for name in sorted(types)}


def _read(storages: list[Storage], topics: Collection[str] | None) -> Iterator[Record]:
    for storage in storages:
        wanted = {n: c for n, c in storage.channels.items() if topics is None or c.topic in topics}
        if any(storage.counts[number] for number in wanted):
            for received_ns, number, data in storage.entries(wanted):
                yield received_ns, wanted[number], data


def _marker(storages: list[Storage]) -> Any:
    return min(storage.start_ns for storage in storages), None, b""


def _magic(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(16)

"""The sqlite3 storage of rosbag2, opened so that SQLite writes nothing beside it."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Collection, Iterator
from contextlib import closing, suppress
from pathlib import Path

from smis_ros.recordings.bags.sqlite_pages import DamagedSqliteFile, describe_channels
from smis_ros.recordings.bags.storage import Entry, Storage
from smis_ros.recordings.base import Warn

MAGIC = b"SQLite format 3\0"
# Damage can also put bytes that are not text, or values of the wrong type, in a row.
_MALFORMED = (sqlite3.DatabaseError, UnicodeDecodeError, TypeError)
_TOPICS = "SELECT id, name, type, serialization_format FROM topics"
_DEFINITIONS = "SELECT topic_type, encoding, encoded_message_definition FROM message_definitions"
_COUNTS = "SELECT topic_id, count(*), min(timestamp), max(timestamp) FROM messages GROUP BY 1"
_MESSAGES = "SELECT timestamp, topic_id, data FROM messages WHERE topic_id IN ({}) ORDER BY 1, id"


def open_sqlite(path: Path, name: str, warn: Warn) -> Storage:
    """Read through SQLite, or page by page if SQLite finds the file malformed."""
    if path.stat().st_size % 512 == 0:
        with suppress(*_MALFORMED):
            return _SqliteFile(path, name, warn)
    return DamagedSqliteFile(path, name, warn)


def journals(path: Path) -> list[Path]:
    """The files in which a recorder that crashed left its last messages."""
    beside = (path.with_name(path.name + suffix) for suffix in ("-wal", "-journal"))
    return [journal for journal in beside if journal.is_file() and journal.stat().st_size]


def recover(path: Path, copy: Path) -> None:
    """Let SQLite apply the journals of `path` to a copy."""
    for source in (path, *journals(path)):
        shutil.copyfile(source, str(copy) + source.name.removeprefix(path.name))
    with suppress(*_MALFORMED), closing(sqlite3.connect(copy)) as database:
        database.execute("PRAGMA journal_mode = DELETE").fetchall()


class _SqliteFile(Storage):
    def __init__(self, path: Path, name: str, warn: Warn) -> None:
        super().__init__(path, name, warn)
        with self._connect() as database:
            definitions = []
            with suppress(sqlite3.OperationalError):  # The table came with Iron.
                definitions = database.execute(_DEFINITIONS).fetchall()
            self.channels = describe_channels(database.execute(_TOPICS), definitions)
            for channel, count, start_ns, end_ns in database.execute(_COUNTS):
                self.counts[channel] = count
                self.start_ns, self.end_ns = min(self.start_ns, start_ns), max(self.end_ns, end_ns)

    def entries(self, channels: Collection[int]) -> Iterator[Entry]:
        with self._connect() as database:
            try:
                # Not `yield from`, which would close the cursor after its database.
                for entry in database.execute(_MESSAGES.format(",".join(map(str, channels)))):  # noqa: UP028
                    yield entry
            except _MALFORMED as error:
                self._warn(f"{self.name} is damaged ({error}); the messages after that are lost")

    def _connect(self) -> closing[sqlite3.Connection]:
        address = f"{self.path.resolve().as_uri()}?immutable=1"
        return closing(sqlite3.connect(address, uri=True, check_same_thread=False))

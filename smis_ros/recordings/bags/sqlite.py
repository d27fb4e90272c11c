"""The sqlite3 storage of rosbag2, opened so that SQLite writes nothing beside it."""

from __future__ import annotations

import shutil
import sqlite3
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import closing, suppress
from pathlib import Path

from smis_ros.recordings.bags.contents import Entry
from smis_ros.recordings.bags.salvage.sqlite import SqliteScan, describe_channels, promised_size
from smis_ros.recordings.bags.storage import Storage

_TOPICS = "SELECT id, name, type, serialization_format FROM topics"
_DEFINITIONS = "SELECT topic_type, encoding, encoded_message_definition FROM message_definitions"
_COUNTS = """SELECT topic_id, count(*), min(timestamp), max(timestamp)
    FROM messages NOT INDEXED GROUP BY 1"""
# The index is not relied on, and only the rows' keys are sorted: their data can be gigabytes.
_MESSAGES = """SELECT timestamp, topic_id, data FROM (SELECT id AS chosen FROM messages NOT INDEXED
    WHERE topic_id IN ({}) ORDER BY timestamp, id LIMIT {}) CROSS JOIN messages ON id = chosen"""


def journals(path: Path) -> list[Path]:
    """The files in which a recorder that crashed left its last messages."""
    path = path.resolve()
    beside = (path.with_name(path.name + suffix) for suffix in ("-wal", "-journal"))
    return [journal for journal in beside if journal.is_file() and journal.stat().st_size]


def recover(path: Path, copy: Path) -> None:
    """Let SQLite apply the journals of `path` to a copy."""
    path = path.resolve()
    for source in (path, *journals(path)):
        shutil.copyfile(source, str(copy) + source.name.removeprefix(path.name))
    with (
        suppress(sqlite3.DatabaseError, UnicodeDecodeError),
        closing(sqlite3.connect(copy)) as database,
    ):
        database.execute("PRAGMA journal_mode = DELETE").fetchall()


class SqliteFile(Storage):
    """A damaged index, or stray bytes after the last page, cost no message."""

    salvage = SqliteScan

    def _open(self) -> None:
        with self.path.open("rb") as file:
            if promised_size(file.read(100))[1] > file.seek(0, 2):
                raise ValueError("SQLite would fill the last page with zeros")
        with self._connect() as database:
            definitions = []
            with suppress(sqlite3.OperationalError):  # The table came with Iron.
                definitions = database.execute(_DEFINITIONS).fetchall()
            self.channels = describe_channels(database.execute(_TOPICS), definitions)
            indexed = None
            with suppress(sqlite3.DatabaseError):
                (indexed,) = database.execute("SELECT count(*) FROM messages").fetchone()
                self.counts[-1] = indexed  # If the table fails next, this tells what is lost.
            rows = database.execute(_COUNTS).fetchall()
        self.counts = Counter({channel: count for channel, count, _, _ in rows})
        for _, _, start_ns, end_ns in rows:
            self._cover(start_ns, end_ns)
        if indexed != (found := self.counts.total()):
            self._warn(f"{self.name} has a damaged index; using the {found} messages in its table")

    def _read(self, channels: Collection[int]) -> Iterator[Entry]:
        query = _MESSAGES.format(",".join(map(str, channels)), self.counts.total())
        with self._connect() as database:
            # Not `yield from`, which would close the cursor after its database.
            for entry in database.execute(query):  # noqa: UP028
                yield entry

    def _connect(self) -> closing[sqlite3.Connection]:
        address = f"{self.path.resolve().as_uri()}?immutable=1"
        return closing(sqlite3.connect(address, uri=True, check_same_thread=False))

"""The folder of a black box: one bag for each alarm, within a cap on their size."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import NamedTuple

from rclpy.serialization import serialize_message

from smis_ros.errors import SmisError
from smis_ros.messages.common import BLACK_BOX
from smis_ros.recordings import write_bag
from smis_ros.ros.classes import definition, make
from smis_ros.ros.reporter import Condition
from smis_ros.signals import Settings

_NOTE = "std_msgs/msg/String"
# What mcap adds, at most: to each message, and to a bag for its definitions and summary.
_PER_MESSAGE, _PER_BAG = 64, 40_000


class Entry(NamedTuple):
    """A message as it was received, with the system's time and roughly that of ROS."""

    received_ns: int
    ros_ns: int
    topic: str
    type: str
    data: bytes

    @property
    def size(self) -> int:
        """The bytes that it takes in a bag."""
        return len(self.data) + _PER_MESSAGE


class AlarmBags:
    """Writes and deletes only files that are named after the node and a time.

    `names` gives the topics their names in a bag.

    Attributes:
        largest: The most that the sizes of one bag's entries may add up to.
    """

    def __init__(self, settings: Settings, node: str, names: Mapping[str, str]) -> None:
        self.folder = Path(settings.black_box_folder).expanduser().absolute()
        self.largest = round(settings.black_box_megabytes * 1e6) - _PER_BAG
        self._names, self._stem = names, node.strip("/").replace("/", "-")
        self._own = re.compile(rf"{self._stem}_\d{{8}}T\d{{6}}\.\d{{6}}Z\.mcap")

    def write(self, entries: Sequence[Entry], alarm_ns: int, note: str) -> Condition:
        """Write one bag, and tell how that went. A failure costs nothing but the bag."""
        when = datetime.fromtimestamp(alarm_ns / 1e9, timezone.utc)
        path = self.folder / f"{self._stem}_{when:%Y%m%dT%H%M%S.%f}Z.mcap"
        noted_ns = min(alarm_ns, entries[-1].received_ns)
        marker = Entry(noted_ns, 0, BLACK_BOX, _NOTE, serialize_message(make(_NOTE, data=note)))
        try:
            self._make_room(sum(entry.size for entry in entries))
            _write(
                path, sorted([*entries, marker], key=lambda entry: entry.received_ns), self._names
            )
        except Exception as error:
            cause = error if isinstance(error, SmisError | OSError) else repr(error)
            return Condition(f"the bag of an alarm is lost: {cause}; diagnosis goes on", True)
        return Condition(f"the last alarm is in {path}")

    def _make_room(self, size: int) -> None:
        newest_first = sorted(self.folder.glob("*.mcap"), reverse=True)
        for path in newest_first:
            if self._own.fullmatch(path.name):
                size += path.stat().st_size
                if size > self.largest:
                    path.unlink()


def _write(path: Path, entries: Sequence[Entry], names: Mapping[str, str]) -> None:
    with write_bag(path) as bag:
        for topic, kind in dict.fromkeys((names.get(e.topic, e.topic), e.type) for e in entries):
            bag.define(topic, kind, definition(kind))
        for e in entries:
            bag.write_serialised(names.get(e.topic, e.topic), e.received_ns, e.type, e.data)

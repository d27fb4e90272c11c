"""ROS 1 bags, read by rosbags."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator

from rosbags.rosbag1 import Reader

from smis_ros.recordings.bags.contents import Channel, Entry
from smis_ros.recordings.bags.salvage.ros1 import Ros1Scan
from smis_ros.recordings.bags.storage import Storage


class Ros1File(Storage):
    """Its index is in memory while it is read."""

    salvage = Ros1Scan

    def _open(self) -> None:
        with Reader(self.path) as reader:
            for c in reader.connections:
                self.channels[c.id] = Channel(c.topic, c.msgtype, "ros1", c.msgdef.data, "ros1msg")
            self.counts = +Counter({c.id: c.msgcount for c in reader.connections})
            self._cover(reader.start_time, reader.end_time - 1)

    def _read(self, channels: Collection[int]) -> Iterator[Entry]:
        with Reader(self.path) as reader:
            wanted = [connection for connection in reader.connections if connection.id in channels]
            for connection, received_ns, data in reader.messages(wanted):
                yield received_ns, connection.id, data

"""MCAP files, read by rosbags."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from copy import copy
from functools import partial

from rosbags.rosbag2.storage_mcap import ChunkInfo, McapReader, msgsrc

from smis_ros.recordings.bags.contents import NEVER, Channel, Entry, in_receive_order
from smis_ros.recordings.bags.salvage.mcap import McapScan
from smis_ros.recordings.bags.storage import Storage


class McapFile(Storage):
    """Each chunk is held to the count in its index, since rosbags passes over zeroed bytes."""

    salvage = McapScan

    def _open(self) -> None:
        reader = self._summary = McapReader(self.path)
        reader.open()
        assert reader.bio
        with reader.bio:  # Closing the reader would clear its summary.
            for c in reader.connections:
                encoding, form = reader.channels[c.id].message_encoding, c.msgdef.format.name
                self.channels[c.id] = Channel(c.topic, c.msgtype, encoding, c.msgdef.data, form)
            self.counts = +Counter({c.id: c.msgcount for c in reader.connections})
            self._cover(reader.metadata.start_time, reader.metadata.end_time - 1)
            indexed = sum(sum(chunk.channel_count.values()) for chunk in reader.chunks)
            totals = {self.counts.total(), reader.metadata.message_count}
            if not self.counts or len(totals | ({indexed} if reader.chunks else set())) > 1:
                raise ValueError("the summary does not account for the messages")

    def _read(self, channels: Collection[int]) -> Iterator[Entry]:
        reader = copy(self._summary)  # Its QoS profiles take long to parse again.
        with self.path.open("rb") as reader.bio:
            if reader.chunks:
                chunks = [c for c in reader.chunks if any(map(c.channel_count.get, channels))]
                pieces = [(chunk.message_start_time, chunk) for chunk in chunks]
                yield from in_receive_order(pieces, partial(_chunk, reader, channels))
                return
            count = 0
            for connection, received_ns, data in reader.messages(reader.connections):
                count += 1
                if connection.id in channels:
                    yield received_ns, connection.id, data
            if count != self.counts.total():
                raise ValueError("messages are missing")


def _chunk(reader: McapReader, channels: Collection[int], chunk: ChunkInfo) -> list[Entry]:
    assert reader.bio
    connections = {connection.id: connection for connection in reader.connections}
    _, *messages = msgsrc(chunk, connections, 0, NEVER, reader.bio)
    if len(messages) != sum(chunk.channel_count.values()):
        raise ValueError("messages are missing")
    return [(time, c.id, data or b"") for time, _, c, data in messages if c and c.id in channels]

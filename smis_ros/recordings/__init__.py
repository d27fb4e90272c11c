"""Read and write recordings: bags of ROS 2 and ROS 1, flight logs and CSV tables."""

from smis_ros.recordings.bags.bag import Bag, Topic
from smis_ros.recordings.bags.writer import BagWriter, message_types, write_bag
from smis_ros.recordings.opening import open_recording
from smis_ros.recordings.tables.sheet import Block
from smis_ros.recordings.tables.table import Table
from smis_ros.recordings.tables.writer import write_table

__all__ = [
    "Bag",
    "BagWriter",
    "Block",
    "Table",
    "Topic",
    "message_types",
    "open_recording",
    "write_bag",
    "write_table",
]

"""Write a ROS 2 bag, whole or not at all."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.atomic import atomic_path, writing
from smis_ros.files.names import unknown_name
from smis_ros.files.text import AnyPath

_STORAGES = {".mcap": "mcap", ".db3": "sqlite3"}
# Version 9 changed how QoS profiles are written, so older distributions need 8.
_VERSION = 8


def message_types() -> Mapping[str, Any]:
    """The classes of the standard messages, by names such as ``sensor_msgs/msg/Imu``."""
    from smis_ros.recordings.bags.decoding import standard_types

    return standard_types().types


class BagWriter:
    """Takes messages made from `message_types`."""

    def __init__(self, writer: Any) -> None:
        from smis_ros.recordings.bags.decoding import standard_types

        self._writer = writer
        self._store = standard_types()
        self._connections: dict[tuple[str, str], Any] = {}

    def write(self, topic: str, received_ns: int, message: Any, latched: bool = False) -> None:
        """Add a message. A topic whose first message is `latched` plays as transient local."""
        kind = message.__msgtype__
        self.open(topic, kind, self._store, latched)
        self.write_serialised(topic, received_ns, kind, self._store.serialize_cdr(message, kind))

    def define(self, topic: str, kind: str, definition: str) -> None:
        """Open a topic of any type. `definition` is its ``.msg`` text, as a bag holds it."""
        from rosbags.typesys import Stores, get_types_from_msg, get_typestore

        store = get_typestore(Stores.EMPTY)
        store.register(get_types_from_msg(definition, kind))
        self.open(topic, kind, store)

    def write_serialised(self, topic: str, received_ns: int, kind: str, data: Any) -> None:
        """Add the bytes of a message to a topic that is open."""
        if received_ns < 0:
            raise ConfigError(f"a bag cannot hold the negative time {received_ns / 1e9:g} s")
        self._writer.write(self._connections[topic, kind], int(received_ns), data)

    def open(self, topic: str, kind: str, types: Any, latched: bool = False) -> None:
        """Open a topic, unless it is open. `types` is a rosbags type store that has `kind`."""
        if (topic, kind) not in self._connections:
            self._connections[topic, kind] = self._writer.add_connection(
                topic, kind, typestore=types, offered_qos_profiles=_qos(latched)
            )


@contextmanager
def write_bag(
    path: AnyPath,
    storage: str | None = None,
    inputs: Iterable[AnyPath | None] = (),
    written_by: str | None = None,
) -> Iterator[BagWriter]:
    """Write a bag folder, or a lone storage file if `path` ends in ``.mcap`` or ``.db3``.

    Neither one of `inputs` nor a folder that holds anything is replaced. `written_by` goes
    into the metadata, where it tells a command's own output from a recording.
    """
    from rosbags.rosbag2 import StoragePlugin, Writer

    suffix = Path(path).suffix.lower()
    storage = _STORAGES.get(suffix, storage or _native_storage())
    if storage not in _STORAGES.values():
        raise ConfigError(unknown_name("storage", storage, _STORAGES.values()))
    with atomic_path(path, inputs) as draft, writing(path, sqlite3.Error):
        folder = draft.with_name("bag") if suffix in _STORAGES else draft
        plugin = StoragePlugin[storage.upper()]
        with Writer(folder, version=_VERSION, storage_plugin=plugin) as writer:  # type: ignore[arg-type]
            if written_by:
                writer.set_custom_data("written_by", written_by)
            yield BagWriter(writer)
        if suffix in _STORAGES:
            (folder / f"bag{suffix}").rename(draft)


def _native_storage() -> str:
    """What the sourced ROS records in. Humble plays MCAP only with a plug-in that it may lack."""
    return "sqlite3" if os.environ.get("ROS_DISTRO") == "humble" else "mcap"


def _qos(latched: bool) -> list[Any]:
    from rosbags import interfaces as rmw

    if not latched:
        return []
    default = rmw.QosTime(0, 0)
    delivery = rmw.QosHistory.KEEP_LAST, 1, rmw.QosReliability.RELIABLE
    liveliness = rmw.QosLiveliness.AUTOMATIC, default, False
    return [rmw.Qos(*delivery, rmw.QosDurability.TRANSIENT_LOCAL, default, default, *liveliness)]

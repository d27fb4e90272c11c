"""Turn a channel's bytes into message objects, with rosbags."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from rosbags.interfaces import Nodetype
from rosbags.typesys import Stores, get_types_from_idl, get_types_from_msg, get_typestore
from rosbags.typesys.store import Typestore

from smis_ros.recordings.bags.compression import ZSTD_MAGIC, decompress
from smis_ros.recordings.bags.contents import Channel

# Recorders up to Humble store no definitions, so Humble's are the likeliest.
_DISTRIBUTIONS = (Stores.ROS2_HUMBLE, Stores.LATEST)
_IDL_SEPARATOR = re.compile(r"^={80}\nIDL: .*\n", re.MULTILINE)
_DIRECTIVE = re.compile(r"^[ \t]*#.*$", re.MULTILINE)
# Bytes after a message's end: padding, and what an overestimate of its size may leave. Still more
# are believed only of the bag's own definition, since a Twist would fit a TwistStamped's bytes.
_PADDING, _SLACK = 3, 15
# Every car is commanded with these, and rosbags does not know them. All distributions agree.
_ACKERMANN = {
    "ackermann_msgs/msg/AckermannDrive": (
        "float32 steering_angle\nfloat32 steering_angle_velocity\n"
        "float32 speed\nfloat32 acceleration\nfloat32 jerk"
    ),
    "ackermann_msgs/msg/AckermannDriveStamped": "std_msgs/Header header\nAckermannDrive drive",
}


class UndecodableError(Exception):
    """A message type is unknown, or bytes are not a message of their type."""


def type_name(name: str) -> str:
    """The ROS 2 spelling of a type: ``std_msgs/Header`` is ``std_msgs/msg/Header``."""
    return name.replace("/", "/msg/") if name.count("/") == 1 else name


@cache
def standard_types(distribution: Stores = Stores.LATEST) -> Typestore:
    """The message types that come with a ROS distribution, and `ackermann_msgs`."""
    store = get_typestore(distribution)
    for name, definition in _ACKERMANN.items():
        store.register(get_types_from_msg(definition, name))
    return store


class Decoder:
    """Turns the bytes of one channel into messages, or raises `UndecodableError`."""

    def __init__(self, channel: Channel) -> None:
        if channel.encoding not in ("cdr", "ros1", ""):
            raise UndecodableError(f"its encoding is {channel.encoding!r}, not that of ROS")
        self._name, self._ros1 = type_name(channel.type), channel.encoding == "ros1"
        self._own = _usable(self._name, lambda: _parse(channel, self._name))
        self._untried = known_definitions(self._name, self._ros1)
        self._tried = [self._own] if self._own else list(islice(self._untried, 1))
        if not self._tried:
            raise UndecodableError(
                "its definition in the bag cannot be used"
                if channel.definition.strip()
                else "the bag does not hold its definition; source the workspace that defines it"
            )

    def decode(self, data: bytes) -> Any:
        """One message, by the first definition that fits it exactly, or else nearly."""
        nearly = None
        for store in self._tried:
            try:
                message, spare = self._decode_with(store, data)
            except Exception:  # Generated code fails in many ways on wrong bytes.
                pass
            else:
                if spare <= _PADDING or store is self._own:
                    return message
                nearly = nearly or (message if spare <= _SLACK else None)
            if store is self._tried[-1]:
                self._tried.extend(islice(self._untried, 1))
        if nearly is None:
            raise UndecodableError(f"the bytes are not a {self._name}")
        return nearly

    def as_cdr(self, data: bytes) -> tuple[str, Typestore, bytes | memoryview]:
        """The type, its definitions and the bytes of a message that decodes, in ROS 2's form."""
        store = self._tried[-1]
        if not self._ros1:
            return self._name, store, decompress(data, "zstd") if data[:4] == ZSTD_MAGIC else data
        if self._name in standard_types().types:  # ROS 2 has dropped the header's `seq`
            return self._name, standard_types(), standard_types().ros1_to_cdr(data, self._name)
        return self._name, store, store.serialize_cdr(self.decode(data), self._name)

    def _decode_with(self, store: Typestore, data: bytes) -> tuple[Any, int]:
        """The message, and the number of bytes after it."""
        if self._ros1:
            return store.deserialize_ros1(data, self._name), 0
        if data[:4] == ZSTD_MAGIC:
            data = decompress(data, "zstd")
        kind = store.get_msgdef(self._name)
        read = {b"\0\1": kind.deserialize_cdr_le, b"\0\0": kind.deserialize_cdr_be}[data[:2]]
        message, end = read(data[4:], 0, kind.cls, store)
        if end > len(data) - 4:
            raise UndecodableError(self._name)
        return message, len(data) - 4 - end


def known_definitions(name: str, ros1: bool = False) -> Iterator[Typestore]:
    """Those that a recording need not hold: the standard ones, then an installed one."""
    distributions = (Stores.ROS1_NOETIC,) if ros1 else _DISTRIBUTIONS
    yield from (store for store in map(standard_types, distributions) if name in store.types)
    if store := _usable(name, dict):
        yield store


def _usable(name: str, types: Callable[[], dict[str, Any]]) -> Typestore | None:
    try:
        return _store(types(), name)
    except Exception:  # The text is not ours: any failure means that it is unusable.
        return None


def _parse(channel: Channel, name: str) -> dict[str, Any]:
    if not channel.definition.strip():
        raise UndecodableError(name)
    if "idl" not in channel.definition_format.lower():
        return get_types_from_msg(channel.definition, name)
    parts = filter(str.strip, _IDL_SEPARATOR.split(_DIRECTIVE.sub("", channel.definition)))
    return {key: value for part in parts for key, value in get_types_from_idl(part).items()}


def _store(types: dict[str, Any], name: str) -> Typestore:
    """A store of its own for each definition, so that two versions of a type cannot clash."""
    store = get_typestore(Stores.EMPTY)
    needed, chosen = [name], {}
    while needed:
        current = needed.pop()
        if current not in chosen and current not in store.fielddefs:
            chosen[current] = types.get(current) or _installed(current)
            needed += _nested(chosen[current][1])
    store.register(chosen)
    store.get_msgdef(name)
    return store


def _installed(name: str) -> Any:
    if name in standard_types().fielddefs:
        return standard_types().fielddefs[name]
    if re.fullmatch(r"\w+/msg/\w+", name):
        for prefix in filter(None, os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep)):
            path = Path(prefix, "share", f"{name}.msg")
            if path.is_file():
                return get_types_from_msg(path.read_text(encoding="utf-8"), name)[name]
    raise UndecodableError(name)


def _nested(fields: list[Any]) -> Iterator[str]:
    for _, (kind, detail) in fields:
        if kind in (Nodetype.ARRAY, Nodetype.SEQUENCE):
            kind, detail = detail[0]
        if kind == Nodetype.NAME:
            yield detail

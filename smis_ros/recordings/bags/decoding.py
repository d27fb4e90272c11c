"""Turn a channel's bytes into message objects, with rosbags."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from rosbags.interfaces import Nodetype
from rosbags.typesys import Stores, get_types_from_idl, get_types_from_msg, get_typestore
from rosbags.typesys.store import Typestore

from smis_ros.recordings.bags.compression import ZSTD_MAGIC, decompress
from smis_ros.recordings.bags.stacking import stack
from smis_ros.recordings.bags.storage import Channel

# Recorders up to Humble store no definitions, so Humble's are the likeliest.
_DISTRIBUTIONS = (Stores.ROS2_HUMBLE, Stores.LATEST)
_IDL_SEPARATOR = re.compile(r"^={80}\nIDL: .*\n", re.MULTILINE)


class UndecodableError(Exception):
    """A message type is unknown, or bytes are not a message of their type."""


def type_name(name: str) -> str:
    """The ROS 2 spelling of a type: ``std_msgs/Header`` is ``std_msgs/msg/Header``."""
    return name.replace("/", "/msg/") if name.count("/") == 1 else name


@cache
def standard_types(distribution: Stores = Stores.LATEST) -> Typestore:
    """The message types that come with a ROS distribution."""
    return get_typestore(distribution)


class Decoder:
    """Turns the bytes of one channel into messages, or raises `UndecodableError`."""

    def __init__(self, channel: Channel) -> None:
        if channel.encoding not in ("cdr", "ros1", ""):
            raise UndecodableError(f"its encoding is {channel.encoding!r}, not that of ROS")
        self._name, self._ros1 = type_name(channel.type), channel.encoding == "ros1"
        self._untried = _stores(channel, self._name)
        self._tried = list(islice(self._untried, 1))
        if not self._tried:
            raise UndecodableError(
                "its definition in the bag cannot be used"
                if channel.definition.strip()
                else "the bag does not hold its definition; source the workspace that defines it"
            )

    def decode(self, data: bytes) -> Any:
        """One message."""
        for store in self._tried:
            try:
                return self._decode_with(store, data)
            except Exception:  # Generated code fails in many ways on wrong bytes.
                if store is self._tried[-1]:
                    self._tried.extend(islice(self._untried, 1))
        raise UndecodableError(f"the bytes are not a {self._name}")

    def stack(self, messages: Sequence[bytes]) -> tuple[Any, Any] | None:
        """The first message, and all as one of arrays; None if they must be decoded singly."""
        for store in self._tried:
            with suppress(Exception):
                first = self._decode_with(store, messages[0])
                break
        else:
            return None
        stacked = stack(messages, self._name, store, self._ros1)
        return None if stacked is None else (first, stacked)

    def _decode_with(self, store: Typestore, data: bytes) -> Any:
        if self._ros1:
            return store.deserialize_ros1(data, self._name)
        if data[:4] == ZSTD_MAGIC:
            data = decompress(data, "zstd")
        return store.deserialize_cdr(data, self._name)


def _stores(channel: Channel, name: str) -> Iterator[Typestore]:
    """Definitions to try in turn: the bag's own, the standard ones, then an installed one."""
    if channel.definition.strip() and (store := _usable(name, lambda: _parse(channel, name))):
        yield store
    distributions = (Stores.ROS1_NOETIC,) if channel.encoding == "ros1" else _DISTRIBUTIONS
    yield from (store for store in map(standard_types, distributions) if name in store.types)
    if store := _usable(name, dict):
        yield store


def _usable(name: str, types: Callable[[], dict[str, Any]]) -> Typestore | None:
    try:
        return _store(types(), name)
    except Exception:  # The text is not ours: any failure means that it is unusable.
        return None


def _parse(channel: Channel, name: str) -> dict[str, Any]:
    if "idl" not in channel.definition_format:
        return get_types_from_msg(channel.definition, name)
    parts = filter(str.strip, _IDL_SEPARATOR.split(channel.definition))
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

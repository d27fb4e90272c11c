"""Read a recording once, and sum it up in plain values that JSON can hold."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from smis_ros.files.text import AnyPath
from smis_ros.offline.inspection.fields import numeric_fields
from smis_ros.offline.inspection.rhythm import Offsets, Rhythm
from smis_ros.recordings import Bag, Block, Table, open_recording
from smis_ros.signals.fields.picking import joint_names
from smis_ros.signals.fields.reader import stamp_getter

# Arrays can be empty at first, so the fields are gathered from this many messages.
_SAMPLED_MESSAGES = 20
_MOST_JOINTS = 1000


def inspect_recording(source: AnyPath | Iterable[AnyPath]) -> dict[str, Any]:
    """Describe each topic of a bag, or each column of a table, under the key ``topics``."""
    with open_recording(source) as recording:
        topics = _topics(recording) if isinstance(recording, Bag) else _columns(recording)
        return {
            "format": 1,
            "kind": "bag" if isinstance(recording, Bag) else "table",
            "files": [str(path) for path in recording.paths],
            "start": recording.start_ns / 10**9,
            "duration": max((about["last"] or 0.0 for about in topics.values()), default=0.0),
            "topics": topics,
            "warnings": recording.warnings,
        }


def _topics(bag: Bag) -> dict[str, dict[str, Any]]:
    topics = {name: _Topic(bag.start_ns) for name in bag.topics}
    for name, received_ns, message in bag.messages():
        topics[name].add(received_ns, message)
    return {name: bag.topics[name]._asdict() | topic.summary() for name, topic in topics.items()}


class _Topic:
    def __init__(self, start_ns: int) -> None:
        self._received, self._stamps = Rhythm(start_ns), Rhythm(start_ns)
        self._offsets = Offsets()
        self._getters: dict[type, Any] = {}
        self._fields: dict[str, str] = {}
        self._joints: dict[str, None] = {}
        self._decoded = self._zeros = 0

    def add(self, received_ns: int, message: Any) -> None:
        self._received.add(received_ns)
        if message is None:
            return
        self._decoded += 1
        if type(message) not in self._getters or self._decoded <= _SAMPLED_MESSAGES:
            self._getters[type(message)] = stamp_getter(message)
            for path in numeric_fields(message):  # Once for each array, whatever its length.
                self._fields.setdefault(re.sub(r"\.\.\d+", "", path), path)
        if len(self._joints) < _MOST_JOINTS:
            self._joints.update(dict.fromkeys(joint_names(message) or ()))
        if getter := self._getters[type(message)]:
            self._add_stamp(getter(message), received_ns)

    def _add_stamp(self, stamp_ns: int, received_ns: int) -> None:
        if stamp_ns:
            self._stamps.add(stamp_ns)
            self._offsets.add(stamp_ns - received_ns)
        else:
            self._zeros += 1

    def summary(self) -> dict[str, Any]:
        stamped = any(self._getters.values())
        return self._received.summary() | {
            "decoded": self._decoded,
            "stamp_offset": self._offsets.summary(),
            "stamps": self._stamps.summary() | {"zero": self._zeros} if stamped else None,
            "fields": list(self._fields.values()),
            "joints": list(self._joints),
        }


def _columns(table: Table) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for sheet, names in table.by_file().items():
        columns = [_Column(table.start_ns) for _ in names]
        for block in sheet.blocks(list(names), lenient=True):
            for place, column in enumerate(columns):
                column.add(block, place)
        found |= {name: c.summary() for name, c in zip(names.values(), columns, strict=True)}
    return found


class _Column:
    def __init__(self, start_ns: int) -> None:
        self._rhythm = Rhythm(start_ns)
        self._count = self._finite = 0
        self._low, self._high = np.inf, -np.inf

    def add(self, block: Block, place: int) -> None:
        written = ~block.blank[:, place]
        self._rhythm.add(*block.stamps[written].tolist())
        self._count += int(written.sum())
        values = block.values[np.isfinite(block.values[:, place]), place]
        self._finite += len(values)
        self._low = float(values.min(initial=self._low))
        self._high = float(values.max(initial=self._high))

    def summary(self) -> dict[str, Any]:
        return {
            "type": "number" if self._finite or not self._count else "text",
            "count": self._count,
            **self._rhythm.summary(),
            "not_numbers": self._count - self._finite,
            "min": self._low if self._finite else None,
            "max": self._high if self._finite else None,
        }

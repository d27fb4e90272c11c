"""Read a recording once, and sum it up in plain values that JSON can hold."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from smis_ros.files.text import AnyPath
from smis_ros.offline.inspection.changes import Changes, period_for, suggest_period
from smis_ros.offline.inspection.rhythm import Rhythm
from smis_ros.offline.inspection.topic import TopicSurvey
from smis_ros.recordings import Bag, Block, Table, open_recording

# These change with every message, however old its values are.
_HEADER = re.compile(r"header.(seq|stamp)|[./]timestamp$")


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
            "suggested_period": suggest_period({"topics": topics}),
            "topics": topics,
            "warnings": recording.warnings,
        }


def _topics(bag: Bag) -> dict[str, dict[str, Any]]:
    topics = {name: TopicSurvey(bag.start_ns) for name in bag.topics}
    for name, received_ns, message in bag.messages():
        topics[name].add(received_ns, message)
    return {name: bag.topics[name]._asdict() | topic.summary() for name, topic in topics.items()}


def _columns(table: Table) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for sheet, names in table.by_file().items():
        columns = [_Column(table.start_ns, bool(_HEADER.search(n))) for n in names.values()]
        for block in sheet.blocks(list(names), lenient=True):
            for place, column in enumerate(columns):
                column.add(block, place)
        found |= {name: c.summary() for name, c in zip(names.values(), columns, strict=True)}
    return found


class _Column:
    def __init__(self, start_ns: int, is_header: bool) -> None:
        self._is_header = is_header
        self._rhythm, self._changes = Rhythm(start_ns), Changes()
        self._count = self._finite = 0
        self._low, self._high = np.inf, -np.inf

    def add(self, block: Block, place: int) -> None:
        written = ~block.blank[:, place]
        self._rhythm.add(*block.stamps[written].tolist())
        self._count += int(written.sum())
        values = block.values[np.isfinite(block.values[:, place]), place]
        self._finite += len(values)
        self._changes.add(values)
        self._low = float(values.min(initial=self._low))
        self._high = float(values.max(initial=self._high))

    def summary(self) -> dict[str, Any]:
        timing = self._rhythm.summary()
        change_rate = None if self._is_header else self._changes.rate(self._rhythm.steady_rate())
        return {
            "type": "number" if self._finite or not self._count else "text",
            "count": self._count,
            **timing,
            "change_rate": change_rate,
            "suggested_period": period_for(change_rate),
            "not_numbers": self._count - self._finite,
            "min": self._low if self._finite else None,
            "max": self._high if self._finite else None,
        }

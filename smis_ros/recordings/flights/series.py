"""What a flight log holds, whatever its format, and the messages that its columns stand for."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_ROWS_PER_BLOCK = 4096
_FIRST_KEY = re.compile(r"(\w+)(?:\[(\d+)\])?(?:\.(.+))?")


class Series(NamedTuple):
    """The messages of one topic.

    Attributes:
        type: Their type's name.
        times: When each was logged, in microseconds.
        columns: The numbers at each path, such as ``esc[0].esc_rpm``.
    """

    type: str
    times: NDArray[np.int64]
    columns: Mapping[str, NDArray[Any]]

    def take(self, rows: Any) -> Series:
        """These rows alone."""
        columns = {path: column[rows] for path, column in self.columns.items()}
        return Series(self.type, self.times[rows], columns)

    def messages(self) -> Iterator[tuple[int, Any]]:
        """Each row's time in nanoseconds, and its message."""
        kind = type("Message", (_Message,), {"__msgtype__": self.type})
        for start in range(0, len(self.times), _ROWS_PER_BLOCK):
            block = self.take(slice(start, start + _ROWS_PER_BLOCK))
            times = (block.times * 1000).tolist()
            yield from zip(times, _assemble(kind, block.columns), strict=True)


class Flight(NamedTuple):
    """A log's series by topic, the autopilot's parameters, and what is wrong with the file."""

    series: dict[str, Series]
    parameters: dict[str, float]
    flaws: list[str]


CUT_OFF = "ends within a message, as when the power goes; all before that is read"
DAMAGED = "is damaged; what cannot be read is left out"


def topic_name(name: str, instance: int) -> str:
    """The second sensor of a kind is ``name_1``."""
    return f"{name}_{instance}" if instance else name


class _Message(SimpleNamespace):
    def get_fields_and_field_types(self) -> dict[str, Any]:
        """As an rclpy message lists its fields."""
        return vars(self)


def _assemble(kind: type, columns: Mapping[str, NDArray[Any]]) -> list[Any]:
    """A message for each row, with the arrays and inner messages that the paths spell."""
    fields: dict[str, dict[str | None, dict[str, NDArray[Any]]]] = defaultdict(dict)
    for path, column in columns.items():
        if match := _FIRST_KEY.fullmatch(path):
            name, index, rest = match.groups()
            fields[name].setdefault(index, {})[rest or ""] = column
    rows = zip(*map(_field_values, fields.values()), strict=True)
    return [kind(**dict(zip(fields, row, strict=True))) for row in rows]


def _field_values(entries: Mapping[str | None, Mapping[str, NDArray[Any]]]) -> list[Any]:
    values = {
        index: inner[""].tolist() if "" in inner else _assemble(_Message, inner)
        for index, inner in entries.items()
    }
    if None in values:
        return list(values[None])
    return [list(row) for row in zip(*values.values(), strict=True)]

"""Rebuild a message from the row of cells that ``ros2 topic echo --csv`` makes of it.

A row does not say how long its arrays are. An empty one is a blank cell. The others are taken to
have one length if they hold numbers or text, and another if they hold messages.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain, product
from typing import Any

import numpy as np
from rosbags.interfaces import Nodetype
from rosbags.typesys.store import Typestore

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.decoding import known_definitions

_MOST_MESSAGES = 64
_NO_NAME = re.compile(r"[-+]?(\d[\d.]*(e[-+]?\d+)?|nan|inf|)")


class Unflattener:
    """Tries the definition and the lengths that fitted last before any others."""

    def __init__(self, kind: str, place: str) -> None:
        self._kind = kind
        self._stores = list(known_definitions(kind))
        if not self._stores:
            raise RecordingError(f"{place}: {kind} is unknown; source the workspace that has it")
        self._fit = self._stores[0], 1, 1
        self._nests = _lists_messages(self._stores[0], kind)

    def message(self, cells: Sequence[str]) -> Any:
        """None if no lengths make the cells a message of the type."""
        entries = range(1, len(cells))
        messages = range(1, 1 + (_MOST_MESSAGES if self._nests else 1))
        for fit in chain([self._fit], product(self._stores, messages, entries)):
            row = _Row(cells, *fit)
            with suppress(ValueError, IndexError, TypeError):
                message = row.take((Nodetype.NAME, self._kind))
                if not any(row.cells):
                    self._fit = fit
                    return message
        return None


class _Row:
    def __init__(self, cells: Sequence[str], store: Typestore, messages: int, entries: int) -> None:
        self.cells, self._store = deque(cells), store
        self._messages, self._entries = messages, entries

    def take(self, field: Any) -> Any:
        node, detail = field
        if node == Nodetype.NAME:
            fields = self._store.fielddefs[detail][1]
            return self._store.types[detail](*[self.take(inner) for _, inner in fields])
        if node == Nodetype.BASE:
            return _value(self.cells.popleft(), detail[0])
        item, count = detail
        if node == Nodetype.SEQUENCE:
            count = self._messages if item[0] == Nodetype.NAME else self._entries
            if not self.cells or not self.cells[0]:
                count = 0
                self._skip("")
        values = [self.take(item) for _ in range(count)]
        self._skip("...")  # The command shortens long arrays.
        if item[0] == Nodetype.BASE and item[1][0] != "string":
            return np.array(values, float)
        if any(isinstance(value, str) and _NO_NAME.fullmatch(value) for value in values):
            raise ValueError("a number or a blank is no name")
        return values

    def _skip(self, cell: str) -> None:
        if self.cells and self.cells[0] == cell:
            self.cells.popleft()


def _lists_messages(store: Typestore, kind: str) -> bool:
    fields: list[Any] = [field for _, field in store.fielddefs[kind][1]]
    listed = any(node == Nodetype.SEQUENCE and d[0][0] == Nodetype.NAME for node, d in fields)
    return listed or any(_lists_messages(store, d) for node, d in fields if node == Nodetype.NAME)


def _value(cell: str, kind: str) -> Any:
    if kind == "string":
        return cell
    if kind == "bool":
        return bool(("false", "true").index(cell.lower()))
    if kind in ("byte", "octet") and cell.startswith("b"):
        return ord(cell[2:-1].encode().decode("unicode_escape"))
    return float(cell) if kind.startswith("float") else int(cell)

"""Decode many messages at once, if they differ only in their numbers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from rosbags.interfaces import Nodetype
from rosbags.typesys.store import Typestore

_CDR_ORDERS = {b"\0\0": ">", b"\0\1": "<"}
_CDR_HEADER = 4
_NUMBERS = {"bool": "bool", "byte": "int8", "char": "uint8"} | {
    name: name
    for name in ("float32", "float64", *(f"{u}int{n}" for u in ("", "u") for n in (8, 16, 32, 64)))
}


class _Unlike(Exception):
    """The messages do not share a layout that is understood here."""


def stack(messages: Sequence[bytes], name: str, store: Typestore, ros1: bool) -> Any:
    """One message in which each number is an array, with an entry for each of `messages`.

    None unless they all have the same texts and sequence lengths. The first must be known to be
    a sound message of the type `name`; the others then are too.
    """
    if set(map(type, messages)) != {bytes} or len(set(map(len, messages))) > 1:
        return None
    rows = np.frombuffer(b"".join(messages), np.uint8).reshape(len(messages), -1)
    try:
        return _Cursor(rows, store, ros1).whole(name)
    except _Unlike:
        return None


class _Cursor:
    """Walks through a definition and through all rows of bytes at once."""

    def __init__(self, rows: Any, store: Typestore, ros1: bool) -> None:
        self._rows, self._store, self._ros1 = rows, store, ros1
        self._order, self._position = "<", 0

    def whole(self, name: str) -> Any:
        if not self._ros1:
            encoding = _common(self._rows[:, :2]).tobytes()
            if encoding not in _CDR_ORDERS:
                raise _Unlike
            self._order, self._rows = _CDR_ORDERS[encoding], self._rows[:, _CDR_HEADER:]
        message = self._field(Nodetype.NAME, name)
        padding = self._rows.shape[1] - self._position
        if padding > (0 if self._ros1 else 3):
            raise _Unlike
        return message

    def _field(self, kind: Nodetype, detail: Any) -> Any:
        if kind == Nodetype.NAME:
            fields = self._store.fielddefs[detail][1]
            return self._store.types[detail](*(self._field(*field) for _, field in fields))
        if kind == Nodetype.BASE:
            return self._text() if detail[0] == "string" else self._numbers(detail[0], 1)[0]
        (inner, what), count = detail
        count = count if kind == Nodetype.ARRAY else self._length()
        if inner == Nodetype.BASE and what[0] != "string":
            return self._numbers(what[0], count)
        return [self._field(inner, what) for _ in range(count)]

    def _length(self) -> int:
        return int(_common(self._numbers("uint32", 1)[0]))

    def _text(self) -> str:
        text = _common(self._numbers("uint8", self._length()).T).tobytes()
        return str((text if self._ros1 else text[:-1]).decode(errors="replace"))

    def _numbers(self, name: str, count: int) -> Any:
        """A row for each of `count` numbers, and a column for each message."""
        if name not in _NUMBERS:
            raise _Unlike
        dtype = np.dtype(self._order + np.dtype(_NUMBERS[name]).str[1:])
        start = self._position
        if count and not self._ros1:
            start += -start % dtype.itemsize
        self._position = start + count * dtype.itemsize
        if self._position > self._rows.shape[1]:
            raise _Unlike
        return np.ascontiguousarray(self._rows[:, start : self._position]).view(dtype).T


def _common(rows: Any) -> Any:
    if (rows != rows[0]).any():
        raise _Unlike
    return rows[0]

"""Read a topic's messages at the cost of one unpacking, as `outlet` writes ours.

rclpy takes longer to make a message of its bytes than the monitor to use it. But a topic has few
*forms*: messages that have the same texts and lengths, and so their numbers in the same places.
rclpy decodes and checks the first of each form, and that tells where the numbers of the rest are.
"""

from __future__ import annotations

import re
import struct
import sys
from array import array
from collections.abc import Callable
from dataclasses import make_dataclass
from functools import cache, partial
from operator import itemgetter
from typing import Any

from rclpy.serialization import deserialize_message

from smis_ros.signals.fields import type_name

# Plain CDR in this machine's byte order. Two bytes of options follow, and then the fields, each
# number aligned to its own size.
_ENCODING, _OPTIONS = bytes([0, sys.byteorder == "little"]), 2
_CODES = {
    "boolean": "B", "octet": "B", "int8": "b", "uint8": "B", "int16": "h", "uint16": "H",
    "int32": "i", "uint32": "I", "int64": "q", "uint64": "Q", "float": "f", "double": "d",
}  # fmt: skip
_FIELD_TYPE = re.compile(r"(sequence<)?([\w/]+)[^\[]*(\[)?")
_MOST_FORMS = 256


class Inlet:
    """Gives the messages of one type as plain data classes, with the fields of rclpy's own.

    One in another encoding, or with a wide string, comes as rclpy decodes it.
    """

    def __init__(self, kind: type) -> None:
        self._kind = kind
        self._forms: dict[int, list[_Form]] = {}  # by size
        self._count = 0

    def read(self, data: bytes) -> Any:
        """The message. Bytes that are none raise RuntimeError or UnicodeDecodeError."""
        for form in self._forms.get(len(data), ()):
            if message := form.read(data):
                return message
        example: Any = deserialize_message(data, self._kind)
        try:
            form = _Form(example)
        except NotImplementedError:
            return example
        if len(data) < form.size or not (message := form.read(data)):
            return example
        if self._count == _MOST_FORMS:
            self._forms, self._count = {}, 0
        self._forms.setdefault(len(data), []).append(form)
        self._count += 1
        return message


class _Form:
    """Where everything is in the bytes of messages that are like an example.

    Reading fills a list: first with what is unpacked, then with the texts, and then with each array
    and inner message in turn, made of earlier entries. The last entry is the message.
    """

    def __init__(self, example: Any) -> None:
        self._codes, self._offset = [f"={len(_ENCODING)}s{_OPTIONS}x"], 0
        self._fixed: dict[int, object] = {0: _ENCODING}
        self._texts: list[object] = []
        self._recipes: list[tuple[Callable[..., Any], list[_Place]]] = []
        self._message(example)
        layout = struct.Struct("".join(self._codes))
        self.size, self._unpack = layout.size, layout.unpack_from
        self._fixed_in = itemgetter(*self._fixed)
        self._expected = self._fixed_in(self._fixed)
        starts = 0, len(self._codes), len(self._codes) + len(self._texts)
        self._steps = [
            (make, _picker([starts[part] + index for part, index in places]))
            for make, places in self._recipes
        ]

    def read(self, data: bytes) -> Any:
        """The message, or None if it has another form."""
        unpacked = self._unpack(data)
        if self._fixed_in(unpacked) != self._expected:
            return None
        values = [*unpacked, *self._texts]
        for make, pick in self._steps:
            values.append(make(*pick(values)))
        return values[-1]

    def _message(self, message: Any) -> _Place:
        fields = message.get_fields_and_field_types()
        places = [self._field(kind, getattr(message, name)) for name, kind in fields.items()]
        if not fields:
            self._unpacked("B")  # A message without fields has one byte.
        return self._made(_data_class(type_name(message), tuple(fields)), places)

    def _field(self, kind: str, value: Any) -> _Place:
        match = _FIELD_TYPE.match(kind)
        assert match is not None
        is_sequence, base, is_array = match.groups()
        if not (is_sequence or is_array):
            return self._single(base, value)
        if is_sequence:
            self._require("I", len(value))
        if base in _CODES:
            code = _CODES[base]
            width = struct.calcsize(code)
            numbers = self._unpacked(f"{len(value) * width}s", width if len(value) else 1)
            return self._made(partial(array, code), [numbers])
        places = [self._single(base, entry) for entry in value]
        return self._text(list(value)) if base == "string" else self._made(_listed, places)

    def _single(self, base: str, value: Any) -> _Place:
        if base in _CODES:
            return self._unpacked(_CODES[base], struct.calcsize(_CODES[base]))
        if "/" in base:
            return self._message(value)
        if base != "string":
            raise NotImplementedError(base)
        encoded = value.encode() + b"\0"
        self._require("I", len(encoded))
        self._require(f"{len(encoded)}s", encoded)
        return self._text(value)

    def _require(self, code: str, value: int | bytes) -> None:
        """Add a length or a text, which all messages of this form share."""
        _, index = self._unpacked(code, struct.calcsize(code[-1]))
        self._fixed[index] = value

    def _unpacked(self, code: str, alignment: int = 1) -> _Place:
        padding = -self._offset % alignment
        self._codes.append(f"{padding}x{code}")
        self._offset += padding + struct.calcsize(code)
        return _UNPACKED, len(self._codes) - 1

    def _text(self, value: object) -> _Place:
        self._texts.append(value)
        return _TEXT, len(self._texts) - 1

    def _made(self, make: Callable[..., Any], places: list[_Place]) -> _Place:
        self._recipes.append((make, places))
        return _MADE, len(self._recipes) - 1


#: One of the three parts of the list that reading fills, and an index in it.
_Place = tuple[int, int]
_UNPACKED, _TEXT, _MADE = range(3)


@cache
def _data_class(name: str, fields: tuple[str, ...]) -> type:
    """As rosbags makes them, so that live and recorded messages look alike."""
    return make_dataclass(name, fields, namespace={"__msgtype__": name}, slots=True)


def _picker(indices: list[int]) -> Callable[[list[Any]], Any]:
    """`itemgetter` gives a sequence only for two or more indices, or for a slice."""
    if len(indices) > 1:
        return itemgetter(*indices)
    return itemgetter(slice(indices[0], indices[0] + 1) if indices else slice(0))


def _listed(*entries: Any) -> list[Any]:
    return list(entries)

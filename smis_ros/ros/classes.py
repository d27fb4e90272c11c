"""rclpy's message classes, by the name of their type."""

from __future__ import annotations

import array
import importlib
import re
from functools import cache
from typing import Any

import numpy as np

from smis_ros.errors import ConfigError

_TYPE_NAME = re.compile(r"([a-z][a-z0-9_]*)/(?:msg/)?([A-Z][A-Za-z0-9]*)")
_MSG_SPELLING = {"double": "float64", "float": "float32", "boolean": "bool", "octet": "byte"}


@cache
def message_class(type_name: str) -> Any:
    """The class of ``package/msg/Name``."""
    match = _TYPE_NAME.fullmatch(type_name)
    if match is None:
        raise ConfigError(f"{type_name!r} is not a message type such as sensor_msgs/msg/Imu")
    try:
        return getattr(importlib.import_module(f"{match[1]}.msg"), match[2])
    except (ImportError, AttributeError):
        raise ConfigError(
            f"the type {type_name} is not installed; source the workspace that builds {match[1]}"
        ) from None


def make(type_name: str, /, **fields: Any) -> Any:
    """A message with these fields, which may hold numpy arrays."""
    for name, value in fields.items():
        if isinstance(value, np.ndarray):
            fields[name] = array.array(value.dtype.char, value.tobytes())
    if type_name == "diagnostic_msgs/msg/DiagnosticStatus":
        fields["level"] = bytes([fields["level"]])
    return message_class(type_name)(**fields)


def definition(type_name: str) -> str:
    """The ``.msg`` text of a type and of those in it, as a bag holds it."""
    needed, texts = [type_name.replace("/msg/", "/")], []
    for name in needed:
        fields = message_class(name).get_fields_and_field_types()
        texts.append("".join(f"{_field_type(kind)} {field}\n" for field, kind in fields.items()))
        needed += sorted(set(re.findall(r"\w+/\w+", texts[-1])) - set(needed))
    heads = ["", *(f"{'=' * 80}\nMSG: {name}\n" for name in needed[1:])]
    return "".join(head + text for head, text in zip(heads, texts, strict=True))


def _field_type(kind: str) -> str:
    """From rclpy's spelling, such as ``sequence<double, 3>``, to ``float64[<=3]``."""
    kind = re.sub(r"string<(\d+)>", r"string<=\1", kind)
    kind = re.sub(r"sequence<(.+), (\d+)>", r"\1[<=\2]", kind)
    kind = re.sub(r"sequence<(.+)>", r"\1[]", kind)
    base, bracket, length = kind.partition("[")
    return _MSG_SPELLING.get(base, base) + bracket + length

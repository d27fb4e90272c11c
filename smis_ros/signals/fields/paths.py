"""Follow a path into a message of any type, as rclpy or rosbags decodes it."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Callable
from operator import attrgetter
from typing import Any, NamedTuple

from smis_ros.files.names import unknown_name

Getter = Callable[[Any], Any]
_PATH = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*|\.\d{1,9}|\[\d{1,9}\])*", re.ASCII)


class Named(NamedTuple):
    """An index that may differ in each message: the place of `name` among its `names`."""

    names: Getter
    name: str


Path = tuple[str | int | Named, ...]


class FieldError(Exception):
    """A message's type does not have the numeric field that a signal names."""


def split_path(text: str) -> Path:
    """``a.b[2]``, ``a.b.2`` or ``/a/b/2`` as ``("a", "b", 2)``; empty if it is no path."""
    text = text.strip().strip("/").replace("/", ".")
    if not _PATH.fullmatch(text):
        return ()
    return tuple(int(word) if word.isdigit() else word for word in re.findall(r"\w+", text))


def path_text(path: Path) -> str:
    """A path as a parameter file writes it."""
    keys = (key for key in path if not isinstance(key, Named))
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys)[1:]


def type_name(message: Any) -> str:
    """The type of a message, such as ``sensor_msgs/msg/Imu``."""
    kind = type(message)
    return getattr(kind, "__msgtype__", f"{kind.__module__.partition('.')[0]}/msg/{kind.__name__}")


def field_names(value: Any) -> list[str]:
    """The fields of a message; none for anything else."""
    if hasattr(value, "get_fields_and_field_types"):
        return list(value.get_fields_and_field_types())
    if dataclasses.is_dataclass(value):
        return [field.name for field in dataclasses.fields(value) if field.name[0].islower()]
    return []


def is_array(value: Any) -> bool:
    """Whether a field's value has entries."""
    return hasattr(value, "__len__") and not isinstance(value, str)


def follow(message: Any, path: Path) -> Any:
    """The value at a path, each step checked. An array that is too short raises IndexError."""
    value = message
    for depth, key in enumerate(path):
        if isinstance(key, str) and key not in field_names(value):
            place = f"in {path_text(path[:depth])}, " if depth else ""
            raise FieldError(place + unknown_name("field", key, field_names(value)))
        if not isinstance(key, str) and not is_array(value):
            raise FieldError(f"{path_text(path[:depth])} is not an array")
        value = getter(path[: depth + 1])(message)
    return value


def number_getter(message: Any, path: Path) -> Getter:
    """Check on this message that a path leads to a number, and return a function that reads it."""
    value, text = follow(message, path), path_text(path)
    if isinstance(value, bytes) and len(value) == 1:  # rclpy's `byte`
        return getter((*path, 0))
    if inside := field_names(value):
        raise FieldError(f"{text} is not a number; it has the fields {', '.join(inside)}")
    if isinstance(value, str):
        raise FieldError(f"{text} is text, not a number")
    if is_array(value):
        raise FieldError(f"{text} is an array; give an index, as in [0], or a joint")
    return getter(path)


def getter(path: Path) -> Getter:
    """A function that follows a path unchecked. A name that is not listed raises ValueError."""
    if all(isinstance(key, str) for key in path):
        return attrgetter(path_text(path))
    holder, key = getter(path[:-1]), path[-1]
    if isinstance(key, str):
        return lambda message: getattr(holder(message), key)
    if isinstance(key, int):
        return lambda message: holder(message)[key]
    names, name = key
    return lambda message: holder(message)[names(message).index(name)]


def unwrapped(message: Any, path: Path) -> Path:
    """Let one path serve a type and its stamped form, such as Twist and TwistStamped."""
    names = field_names(message)
    if path[0] in names:
        return path
    inner = [name for name in names if name not in ("header", "child_frame_id")]
    if len(inner) == 1 and field_names(getattr(message, inner[0])):
        return (inner[0], *path)
    own = type_name(message).rpartition("/")[2].lower()
    return path[1:] if path[0] == own and len(path) > 1 else path

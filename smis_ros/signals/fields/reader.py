"""Read numbers from messages of any type, as rclpy or rosbags decodes them."""

from __future__ import annotations

import dataclasses
import math
import re
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

from smis_ros.files.names import quoted, unknown_name
from smis_ros.signals.settings.config import Part, Signal

Path = tuple[str | int, ...]
Getter = Callable[[Any], Any]
_PATH = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*|\.\d{1,9}|\[\d{1,9}\])*", re.ASCII)


class FieldError(Exception):
    """A message's type does not have the numeric field that a signal names."""


class _Undecided(Exception):
    """An array on the way to the field is too short in this message."""


def split_path(text: str) -> Path:
    """``a.b[2]``, ``a.b.2`` or ``/a/b/2`` as ``("a", "b", 2)``; empty if it is no path."""
    text = text.strip().strip("/").replace("/", ".")
    if not _PATH.fullmatch(text):
        return ()
    return tuple(int(word) if word.isdigit() else word for word in re.findall(r"\w+", text))


def type_name(message: Any) -> str:
    """The type of a message, such as ``sensor_msgs/msg/Imu``."""
    kind = type(message)
    return getattr(kind, "__msgtype__", f"{kind.__module__.partition('.')[0]}/msg/{kind.__name__}")


class Reader:
    """Reads signals from messages of one type.

    A signal is None if the message lacks its joint, and NaN if an array is too short for it.

    Attributes:
        errors: For each signal that this type cannot feed, the cause. It reads as None.
        joints: The joints in the latest message.
        stamp: A function from a message to its stamp, or None if the type has none.
    """

    def __init__(self, signals: Sequence[Signal], message: Any) -> None:
        self.errors: dict[str, str] = {}
        self.stamp = stamp_getter(message)
        self._signals = signals
        self._by_joint = any(part.joint is not None for s in signals for part in s.parts)
        self._compile(message)

    def read(self, message: Any) -> list[float | None]:
        """The value of each signal."""
        if self._undecided or (self._by_joint and joint_names(message) != self.joints):
            self._compile(message)
        values: list[float | None] = []
        for value, parts in self._sums:
            try:
                for getter, scale in parts:
                    value += scale * float(getter(message))
            except IndexError:
                value = math.nan
            values.append(value)
        return values

    def _compile(self, message: Any) -> None:
        self.joints = list(joint_names(message) or ())
        self._undecided = False
        self._sums: list[tuple[Any, list[tuple[Getter, float]]]] = []
        for signal in self._signals:
            try:
                self._sums.append(self._sum(signal, message))
            except FieldError as error:
                self.errors[signal.name] = f"{type_name(message)}: {error}"
                self._sums.append((None, []))
            except _Undecided:
                self._undecided = True
                self._sums.append((math.nan, []))

    def _sum(self, signal: Signal, message: Any) -> tuple[Any, list[tuple[Getter, float]]]:
        parts = []
        for part in signal.parts:
            path = self._path(part, message)
            if not path:
                return None, []
            parts.append((_getter(message, path), part.scale))
        return signal.offset, parts

    def _path(self, part: Part, message: Any) -> Path:
        path = split_path(part.field)
        if part.joint is None:
            return _unwrapped(message, path)
        if joint_names(message) is None:
            cause = f"it names no joints, so {quoted(part.joint)} cannot be read; give a field"
            raise FieldError(f"{cause} out of: {', '.join(field_names(message))}")
        if part.joint not in self.joints:
            return ()
        return (path[0], self.joints.index(part.joint), *path[1:])


def joint_names(message: Any) -> list[str] | None:
    """The joints that a message names; None if its type names none."""
    names = getattr(message, "name", None)
    if not isinstance(names, list):
        names = getattr(message, "joint_names", None)
    return names if isinstance(names, list) else None


def _unwrapped(message: Any, path: Path) -> Path:
    """Let one path serve a type and its stamped form, such as Twist and TwistStamped."""
    names = field_names(message)
    if path[0] in names:
        return path
    inner = [name for name in names if name != "header"]
    if len(inner) == 1 and path[0] in field_names(getattr(message, inner[0])):
        return (inner[0], *path)
    own = type_name(message).rpartition("/")[2].lower()
    return path[1:] if path[0] == own and len(path) > 1 else path


def _getter(message: Any, path: Path) -> Getter:
    """Check the path on this message, and return a function that follows it."""
    value = _follow(message, path)
    if isinstance(value, bytes) and len(value) == 1:  # rclpy's `byte`
        return lambda message: _walk(message, path)[0]
    if field_names(value):
        inside = ", ".join(field_names(value))
        raise FieldError(f"{_text(path)} is not a number; it has the fields {inside}")
    if isinstance(value, str):
        raise FieldError(f"{_text(path)} is text, not a number")
    if hasattr(value, "__len__"):
        raise FieldError(f"{_text(path)} is an array; give an index, as in [0], or a joint")
    if not any(isinstance(key, int) for key in path):
        return attrgetter(_text(path))
    if not any(isinstance(key, int) for key in path[:-1]):
        array, index = attrgetter(_text(path[:-1])), path[-1]
        return lambda message: array(message)[index]
    return lambda message: _walk(message, path)


def _follow(value: Any, path: Path) -> Any:
    for depth, key in enumerate(path):
        if isinstance(key, str):
            if key not in field_names(value):
                place = f"in {_text(path[:depth])}, " if depth else ""
                raise FieldError(place + unknown_name("field", key, field_names(value)))
            value = getattr(value, key)
        elif isinstance(value, str) or not hasattr(value, "__len__"):
            raise FieldError(f"{_text(path[:depth])} is not an array")
        elif key >= len(value):
            raise _Undecided
        else:
            value = value[key]
    return value


def _walk(value: Any, path: Path) -> Any:
    for key in path:
        value = value[key] if isinstance(key, int) else getattr(value, key)
    return value


def field_names(value: Any) -> list[str]:
    """The fields of a message; none for anything else."""
    if hasattr(value, "get_fields_and_field_types"):
        return list(value.get_fields_and_field_types())
    if dataclasses.is_dataclass(value):
        return [field.name for field in dataclasses.fields(value) if field.name[0].islower()]
    return []


def stamp_getter(message: Any) -> Getter | None:
    """A function from such a message to its stamp; None if it has none."""
    for path in ("header.stamp", "stamp"):
        try:
            if hasattr(attrgetter(path)(message), "nanosec"):
                return attrgetter(path)
        except AttributeError:
            continue
    return None


def _text(path: Path) -> str:
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path)[1:]

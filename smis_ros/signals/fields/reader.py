"""Read the signals and the stamp of one topic's messages."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from smis_ros.files.names import quoted
from smis_ros.signals.fields.paths import (
    FieldError,
    Getter,
    NotCarriedError,
    Path,
    follow,
    getter,
    number_getter,
    split_path,
    type_name,
    unwrapped,
)
from smis_ros.signals.fields.picking import frames_in, joint_names, joint_path
from smis_ros.signals.fields.quantities import formula_for
from smis_ros.signals.settings.config import SECOND, Part, Signal

_MOST_LISTED = 40


class Reader:
    """Reads signals, which all have the same `frame`, from messages of one type.

    A value is None if the message does not carry its joint or frame. It is NaN if it is marked
    invalid, or if an array is too short for it.

    Attributes:
        errors: For each signal that this type cannot feed, the cause. It reads as None.
    """

    def __init__(self, signals: Sequence[Signal], message: Any) -> None:
        self.errors: dict[str, str] = {}
        self._signals, self._frame = signals, signals[0].frame
        self._sums: list[list[tuple[Getter, float]] | None] = [None] * len(signals)
        self._stamp: Getter | None = None
        self._others: dict[str, None] = {}
        self.read(message)

    def read(self, message: Any) -> list[float | None]:
        """The value of each signal."""
        entry = self._entry(message) if self._frame else message
        if entry is None:
            return [None] * len(self._signals)
        return [self._value(place, entry) for place in range(len(self._signals))]

    def stamp(self, message: Any) -> int | None:
        """The stamp in nanoseconds as it was written, however absurd; None if there is none."""
        entry = self._entry(message) if self._frame else message
        if entry is None:
            return None
        self._stamp = self._stamp or stamp_getter(entry) or (lambda _: None)
        stamp: int | None = self._stamp(entry)
        return stamp

    def missing(self, signal: Signal) -> str:
        """Why a signal that has no error reads as None."""
        joints = dict.fromkeys(quoted(part.joint) for part in signal.parts if part.joint)
        need = f"frame {quoted(self._frame)}" if self._frame else f"joint {' and '.join(joints)}"
        if joints and all(part.joint in self._others for part in signal.parts):
            need = f"{quoted(signal.parts[0].field)} of the {need}"
        others = ", ".join(map(quoted, self._others)) or "none"
        return f"{signal.name} needs the {need}, which is missing (there are: {others})"

    def _entry(self, message: Any) -> Any:
        try:
            frames = frames_in(message)
        except FieldError as error:
            self.errors = {s.name: f"{type_name(message)}: {error}" for s in self._signals}
            return None
        if self._frame not in frames:
            self._note(list(frames))
        return frames.get(self._frame or "")

    def _value(self, place: int, message: Any) -> float | None:
        """A signal is compiled on the first message that has all the arrays on its way."""
        signal, parts = self._signals[place], self._sums[place]
        try:
            if parts is None:
                parts = [(_compile(message, signal, part), part.scale) for part in signal.parts]
                self._sums[place] = parts
            value = signal.offset
            for read, scale in parts:
                value += scale * read(message)
        except IndexError:
            return math.nan
        except NotCarriedError:
            self._note(joint_names(message) or ())
            return None
        except FieldError as error:
            self.errors[signal.name] = f"{type_name(message)}: {error}"
            self._sums[place] = []
            return None
        return (abs(value) if signal.magnitude else value) if parts else None

    def _note(self, names: Sequence[str]) -> None:
        self._others.update(dict.fromkeys(names[: max(_MOST_LISTED - len(self._others), 0)]))


def stamp_getter(message: Any) -> Getter | None:
    """A function from such a message to its stamp in nanoseconds; None if it has none."""
    for path in (("header", "stamp"), ("stamp",), ("timestamp",)):
        if has_number(message, (*path, "nanosec")):
            return partial(_nanoseconds, getter(path))
    if isinstance(getattr(message, "timestamp", None), int):  # PX4 counts microseconds.
        return lambda message: message.timestamp * 1000
    return None


def has_number(message: Any, path: Path) -> bool:
    """Whether this message has a number at a path."""
    with suppress(FieldError, AttributeError, LookupError, TypeError):
        getter(path)(message)  # Most paths asked for lead nowhere, and explaining that is slow.
        return bool(number_getter(message, path))
    return False


def _nanoseconds(time: Getter, message: Any) -> int:
    stamp = time(message)
    return int(stamp.sec * SECOND + stamp.nanosec)


def _compile(message: Any, signal: Signal, part: Part) -> Getter:
    path = split_path(part.field)
    path = joint_path(message, path, part.joint) if part.joint else unwrapped(message, path)
    follow(message, path[:-1])
    paths, function = formula_for(path, partial(has_number, message), signal.valid, signal.origin)
    getters = [number_getter(message, path) for path in paths]
    if len(getters) == 1:
        return lambda message: function(getters[0](message))
    return lambda message: function(*[float(get(message)) for get in getters])

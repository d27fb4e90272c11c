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
    Named,
    Path,
    follow,
    getter,
    number_getter,
    split_path,
    type_name,
    unwrapped,
)
from smis_ros.signals.fields.picking import frames_in, joint_names, joint_path, pinned_path
from smis_ros.signals.fields.quantities import formula_for
from smis_ros.signals.fields.tf_chain import Chain
from smis_ros.signals.settings.config import SECOND, Part, Signal

_MOST_LISTED = 40  # joints or frames that a message about a missing one names


class Reader:
    """Reads signals, which all have the same `frame` and `parent`, from messages of one type.

    A value is None if the message does not carry its joint or frame. It is NaN if it is marked
    invalid, or if an array is too short for it.

    Attributes:
        errors: For each signal that this type cannot feed, the cause. It reads as None.
        moved: For each signal that is read by an index whose name has changed, what happened.
    """

    def __init__(
        self, signals: Sequence[Signal], message: Any, beside: Reader | None = None
    ) -> None:
        """`beside` reads another type on the same topic, as a ROS 1 bag has on ``/tf``."""
        self.errors: dict[str, str] = {}
        self.moved: dict[str, str] = {}
        self._signals, self._frame, parent = signals, signals[0].frame, signals[0].parent
        own = Chain(self._frame, parent) if self._frame and parent else None
        self._chain: Chain | None = beside._chain if beside else own
        self._getters: list[Getter] = [partial(self._compile, i) for i in range(len(signals))]
        self._pins: list[tuple[Signal, int, Named]] = []
        self._stamp: Getter | None = None
        self._others: dict[str, None] = {}
        self._picked: tuple[Any, Any] = None, None  # the last message, and its frame's entry
        self.read(message)

    def read(self, message: Any) -> list[float | None]:
        """The value of each signal."""
        entry = self._entry(message) if self._frame else message
        if entry is None:
            return [None] * len(self._signals)
        values: list[float | None] = []
        for get in self._getters:
            try:
                values.append(get(entry))
            except IndexError:
                values.append(math.nan)
            except ValueError:
                self._note(joint_names(entry) or ())
                values.append(None)
        if self._pins:
            self._check_pins(entry)
        return values

    def stamp(self, message: Any) -> int | None:
        """The stamp in nanoseconds as it was written, however absurd; None if there is none."""
        entry = self._entry(message) if self._frame else message
        if entry is None:
            return None
        if self._stamp is None:
            self._stamp = stamp_getter(entry) or _nothing
        stamp: int | None = self._stamp(entry)
        return stamp

    def missing(self, signal: Signal) -> str:
        """Why a signal that has no error reads as None."""
        if self._chain and self._chain.unlinked is not None:
            link = f"{quoted(self._chain.unlinked)} to {quoted(signal.parent or '')}"
            return f"{signal.name} needs recent transforms that link {link}"
        joints = dict.fromkeys(quoted(part.joint) for part in signal.parts if part.joint)
        need = f"frame {quoted(self._frame)}" if self._frame else f"joint {' and '.join(joints)}"
        if joints and all(part.joint in self._others for part in signal.parts):
            need = f"{quoted(signal.parts[0].field)} of the {need}"
        others = ", ".join(map(quoted, self._others)) or "none"
        return f"{signal.name} needs the {need}, which is missing (there are: {others})"

    def _entry(self, message: Any) -> Any:
        if message is self._picked[0]:
            return self._picked[1]
        try:
            frames = frames_in(message)
            if self._chain and not all(hasattr(entry, "transform") for entry in frames.values()):
                raise FieldError("a parent frame needs transforms, as in a TFMessage")
        except FieldError as error:
            self.errors = {s.name: f"{type_name(message)}: {error}" for s in self._signals}
            return None
        if self._frame not in frames:
            self._note(list(frames))
        entry = self._chain.follow(frames) if self._chain else frames.get(self._frame or "")
        self._picked = message, entry
        return entry

    def _compile(self, place: int, message: Any) -> Any:
        """Stands in for a signal's getter until a message has all the arrays on its way."""
        signal = self._signals[place]
        try:
            parts = [(self._part(message, signal, part), part.scale) for part in signal.parts]
            self._getters[place] = _sum(parts, signal)
        except FieldError as error:
            self.errors[signal.name] = f"{type_name(message)}: {error}"
            self._getters[place] = _nothing
        return self._getters[place](message)

    def _part(self, message: Any, signal: Signal, part: Part) -> Getter:
        path = split_path(part.field)
        path = joint_path(message, path, part.joint) if part.joint else unwrapped(message, path)
        follow(message, path[:-1])
        pinned = None if part.joint else pinned_path(message, path)
        has = partial(has_number, message)
        paths, function = formula_for(
            pinned[0] if pinned else path, has, signal.valid, signal.origin
        )
        getters = [number_getter(message, path) for path in paths]
        if pinned:
            self._pins.append((signal, *pinned[1:]))
        if function is float:
            return getters[0]
        if len(getters) == 2:  # a number and its mark of validity, as in every Imu
            first, second = getters
            return lambda message: function(float(first(message)), float(second(message)))
        return lambda message: function(*[float(get(message)) for get in getters])

    def _check_pins(self, message: Any) -> None:
        for signal, index, (names, name) in self._pins:
            with suppress(IndexError):  # The array on the way to the names may be empty.
                if signal.name not in self.moved and (now := names(message)[index]) != name:
                    change = f"was {quoted(name)} and is now {quoted(now)}"
                    self.moved[signal.name] = f"{signal.name} reads entry {index}, which {change}"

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


def _nothing(_: Any) -> None:
    return None


def _sum(parts: Sequence[tuple[Getter, float]], signal: Signal) -> Getter:
    """``offset + Σ scale · part``, or its magnitude."""
    offset, magnitude = signal.offset, signal.magnitude
    if len(parts) == 1 and not magnitude:
        ((only, factor),) = parts
        return lambda message: offset + factor * float(only(message))

    def value(message: Any) -> float:
        total = offset
        for get, scale in parts:
            total += scale * float(get(message))
        return abs(total) if magnitude else total

    return value

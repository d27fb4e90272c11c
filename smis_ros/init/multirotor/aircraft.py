"""Where a recording holds each of an aircraft's signals, before any of them is read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from smis_ros.files.figures import rounded
from smis_ros.init.survey import Field, Survey

GRAVITY = 9.81  # m/s²
AXES = "xyz"
DIRECTIONS = ("north", "east", "climb")
MOTOR_COUNTS = range(3, 13)


@dataclass(frozen=True)
class Pick:
    """``scale · (field − zero)``, or its rate. The model gets its mean over each period."""

    field: Field
    scale: float = 1.0
    zero: float = 0.0
    is_rate: bool = False

    def times(self, factor: float) -> Pick:
        """The same in another unit."""
        return replace(self, scale=self.scale * factor)

    def keys(self) -> dict[str, Any]:
        """Those of the parameter file."""
        keys: dict[str, Any] = dict(self.field.where)
        if (scale := rounded(self.scale, 5)) != 1:
            keys["scale"] = scale
        if self.zero:
            keys["offset"] = rounded(-self.zero * scale, 5)
        return keys | {"derivative": int(self.is_rate)}


class Airborne(NamedTuple):
    """An input that tells whether it flies: it does while ``sign · (value − level) > 0``."""

    name: str
    field: Field
    sign: int
    level: float


@dataclass
class Aircraft:
    """A list is empty if that part was not found.

    Attributes:
        source: How the fields were found, to follow "The signals are found".
        gyros, attitude: Body rates in rad/s, about x, y and z.
        accelerometer: Along x, y and z, in any unit.
        barometers: Rates of climb in m/s.
        gps, velocity: Along the `DIRECTIONS`, in m/s. The second is the autopilot's estimate.
        lift: The upward specific force in m/s², if no accelerometer gives it.
        ground_motion: Where there is none: the velocity along a level x and y, and the yaw.
        height: Above the ground in metres, where nothing tells whether it flies.
        left_out: For each part, why it is, where that is more than its absence.
    """

    source: str
    motors: list[Pick] = field(default_factory=list)
    gyros: list[list[Pick]] = field(default_factory=list)
    accelerometer: list[Pick] = field(default_factory=list)
    attitude: list[Pick] = field(default_factory=list)
    barometers: list[Pick] = field(default_factory=list)
    gps: list[Pick] = field(default_factory=list)
    velocity: list[Pick] = field(default_factory=list)
    lift: list[Pick] = field(default_factory=list)
    ground_motion: list[Pick] = field(default_factory=list)
    height: list[Pick] = field(default_factory=list)
    airborne: Airborne | None = None
    left_out: dict[str, str] = field(default_factory=dict)

    def fields(self) -> list[Field]:
        """All that it names."""
        parts = (
            *(self.motors, *self.gyros, self.accelerometer, self.attitude, self.barometers),
            *(self.gps, self.velocity, self.lift, self.ground_motion, self.height),
        )
        found = [pick.field for part in parts for pick in part]
        return list(dict.fromkeys([*found, *([self.airborne.field] if self.airborne else ())]))


class Lookup:
    """Finds a field by its topic and path, in a log, a bag or the tables exported from either."""

    def __init__(self, survey: Survey) -> None:
        self._spelled = [(_spelled(one), one) for one in survey.fields]

    def field(self, topic: str, path: str) -> Field | None:
        """A namespace or a file's prefix may stand before the topic, and its version after it."""
        pattern = re.compile(rf"(^| ){_plain(topic)}( v\d+| 0| field)? {_plain(path)}$")
        found = [one for text, one in self._spelled if pattern.search(text)]
        return min(found, key=lambda one: "/in/" in one.label, default=None)

    def picks(self, topic: str, paths: Sequence[str], scale: float = 1.0) -> list[Pick]:
        """All of these, or none."""
        found = [Pick(one, scale) for path in paths if (one := self.field(topic, path))]
        return found if len(found) == len(paths) else []

    def rates(self, topic: str, beside: str, names: Sequence[str]) -> list[Pick]:
        """The rates of quantities that are derived from the field `beside` and its neighbours."""
        one = self.field(topic, beside)
        return [Pick(derived_field(one, name), is_rate=True) for name in names] if one else []

    def gps(self, topic: str, latitude: str, altitude: str, metres: float = 1.0) -> list[Pick]:
        """A fix's rates. `metres` are those in a unit of its altitude."""
        level, height = self.rates(topic, latitude, DIRECTIONS[:2]), self.field(topic, altitude)
        return [*level, Pick(height, metres, is_rate=True)] if level and height else []


def derived_field(one: Field, name: str, replaces_last: bool = True) -> Field:
    """``q.about_x`` from ``q[0]``; or, if the last key stays, ``m1.variation`` from ``m1``."""

    def derived(path: str) -> str:
        if not replaces_last:
            return f"{path}.{name}"
        return re.sub(r"\w+$", name, re.sub(r"\[(\d+)\]$", r".\1", path))

    key = "column" if "column" in one.where else "field"
    return replace(one, label=derived(one.label), where={**one.where, key: derived(one.where[key])})


def _spelled(one: Field) -> str:
    is_qualified = "column" not in one.where or one.label.startswith(one.context)
    return _plain(one.label if is_qualified else f"{one.context} {one.label}")


def _plain(text: str) -> str:
    """Its words and numbers, with one space between them."""
    found = re.findall(r"[A-Za-z0-9]+", text)
    return " ".join(str(int(word)) if word.isdecimal() else word for word in found)

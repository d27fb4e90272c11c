"""What a field means: angles, metres from a fix or along a pose, and marks of invalid readings.

The rules go by field names alone, so they hold for custom types and for a table's columns too.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from smis_ros.signals.fields.paths import Path

Has = Callable[[Path], bool]
ANGLES, DIRECTIONS = ("roll", "pitch", "yaw"), ("east", "north")
TRAVELS = ("forward", "sideways", "distance")
TURNS = ("about_x", "about_y", "about_z")
_POSES = ((("position",), "orientation"), (("translation",), "rotation"), ((), "q"))
_PLANAR_HEADINGS = ("theta", "yaw", "heading")
_FARTHEST = 1e9  # metres; one pose beyond would leave a sum of moves without its digits
_FIX_2D = 2  # PX4's and MAVLink's `fix_type` is below this without a fix
_OF_A_FIX = ("lat", "lon", "alt", "vel_", "cog_")  # how the fields that need one begin
_DEGREES = (
    ("latitude", "longitude"),
    ("latitude_deg", "longitude_deg"),
    ("lat", "lon"),
    ("Lat", "Lng"),
)
_FIX_3D_STATUS = 3  # ArduPilot's `Status` is below this without a fix that has a height
_COUNTED = 1e4  # a coordinate above this counts 1e-7 degrees, as in MAVLink and PX4 before 1.15
_EULER_DEGREES = ("Roll", "Pitch", "Yaw")  # ArduPilot's
_LIMITS = {"ranges": ("range_min", "range_max"), "range": ("min_range", "max_range")}
_EQUATOR, _ECCENTRICITY_SQUARED = 6378137.0, 6.69437999014e-3  # WGS 84


class Formula(NamedTuple):
    """A function of the numbers at some paths."""

    paths: tuple[Path, ...]
    function: Callable[..., float]


def formula_for(
    path: Path, has: Has, valid: Sequence[float] | None, origin: Sequence[float] | None
) -> Formula:
    """How to get a reading, which is NaN where it is invalid. `has` tells which numbers exist."""
    found = (not has(path) and derived(path, has, origin)) or Formula((path,), float)
    for paths, holds in _conditions(found.paths[0]):
        if all(map(has, paths)):
            found = _guarded(found, paths, holds)
    return _guarded(found, (), lambda value: valid[0] <= value <= valid[1]) if valid else found


def derived(path: Path, has: Has, origin: Sequence[float] | None = None) -> Formula | None:
    """The formula for a field that no message has, but that follows from those beside it."""
    *parent, last = path
    if last == "distance":
        return _distance(tuple(parent), has)
    if last in TRAVELS:
        return _travel(tuple(parent), str(last), has)
    if last == "variation" and parent and has(tuple(parent)):
        return Formula((tuple(parent),), _PathLength(lambda value: (value, 0.0)))
    options: list[tuple[Sequence[str | int], Callable[..., float]]] = []
    if last in ANGLES + TURNS:
        of_quaternion = partial(_angle, str(last)) if last in ANGLES else _Turned(TURNS.index(last))
        options = [("wxyz", of_quaternion)]
        if parent and str(parent[-1]).split("_")[0] == "q":  # PX4 writes an array, w first.
            options.append((range(4), of_quaternion))
        if last in TURNS:
            options.append((_EULER_DEGREES, lambda *angles: of_quaternion(*_quaternion(*angles))))
    elif last in DIRECTIONS:
        options = [(names, _Offset(str(last), origin)) for names in _DEGREES]
    for keys, function in options:
        paths: tuple[Path, ...] = tuple((*parent, key) for key in keys)
        if all(map(has, paths)):
            if last not in DIRECTIONS:
                return Formula(paths, function)
            # A fix that is none must not become the origin, so it is guarded before it is used.
            latitude = formula_for(paths[0], has, None, None)
            return Formula(
                (paths[1], *latitude.paths), partial(_of_fix, function, latitude.function)
            )
    return None


def _of_fix(
    offset: Callable[..., float], latitude: Callable[..., float], longitude: float, *numbers: float
) -> float:
    return offset(latitude(*numbers), longitude)


def _travel(pose: Path, direction: str, has: Has) -> Formula | None:
    """The distance along or across the heading of a pose, whichever way that is written."""
    options: list[tuple[Path, Formula | None]] = [
        ((*pose, *position), derived((*pose, rotation, "yaw"), has))
        for position, rotation in _POSES
    ]
    options += [(pose, Formula(((*pose, name),), float)) for name in _PLANAR_HEADINGS]
    for position, heading in options:
        if heading and all(map(has, paths := ((*position, "x"), (*position, "y"), *heading.paths))):
            return Formula(paths, _Odometer(direction, heading.function))
    return None


def _distance(holder: Path, has: Has) -> Formula | None:
    """The length of the way that a position or a fix has gone, in any direction."""
    for position, _ in _POSES:
        if all(map(has, paths := ((*holder, *position, "x"), (*holder, *position, "y")))):
            return Formula(paths, _PathLength(lambda x, y: (x, y)))
    east, north = (derived((*holder, direction), has) for direction in DIRECTIONS)
    if east is None or north is None:
        return None
    return Formula(
        east.paths, _PathLength(lambda *fix: (east.function(*fix), north.function(*fix)))
    )


def _conditions(path: Path) -> list[tuple[tuple[Path, ...], Callable[..., bool]]]:
    """Fields by which a message may disown the number at a path, each with its test."""
    found: list[tuple[tuple[Path, ...], Callable[..., bool]]] = []
    if str(path[-1]).startswith(_OF_A_FIX):
        found.append((((*path[:-1], "status", "status"),), lambda _, status: not status < 0))
        found.append((((*path[:-1], "fix_type"),), lambda _, kind: not kind < _FIX_2D))
    if path[-1] in ("Lat", "Lng", "Alt"):
        marks_of_gps = (*path[:-1], "Status"), (*path[:-1], "NSats")
        found.append((marks_of_gps, lambda _, status, satellites: not status < _FIX_3D_STATUS))
    for depth, key in enumerate(path):
        parent = path[:depth]
        if key in _LIMITS:
            found.append((tuple((*parent, name) for name in _LIMITS[str(key)]), _in_range))
        if isinstance(key, str) and path[-1] in tuple("wxyz"):
            marks = ((*parent, name, 0) for name in (f"{key}_covariance", "covariance"))
            found += [((mark,), lambda _, variance: variance != -1) for mark in marks]
    return found


def _in_range(value: float, low: float, high: float) -> bool:
    return low <= value <= high or not low < high  # A driver may leave both limits unset.


def _guarded(inner: Formula, paths: tuple[Path, ...], holds: Callable[..., bool]) -> Formula:
    count, function = len(inner.paths), inner.function
    if function is float:
        return Formula(inner.paths + paths, lambda *read: read[0] if holds(*read) else math.nan)

    def guarded(*numbers: float) -> float:
        value = function(*numbers[:count])
        return value if holds(value, *numbers[count:]) else math.nan

    return Formula(inner.paths + paths, guarded)


def _angle(name: str, w: float, x: float, y: float, z: float) -> float:
    """Roll, pitch and yaw about the fixed axes x, y and z, as REP 103 has them."""
    norm = w * w + x * x + y * y + z * z
    if not 0 < norm < math.inf:
        return math.nan
    if name == "pitch":
        return math.asin(max(-1.0, min(1.0, 2 * (w * y - x * z) / norm)))
    if name == "roll":
        x, z = z, x
    return math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z)


def _quaternion(*degrees: float) -> tuple[float, float, float, float]:
    """From roll, pitch and yaw, with w first."""
    if not all(map(math.isfinite, degrees)):
        return math.nan, math.nan, math.nan, math.nan
    cr, cp, cy = (math.cos(math.radians(angle) / 2) for angle in degrees)
    sr, sp, sy = (math.sin(math.radians(angle) / 2) for angle in degrees)
    return (
        cr * cp * cy + sr * sp * sy,
        sr * cp * cy - cr * sp * sy,
        cr * sp * cy + sr * cp * sy,
        cr * cp * sy - sr * sp * cy,
    )


class _Turned:
    """Radians that a body has turned about one of its own axes. A gyro measures the rate of this.

    Each attitude `q` adds that component of the rotation vector of ``conj(q_before) · q``.
    """

    def __init__(self, axis: int) -> None:
        self._axes = axis, (axis + 1) % 3, (axis + 2) % 3
        self._last: tuple[float, Sequence[float]] | None = None
        self._angle = 0.0

    def __call__(self, w: float, *vector: float) -> float:
        norm = math.hypot(w, *vector)
        if not 0 < norm < math.inf:
            return math.nan
        w, v = w / norm, [part / norm for part in vector]
        w_0, v_0 = self._last or (w, v)
        i, j, k = self._axes
        cosine = w_0 * w + v_0[0] * v[0] + v_0[1] * v[1] + v_0[2] * v[2]
        along = w_0 * v[i] - w * v_0[i] - v_0[j] * v[k] + v_0[k] * v[j]
        half = math.acos(min(abs(cosine), 1.0))  # q and -q are the same attitude
        self._angle += math.copysign(2, cosine) * along * (half / math.sin(half) if half else 1.0)
        self._last = w, v
        return self._angle


class _Odometer:
    """Metres that a pose has moved forward, or to its left, since the first.

    Each move counts along the heading halfway through it, which is the direction of an arc's chord.
    """

    def __init__(self, direction: str, heading: Callable[..., float]) -> None:
        self._turn, self._heading = 0.0 if direction == "forward" else math.pi / 2, heading
        self._last: tuple[float, float, float] | None = None
        self._distance = 0.0

    def __call__(self, x: float, y: float, *rotation: float) -> float:
        yaw = self._heading(*rotation)
        if not abs(x) + abs(y) + abs(yaw) < _FARTHEST:
            return math.nan
        x_0, y_0, yaw_0 = self._last or (x, y, yaw)
        along = yaw_0 + math.remainder(yaw - yaw_0, math.tau) / 2 + self._turn
        self._distance += (x - x_0) * math.cos(along) + (y - y_0) * math.sin(along)
        self._last = x, y, yaw
        return self._distance


class _PathLength:
    """Metres from each point to the next, since the first. Noise adds to them, also at rest."""

    def __init__(self, point: Callable[..., tuple[float, float]]) -> None:
        self._point = point
        self._last: tuple[float, float] | None = None
        self._length = 0.0

    def __call__(self, *numbers: float) -> float:
        x, y = point = self._point(*numbers)
        if not abs(x) + abs(y) < _FARTHEST:
            return math.nan
        self._length += math.dist(point, self._last or point)
        self._last = point
        return self._length


class _Offset:
    """Metres east or north in the plane that touches the ellipsoid at the origin, or first fix."""

    def __init__(self, direction: str, origin: Sequence[float] | None) -> None:
        self._east, self._origin = direction == "east", origin

    def __call__(self, latitude: float, longitude: float) -> float:
        if abs(latitude) > _COUNTED and abs(longitude) > _COUNTED:
            latitude, longitude = latitude / 1e7, longitude / 1e7
        unset = latitude == longitude == 0
        if unset or not (abs(latitude) <= 90 and abs(longitude) <= 360):
            return math.nan
        self._origin = self._origin or (latitude, longitude)
        home, turn = math.radians(self._origin[0]), math.radians(longitude - self._origin[1])
        (radius, height), (radius_0, height_0) = _meridian(math.radians(latitude)), _meridian(home)
        if self._east:
            return radius * math.sin(turn)
        outward = radius * math.cos(turn) - radius_0
        return (height - height_0) * math.cos(home) - outward * math.sin(home)


def _meridian(latitude: float) -> tuple[float, float]:
    """A point's distances from the earth's axis and from the plane of the equator."""
    normal = _EQUATOR / math.sqrt(1 - _ECCENTRICITY_SQUARED * math.sin(latitude) ** 2)
    return normal * math.cos(latitude), normal * (1 - _ECCENTRICITY_SQUARED) * math.sin(latitude)

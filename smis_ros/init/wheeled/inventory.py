"""Read all that may tell of a base's motion onto one grid, and sort it by type."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.errors import RecordingError
from smis_ros.files.figures import rounded
from smis_ros.init.survey import Field, Pose, Survey, has_words, words
from smis_ros.init.tracks import Grid, Run, Track
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import moving_mean, size
from smis_ros.init.wheeled.pins import Pins
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, STEP, TURN, Nature, Series

_OTHER_TYPES = re.compile(
    r"Battery|Magnetic|Diagnostic|Joy$|CameraInfo|^Range|Temperature|Pressure|Clock|Wrench|NavSat"
    r"|^Pose|^Transform|^Point|Time|Statistics|Particle|Goal|Bond|^Status$"
)
_TWIST = {"linear.x": SPEED, "linear.y": SIDEWAYS, "angular.z": TURN}
# The last words of the columns that an exported pose or twist has beside those.
_OTHER_COLUMN = re.compile(
    r"\b((orientation|rotation|position|translation) [wxyz]|linear z|angular [xy])$"
)
_SLOWEST = 1.2  # seconds between a sensor's readings; the monitor could step no faster
_BRISK, _RAREST = 0.15, 5.0  # seconds between which the usual stride of a localiser may last
_USUAL_SPANS = (math.tau, 2 * math.tau, 360.0, 1.0, *(2.0**bits for bits in range(8, 33)))
_SHORTEST_COUNTER = 65536.0  # a counter of 32 bits also wraps by a multiple of this
# rad/s. Some odometry, as the TurtleBot3's, reports a whole turn when its heading passes ±π.
_FASTEST_TURN = 25.0
_WILD = 6  # times nearly all other readings: a glitch, which no fit should follow


@dataclass(frozen=True, eq=False)
class PoseSeries:
    """A pose with the rates of its parts.

    Attributes:
        updates: For a localiser that works in strides, the times in each run at which it did.
    """

    pose: Pose
    rates: Mapping[str, Series]
    updates: Sequence[Array] | None = None

    @property
    def field(self) -> Field:
        """One of its parts."""
        return next(iter(self.rates.values())).field

    @property
    def on_change(self) -> bool:
        """Whether it is published only at its updates."""
        return any(rate.on_change for rate in self.rates.values())

    def is_beside(self, series: Series) -> bool:
        """Whether the series is one of its parts, or a speed in the same message or file."""
        if "frame" in self.field.where or not self.field.context:
            return series in self.rates.values()
        return series.field.source == self.field.source


@dataclass(frozen=True)
class Inventory:
    """What varies in some recordings.

    Attributes:
        too_slow: The labels of poses that come too seldom to be used.
    """

    grid: Grid
    series: Sequence[Series]
    poses: Sequence[PoseSeries]
    pins: Pins
    too_slow: Sequence[str]

    def vectors(self, nature: Nature) -> list[list[Series]]:
        """The series of this nature, grouped as the axes of one sensor each."""
        groups = defaultdict(list)
        for one in self.series:
            if one.nature is nature and not one.is_rate:
                stem = re.sub(r"([xyzpqr012]|roll|pitch|yaw)\b", "", words(one.field.label))
                groups[one.field.source, stem].append(one)
        return list(groups.values())

    def without(self, rows: Mask) -> Inventory:
        """The same with nothing in these rows of the grid."""

        def blanked(one: Series) -> Series:
            return replace(one, values=np.where(rows, np.nan, one.values))

        poses = [
            replace(pose, rates={part: blanked(rate) for part, rate in pose.rates.items()})
            for pose in self.poses
        ]
        return replace(self, series=list(map(blanked, self.series)), poses=poses)


def take_inventory(survey: Survey, pins: Pins) -> Inventory:
    """Sensors that never change are left out."""
    fields = [field for field in survey.fields if field in pins.fields or _may_tell(field)]
    parts = [field for pose in survey.poses for field in pose.parts.values()]
    tracks = {track.field: track for track in survey.read([*fields, *parts])}
    if not tracks:
        raise RecordingError(
            "the recording has no numbers over time; smis inspect lists its topics"
        )
    grid = Grid(list(tracks.values()), STEP)
    speeds = [one for one in fields if one.context and names.own_hints(one, names.LINEAR)]
    reckoning = {field.source for field in (*parts, *speeds)}
    series = [
        one
        for field in fields
        if field in tracks and _tells(tracks[field])
        for one in _readings_of(tracks[field], grid, pins, field.source in reckoning)
    ]
    poses = [pose for pose in survey.poses if all(f in tracks for f in pose.parts.values())]
    found = [_pose_series(pose, tracks, grid) for pose in poses]
    slow = [o for o in found if tracks[o.field].interval > (_RAREST if o.on_change else _SLOWEST)]
    usable = [one for one in found if one not in slow]
    for pose in usable:
        if _contradicts(series, pose):
            series = [one for one in series if not (one.axis and pose.is_beside(one))]
    return Inventory(grid, series, usable, pins, [one.pose.label for one in slow])


def _tells(track: Track) -> bool:
    """A script may ask for one and the same speed for as long as it runs."""
    is_asked = _typed_axis(track.field) and _nature(track, False) is Nature.COMMAND
    return bool(track.values.any() if is_asked else np.ptp(track.values) > 0)


def _may_tell(field: Field) -> bool:
    """Of a standard type, only the fields that are about planar motion count."""
    path, kind = field.where.get("field", ""), field.context if "topic" in field.where else ""
    if kind.startswith("Twist") or kind == "Odometry":
        is_earthbound = kind != "Odometry" and names.hints(field, names.SATELLITES)
        return bool(_typed_axis(field)) and not is_earthbound
    if kind == "Imu":
        return bool(re.fullmatch(r"(angular_velocity|linear_acceleration)\..|.*\.yaw", path))
    if _OTHER_COLUMN.search(words(field.where.get("column", ""))) and not _is_inertial(field):
        return False
    return not _OTHER_TYPES.search(kind) and not names.own_hints(field, names.OTHER_QUANTITY)


def _typed_axis(field: Field) -> str:
    """A table does not name its messages' types, but an exported twist keeps its fields' names."""
    if "column" in field.where:
        return (
            "" if _is_inertial(field) else _TWIST.get(".".join(words(field.label).split()[-2:]), "")
        )
    path, kind = field.where.get("field", ""), field.context
    if kind.startswith("Ackermann"):
        return SPEED if path.rpartition(".")[2] == "speed" else ""
    is_twist = kind.startswith("Twist") or kind == "Odometry"
    return _TWIST.get(".".join(path.split(".")[-2:]), "") if is_twist else ""


def _is_inertial(field: Field) -> bool:
    return names.hints(field, f"{names.GYRO}|{names.ACCELEROMETER}")


def _contradicts(twist: Sequence[Series], pose: PoseSeries) -> bool:
    """Some publishers give a twist in the world's frame. The pose beside it then tells more."""
    recorded = {one.axis: one.values for one in twist if pose.is_beside(one) and one.axis}
    if "yaw" not in pose.rates or not {SPEED, SIDEWAYS} <= set(recorded):
        return False
    across = size(recorded[SIDEWAYS] - pose.rates["sideways"].values)
    return across > 0.3 * size(pose.rates["forward"].values) > 0 and (
        size(recorded[SIDEWAYS]) > 2 * size(pose.rates["sideways"].values)
    )


def _readings_of(track: Track, grid: Grid, pins: Pins, is_reckoned: bool) -> Iterator[Series]:
    """The field as it is, and also its rate if it may be a position or a counter.

    It `is_reckoned` if a pose or a twist comes with it. A turn rate is then no gyro's.
    """
    role, sign = pins.fields.get(track.field, ("", 0))
    nature = pins.nature(role) or _nature(track, is_reckoned)
    if nature is Nature.MEASURED and _is_joint_position(track.field):
        nature = Nature.POSITION
    axis = "" if role else _typed_axis(track.field)
    if nature is Nature.COMMAND:
        # A controller may answer a glitch of the odometry with a turn that no base obeys.
        is_wild = axis == TURN and np.abs(track.values).max() > _fastest_turn(track)
        valid = _fastest_turn(track) if is_wild else None
        track = _within(track, valid) if valid else track
        values = grid.commanded(track, 0.0)
        yield Series(track, values, nature, role=role, sign=sign, axis=axis, valid=valid)
    elif track.interval <= _SLOWEST:
        valid = _fastest_turn(track) if axis == TURN else _valid(track)
        values = grid.measured(_within(track, valid) if valid else track)
        yield Series(track, values, nature, role=role, sign=sign, axis=axis, valid=valid)
        is_speed = axis or track.field.where.get("field") == "velocity"
        if nature not in (Nature.GYRO, Nature.ACCELEROMETER) and not is_speed:
            yield replace(_rate(track, grid, _wrapping_span(track)), role=role, sign=sign)


def _nature(track: Track, is_reckoned: bool) -> Nature:
    field, kind = track.field, track.field.context if "topic" in track.field.where else ""
    if kind == "Imu":
        natures = {"angular_velocity": Nature.GYRO, "linear_acceleration": Nature.ACCELEROMETER}
        return natures.get(field.where["field"].partition(".")[0], Nature.MEASURED)
    if names.is_of_odometry(field) or names.own_hints(field, names.FEEDBACK):
        return Nature.MEASURED
    if kind.startswith("Ackermann") or names.hints(field, names.COMMAND):
        return Nature.COMMAND
    if kind.endswith("JointState") or names.hints(field, names.FEEDBACK):
        return Nature.MEASURED
    if kind.startswith("Twist"):
        return Nature.UNKNOWN if _is_noisy(track) and not _is_stepped(track) else Nature.COMMAND
    if _is_stepped(track):
        return Nature.COMMAND
    is_rate = names.hints(field, names.TURN_RATE) or field.label in ("p", "q", "r")
    if names.hints(field, names.GYRO) or (is_rate and not is_reckoned):
        return Nature.GYRO
    return Nature.ACCELEROMETER if names.hints(field, names.ACCELEROMETER) else Nature.UNKNOWN


def _is_joint_position(field: Field) -> bool:
    """In the default topic of measurements, any signal is written as a position."""
    return field.where.get("field") == "position" and field.label.endswith("/position")


def _is_stepped(track: Track) -> bool:
    """Whether most of its change comes in large jumps that then hold, as no mass can move."""
    times = np.concatenate([run.times for run in track.runs])
    changed = np.flatnonzero(np.diff(track.values)) + 1
    jumps = np.abs(track.values[changed] - track.values[changed - 1])
    held = np.diff(np.r_[times[changed], times[-1]]) > max(0.25, 1.5 * np.median(track.intervals))
    large = jumps > 0.1 * np.abs(track.values).max()
    return bool(jumps[held & large].sum() > 0.5 * jumps.sum())


def _is_noisy(track: Track) -> bool:
    """Whether it keeps changing its direction while it is not zero."""
    steps = np.diff(track.values)
    return bool(np.sum(steps[1:] * steps[:-1] < 0) > 0.2 * np.count_nonzero(track.values))


def _fastest_turn(track: Track) -> float:
    """`_FASTEST_TURN`, unless the field's usual readings show that it is in another unit."""
    return max(_FASTEST_TURN, rounded(_WILD * float(np.quantile(np.abs(track.values), 0.98)), 2))


def _valid(track: Track) -> float | None:
    """A limit for a field with single wild readings, as from a counter that overflowed."""
    sizes = np.abs(track.values)
    limit = rounded(_WILD * float(np.quantile(sizes, 0.995)), 2)
    wild = sizes > limit
    return limit if limit and (wild[1:] & wild[:-1]).sum() < 0.5 * wild.sum() else None


def _within(track: Track, limit: float) -> Track:
    kept = [np.abs(run.values) <= limit for run in track.runs]
    runs = (Run(run.times[own], run.values[own]) for run, own in zip(track.runs, kept, strict=True))
    return Track(track.field, tuple(runs))


def _wrapping_span(track: Track) -> float | None:
    """A wrap is a step across nearly all of the values, beside small steps."""
    steps = np.concatenate([np.diff(run.values) for run in track.runs])
    across = np.flatnonzero(np.abs(steps[1:]) > 0.5 * np.ptp(track.values)) + 1
    if len(across) and len(across) < 0.3 * len(steps):
        span = float(np.median(np.abs(steps[across] - steps[across - 1])))
        nearest = min(_USUAL_SPANS, key=lambda usual: abs(span / usual - 1))
        return nearest if abs(span / nearest - 1) < 0.03 else rounded(span, 4)
    is_counter = not (track.values % 1).any() and np.abs(steps).max() < _SHORTEST_COUNTER / 16
    return _SHORTEST_COUNTER if is_counter else None


def _rate(track: Track, grid: Grid, wraps: float | None) -> Series:
    runs = (Run(t, np.unwrap(x, period=wraps) if wraps else x) for t, x in track.runs)
    rates = grid.rate(Track(track.field, tuple(runs)))
    lasting = np.abs(moving_mean(rates, 0.3))
    if np.isfinite(lasting).any():
        rates[np.abs(rates) > (3 * _WILD * np.nanquantile(lasting, 0.99) or math.inf)] = np.nan
    return Series(track, rates, Nature.MEASURED, is_rate=True, wraps=wraps)


def _pose_series(pose: Pose, tracks: Mapping[Field, Track], grid: Grid) -> PoseSeries:
    own = {part: tracks[field] for part, field in pose.parts.items()}
    link = own.pop("correction", None)
    rates = {part: _rate(track, grid, None) for part, track in own.items() if part != "yaw"}
    if "yaw" in own:
        rates["yaw"] = _rate(own["yaw"], grid, math.tau)
    if link:
        return PoseSeries(pose, rates, [times[1:][np.diff(x) != 0] for times, x in link.runs])
    if "yaw" in own and _comes_after_motion(pose, own["yaw"]):
        rates = {part: replace(rate, on_change=True) for part, rate in rates.items()}
        return PoseSeries(pose, rates, [run.times for run in own["yaw"].runs])
    return PoseSeries(pose, rates)


def _comes_after_motion(pose: Pose, track: Track) -> bool:
    """AMCL and SLAM publish after each stride, and not at all while the robot stands."""
    if has_words(pose.frame, r"odom\w*") or track.interval < _BRISK:
        return False
    shortest, longest = np.quantile(track.intervals, [0.05, 0.95])
    is_typical = track.field.context == "PoseWithCovarianceStamped"
    return bool(is_typical or names.hints(track.field, "amcl") or longest > 3 * shortest)

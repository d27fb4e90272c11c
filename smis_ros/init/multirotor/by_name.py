"""The fields of any other recording. Names nominate the motors, and their values decide."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from smis_ros.init.multirotor.aircraft import (
    AXES,
    GRAVITY,
    MOTOR_COUNTS,
    Airborne,
    Aircraft,
    Lookup,
    Pick,
)
from smis_ros.init.multirotor.autopilots import leading_motors
from smis_ros.init.multirotor.flight import commands_in_flight
from smis_ros.init.survey import Field, Survey, has_words, words
from smis_ros.signals.fields.quantities import TURNS

_MOTOR = r"motors?|rotors?|prop\w*|esc|actuators?|pwm|thrusts?|throttle|servo|rc out|[mu] \d+"
_NO_COMMAND = (
    r"effort|torque|current|voltage|temperature|ticks|covariance|error|stamp|seq|position"
    r"|\w*wheels?|[lr]?enc(oders?)?|noutputs"
)
_PLACE = re.compile(r"\b(\d+|front|rear|back|left|right|middle|[fbr][lr])\b")
_GYRO = (
    r"angular (velocity|vel|rate)|gyro\w*|gyr|[wg][xyz]|(omega|rate|w) [xyz]"
    r"|(roll|pitch|yaw) ?(rate|speed)|^[pqr]$"
)
_ACCELEROMETER = r"accel\w*|acc|a[xyz]"
_NO_SENSOR = r"cmd|commands?|setpoints?|target|desired|ref|odom|odometry|bias|covariance|integral"
_AXIS = (r"[wga]?x|roll\w*|0$|p", r"[wga]?y|pitch\w*|1$|q", r"[wga]?z|yaw\w*|2$|r")
#: A gyro that reads more than this for 1% of the time counts degrees: no flight turns so fast.
_FASTEST = 12.0  # rad/s
#: In flight no motor's mean is further from that of all, and their sum varies by less, as a share.
#: With more, the wheels of a robot that only drives forward could pass for rotors.
_UNEVEN = 0.35
#: Rotors correct four motions and wheels at most three. This is the least share of the commands'
#: largest variation that counts as another.
_INDEPENDENT = 0.005


def by_name(survey: Survey, motors: list[Pick]) -> Aircraft:
    """It knows ROS's own sensor messages, MAVROS, and a Crazyflie's log variables."""
    find = Lookup(survey)
    gyro = in_radians(survey, _triple(survey.fields, _GYRO))
    found = Aircraft(
        "by their names",
        motors=motors,
        gyros=[gyro] if gyro else [],
        accelerometer=_triple(survey.fields, _ACCELEROMETER),
    )
    for one in survey.fields:
        if gyro and one.source == gyro[0].field.source and one.label.endswith("orientation.w"):
            found.attitude = find.rates(one.source, "orientation.w", TURNS)
        if one.context == "NavSatFix" and not found.gps:
            found.gps = find.gps(one.source, "latitude", "altitude")
    _add_mavros(found, find)
    _add_crazyflie(found, find)
    return found


def in_radians(survey: Survey, gyro: Sequence[Pick]) -> list[Pick]:
    """The name tells of degrees, or else the size does."""
    tracks = survey.read([pick.field for pick in gyro]) if gyro else []
    is_degrees = any(
        has_words(track.field.label, r"deg\w*|dps|°")
        or np.quantile(np.abs(track.values), 0.99) > _FASTEST
        for track in tracks
    )
    return [pick.times(math.pi / 180 if is_degrees else 1.0) for pick in gyro]


def _add_mavros(found: Aircraft, find: Lookup) -> None:
    """Its velocity is east, north and up. Its `landed_state` is 1 on the ground."""
    found.gps = find.gps("global_position/raw/fix", "latitude", "altitude") or found.gps
    paths = [f"linear.{axis}" for axis in "yxz"]
    found.velocity = find.picks("local_position/velocity_local", paths)
    if pressure := find.field("imu/static_pressure", "fluid_pressure"):
        metres_per_pascal = -1 / (1.2 * GRAVITY)  # near sea level
        found.barometers = [Pick(pressure, metres_per_pascal, is_rate=True)]
    if state := find.field("extended_state", "landed_state"):
        found.airborne = Airborne("landed_state", state, 1, 1.5)


def _add_crazyflie(found: Aircraft, find: Lookup) -> None:
    """Its estimate has a yaw in degrees, and an acceleration in g that is without gravity."""
    found.height = find.picks("stateEstimate", ["z"])
    if climb := find.field("stateEstimate", "az"):
        found.lift = [Pick(climb, GRAVITY, zero=-1.0)]
        found.accelerometer = find.picks("acc", list(AXES))
    velocity = find.picks("stateEstimate", ["vx", "vy"])
    yaw = find.picks("stateEstimate", ["yaw"], math.pi / 180)
    found.ground_motion = velocity + yaw if velocity and yaw else []


def _triple(fields: Sequence[Field], pattern: str) -> list[Pick]:
    """The first x, y and z of one source that are named so. An IMU's message comes first."""
    by_source = defaultdict(list)
    for one in sorted(fields, key=lambda one: one.context != "Imu"):
        if has_words(one.label, pattern) and not has_words(one.label, _NO_SENSOR):
            by_source[one.source].append(one)
    for own in by_source.values():
        found = [next((f for f in own if has_words(_last(f), axis)), None) for axis in _AXIS]
        if len(picks := [Pick(one) for one in dict.fromkeys(found) if one]) == len(AXES):
            return picks
    return []


def _last(one: Field) -> str:
    return one.where.get("field") or one.label


def rotors(survey: Survey) -> list[Pick]:
    """The first fields whose names differ only in a number or a place, and vary as rotors do."""
    groups = defaultdict(list)
    for one in survey.fields:
        text = f"{one.context} {one.label}"
        if has_words(text, _MOTOR) and not has_words(text, _NO_COMMAND):
            groups[" ".join(_PLACE.sub("", words(one.label)).split())].append(Pick(one))
    for group in groups.values():
        motors = leading_motors(survey, group) if len(group) >= min(MOTOR_COUNTS) else []
        if motors and _are_rotors(survey, motors):
            return motors
    return []


def _are_rotors(survey: Survey, motors: Sequence[Pick]) -> bool:
    commands = commands_in_flight(survey.read([pick.field for pick in motors]))
    if len(commands) <= len(motors) or commands.min() < 0:
        return False
    is_even = np.abs(commands.mean(axis=0) - 1).max() < _UNEVEN
    is_steady = commands.mean(axis=1).std() < _UNEVEN
    sizes = np.linalg.svd(commands - commands.mean(axis=0), compute_uv=False)
    return bool(is_even and is_steady and sizes[min(len(motors), 4) - 1] > _INDEPENDENT * sizes[0])

"""The two drives: what their filters fuse, and the faults that are written into their messages."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from experiments.gate.ekf import SPEED, TURN, Reading, X, Y

_METRES_PER_DEGREE = 111_200.0  # of latitude
_TRACK = 0.179  # m; as the TurtleBot3's wheels act in a turn
_HUSKY_HOME = 42.3758, -71.1472  # degrees, near the start
_ODOM = "/husky_velocity_controller/odom"
Spoil = Callable[[Any, float], None]


class Fault(NamedTuple):
    """`spoil` changes a message of `topic`, given the seconds since the onset."""

    source: str
    name: str
    topic: str
    spoil: Spoil


@dataclass(frozen=True)
class Drive:
    """Times are seconds from the start of the recording.

    Attributes:
        fitted_until: ``smis init`` sees only what comes before.
        onsets: Each fault begins once at each of them, and `lasts` to the end of its trial.
        sensors: What the filter takes from a message of each topic.
        commands: The topic of the TwistStamped commands, if there is one.
    """

    name: str
    path: str
    fitted_until: float
    onsets: tuple[float, ...]
    lasts: float
    sensors: Mapping[str, Callable[[Any], Reading]]
    faults: tuple[Fault, ...]
    commands: str | None = None


def _linear(
    holder: Callable[[Any], Any], field: str, factor: float = 1, offset: float = 0
) -> Spoil:
    def spoil(message: Any, seconds: float) -> None:
        part = holder(message)
        setattr(part, field, factor * getattr(part, field) + offset)

    return spoil


def _gyro_faults(topic: str, axis: str) -> tuple[Fault, ...]:
    kinds = {"off by 0.1 rad/s": (1, 0.1), "off by 0.3 rad/s": (1, 0.3), "dead": (0, 0)}
    return tuple(
        Fault("gyro", name, topic, _linear(lambda imu: imu.angular_velocity, axis, *change))
        for name, change in kinds.items()
    )


def _left_wheel(factor: float) -> Spoil:
    def spoil(joints: Any, seconds: float) -> None:
        joints.velocity = joints.velocity * [factor, 1]
        joints.position = joints.position * [factor, 1]

    return spoil


def _wheel_odometry(joints: Any) -> Reading:
    """Its own /odom takes the turn from the gyro, and so would count that twice."""
    left, right = joints.velocity
    return {SPEED: ((left + right) / 2, 0.01), TURN: ((right - left) / _TRACK, 0.05)}


def _odometry(odom: Any) -> Reading:
    twist = odom.twist.twist
    return {SPEED: (twist.linear.x, 0.05), TURN: (twist.angular.z, 0.05)}


def _odometry_times(factor: float) -> Spoil:
    def spoil(odom: Any, seconds: float) -> None:
        odom.twist.twist.linear.x *= factor
        odom.twist.twist.angular.z *= factor

    return spoil


def _position(fix: Any) -> Reading:
    north = (fix.latitude - _HUSKY_HOME[0]) * _METRES_PER_DEGREE
    east = (fix.longitude - _HUSKY_HOME[1]) * _METRES_PER_DEGREE
    return {X: (east * math.cos(math.radians(_HUSKY_HOME[0])), 1.0), Y: (north, 1.0)}


def _northward(metres: float, speed: float) -> Spoil:
    def spoil(fix: Any, seconds: float) -> None:
        fix.latitude += (metres + speed * seconds) / _METRES_PER_DEGREE

    return spoil


DRIVES = (
    Drive(
        "TurtleBot3",
        "tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55",
        fitted_until=28,
        onsets=(29, 33, 37),
        lasts=14,
        sensors={
            "/joint_states": _wheel_odometry,
            "/imu": lambda imu: {TURN: (imu.angular_velocity.z, 0.03)},
        },
        faults=(
            *_gyro_faults("/imu", "z"),
            Fault("odometry", "left wheel at half", "/joint_states", _left_wheel(0.5)),
            Fault("odometry", "left wheel dead", "/joint_states", _left_wheel(0)),
        ),
        commands="/cmd_vel",
    ),
    Drive(
        "Husky",
        "husky_gps/test1.bag",
        fitted_until=200,
        onsets=(220, 270, 320),
        lasts=40,
        sensors={
            _ODOM: _odometry,
            "/imu/data": lambda imu: {TURN: (imu.angular_velocity.y, 0.03)},  # It is on its side.
            "/fix": _position,
        },
        faults=(
            *_gyro_faults("/imu/data", "y"),
            Fault("odometry", "at half", _ODOM, _odometry_times(0.5)),
            Fault("odometry", "dead", _ODOM, _odometry_times(0)),
            Fault("GPS", "off by 20 m", "/fix", _northward(20, 0)),
            Fault("GPS", "drifts at 2 m/s", "/fix", _northward(0, 2)),
        ),
    ),
)

"""Two robots with odometry, an IMU and a position of their own, by GPS or a particle filter."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from experiments.scoreboard.plain import Plain, least_squares
from experiments.scoreboard.row import Probe, RealFault, Row, Setup, Split, Take, take
from smis_ros.recordings import Bag, write_bag

_ODOMETRY, _IMU, _FIX = "/husky_velocity_controller/odom", "/imu/data", "/fix"
_HALF = 197.0  # s
_ONSETS = (205.0, 260.0, 300.0)  # s; at each the Husky drives straight on for a while
_HISTORY, _WITHIN, _STAND_WITHIN = 40.0, 2.5, 20.0  # s
_JUMP = 15 / 111_000  # degrees of latitude
# Seconds into DS1 at which the pose moves by over 0.5 m. Two more follow within 0.1 s of one.
_POSE_JUMPS = (12.5, 25.5, 27.4, 39.9, 41.0)

#: From a fix and the last one before the fault, the fix that is published.
Change = Callable[[Any, Any], Any]


def _jumped(fix: Any, last: Any) -> Any:
    return replace(fix, latitude=fix.latitude + _JUMP)


def _standing(fix: Any, last: Any) -> Any:
    return replace(fix, latitude=last.latitude, longitude=last.longitude)


def _changed(bag: Path, change: Change, onset: float, within: float, path: Path) -> Take:
    """A copy of the seconds around the onset, and in it those in which an alarm is due."""
    with Bag(bag.name, [bag]) as source, write_bag(path) as copy:
        first, last = None, None
        for topic, received, message in source.messages([_ODOMETRY, _IMU, _FIX]):
            first = first or received
            if (since := (received - first) / 1e9 - onset) > within:
                break
            if topic == _FIX and since < 0:
                last = message
            if since > -_HISTORY:
                is_changed = topic == _FIX and since >= 0
                copy.write(topic, received, change(message, last) if is_changed else message)
    return take(path, start=_HISTORY - 0.5)


def _husky_gps(bag: Path, work: Path) -> Setup:
    """A robot that stands while its odometry runs is made by holding the fix."""
    groups = {
        "GPS jump of 15 m": (partial(_changed, bag, _jumped, within=_WITHIN), "gps"),
        "stands": (partial(_changed, bag, _standing, within=_STAND_WITHIN), "slip"),
    }
    faults = [
        RealFault(group, make(onset=onset, path=work / f"{mode}_{onset:g}.mcap"), [mode])
        for group, (make, mode) in groups.items()
        for onset in _ONSETS
    ]
    signals = {
        "speed": {"topic": _ODOMETRY, "field": "twist.twist.linear.x", "average": True},
        "turn": {"topic": _ODOMETRY, "field": "twist.twist.angular.z", "average": True},
        "gyro": {"topic": _IMU, "field": "angular_velocity.y", "average": True},
        "gps": {"topic": _FIX, "field": "distance", "derivative": 1},
    }
    return Setup(
        [Split([take(bag, end=_HALF)], [take(bag, start=_HALF)], faults=faults)],
        Plain(0.4, 4.0, signals, least_squares({"gyro": ["turn"], "gps": ["speed"]})),
        [Probe("gyro", "rad/s", "gyro")],
    )


def _f1tenth(folder: Path, work: Path) -> Setup:
    """DS5 is the only healthy run, so false alarms are counted on a half of it."""
    healthy, jumping, slipping = (sorted((folder / f"DS{n}").glob("*.csv")) for n in (5, 1, 4))
    faults = [
        RealFault("pose jump", take(*jumping, start=time, end=time + 1), ["localization"])
        for time in _POSE_JUMPS
    ]
    faults.append(RealFault("wheels slip", take(*slipping), ["slip"]))
    signals = {
        "speed": {"column": "odomData/vx", "average": True},
        "gyro": {"column": "imuData/wz", "scale": 0.01745, "average": True},
        "pose_speed": {"column": "pfOdomData/forward", "derivative": 1},
        "pose_turn": {"column": "pfOdomData/q/yaw", "derivative": 1, "wraps": 6.283185},
    }
    return Setup(
        [
            Split([take(*healthy)], faults=faults),
            Split([take(*healthy, start=58.5)], [take(*healthy, end=56.5)]),
        ],
        Plain(0.1, 1.0, signals, least_squares({"gyro": ["pose_turn"], "pose_speed": ["speed"]})),
        [Probe("gyro", "rad/s", "gyro")],
    )


ROWS = [
    Row("husky_gps", ["husky_gps/test1.bag"], _husky_gps),
    Row("f1tenth", ["f1tenth"], _f1tenth),
]

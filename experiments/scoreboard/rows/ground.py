"""Three robots with wheel speeds and a gyro. Each part is scored after a fit to the other."""

from __future__ import annotations

from pathlib import Path

from experiments.scoreboard.plain import Plain, least_squares
from experiments.scoreboard.row import Probe, Row, Setup, Split, take

_GYRO = Probe("gyro", "rad/s")


def _turtlebot3(drive: Path, parked: Path, work: Path) -> Setup:
    """The drive moves from 5 to 51 s. The parked bag is from another day."""
    first, second, rest = take(drive, end=28), take(drive, start=28), [take(parked)]
    signals = {
        "left": {"topic": "joint_states", "joint": "wheel_left_joint", "field": "velocity"},
        "right": {"topic": "joint_states", "joint": "wheel_right_joint", "field": "velocity"},
        "gyro": {"topic": "imu", "field": "angular_velocity.z"},
    }
    return Setup(
        [Split([first], [second], rest), Split([second], [first], rest)],
        Plain(0.05, 1.0, signals, least_squares({"gyro": ["left", "right"]})),
        [_GYRO, Probe("left", "m/s")],
        shows_ball=True,
    )


def _husky(folder: Path, work: Path) -> Setup:
    one, other = (take(folder / f"imu_{n}.csv", folder / f"pro_{n}.csv") for n in ("09", "07"))
    signals = {
        "left": {"column": "velL"},
        "right": {"column": "velR"},
        "gyro": {"column": "wz", "average": True},
    }
    return Setup(
        [Split([one], [other]), Split([other], [one])],
        Plain(1 / 6.5, 1.0, signals, least_squares({"gyro": ["left", "right"]})),
        [_GYRO, Probe("left", "m/s")],
    )


def _rav4(folder: Path, work: Path) -> Setup:
    """On each axle, one wheel is fitted by the other and the gyro."""
    files = sorted(folder.glob("*.csv"))
    first, second = take(*files, end=30), take(*files, start=30)
    columns = {"front_left": "fl", "front_right": "fr", "rear_left": "rl", "rear_right": "rr"}
    signals = {
        name: {"column": column, "average": True}
        for name, column in (columns | {"gyro": "wz"}).items()
    }
    axles = {"front_left": ["front_right", "gyro"], "rear_left": ["rear_right", "gyro"]}
    return Setup(
        [Split([first], [second]), Split([second], [first])],
        Plain(0.05, 1.0, signals, least_squares(axles)),
        [Probe("rear_left", "m/s"), Probe("front_left", "m/s"), _GYRO],
    )


ROWS = [
    Row(
        "turtlebot3",
        [f"tb3_mtu_jazzy/rosbag2_2026_02_{day}" for day in ("02-14_33_55", "13-17_53_18")],
        _turtlebot3,
    ),
    Row("husky", ["husky_borealtc/FLOORING"], _husky),
    Row("rav4", ["comma2k19"], _rav4),
]

"""The base in MuJoCo, against the rule of Autoware's pose_instability_detector.

Every 0.5 s, that rule compares the pose with the one before, moved on by the odometry's twist. It
has a limit each for the error ahead, to the side and in heading.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from experiments.scoreboard.plain import Plain, Residual, Signals
from experiments.scoreboard.row import RealFault, Row, Setup, Split, Take, take
from smis_ros.arrays import Array

_PERIOD, _TIMER = 0.02, 25  # the topics' period in seconds, and the rule's in such periods
_WITHIN, _DRIFT_WITHIN = 2.5, 5.0  # s
_RUNS = 4  # of each fault, one on each floor
_SMALL_ERRORS = {
    "pose jump": ("m", [0.05, 0.1, 0.15]),
    "pose drift": ("m/s", [0.04, 0.06, 0.08, 0.12]),
}
_POSE = {"topic": "tf", "frame": "base_link", "parent": "map"}
_SIGNALS = {
    "x": {**_POSE, "field": "transform.translation.x"},
    "y": {**_POSE, "field": "transform.translation.y"},
    "yaw": {**_POSE, "field": "transform.rotation.yaw"},
    "speed": {"topic": "odom", "field": "twist.twist.linear.x"},
    "turn": {"topic": "odom", "field": "twist.twist.angular.z"},
}


def pose_instability(signals: Signals) -> Array:
    """The three errors at each tick of the timer, and NaN between."""
    place, yaw = signals["x"] + 1j * signals["y"], signals["yaw"]
    turned = np.cumsum(signals["turn"]) * _PERIOD
    driven = np.cumsum(signals["speed"] * np.exp(1j * turned)) * _PERIOD
    ticks = slice(None, None, _TIMER)
    moved = np.diff(place[ticks]) * np.exp(-1j * yaw[ticks][:-1])
    reckoned = np.diff(driven[ticks]) * np.exp(-1j * turned[ticks][:-1])
    heading = np.angle(np.exp(1j * np.diff((yaw - turned)[ticks])))
    errors = np.full((len(yaw), 3), np.nan)
    errors[_TIMER::_TIMER] = np.c_[(moved - reckoned).real, (moved - reckoned).imag, heading]
    return errors


def _nothing_to_fit(takes: Sequence[Signals]) -> Residual:
    return pose_instability


def _base(work: Path) -> Setup:
    """The hour is 15 minutes on each floor, with stops of up to half a minute."""
    from experiments.base.body import FLOORS
    from experiments.base.runs import Drive, record

    def healthy(drive: Drive) -> Take:
        record(drive, path := work / f"healthy_{drive.seed}.mcap")
        return take(path)

    hour = [healthy(Drive(seed, 900, floor, 30)) for seed, floor in enumerate(FLOORS, 1)]
    split = Split([healthy(Drive(0))], quiet=hour, faults=list(_faults(work)))
    return Setup([split], Plain(_PERIOD, _PERIOD, _SIGNALS, _nothing_to_fit))


def _faults(work: Path) -> Iterator[RealFault]:
    from experiments.base.body import FLOORS
    from experiments.base.runs import FAULTS, Drive, record

    groups = [(fault, fault, 0.0) for fault in FAULTS if fault != "pose drift"]
    for fault, (unit, sizes) in _SMALL_ERRORS.items():
        groups += [(f"{fault} of {size} {unit}", fault, size) for size in sizes]
    seeds, floors = itertools.count(100), itertools.cycle(FLOORS)
    for (group, fault, size), _ in itertools.product(groups, range(_RUNS)):
        drive = Drive(next(seeds), floor=next(floors), fault=fault, size=size)
        onset = record(drive, path := work / f"fault_{drive.seed}.mcap")
        end = onset + (_DRIFT_WITHIN if fault == "pose drift" else _WITHIN)
        yield RealFault(group, take(path, start=onset, end=end), FAULTS[fault].modes)


ROWS = [Row("mujoco_base", [], _base)]

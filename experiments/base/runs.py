"""Drive the base, with or without a fault, and record its topics."""

from __future__ import annotations

import cmath
import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from experiments.base.body import FLOORS, PERIOD, Body
from experiments.base.poses import Pose
from experiments.base.software import DriveController, Localiser, Navigator, Twist
from smis_ros.arrays import Array
from smis_ros.recordings import BagWriter, message_types, write_bag


class Fault(NamedTuple):
    """The modes that name it rightly, and its usual size if it has one."""

    modes: list[str]
    size: float = 0.0


FAULTS = {
    "stuck": Fault(["slip"]),
    "wet floor": Fault(["slip"]),
    "pose jump": Fault(["localization"], 0.5),  # m
    "pose drift": Fault(["localization"], 0.1),  # m/s
    "lifted": Fault(["lifted"]),
    "dead drive": Fault(["all_motors"]),
    "odometry": Fault(["odometry"], 0.3),  # the share by which it is too large
    "frozen imu": Fault(["imu", "gyro"]),
}
_EPOCH = 1_800_000_000.0  # s; the stamp of a run's start
_EARLIEST_FAULT, _AFTER_FAULT = 12.0, 6.0  # s
_TRANSFORM_TOLERANCE = 1.0  # s by which the localiser dates its transform ahead
_IMU_NOISE = np.repeat([0.003, 0.04], 3)  # standard deviations, in rad/s and m/s²
_IMU_BIAS = np.repeat([0.002, 0.05], 3)  # the same of each run's offset


class Drive(NamedTuple):
    """A run to make. The seed chooses the route and all noise.

    A `fault` begins once the base is well under way, and the run then ends soon. A `size`
    replaces its usual one.
    """

    seed: int
    seconds: float = 100.0
    floor: str = "linoleum"
    longest_wait: float = 5.0
    fault: str | None = None
    size: float = 0.0


def record(drive: Drive, path: Path) -> float:
    """Simulate, write the bag, and return the time of the fault's onset."""
    random = np.random.default_rng(drive.seed)
    body, localiser = Body(FLOORS[drive.floor], random), Localiser(random)
    controller, navigator = (
        DriveController(body.wheel_angles),
        Navigator(random, drive.longest_wait),
    )
    bias, imu = _IMU_BIAS * random.normal(size=6), np.zeros(6)
    onset = math.inf
    with write_bag(path) as bag:
        topics = _Topics(bag, random)
        for tick in range(round(drive.seconds / PERIOD)):
            if (time := tick * PERIOD) > onset + _AFTER_FAULT:
                break
            is_under_way = controller.twist[0] > 0.24 and navigator.distance > 2
            if drive.fault and onset == math.inf and time > _EARLIEST_FAULT and is_under_way:
                onset = time
                _begin_fault(drive.fault, drive.size, body, controller, localiser, random)
            if time < onset or drive.fault != "frozen imu":
                imu = body.inertial + bias + _IMU_NOISE * random.normal(size=6)
            topics.sensors(time, controller, imu)
            if tick % 5 == 0:
                localiser.scan(body.pose, controller.pose, 5 * PERIOD)
                topics.transform(time, "map", "odom", localiser.correction, _TRANSFORM_TOLERANCE)
            pose = localiser.correction.then(controller.pose)
            body.drive(*controller.wanted(time))
            controller.count(body.wheel_angles)
            if tick % 5 in (0, 2) and (command := navigator.command(pose, time)):
                controller.hear(command, time)
                topics.command(time + PERIOD * (0.4 if tick % 5 == 0 else 0.9), command)
    return onset


def _begin_fault(
    fault: str,
    size: float,
    body: Body,
    controller: DriveController,
    localiser: Localiser,
    random: np.random.Generator,
) -> None:
    accidents = {
        "stuck": body.meet_wall,
        "wet floor": body.meet_water,
        "lifted": body.pick_up,
        "dead drive": body.cut_power,
    }
    size = size or FAULTS[fault].size
    if fault in accidents:
        accidents[fault]()
    elif fault == "pose jump":
        localiser.jump(cmath.rect(size, random.uniform(0, math.tau)))
    elif fault == "pose drift":
        localiser.drift = cmath.rect(size, random.uniform(0, math.tau))
    elif fault == "odometry":
        controller.scale = 1 + size


class _Topics:
    """Writes the messages, each received a few milliseconds after its stamp."""

    def __init__(self, bag: BagWriter, random: np.random.Generator) -> None:
        self._bag, self._random, self._received = bag, random, 0.0
        self._types = {name.rpartition("/")[2]: kind for name, kind in message_types().items()}

    def sensors(self, time: float, controller: DriveController, imu: Array) -> None:
        types, unknown = self._types, np.zeros(36)
        place, yaw = controller.pose
        pose = types["Pose"](types["Point"](place.real, place.imag, 0.0), self._rotation(yaw))
        odometry = types["Odometry"](
            self._header(time, "odom"),
            "base_link",
            types["PoseWithCovariance"](pose, unknown),
            types["TwistWithCovariance"](self._twist(controller.twist), unknown),
        )
        self._write("/odom", time, odometry)
        self.transform(time, "odom", "base_link", controller.pose)
        rates, force = (types["Vector3"](*part) for part in imu.reshape(2, 3).tolist())
        no_orientation = self._rotation(0.0), np.r_[-1.0, unknown[:8]]
        readings = rates, unknown[:9], force, unknown[:9]
        self._write(
            "/imu", time, types["Imu"](self._header(time, "imu"), *no_orientation, *readings)
        )

    def transform(self, time: float, parent: str, child: str, pose: Pose, ahead: float = 0) -> None:
        types = self._types
        shift = types["Vector3"](pose.place.real, pose.place.imag, 0.0)
        entry = types["TransformStamped"](
            self._header(time + ahead, parent),
            child,
            types["Transform"](shift, self._rotation(pose.yaw)),
        )
        self._write("/tf", time, types["TFMessage"]([entry]))

    def command(self, time: float, command: Twist) -> None:
        self._write("/cmd_vel", time, self._twist(command))

    def _write(self, topic: str, time: float, message: Any) -> None:
        self._received = max(self._received, time + self._random.uniform(0.0005, 0.002))
        self._bag.write(topic, _nanoseconds(self._received), message)

    def _header(self, time: float, frame: str) -> Any:
        return self._types["Header"](self._types["Time"](*divmod(_nanoseconds(time), 10**9)), frame)

    def _rotation(self, yaw: float) -> Any:
        return self._types["Quaternion"](0.0, 0.0, math.sin(yaw / 2), math.cos(yaw / 2))

    def _twist(self, twist: Twist) -> Any:
        vector = self._types["Vector3"]
        return self._types["Twist"](vector(twist[0], 0.0, 0.0), vector(0.0, 0.0, twist[1]))


def _nanoseconds(time: float) -> int:
    return round(_EPOCH * 1e9) + round(time * 1e9)

"""Find the smallest bias that is seen when the topics' rates do not fit the model's period.

python -m benchmarks.rates

The shipped TurtleBot3 weaves at 0.15 m/s, and a bias begins at 4 s. It counts if it is an alarm
within 4 s.
"""

from __future__ import annotations

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.soak_network import EPOCH, Header, Time
from benchmarks.soak_plant import MS
from smis_ros.gains import Gains, load_gains
from smis_ros.monitor import Monitor
from smis_ros.signals import SECOND, load_config

ROBOT = Path(__file__).resolve().parents[1] / "config" / "turtlebot3"
#: Nanoseconds between the messages of the wheels, and of the IMU.
RATES = {"20 Hz": (50 * MS, 50 * MS), "29.41 and 200 Hz": (34 * MS, 5 * MS)}
LARGEST = {"gyro": 3.0, "left_encoder": 0.5}
_ONSET, _END, _HALF_TRACK = 4 * SECOND, 8 * SECOND, 0.08


@dataclass
class Vector:
    x: float = 0.0
    y: float = 0.0
    z: float = 0.0


@dataclass
class Message:
    """The fields of JointState, Imu and TwistStamped that the parameters name."""

    header: Header
    name: list[str]
    velocity: list[float]
    angular_velocity: Vector
    linear_acceleration: Vector
    linear: Vector
    angular: Vector


def _messages(
    rates: tuple[int, int], signal: str, size: float
) -> Iterator[tuple[int, str, Message]]:
    rng = random.Random(0)
    for topic, interval in zip(("joint_states", "imu", "cmd_vel"), (*rates, 100 * MS), strict=True):
        for time in range(0, _END, interval):
            turn = 0.5 * math.sin(time / SECOND)
            bias = {name: size * (name == signal and time >= _ONSET) for name in LARGEST}
            left, right = 0.15 - turn * _HALF_TRACK, 0.15 + turn * _HALF_TRACK
            gyro = 0.945 * turn + rng.uniform(-0.02, 0.02) + bias["gyro"]
            message = Message(
                header=Header(Time(*divmod(EPOCH + time, SECOND))),
                name=["wheel_left_joint", "wheel_right_joint"],
                velocity=[left + bias["left_encoder"], right],
                angular_velocity=Vector(z=gyro),
                linear_acceleration=Vector(z=9.81),
                linear=Vector(x=0.15),
                angular=Vector(z=turn),
            )
            yield EPOCH + time + MS, topic, message


def is_seen(gains: Gains, rates: tuple[int, int], signal: str, size: float) -> bool:
    """Whether a bias of this size raises an alarm."""
    monitor = Monitor(gains, load_config(gains.model, ROBOT / "params.yaml"))
    messages = sorted(_messages(rates, signal, size), key=lambda message: message[0])
    steps = (step for at, topic, message in messages for step in monitor.push(topic, message, at))
    return any(step.status in ("fault", "unexplained") for step in steps)


def smallest(gains: Gains, rates: tuple[int, int], signal: str) -> float:
    """By bisection, to a thousandth of the largest."""
    low, high = 0.0, LARGEST[signal]
    for _ in range(10):
        middle = (low + high) / 2
        low, high = (low, middle) if is_seen(gains, rates, signal, middle) else (middle, high)
    return high


def main() -> None:
    gains = load_gains(ROBOT / "gains.yaml")
    for signal in LARGEST:
        sizes = (f"{smallest(gains, own, signal):.3g} at {name}" for name, own in RATES.items())
        print(f"{signal}: {', '.join(sizes)}")


if __name__ == "__main__":
    main()

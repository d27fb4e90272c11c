"""A plain TurtleBot3 that feeds the node's own monitor and lock, message by message."""

import functools
from dataclasses import make_dataclass
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from support.streams import EPOCH, MS

from benchmarks.soak_network import Header, Time
from smis_ros import load_gains
from smis_ros.messages.lock import Lock
from smis_ros.messages.standing import Standing
from smis_ros.monitor import Monitor
from smis_ros.signals import Settings, load_config

FOLDER = Path(__file__).resolve().parents[2] / "config" / "turtlebot3"
WHEELS = ["wheel_left_joint", "wheel_right_joint"]
Vector = make_dataclass("Vector3", ["x", "y", "z"])
Twist = make_dataclass("Twist", ["linear", "angular"])
Joints = make_dataclass("JointState", ["header", "name", "velocity"])
Imu = make_dataclass("Imu", ["header", "angular_velocity", "linear_acceleration"])


@functools.cache
def gains():
    return load_gains(FOLDER / "gains.yaml")


class LiveBurger:
    """Each `drive` goes on from the last. If it `obeys` the lock, it stands while that is on."""

    def __init__(self, obeys=False, **overrides):
        config = load_config(gains().model, FOLDER / "params.yaml", overrides)
        self.monitor = Monitor(gains(), config)
        self.standing, self.obeys = Standing(self.monitor), obeys
        self.lock, self.locks = Lock(Settings(), self.standing), []
        self.rng, self.wheels = np.random.default_rng(0), np.zeros(2)
        self.tick, self.readings = 0, {}

    def drive(self, seconds, command, edit=dict, motors=1.0):
        """Return the steps, and keep their `locks`. `edit` gives readings that replace the true
        ones. A `command` of None is not sent, and the robot stands."""
        steps, self.locks = [], []
        for _ in range(round(20 * seconds)):
            now = EPOCH + self.tick * 50 * MS
            asked = (0.0, 0.0) if self.obeys and self.lock.is_on() else command
            linear, angular = np.clip(asked or (0.0, 0.0), [-0.21, -2], [0.21, 2])
            goal = motors * (linear + angular * np.array([-0.08, 0.08]))
            self.wheels += 0.4 * (goal - self.wheels)
            self.readings = self.measure() | edit()
            new = [s for sent in self._messages(now, asked) for s in self.monitor.push(*sent)]
            for step in [*new, *self.monitor.tick(now + 4 * MS)]:
                self.standing.note(step)
                steps.append(step)
            self.standing.refresh(self.tick / 20)
            self.locks.append(self.lock.is_on())
            self.tick += 1
        return steps

    def measure(self):
        left, right = self.wheels
        true = [left, right, 0, 0, 0.95 * (right - left) / 0.16, 9.81]
        noisy = true + self.rng.uniform(-1, 1, 6) * [3e-4, 3e-4, 0.02, 0.02, 0.02, 0.1]
        return dict(zip(("left", "right", "roll", "pitch", "gyro", "up"), noisy, strict=True))

    def _messages(self, now, command):
        read, header = SimpleNamespace(**self.readings), Header(Time(*divmod(now, 10**9)))
        if command is not None:
            yield "cmd_vel", Twist(Vector(command[0], 0, 0), Vector(0, 0, command[1])), now
        yield "joint_states", Joints(header, WHEELS, [read.left, read.right]), now + 2 * MS
        rates = Vector(read.roll, read.pitch, read.gyro)
        yield "imu", Imu(header, rates, Vector(0, 0, read.up)), now + 3 * MS


def warned(step, kind):
    """The subjects of a step's warnings of one kind."""
    return [name for w in step.estimate.warnings if w.kind == kind for name in w.subjects]

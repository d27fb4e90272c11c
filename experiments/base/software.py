"""What runs on the robot: a drive controller, a localiser like AMCL, and a navigator like Nav2."""

from __future__ import annotations

import cmath
import math

import numpy as np

from experiments.base.body import PERIOD, RADIUS, TRACK
from experiments.base.poses import Pose
from smis_ros.arrays import Array

Twist = tuple[float, float]


class DriveController:
    """Ramps to the last command, stops when commands cease, and adds up the wheels' counts.

    Attributes:
        scale: What the odometry is multiplied by; 1 unless it is at fault.
    """

    _ACCELERATIONS = 1.0, 3.0  # m/s² and rad/s²
    _WATCHDOG = 0.5  # s
    _COUNT = math.tau / 4096  # rad

    def __init__(self, wheel_angles: Array) -> None:
        self.pose, self.twist, self.scale = Pose(), (0.0, 0.0), 1.0
        self._counts = np.floor(wheel_angles / self._COUNT)
        self._command, self._heard, self._ramp = (0.0, 0.0), -math.inf, [0.0, 0.0]

    def hear(self, command: Twist, time: float) -> None:
        """Take a message of ``/cmd_vel``."""
        self._command, self._heard = command, time

    def wanted(self, time: float) -> Twist:
        """The twist that the wheels' loops get for the next period."""
        goals = self._command if time - self._heard < self._WATCHDOG else (0.0, 0.0)
        for i, (goal, limit) in enumerate(zip(goals, self._ACCELERATIONS, strict=True)):
            self._ramp[i] += min(max(goal - self._ramp[i], -limit * PERIOD), limit * PERIOD)
        return self._ramp[0], self._ramp[1]

    def count(self, wheel_angles: Array) -> None:
        """Update `twist` and `pose` after a period."""
        before, self._counts = self._counts, np.floor(wheel_angles / self._COUNT)
        left, right = self.scale * (self._counts - before) * self._COUNT * RADIUS / PERIOD
        self.twist = float(left + right) / 2, float(right - left) / TRACK
        self.pose = self.pose.driven(*self.twist, PERIOD)


class Localiser:
    """Corrects ``map → odom`` after each 0.25 m or 0.2 rad of odometry, as Nav2's AMCL does.

    Its error is part a wandering one, as from a flawed map, and part new at each update.

    Attributes:
        drift: The velocity with which its error grows; 0 unless it is at fault.
    """

    _TRUST = 0.7  # the share of the disagreement with the odometry that an update removes
    _ERROR = np.array([0.02, 0.02, 0.01])  # standard deviations: m, m and rad

    def __init__(self, random: np.random.Generator) -> None:
        self.correction = Pose(complex(*random.uniform(-5, 5, 2)), random.uniform(-3, 3))
        self._map, self._updated_at = self.correction, Pose()
        self._random, self._wander = random, np.zeros(3)
        self.drift = 0j

    def scan(self, truth: Pose, odometry: Pose, seconds: float) -> None:
        """Take a scan at the true pose, so long after the last."""
        self._map = Pose(self._map.place + self.drift * seconds, self._map.yaw)
        moved = self._updated_at.to(odometry)
        if abs(moved.place) < 0.25 and abs(moved.yaw) < 0.2:
            return
        self._updated_at = odometry
        self._wander = 0.9 * self._wander + 0.44 * self._random.normal(size=3)
        x, y, yaw = self._ERROR * (self._wander + 0.6 * self._random.normal(size=3))
        seen = self._map.then(truth).then(Pose(complex(x, y), yaw))
        predicted = self.correction.then(odometry)
        miss = predicted.to(seen)
        estimate = predicted.then(Pose(self._TRUST * miss.place, self._TRUST * miss.yaw))
        self.correction = estimate.then(odometry.inverse())

    def jump(self, shift: complex) -> None:
        """Lock on to a wrong place, from now on."""
        self._map = Pose(self._map.place + shift, self._map.yaw)
        self.correction = Pose(self.correction.place + shift, self.correction.yaw)


class Navigator:
    """Drives to random goals and parks there. It sends one stop at a goal, and then nothing.

    Attributes:
        distance: To the goal, in metres.
    """

    def __init__(self, random: np.random.Generator, longest_wait: float) -> None:
        self._random, self._longest_wait = random, longest_wait
        self._goals: list[complex] = []
        self._leaves_at, self._cruise, self.distance = 2.0, 0.0, 0.0

    def command(self, pose: Pose, time: float) -> Twist | None:
        """The next message of ``/cmd_vel``, if there is one."""
        if time < self._leaves_at:
            return None
        if not self._goals:
            self._plan(pose)
        ahead = pose.to(Pose(self._goals[0])).place
        self.distance, bearing = cmath.polar(ahead)
        if self.distance < (0.15 if len(self._goals) == 1 else 0.6):
            self._goals.pop(0)
            if not self._goals:
                self._leaves_at = time + self._random.uniform(1, self._longest_wait)
                return 0.0, 0.0
        turn = min(max(2 * bearing, -1.2), 1.2)
        speed = min(self._cruise, 0.1 + self.distance) * max(1 - abs(bearing) / 1.2, 0.0)
        return speed, turn

    def _plan(self, pose: Pose) -> None:
        random, place = self._random, pose.place
        self._cruise, heading = random.uniform(0.25, 0.5), random.uniform(-math.pi, math.pi)
        for _ in range(random.integers(1, 4)):
            place += cmath.rect(random.uniform(1.2, 3.5), heading)
            heading += random.uniform(-1.6, 1.6)
            self._goals.append(place)

"""The physics: wheels in speed loops on a floor with real contact, and what can befall them."""

from __future__ import annotations

import cmath
import math
from pathlib import Path
from typing import NamedTuple

import mujoco
import numpy as np

from experiments.base.poses import Pose
from smis_ros.arrays import Array

PERIOD = 0.02  # s, of the drivers
RADIUS, TRACK = 0.05, 0.33  # m, as the drivers believe; one wheel is in fact 0.4% larger
_INTEGRAL_GAIN, _MOST_INTEGRAL = 6.0, 10.0  # of the speed loops: per second, and rad/s
_WET = 0.01  # the tyres' friction on a wet floor, less than the casters' drag needs


class Floor(NamedTuple):
    """`grip` is the tyres' friction, `drag` each wheel's rolling resistance in N m, and `bumps`
    the standard deviation of the force in N that shakes the body at 1 m/s."""

    grip: float
    drag: float
    bumps: float


FLOORS = {
    "linoleum": Floor(0.9, 0.04, 12.0),
    "tiles": Floor(0.7, 0.03, 16.0),
    "concrete": Floor(1.0, 0.05, 14.0),
    "carpet": Floor(1.1, 0.12, 8.0),
}


class Body:
    """The base, stepped one period of its drivers at a time."""

    def __init__(self, floor: Floor, random: np.random.Generator) -> None:
        self._model = model = mujoco.MjModel.from_xml_path(
            str(Path(__file__).with_name("base.xml"))
        )
        self._data, self._floor, self._random = mujoco.MjData(model), floor, random
        self._base = model.body("base").id
        self._integral = np.zeros(2)
        self._hand: Array | None = None
        self._substeps = round(PERIOD / model.opt.timestep)
        self._set_grip(floor.grip)
        model.dof_frictionloss[6:] = floor.drag
        mujoco.mj_step(model, self._data, 100)  # it settles on its wheels

    @property
    def pose(self) -> Pose:
        """The true one."""
        x, y, _, w, i, j, k = self._data.qpos[:7].tolist()
        return Pose(complex(x, y), math.atan2(2 * (w * k + i * j), 1 - 2 * (j * j + k * k)))

    @property
    def wheel_angles(self) -> Array:
        """Left and right, in radians."""
        return self._data.qpos[7:]

    @property
    def inertial(self) -> Array:
        """The true rates and specific force at the IMU."""
        return self._data.sensordata

    def drive(self, speed: float, turn: float) -> None:
        """Follow a twist for one period."""
        data = self._data
        wanted = np.array([speed - turn * TRACK / 2, speed + turn * TRACK / 2]) / RADIUS
        self._integral += _INTEGRAL_GAIN * PERIOD * (wanted - data.qvel[6:])
        self._integral.clip(-_MOST_INTEGRAL, _MOST_INTEGRAL, out=self._integral)
        data.ctrl = wanted + self._integral
        shaking = self._floor.bumps * math.hypot(*data.qvel[:2]) * self._random.normal(size=6)
        data.xfrc_applied[self._base] = shaking * [0.3, 0.3, 1, 0.1, 0.1, 0.05]
        if self._hand is not None:
            self._carry(self._hand)
        mujoco.mj_step(self._model, data, self._substeps)

    def meet_wall(self) -> None:
        """Put a wall just ahead."""
        place, yaw = self.pose
        ahead = place + cmath.rect(0.25, yaw)
        self._data.mocap_pos[0] = ahead.real, ahead.imag, 0.3
        self._data.mocap_quat[0] = math.cos(yaw / 2), 0, 0, math.sin(yaw / 2)

    def meet_water(self) -> None:
        """Make the floor wet from here on."""
        self._set_grip(_WET)

    def cut_power(self) -> None:
        """Let both wheels coast."""
        self._model.actuator_gainprm[:] = self._model.actuator_biasprm[:] = 0.0

    def pick_up(self) -> None:
        """From now on a hand draws the base 0.3 m up, and holds it a little tilted."""
        self._hand = self._data.qpos[:3] + np.array([0, 0, 0.3])

    def _carry(self, hand: Array) -> None:
        data, mass = self._data, self._model.body_subtreemass[self._base]
        force = mass * (12 * (hand - data.qpos[:3]) - 7 * data.qvel[:3] + [0, 0, 9.81])
        axes = data.xmat[self._base].reshape(3, 3)
        torque = 3 * np.cross(axes[:, 2], [0.15, 0.1, 1]) - 1.2 * axes @ data.qvel[3:6]
        data.xfrc_applied[self._base] = np.concatenate([force, torque])

    def _set_grip(self, friction: float) -> None:
        for wheel in ("left", "right"):
            self._model.geom(wheel).friction[0] = friction

"""An arm in MuJoCo that follows random smooth motions, and is pushed.

It is not quite its URDF: the masses are a few percent off, and the joints have friction and rotor
inertia of which the file says nothing.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import mujoco
import numpy as np

from smis_ros.arrays import Array
from smis_ros.recordings import write_table

URDF = Path(__file__).with_name("arm7.urdf")
PERIOD = 0.001
_COUNT = 2 * np.pi / 2**19  # of an encoder, in rad
_SPEED_NOISE, _EFFORT_NOISE = 1e-3, 0.03  # standard deviations, in rad/s and N m
_BANDWIDTH = 40.0  # of the controller, in rad/s
_TOUCHED = np.array([0.05, 0.05, 0.08])  # where a link is pushed, in its frame


class Push(NamedTuple):
    """A constant force on a link, in the world's frame."""

    link: str
    start: float
    end: float
    force: Array


class Log(NamedTuple):
    """What /joint_states would carry, one row per period."""

    joints: list[str]
    position: Array
    velocity: Array
    effort: Array

    def write(self, path: Path) -> Path:
        """As a CSV file with PlotJuggler's names for the columns."""
        names = [f"/joint_states/{j}/{field}" for field in self._fields[1:] for j in self.joints]
        times = np.arange(len(self.effort)) * PERIOD
        write_table(path, ["time", *names], np.column_stack([times, *self[1:]]).tolist())
        return path


def simulate(seconds: float, seed: int, pushes: Sequence[Push] = (), urdf: Path = URDF) -> Log:
    """The seed chooses the motion and the noise. The arm is always the same."""
    model, random = _real_arm(urdf), np.random.default_rng(seed)
    data, wanted = mujoco.MjData(model), _motion(model, round(seconds / PERIOD), random)
    data.qpos, data.qvel = wanted[0, :2]
    rows, torque = np.empty_like(wanted), np.empty(model.nv)
    for k, (q, v, a) in enumerate(wanted):
        mujoco.mj_step1(model, data)
        correction = _BANDWIDTH**2 * (q - data.qpos) + 2 * _BANDWIDTH * (v - data.qvel)
        mujoco.mj_mulM(model, data, torque, a + correction)
        data.qfrc_applied = torque + data.qfrc_bias
        rows[k] = data.qpos, data.qvel, data.qfrc_applied
        for push in pushes:
            if push.start <= k * PERIOD < push.end:
                _apply(model, data, push)
        mujoco.mj_step2(model, data)
    position, velocity, effort = rows.transpose(1, 0, 2)
    return Log(
        [model.joint(i).name for i in range(model.njnt)],
        np.round(position / _COUNT) * _COUNT,
        random.normal(velocity, _SPEED_NOISE),
        random.normal(effort, _EFFORT_NOISE),
    )


def _real_arm(urdf: Path) -> Any:
    model, random = mujoco.MjModel.from_xml_path(str(urdf)), np.random.default_rng(0)
    model.opt.timestep = PERIOD
    model.body_mass *= random.uniform(0.96, 1.04, model.nbody)
    size = np.linspace(1.0, 0.2, model.nv)
    model.dof_armature, model.dof_damping, model.dof_frictionloss = np.outer([0.2, 0.8, 0.3], size)
    mujoco.mj_setConst(model, mujoco.MjData(model))
    return model


def _motion(model: Any, steps: int, random: np.random.Generator) -> Array:
    """Positions, speeds and accelerations: three sines a joint, within 60% of its travel."""
    low, high = np.where(model.jnt_limited[:, None], model.jnt_range, [-np.pi, np.pi]).T
    rates = random.uniform([[0.2], [0.6], [1.2]], [[0.6], [1.2], [2.4]], (3, model.nv))
    sizes = np.outer([0.35, 0.18, 0.07], (high - low) / 2)
    phases = np.arange(steps)[:, None, None] * PERIOD * rates + random.uniform(0, 7, rates.shape)
    q, v, a = ((sizes * rates**n * np.sin(phases + n * np.pi / 2)).sum(axis=1) for n in range(3))
    return np.stack([q + (low + high) / 2, v, a], axis=1)


def _apply(model: Any, data: Any, push: Push) -> None:
    body = data.body(push.link)
    point = body.xpos + body.xmat.reshape(3, 3) @ _TOUCHED
    mujoco.mj_applyFT(model, data, push.force, np.zeros(3), point, body.id, data.qfrc_applied)

"""What an arm's links ask of its joints, by Pinocchio."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pinocchio

from smis_ros.arrays import Array
from smis_ros.init.arm.links import Link

UPRIGHT = np.array([0.0, 0.0, -9.81])
_THICKNESS = 0.05  # m; a push lands on a link's surface, so no lever is shorter
_MOST_POSES = 100


def as_pinocchio(links: Sequence[Link], gravity: Array) -> Any:
    """A Pinocchio model with the same frames and joints, and no masses."""
    robot = pinocchio.Model()
    robot.gravity = pinocchio.Motion(np.array(gravity, float), np.zeros(3))
    for link in links:
        joint = pinocchio.JointModelPZ() if link.slides else pinocchio.JointModelRZ()
        place = pinocchio.SE3(link.rotation, link.origin)
        robot.addJoint(link.parent + 1, joint, place, link.joint)
    return robot


def regressor(links: Sequence[Link], gravity: Array, q: Array, v: Array, a: Array) -> Array:
    """`Φ` in ``effort = Φ θ``, by row and joint. `θ` is each link's `inertial` in turn."""
    robot = as_pinocchio(links, gravity)
    data, at = robot.createData(), pinocchio.computeJointTorqueRegressor
    columns = [at(robot, data, *row).copy() for row in zip(q, v, a, strict=True)]
    return np.reshape(columns, (len(q), len(links), -1))


def usual_levers(links: Sequence[Link], poses: Array) -> Array:
    """By link and joint, the most effort that a newton at the link's end asks of the joint.

    It is the median over the poses.
    """
    poses = poses[:: len(poses) // _MOST_POSES + 1]
    robot, found = as_pinocchio(links, UPRIGHT), np.zeros((len(poses), len(links), len(links)))
    data = robot.createData()
    for pose, levers in zip(poses, found, strict=True):
        for i, link in enumerate(links):
            jacobian = pinocchio.computeJointJacobian(robot, data, pose, i + 1).reshape(6, -1)
            levers[i] = np.linalg.norm(jacobian[:3].T + np.cross(jacobian[3:].T, link.end), axis=1)
    return np.asarray(np.maximum(np.median(found, axis=0), _THICKNESS))

"""The usual collision detector: a momentum observer (De Luca and Mattone), with Pinocchio.

    r = K (M v − ∫ (effort − friction + Cᵀ v − g + r) dt)

follows the external torque with a lag of 1 / K.
"""

from __future__ import annotations

import numpy as np
import pinocchio
from scipy.signal import lfilter

from experiments.arm.plant import PERIOD, URDF, Log
from smis_ros.arrays import Array, Index
from smis_ros.init.arm.friction import Motor, direction
from smis_ros.init.arm.identify import Identified, identify
from smis_ros.init.arm.rigid_body import as_pinocchio
from smis_ros.init.arm.rows import Motion, rows_of
from smis_ros.init.arm.urdf import links_of, read_urdf


def fitted(healthy: Log) -> Identified:
    """The arm as ``smis init`` fits it."""
    links = links_of(read_urdf(URDF.read_text(), URDF.name), healthy.joints)
    acceleration = np.gradient(healthy.velocity, PERIOD, axis=0)
    motion = Motion(healthy.position, healthy.velocity, acceleration, healthy.effort)
    return identify(links, rows_of(links, motion, PERIOD))


def imbalance(arm: Identified, log: Log) -> Array:
    """The external torque in each period, before any filter."""
    robot = as_pinocchio(arm.links, arm.gravity)
    for i, link in enumerate(arm.links, 1):
        robot.inertias[i] = pinocchio.Inertia.FromDynamicParameters(link.inertial)
    data, rows = robot.createData(), []
    for q, v in zip(log.position, log.velocity, strict=True):
        momentum = pinocchio.crba(robot, data, q) @ v
        drive = pinocchio.computeCoriolisMatrix(robot, data, q, v).T @ v
        rows.append((momentum, drive - pinocchio.computeGeneralizedGravity(robot, data, q)))
    (momentum, drive), v = np.swapaxes(rows, 0, 1), log.velocity
    frictions = [joint.friction for joint in arm.joints.values()]
    rotor, viscous, dry, film = np.transpose([f.motors[Motor(i)] for i, f in enumerate(frictions)])
    gears, offset = np.transpose([(f.gears, f.offset) for f in frictions])
    sliding = dry + film * np.sqrt(np.abs(v)) + gears * np.abs(drive)
    drive += log.effort - viscous * v - sliding * direction(v, arm.links[0]) - offset
    change = np.diff(momentum + rotor * v, axis=0) / PERIOD - drive[:-1]
    return np.pad(change, ((1, 0), (0, 0)))


def residual(torques: Array, gain: float) -> Array:
    """``|r|``, for an `imbalance`."""
    decay = np.exp(-gain * PERIOD)
    return np.abs(lfilter([1 - decay], [1, -decay], torques, axis=0))


def named_link(residuals: Array, thresholds: Array) -> Index:
    """The last joint whose residual is past its threshold, counted from 1; 0 if none is."""
    return ((residuals > thresholds) * np.arange(1, len(thresholds) + 1)).max(axis=1)

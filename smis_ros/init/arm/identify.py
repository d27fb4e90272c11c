"""Fit what a URDF leaves out or has slightly wrong, by least squares on a healthy recording.

The efforts are linear in each link's inertial parameters and in each joint's `JointValues`. The
URDF is the prior, so what the motion does not reveal stays as the file has it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pinocchio
from scipy.linalg import block_diag
from scipy.signal import fftconvolve

from smis_ros.arrays import Array
from smis_ros.init.arm.urdf import Link, as_pinocchio

UPRIGHT = np.array([0.0, 0.0, -9.81])
_CREEPS = (0.003, 0.01, 0.03)
_SMOOTHING = 0.05  # s
_MOST_ROWS = 1500
_INDEPENDENT_ROWS = 200  # a model's errors last, so more rows than this tell nothing new
_DOUBT = 0.1  # of a link's mass, and likewise of its moment and inertia
_LEAST_MASS, _LEAST_SIZE = 0.5, 0.1  # kg and m; an undeclared tool may hang on a light link
_LEAST_INERTIA = 1e-4  # kg m^2; a fit may leave a light wrist with none
_CLEARLY_BETTER = 0.3  # of the error under upright gravity


class Motion(NamedTuple):
    """One row per sample and one column per joint."""

    position: Array
    velocity: Array
    effort: Array


class JointValues(NamedTuple):
    """``effort = rotor · v' + viscous · v + dry · tanh(v / creep) + offset + that of the links``"""

    rotor: float
    viscous: float
    dry: float
    offset: float


class Identified(NamedTuple):
    """The fitted arm.

    Attributes:
        creep: The speed over which dry friction builds up, in rad/s or m/s.
        inertias: Each joint's entry on the diagonal of the mass matrix, in a pose of the recording.
        errors, efforts: Each joint's standard deviations, after smoothing.
        strains: How far each link is from the URDF, in multiples of the doubt about it.
    """

    links: list[Link]
    gravity: Array
    joints: list[JointValues]
    creep: float
    inertias: Array
    errors: Array
    efforts: Array
    strains: Array


class _Rows(NamedTuple):
    position: Array
    velocity: Array
    acceleration: Array
    direction: Array
    effort: Array


def identify(links: Sequence[Link], runs: Sequence[Motion], period: float) -> Identified:
    """Fit the arm to runs whose rows are one period apart."""
    fits = [_fitted(links, runs, period, creep) for creep in _CREEPS]
    return min(fits, key=lambda arm: float(np.log(arm.errors + 1e-12).sum()))


def _fitted(
    links: Sequence[Link], runs: Sequence[Motion], period: float, creep: float
) -> Identified:
    rows = _Rows(*_thinned(np.hstack([_smoothed(run, period, creep) for run in runs])))
    gravity = _gravity(links, rows)
    columns = np.dstack([_link_columns(links, gravity, rows), _joint_columns(rows)])
    prior = np.concatenate([*(link.inertial for link in links), np.zeros(4 * len(links))])
    doubt = np.concatenate([*map(_doubt, links), np.full(4 * len(links), 1e3)])
    change, errors = _regress(columns * doubt, rows.effort - columns @ prior)
    inertial, own = np.split(prior + doubt * change, [10 * len(links)])
    return Identified(
        [replace(a, inertial=b) for a, b in zip(links, inertial.reshape(-1, 10), strict=True)],
        gravity,
        [JointValues(*values) for values in own.reshape(-1, 4).tolist()],
        creep,
        _inertias(links, rows.position[0], inertial, own[::4]),
        errors,
        rows.effort.std(axis=0),
        np.abs(change[: len(inertial)]).reshape(-1, 10).max(axis=1),
    )


def _smoothed(run: Motion, period: float, creep: float) -> Array:
    """The parts of `_Rows`, all through the same filter."""
    position, velocity, effort = (values[1:] for values in run)
    acceleration = np.diff(run.velocity, axis=0) / period
    parts = np.array([position, velocity, acceleration, np.tanh(velocity / creep), effort])
    weights = np.hanning(min(max(round(_SMOOTHING / period), 1), len(effort)) + 2)[1:-1]
    return fftconvolve(parts, weights[None, :, None] / weights.sum(), "valid", axes=1)


def _thinned(parts: Array) -> Array:
    return parts[:, :: -(-parts.shape[1] // _MOST_ROWS)]


def _link_columns(links: Sequence[Link], gravity: Array, rows: _Rows) -> Array:
    """By row, joint and inertial parameter."""
    robot = as_pinocchio(links, gravity)
    data, regressor = robot.createData(), pinocchio.computeJointTorqueRegressor
    columns = [regressor(robot, data, *row).copy() for row in zip(*rows[:3], strict=True)]
    return np.reshape(columns, (len(columns), len(links), -1))


def _inertias(links: Sequence[Link], pose: Array, inertial: Array, rotors: Array) -> Array:
    each = np.eye(len(links))
    rows = _Rows(np.tile(pose, (len(links), 1)), 0 * each, each, 0 * each, 0 * each)
    masses = np.diag(_link_columns(links, np.zeros(3), rows) @ inertial)
    return np.maximum(masses + rotors, _LEAST_INERTIA)


def _joint_columns(rows: _Rows) -> Array:
    """By row, joint, and entry of the joints' `JointValues`."""
    own = np.dstack([rows.acceleration, rows.velocity, rows.direction, np.ones_like(rows.effort)])
    return np.array([block_diag(*row) for row in own])


def _gravity(links: Sequence[Link], rows: _Rows) -> Array:
    """Upright, unless the efforts clearly show a tilted base, or leave gravity out."""
    inertial = np.concatenate([link.inertial for link in links])
    none, *along = (_link_columns(links, g, rows) @ inertial for g in np.eye(4, 3, -1))
    pulls = np.dstack(along) - none[..., None]
    rest, own = rows.effort - none - pulls @ UPRIGHT, 1e3 * _joint_columns(rows)
    _, upright = _regress(own, rest)
    change, tilted = _regress(np.dstack([10 * pulls, own]), rest)
    better = np.linalg.norm(tilted) < _CLEARLY_BETTER * np.linalg.norm(upright)
    return UPRIGHT + 10 * change[:3] * better


def _doubt(link: Link) -> Array:
    mass = max(link.mass, _LEAST_MASS)
    size = max(np.sqrt(abs(np.trace(link.inertia)) / 2 / mass), _LEAST_SIZE)
    return _DOUBT * mass * size ** np.repeat([0, 1, 2], [1, 3, 6])


def _regress(columns: Array, efforts: Array) -> tuple[Array, Array]:
    """Values of standard deviation 1, and the errors left. A joint counts by how well it fits."""
    errors, share = efforts.std(axis=0), min(_INDEPENDENT_ROWS / len(efforts), 1.0)
    for _ in range(4):
        weights = np.sqrt(share) / np.maximum(errors, 1e-4 * errors.max() + 1e-9)
        A = (columns * weights[:, None]).reshape(efforts.size, -1)
        b = (efforts * weights).ravel()
        values = np.linalg.lstsq(
            np.vstack([A, np.eye(A.shape[1])]), np.pad(b, (0, A.shape[1])), rcond=None
        )[0]
        errors = (efforts - columns @ values).std(axis=0)
    return values, errors

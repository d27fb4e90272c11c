"""Guess gravity's direction, and what each effort reads per N m, from the URDF's own masses.

Each joint is fitted on its own: ``effort = reading · (effort of the links) + friction``.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize

from smis_ros.arrays import Array
from smis_ros.init.arm.friction import Motor
from smis_ros.init.arm.links import Link
from smis_ros.init.arm.rigid_body import UPRIGHT, regressor
from smis_ros.init.arm.rows import Rows

_INDEPENDENT_ROWS = 30  # of one joint alone, since the URDF's errors last
_SHOWS_SIGN = 3.0  # the relative doubt up to which the links' effort tells the sign
_UPSIDE_DOWN = 0.05  # the fall in the summed log errors that tells a ceiling mount from a sign


def likeliest_gravity(links: Sequence[Link], rows: Rows) -> Array:
    """In the URDF's root frame. It is 0 for efforts that leave gravity out."""
    inertial = np.concatenate([link.inertial for link in links])
    none, *along = (regressor(links, g, *rows[:3]) @ inertial for g in np.eye(4, 3, -1))
    parts = np.dstack([none, *(effort - none for effort in along)])
    grams = []
    for k, joint in enumerate(rows.watched):
        left, _ = _without_friction(rows, joint, np.c_[parts[:, joint], rows.effort[:, k]])
        grams.append(left.T @ left)
    gram = np.array(grams)

    def misfit(gravity: Array) -> float:
        mix = np.r_[1.0, gravity]
        explained = (gram[:, 4, :4] @ mix) ** 2 / (gram[:, :4, :4] @ mix @ mix + 1e-12)
        return float(np.log(np.maximum(gram[:, 4, 4] - explained, 1e-30)).sum() / 2)

    def full(direction: Array) -> Array:
        return np.asarray(direction * np.linalg.norm(UPRIGHT) / np.linalg.norm(direction))

    axes = full(np.ones(1)) * np.vstack([np.eye(3), -np.eye(3)])
    found = [
        full(minimize(lambda d: misfit(full(d)), axis, method="Nelder-Mead").x) for axis in axes
    ]
    return min([np.zeros(3), *found], key=lambda g: misfit(g) + _UPSIDE_DOWN * (g[2] > 0))


def first_readings(rows: Rows, columns: Array, inertial: Array, doubt: Array) -> Array:
    """A joint that the links hardly load gets the others' size, and the sign of its friction.

    Args:
        columns: The regressor, by row and watched joint.
        inertial, doubt: The URDF's values for it, and their standard deviations.
    """
    values, doubts, signs = np.zeros((3, len(rows.watched)))
    for k, joint in enumerate(rows.watched):
        left, friction = _without_friction(rows, joint, np.c_[columns[:, k], rows.effort[:, k]])
        expected, effort = left[:, :-1] @ inertial, left[:, -1]
        values[k] = effort @ expected / (expected @ expected + 1e-12)
        error = np.linalg.norm(effort - values[k] * expected)
        from_urdf = np.linalg.norm(left[:, :-1] * doubt * values[k])
        shown = np.linalg.norm(values[k] * expected)
        doubts[k] = np.hypot(from_urdf, error / np.sqrt(_INDEPENDENT_ROWS)) / (shown + 1e-30)
        opposing = friction[:, -1] - values[k] * friction[:, :-1] @ inertial
        pull = opposing @ rows.directions[Motor(joint)] / np.sqrt(len(effort))
        by_friction = -1.0 if pull < -error else 1.0
        signs[k] = np.sign(values[k]) if doubts[k] < _SHOWS_SIGN else by_friction
    known = (doubts < 1) & (values != 0)
    if not known.any():
        return signs
    typical = np.exp(np.average(np.log(np.abs(values[known])), weights=doubts[known] ** -2))
    least = np.abs(values) / (1 + 3 * doubts)  # The links cannot be so much heavier than declared.
    return np.where(known, values, np.maximum(typical, least) * signs)


def _without_friction(rows: Rows, joint: int, values: Array) -> tuple[Array, Array]:
    """What no friction explains of each column, and what the viscous and dry parts do.

    Rows at standstill count little.
    """
    own = Motor(joint)
    weights = (1 - 0.9 * rows.standstills[own])[:, None]
    terms = [rows.velocity[:, joint], rows.directions[own], rows.acceleration[:, joint]]
    columns = np.column_stack([*terms, np.ones(len(values))]) * weights
    factors = np.linalg.lstsq(columns, values * weights, rcond=None)[0]
    return values * weights - columns @ factors, columns[:, :2] @ factors[:2]

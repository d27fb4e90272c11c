"""Find what a URDF leaves out or has wrong, from a healthy recording.

The plainest arm is assumed: upright, with efforts in N m, separate motors and no load. Each of
these is given up only for a clearly better fit.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.arm.first_guess import first_readings, likeliest_gravity
from smis_ros.init.arm.fit import Fit, Problem, friction_columns, link_doubts, solve
from smis_ros.init.arm.friction import Friction, Losses, Motor
from smis_ros.init.arm.links import Link, longest_chain, point_mass
from smis_ros.init.arm.loads import handling_speed, mass_range, with_loads
from smis_ros.init.arm.rigid_body import UPRIGHT, regressor
from smis_ros.init.arm.rows import Rows

_CLEARLY_BETTER = 1.5  # the factor by which a choice must shrink the product of the joints' errors
_COUPLED = 1.4  # the same for one joint's error, by a coupled motor
_NOT_TORQUES = 1.15  # the same for the typical joint, by gains of their own
_SURE_SIGN = 0.15  # the doubt about a reading below which its sign is not tried the other way
# The most by which a fit is taken to err more in other motion. A joint that moved in one part of
# the recording alone cannot be fitted without that part, and its error there says little.
_ELSEWHERE = 2.5
_TORQUE = 1.5  # the factor within which a reading may be a torque, and the URDF's masses off


class Joint(NamedTuple):
    """A joint with an effort. All but `gain` is in N m, or in N.

    Attributes:
        gain: What takes the recorded effort to those units.
        gain_doubt: The share by which that may be off; 0 for efforts that are torques.
        error: The usual error in motion that the fit was not made on.
        size, spread: The effort's root mean square, and its standard deviation.
    """

    gain: float
    gain_doubt: float
    friction: Friction
    error: float
    size: float
    spread: float


class Identified(NamedTuple):
    """The fitted arm, with the lightest recorded load as a part of its last link.

    Attributes:
        joints: By the number of their links.
        heaviest: The most kilograms that it carried beyond that load.
        centre: Where they were, in the last link's frame.
        handling_speed: The sum of the joints' speeds up to which a load may come or go.
    """

    links: list[Link]
    gravity: Array
    joints: dict[int, Joint]
    heaviest: float
    centre: Array
    handling_speed: float


def identify(links: Sequence[Link], rows: Rows) -> Identified:
    """Fit the arm."""
    gravity, fit = UPRIGHT, _fitted(links, rows, UPRIGHT)
    other = likeliest_gravity(links, rows) if rows.moved.any() else UPRIGHT
    if np.linalg.norm(other - UPRIGHT) > 0.1:
        turned = _fitted(links, rows, other)
        fewer_negated = (turned.readings < 0).sum() < (fit.readings < 0).sum()
        if turned.gain_over(fit) > (1.0 if fewer_negated else _CLEARLY_BETTER):
            gravity, fit = other, turned
    lightest, heaviest = mass_range(fit)
    inertial = fit.inertial.copy()
    inertial[fit.problem.hand] += lightest * point_mass(fit.centre)
    return Identified(
        [replace(a, inertial=b) for a, b in zip(links, inertial.reshape(-1, 10), strict=True)],
        gravity,
        {int(joint): _joint(fit, k) for k, joint in enumerate(rows.watched)},
        heaviest - lightest,
        fit.centre,
        handling_speed(fit),
    )


def _fitted(links: Sequence[Link], rows: Rows, gravity: Array) -> Fit:
    columns = regressor(links, gravity, *rows[:3])[:, rows.watched]
    inertial = np.concatenate([link.inertial for link in links])
    readings = first_readings(rows, columns, inertial, link_doubts(links))
    own = [[Motor(int(joint))] for joint in rows.watched]
    end = links[longest_chain(links)[-1]].end
    fit = _with_best_signs(solve(Problem(links, rows, columns, readings, True, own, end)))
    if (motors := _coupled(fit)) != own:
        fit = solve(replace(fit.problem, motors=motors))
    if rows.moved.any():
        fit = with_loads(fit)
    if abs(np.median(np.log(np.abs(fit.readings)))) < np.log(_TORQUE):
        plain, signed = (
            solve(replace(fit.problem, readings=signs, readings_free=False))
            for signs in (np.ones(len(own)), np.sign(fit.readings))
        )
        torques = signed if signed.gain_over(plain) > _CLEARLY_BETTER else plain
        if fit.gain_over(torques) < _NOT_TORQUES ** len(own):
            return torques
    return fit


def _with_best_signs(fit: Fit) -> Fit:
    """A joint alone may suggest the wrong one, where the links load it little."""
    for k in np.flatnonzero(fit.reading_doubts > _SURE_SIGN):
        readings = fit.problem.readings.copy()
        readings[k] *= -1
        turned = solve(replace(fit.problem, readings=readings))
        if turned.gain_over(fit) > _CLEARLY_BETTER:
            fit = turned
    return fit


def _coupled(fit: Fit) -> list[list[Motor]]:
    """For each joint its own motor, and those that both it and a neighbour clearly feel."""
    rows, found = fit.problem.rows, []
    for k, joint in enumerate(rows.watched.tolist()):

        def error(motors: list[Motor], k: int = k) -> float:
            columns = friction_columns(rows, motors, np.zeros(1)) * fit.weights[:, [k]]
            misfits = fit.misfits[:, k] * fit.weights[:, k]
            factors = np.linalg.lstsq(columns, misfits, rcond=None)[0]
            return float(np.linalg.norm(misfits - columns @ factors))

        motors, shared = [Motor(joint)], [m for m in rows.directions if m.sense and joint in m[:2]]
        for motor in sorted(shared, key=lambda motor: error([Motor(joint), motor])):
            if error([*motors, motor]) * _COUPLED < error(motors):
                motors.append(motor)
        found.append(motors)
    felt = Counter(motor for motors in found for motor in motors)
    return [[m for m in motors if not m.sense or felt[m] == 2] for motors in found]


def _joint(fit: Fit, k: int) -> Joint:
    gain, factors = 1 / float(fit.readings[k]), fit.frictions[k]
    losses = (
        Losses(*own) for own in (factors[:-2] * gain).reshape(-1, len(Losses._fields)).tolist()
    )
    motors = dict(zip(fit.problem.motors[k], losses, strict=True))
    friction = Friction(motors, float(factors[-2] * np.sign(gain)), float(factors[-1] * gain))
    effort = fit.problem.rows.effort[:, k] * gain
    error = float(np.clip(fit.errors_elsewhere[k], fit.errors[k], _ELSEWHERE * fit.errors[k]))
    error, size = error * abs(gain), float(np.sqrt(np.mean(effort**2)))
    return Joint(gain, float(fit.reading_doubts[k]), friction, error, size, float(effort.std()))

"""Fit an arm's values to its efforts, by Gauss-Newton steps with the URDF as the prior::

    effort = reading · Φ (θ + mass of the stretch · one kilogram at `centre`) + friction

What the motion does not reveal stays as the URDF has it. A model's errors last, so the rows count
as fewer than they are. A row counts less at standstill, and where it fits badly.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.init.arm.friction import Motor
from smis_ros.init.arm.links import Link, longest_chain, point_mass
from smis_ros.init.arm.rows import Rows

_STEPS, _FOLDS = 6, 3
_INDEPENDENT_ROWS = 200
_ODD = 0.05  # the share of rows, as at a bump or a change of load, whose errors count as usual ones
# Standard deviations of the prior. Wider ones fit the recording better, and other motion worse.
_LINK_DOUBT = 0.1  # of a link's mass, and likewise of its moment and inertia
_TOOL_DOUBT = 0.05  # of the whole arm's mass, for a tool that the URDF leaves out
_NO_MASS = 100.0  # kg, to take for each link of a URDF without masses
_LEAST_SIZE = 0.15  # m, of a link
_CENTRE_DOUBT = 0.1  # m; with more, a small mass far away may stand in for the true one
_READING_DOUBT = 0.7  # of a reading's logarithm
_FRICTION_DOUBT = np.array([0.5, 2.0, 1.0, 0.5])  # of `Losses`, per unit of the joint's effort
_GEARS_DOUBT = 0.1


@dataclass(frozen=True, eq=False)
class Problem:
    """The data, and what is to be fitted.

    Attributes:
        columns: `Φ`, by row and watched joint.
        readings: What each effort reads per N m: a first guess if `readings_free`.
        motors: Those whose friction each watched joint feels.
        centre: A first guess at that of the loads.
        stretches: For each row, the number of its stretch with one load; None for no loads.
    """

    links: Sequence[Link]
    rows: Rows
    columns: Array
    readings: Array
    readings_free: bool
    motors: Sequence[Sequence[Motor]]
    centre: Array
    stretches: Index | None = None

    @property
    def hand(self) -> slice:
        """The places in `θ` of the link that carries a load."""
        last = longest_chain(self.links)[-1]
        return slice(10 * last, 10 * last + 10)


@dataclass(frozen=True, eq=False)
class Fit:
    """The fitted values. Efforts are in the recording's units.

    Attributes:
        frictions: For each watched joint, the factors of its `friction_columns`.
        misfits, weights: By row and watched joint, the error, and 1 over its expected size.
        errors: Each watched joint's usual error in motion.
        errors_elsewhere: The same in each third of the rows, had that been left out of the fit.
        reading_doubts: The standard deviations of the readings' logarithms.
    """

    problem: Problem
    inertial: Array
    readings: Array
    frictions: list[Array]
    masses: Array
    centre: Array
    misfits: Array
    weights: Array
    errors: Array
    errors_elsewhere: Array = field(default_factory=lambda: np.zeros(0))
    reading_doubts: Array = field(default_factory=lambda: np.zeros(0))

    @property
    def per_kilogram(self) -> Array:
        """By row and watched joint, the effort that a load asks for."""
        columns = self.problem.columns[..., self.problem.hand]
        return np.asarray(columns @ point_mass(self.centre) * self.readings)

    @property
    def loads(self) -> Array:
        """The mass in each row."""
        stretches = self.problem.stretches
        return np.zeros(len(self.misfits)) if stretches is None else self.masses[stretches]

    def gain_over(self, other: Fit) -> float:
        """The factor by which the product of the joints' errors is smaller than the other's."""
        return float(np.prod(other.errors / self.errors))


def link_doubts(links: Sequence[Link]) -> Array:
    """The standard deviations of `θ`."""
    total, last = sum(link.mass for link in links), longest_chain(links)[-1]
    doubts = []
    for i, link in enumerate(links):
        mass = max(link.mass, total / len(links) / 10) if total > 0 else _NO_MASS
        size = max(np.sqrt(abs(np.trace(link.inertia)) / 2 / mass), _LEAST_SIZE)
        doubt = _LINK_DOUBT * mass + (_TOOL_DOUBT * total if i == last else 0.0)
        doubts.append(doubt * size ** np.repeat([0, 1, 2], [1, 3, 6]))
    return np.concatenate(doubts)


def friction_columns(rows: Rows, motors: Sequence[Motor], carried: Array) -> Array:
    """One for each of each motor's `Losses`, and those of the gears and the offset."""
    columns = []
    for motor in motors:
        speed, direction = motor.of(rows.velocity), rows.directions[motor]
        columns += [motor.of(rows.acceleration), speed, direction, direction * np.abs(speed) ** 0.5]
    gears = np.abs(carried) * rows.directions[motors[0]]
    return np.column_stack([*columns, gears, np.ones(len(gears))])


def _friction_doubts(size: float, motors: Sequence[Motor], rows: Rows) -> Array:
    """A joint that stood still has shown its offset, and nothing else."""
    doubts = np.r_[np.tile(_FRICTION_DOUBT * size, len(motors)), _GEARS_DOUBT]
    return np.asarray(np.r_[doubts if rows.moved[motors[0].joint] else 0 * doubts, size])


def solve(problem: Problem) -> Fit:
    """The likeliest values."""
    links, effort = problem.links, problem.rows.effort
    sizes = np.sqrt((effort**2).mean(axis=0))
    count = 0 if problem.stretches is None else int(problem.stretches.max()) + 1
    doubts = [
        link_doubts(links),
        np.full(len(sizes), _READING_DOUBT * problem.readings_free),
        np.full(count, sum(link.mass for link in links) or _NO_MASS),
        np.full(3, _CENTRE_DOUBT),
        *(
            _friction_doubts(size, motors, problem.rows)
            for size, motors in zip(sizes, problem.motors, strict=True)
        ),
    ]
    doubt, ends = np.concatenate(doubts), np.cumsum([len(part) for part in doubts])[:-1]
    change = np.zeros(len(doubt))  # in standard deviations
    readings = slice(*ends[:2])
    share = min(_INDEPENDENT_ROWS / len(effort), 1.0)
    for step in range(_STEPS + 1):
        fit, slopes = _evaluated(problem, np.split(change * doubt, ends))
        if step < _STEPS:
            outliers = 1 + (fit.misfits * fit.weights / 3) ** 2
            weights = fit.weights * np.sqrt(share / outliers)
            J = (slopes * weights[..., None]).reshape(effort.size, -1)
            normal = J.T @ J * np.outer(doubt, doubt) + np.eye(len(doubt))
            pull = (fit.misfits * weights).ravel() @ J * doubt - change
            move = np.linalg.solve(normal, pull)
            change = change + move / max(np.abs(move[readings]).max(), 1.0)
    reading_doubts = (doubt * np.sqrt(np.diag(np.linalg.inv(normal))))[readings]
    doubt[slice(*ends[1:3])] = 0.0  # Each mass belongs to its own stretch, and so it stays.
    elsewhere = _usual_errors(problem, _left_out_misfits(fit.misfits, slopes * doubt, weights))
    return replace(fit, errors_elsewhere=elsewhere, reading_doubts=reading_doubts)


def _left_out_misfits(misfits: Array, slopes: Array, weights: Array) -> Array:
    """To first order. Without the rows `b`, the values move by ``−(N − J_bᵀ J_b)⁻¹ J_bᵀ r_b``."""
    folds = np.array_split(np.arange(len(misfits)), _FOLDS)
    parts = [(slopes[b] * weights[b, :, None]).reshape(-1, slopes.shape[2]) for b in folds]
    shares = [J.T @ J for J in parts]
    normal, found = sum(shares) + np.eye(slopes.shape[2]), misfits.copy()
    for b, J, share in zip(folds, parts, shares, strict=True):
        found[b] += slopes[b] @ np.linalg.solve(normal - share, (misfits * weights)[b].ravel() @ J)
    return found


def _standing(problem: Problem) -> Array:
    return np.column_stack([problem.rows.standstills[motors[0]] for motors in problem.motors])


def _usual_errors(problem: Problem, misfits: Array) -> Array:
    moving = 1.001 - _standing(problem)
    squares = misfits**2 * moving
    squares = np.minimum(squares, np.quantile(squares, 1 - _ODD * moving.mean(), axis=0))
    errors = np.sqrt(squares.sum(axis=0) / moving.sum(axis=0))
    return np.asarray(np.maximum(errors, 1e-6 * np.abs(problem.rows.effort).max(axis=0)))


def _evaluated(problem: Problem, changes: list[Array]) -> tuple[Fit, Array]:
    """The fit at these distances from the prior, and its slopes by row, joint and value."""
    rows, hand = problem.rows, problem.hand
    inertial = np.concatenate([link.inertial for link in problem.links]) + changes[0]
    readings = problem.readings * np.exp(changes[1])
    centre, frictions = problem.centre + changes[3], changes[4:]
    empty = np.zeros(rows.effort.shape)
    fit = Fit(problem, inertial, readings, frictions, changes[2], centre, empty, empty, empty[0])

    on_links = problem.columns * readings[:, None]
    unloaded, loads = on_links @ inertial, fit.loads[:, None]
    rigid = unloaded + fit.per_kilogram * loads
    own = [friction_columns(rows, m, unloaded[:, k]) for k, m in enumerate(problem.motors)]
    misfits = (
        rows.effort - rigid - np.column_stack([a @ b for a, b in zip(own, frictions, strict=True)])
    )

    each = np.eye(len(readings))
    numbers = np.zeros(1) if problem.stretches is None else problem.stretches
    stretches = numbers[:, None] == np.arange(len(fit.masses))
    slopes = [
        on_links,
        rigid[..., None] * each,
        fit.per_kilogram[..., None] * stretches[:, None],
        on_links[..., hand][..., 1:4] * loads[..., None],
        *(columns[:, None] * unit[:, None] for columns, unit in zip(own, each, strict=True)),
    ]
    errors = _usual_errors(problem, misfits)
    dry = np.array([factors[2] for factors in frictions])
    weights = 1 / np.hypot(errors, _standing(problem) * dry)
    return replace(fit, misfits=misfits, weights=weights, errors=errors), np.dstack(slopes)

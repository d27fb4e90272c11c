"""Write an arm's inverse dynamics as expressions, by the recursive Newton-Euler algorithm.

Outwards, each link gets its angular velocity `w`, its angular acceleration `α`, and its origin's
acceleration less gravity, `a`. With its mass `m`, first moment `h` and inertia `I`, it needs::

    f = m a + α × h + w × (w × h)        n = I α + w × I w + h × a

Inwards, these add up to what each joint carries. Each vector is in its link's frame, whose z axis
is the joint's. The text grows in proportion to the joints.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from smis_ros.arrays import Array
from smis_ros.init.arm.links import Link, point_mass
from smis_ros.init.arm.polynomial import Polynomial, Vector, cross, vector


class JointMotion(NamedTuple):
    """The names of one joint's signals."""

    position: str
    velocity: str
    acceleration: str


class _LinkMotion(NamedTuple):
    spin: Vector
    spin_rate: Vector
    acceleration: Vector


class _Wrench(NamedTuple):
    force: Vector
    moment: Vector


class InverseDynamics:
    """Gives expressions in the joints' signals.

    Attributes:
        definitions: The named sub-expressions that they use, each using earlier ones only.
    """

    def __init__(
        self, links: Sequence[Link], gravity: Array, joints: Sequence[JointMotion]
    ) -> None:
        self.definitions: dict[str, str] = {}
        self._links, self._joints = links, joints
        self._motions = {-1: _LinkMotion(vector(0, 0, 0), vector(0, 0, 0), vector(*-gravity))}
        for i, link in enumerate(links):
            self._motions[i] = self._outward(i, self._motions[link.parent])

    def efforts(self) -> dict[int, str]:
        """By joint, what the links ask of it."""
        needs = {i: _needed(link, self._motions[i]) for i, link in enumerate(self._links)}
        return self._inward(needs, "")

    def per_kilogram(self, hand: int, centre: Array) -> dict[int, str]:
        """The same for one kilogram at a place on one link, for the joints that carry it."""
        load = replace(self._links[hand], inertial=point_mass(centre))
        force = self._named("load_f", _needed(load, self._motions[hand]).force)
        return self._inward({hand: _Wrench(force, cross(centre, force))}, "load_")

    def _outward(self, i: int, parent: _LinkMotion) -> _LinkMotion:
        link, joint, origin = self._links[i], self._joints[i], self._origin(i)
        if not link.slides:
            self.definitions[f"c{i + 1}"] = f"cos({joint.position})"
            self.definitions[f"s{i + 1}"] = f"sin({joint.position})"
        at_joint = parent._replace(acceleration=parent.acceleration + _swing(parent, origin))
        spin, spin_rate, acceleration = (
            self._turned(i, f"{letter}{i + 1}_", link.rotation.T @ own, -1.0)
            for letter, own in zip(("w", "dw", "a"), at_joint, strict=True)
        )
        speed, rate = vector(0, 0, joint.velocity), vector(0, 0, joint.acceleration)
        if link.slides:
            acceleration = acceleration + rate + cross(spin, speed) * 2.0
            return _LinkMotion(spin, spin_rate, self._named(f"a{i + 1}", acceleration))
        spin = self._named(f"w{i + 1}", spin + speed)
        spin_rate = self._named(f"dw{i + 1}", spin_rate + rate + cross(spin, speed))
        return _LinkMotion(spin, spin_rate, self._named(f"a{i + 1}", acceleration))

    def _inward(self, needs: Mapping[int, _Wrench], prefix: str) -> dict[int, str]:
        totals, efforts = dict(needs), {}
        for i, link in reversed(list(enumerate(self._links))):
            if i not in totals:
                continue
            force, moment = totals[i]
            if link.parent >= 0:
                force = self._named(f"{prefix}f{i + 1}", force)
                moment = self._named(f"{prefix}n{i + 1}", moment)
                outer_force, outer_moment = (
                    link.rotation @ self._turned(i, "", own, 1.0) for own in (force, moment)
                )
                outer_moment = outer_moment + cross(self._origin(i), outer_force)
                before = totals.get(link.parent, _Wrench(vector(0, 0, 0), vector(0, 0, 0)))
                totals[link.parent] = _Wrench(before[0] + outer_force, before[1] + outer_moment)
            efforts[i] = str(force[2] if link.slides else moment[2])
        return efforts

    def _origin(self, i: int) -> Vector:
        link = self._links[i]
        travel = vector(0, 0, self._joints[i].position if link.slides else 0)
        return link.origin + link.rotation @ travel

    def _turned(self, i: int, name: str, entries: Vector, sense: float) -> Vector:
        x, y, z = self._named(name, entries)
        if self._links[i].slides:
            return vector(x, y, z)
        c, s = Polynomial.of(f"c{i + 1}"), Polynomial.of(f"s{i + 1}") * sense
        return vector(c * x - s * y, s * x + c * y, z)

    def _named(self, name: str, entries: Vector) -> Vector:
        """The same vector, with each entry a constant or a multiple of one name."""
        named = list(entries)
        for k, entry in enumerate(named):
            if len(entry.weights) > 1 or any(len(names) > 1 for names in entry.weights):
                named[k] = name + "xyz"[k]
                self.definitions[named[k]] = str(entry)
        return vector(*named)


def _swing(motion: _LinkMotion, arm: Vector) -> Vector:
    """``α × r + w × (w × r)``"""
    return cross(motion.spin_rate, arm) + cross(motion.spin, cross(motion.spin, arm))


def _needed(link: Link, motion: _LinkMotion) -> _Wrench:
    spin, spin_rate, acceleration = motion
    turning = link.inertia @ spin_rate + cross(spin, link.inertia @ spin)
    force = link.mass * acceleration + _swing(motion, link.moment)
    return _Wrench(force, turning + cross(link.moment, acceleration))

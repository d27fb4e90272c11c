"""Write an arm's dynamics as expressions, by one pass out along its links and one back.

    d/dt momentum = effort + drive,   momentum = M(q) v,   drive = ∂(kinetic − potential)/∂q

Both depend on the joints' positions and speeds alone, so no acceleration is needed. Each vector is
in its link's frame, whose z axis is the joint's. The text grows in proportion to the joints.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from smis_ros.arrays import Array
from smis_ros.init.arm.urdf import Link

Vector = NDArray[Any]  # three of `Polynomial`
_NEGLIGIBLE = 1e-9  # what a right angle leaves behind in a rotation matrix


class Polynomial:
    """A weighted sum of products of names. The empty product is the constant."""

    def __init__(self, weights: Mapping[tuple[str, ...], float]) -> None:
        self.weights = {names: w for names, w in weights.items() if abs(w) > _NEGLIGIBLE}

    @classmethod
    def of(cls, value: Polynomial | str | float) -> Polynomial:
        if isinstance(value, Polynomial):
            return value
        return cls({(value,): 1.0} if isinstance(value, str) else {(): float(value)})

    def __add__(self, other: Polynomial | float) -> Polynomial:
        weights = dict(self.weights)
        for names, weight in self.of(other).weights.items():
            weights[names] = weights.get(names, 0.0) + weight
        return Polynomial(weights)

    def __mul__(self, other: Polynomial | float) -> Polynomial:
        pairs = ((a, b) for a in self.weights.items() for b in self.of(other).weights.items())
        return sum((Polynomial({a + b: v * w}) for (a, v), (b, w) in pairs), Polynomial({}))

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + other * -1.0

    __radd__, __rmul__ = __add__, __mul__

    def __str__(self) -> str:
        text = ""
        for names, weight in self.weights.items():
            size = f"{abs(weight):.7g}"
            factors = names if names and size == "1" else (size, *names)
            text += f" {'-' if weight < 0 else '+'} {'*'.join(factors)}"
        return "-" + text[3:] if text.startswith(" -") else text[3:] or "0"


class _Motion(NamedTuple):
    """A link's angular velocity, its origin's velocity, and gravity."""

    spin: Vector
    velocity: Vector
    gravity: Vector


class _Load(NamedTuple):
    """The angular and linear momentum, first moment and mass of a link with all that it carries."""

    angular: Vector
    linear: Vector
    moment: Vector
    mass: float


class Equations:
    """The expressions of an arm whose joints' signals have the names `positions` and `speeds`.

    Attributes:
        definitions: Named sub-expressions, each using earlier ones only.
        momenta, drives: An expression for each joint.
    """

    def __init__(
        self, links: Sequence[Link], gravity: Array, positions: Sequence[str], speeds: Sequence[str]
    ) -> None:
        self.definitions: dict[str, str] = {}
        self._links, self._positions = links, positions
        motions = {-1: _Motion(_vector(0, 0, 0), _vector(0, 0, 0), _vector(*gravity))}
        for i, link in enumerate(links):
            motions[i] = self._outward(i, motions[link.parent], speeds[i])
        loads: dict[int, _Load] = {}
        for i in reversed(range(len(links))):
            carried = [self._inward(j, loads[j]) for j in loads if links[j].parent == i]
            loads[i] = self._load(i, motions[i], carried)
        joints = [_on_joint(link, motions[i], loads[i]) for i, link in enumerate(links)]
        self.momenta, self.drives = ([str(joint[k]) for joint in joints] for k in (0, 1))

    def _outward(self, i: int, parent: _Motion, speed: str) -> _Motion:
        link, along = self._links[i], _vector(0, 0, speed)
        if not link.slides:
            self.definitions[f"c{i + 1}"] = f"cos({self._positions[i]})"
            self.definitions[f"s{i + 1}"] = f"sin({self._positions[i]})"
        velocity = parent.velocity + _cross(parent.spin, self._origin(i))
        spin, velocity, gravity = (
            self._turned(i, f"{letter}{i + 1}_", link.rotation.T @ vector, -1.0)
            for letter, vector in zip("wvg", (parent.spin, velocity, parent.gravity), strict=True)
        )
        moved = (spin, velocity + along) if link.slides else (spin + along, velocity)
        return _Motion(*self._all_named("wvg", i, (*moved, gravity)))

    def _load(self, i: int, motion: _Motion, carried: list[_Load]) -> _Load:
        link = self._links[i]
        own = _Load(
            link.inertia @ motion.spin + _cross(link.moment, motion.velocity),
            link.mass * motion.velocity + _cross(motion.spin, link.moment),
            _vector(*link.moment),
            link.mass,
        )
        *vectors, mass = (sum(parts) for parts in zip(own, *carried, strict=True))
        return _Load(*self._all_named("kph", i, vectors), mass)

    def _inward(self, i: int, load: _Load) -> _Load:
        """A link's load as its parent sees it."""
        angular, linear, moment = (
            self._links[i].rotation @ self._turned(i, "", vector, 1.0) for vector in load[:3]
        )
        linear, origin = self._named(f"p{i + 1}_", linear), self._origin(i)
        return _Load(angular + _cross(origin, linear), linear, moment + origin * load.mass, load[3])

    def _origin(self, i: int) -> Vector:
        link = self._links[i]
        travel = _vector(0, 0, self._positions[i] if link.slides else 0)
        return link.origin + link.rotation @ travel

    def _turned(self, i: int, name: str, vector: Vector, sense: float) -> Vector:
        if self._links[i].slides:
            return vector
        x, y, z = self._named(name, vector)
        c, s = Polynomial.of(f"c{i + 1}"), Polynomial.of(f"s{i + 1}") * sense
        return _vector(c * x - s * y, s * x + c * y, z)

    def _all_named(self, letters: str, i: int, vectors: Any) -> tuple[Vector, Vector, Vector]:
        a, b, c = (self._named(f"{n}{i + 1}", v) for n, v in zip(letters, vectors, strict=True))
        return a, b, c

    def _named(self, name: str, vector: Vector) -> Vector:
        """The same vector, with each entry a constant or a multiple of one name."""
        entries = list(vector)
        for k, entry in enumerate(entries):
            if len(entry.weights) > 1 or any(len(names) > 1 for names in entry.weights):
                entries[k] = name + "xyz"[k]
                self.definitions[entries[k]] = str(entry)
        return _vector(*entries)


def _on_joint(link: Link, motion: _Motion, load: _Load) -> tuple[Polynomial, Polynomial]:
    """The joint's momentum and drive."""
    if link.slides:
        return load.linear[2], (_cross(load.linear, motion.spin) + motion.gravity * load.mass)[2]
    pairs = zip(load[:3], motion, strict=True)
    return load.angular[2], sum((_cross(a, b)[2] for a, b in pairs), Polynomial({}))


def _vector(*entries: Polynomial | str | float) -> Vector:
    return np.array([Polynomial.of(entry) for entry in entries], dtype=object)


def _cross(a: Vector, b: Vector) -> Vector:
    a, b = _vector(*a), _vector(*b)
    return _vector(*(a[k - 2] * b[k - 1] - a[k - 1] * b[k - 2] for k in range(3)))

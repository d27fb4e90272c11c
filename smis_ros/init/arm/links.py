"""The moving links of an arm, as plain numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array

_SYMMETRIC = [[0, 1, 3], [1, 2, 4], [3, 4, 5]]


@dataclass(frozen=True, eq=False)
class Link:
    """A joint with all that is fixed to it, in a frame whose z axis is the joint's.

    Attributes:
        parent: The number of the link that carries it, or -1 for the base.
        limits: The joint's least and greatest position; infinite if it turns without end.
        rotation, origin: Its frame in the parent's, with the joint at 0.
        inertial: Mass, first moment, and inertia about the origin (xx, xy, yy, xz, yz, zz).
        end: The furthest point that the URDF places on it: the next joint, or the tool.
    """

    name: str
    joint: str
    parent: int
    slides: bool
    limits: tuple[float, float]
    rotation: Array
    origin: Array
    inertial: Array
    end: Array

    @property
    def mass(self) -> float:
        return float(self.inertial[0])

    @property
    def moment(self) -> Array:
        return self.inertial[1:4]

    @property
    def inertia(self) -> Array:
        return self.inertial[4:][_SYMMETRIC]


def chain_to(links: Sequence[Link], last: int) -> list[int]:
    """The numbers of the links from the base to that one."""
    chain = []
    while last >= 0:
        chain.append(last)
        last = links[last].parent
    return chain[::-1]


def longest_chain(links: Sequence[Link]) -> list[int]:
    """The arm proper, among a robot's branches."""
    return max((chain_to(links, i) for i in range(len(links))), key=len)


def point_mass(place: Array) -> Array:
    """The `Link.inertial` of one kilogram at that place."""
    inertia = place @ place * np.eye(3) - np.outer(place, place)
    return np.concatenate([[1.0], place, inertia[np.tril_indices(3)]])

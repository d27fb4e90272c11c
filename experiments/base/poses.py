"""Poses in the plane."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple


class Pose(NamedTuple):
    """A position as ``x + iy``, in metres, and a heading in radians."""

    place: complex = 0j
    yaw: float = 0.0

    def then(self, step: Pose) -> Pose:
        """Where a step that is given in this pose's frame ends."""
        return Pose(self.place + step.place * cmath.rect(1, self.yaw), self.yaw + step.yaw)

    def inverse(self) -> Pose:
        """The origin, seen from this pose."""
        return Pose(-self.place * cmath.rect(1, -self.yaw), -self.yaw)

    def to(self, other: Pose) -> Pose:
        """The step from this pose to the other, with its turn within ±π."""
        step = self.inverse().then(other)
        return Pose(step.place, math.remainder(step.yaw, math.tau))

    def driven(self, speed: float, turn: float, seconds: float) -> Pose:
        """The pose after a short arc."""
        return self.then(Pose(cmath.rect(speed * seconds, turn * seconds / 2), turn * seconds))

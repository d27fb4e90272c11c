"""What a joint's motor and gears take of its effort. With `v` the motor's speed::

    rotor · v' + viscous · v + offset
        + (dry + film · √|v| + gears · |effort of the links|) · tanh(v / creep)

At standstill, dry friction may have any value up to its full size, either way.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.arm.links import Link

# Speeds in rad/s; a sliding joint's are a tenth of these, in m/s. Lower ones are sharper in slow
# motion, but let the noise of a velocity pass for motion.
_CREEP, _STANDSTILL = 0.005, 0.03


class Motor(NamedTuple):
    """It turns with `joint`, and in a coupled wrist also with (+1) or against (-1) its parent."""

    joint: int
    parent: int = -1
    sense: int = 0

    def of(self, values: Array) -> Array:
        """Its speed or acceleration, from the joints' by row."""
        return np.asarray(values[:, self.joint] + self.sense * values[:, self.parent])


class Losses(NamedTuple):
    """The factors of one motor's terms in a joint's effort."""

    rotor: float
    viscous: float
    dry: float
    film: float


class Friction(NamedTuple):
    """That of one joint. Its own motor comes first."""

    motors: dict[Motor, Losses]
    gears: float
    offset: float


def motors_of(links: Sequence[Link]) -> list[Motor]:
    """Each joint's own, and those that could couple it to its parent."""
    motors = [Motor(i) for i in range(len(links))]
    for i, link in enumerate(links):
        if link.parent >= 0 and not (link.slides or links[link.parent].slides):
            motors += [Motor(i, link.parent, sense) for sense in (1, -1)]
    return motors


def creep_speed(link: Link) -> float:
    """The speed over which dry friction builds up."""
    return _CREEP / 10 if link.slides else _CREEP


def standstill_speed(link: Link) -> float:
    """The speed from which dry friction surely opposes the motion."""
    return _STANDSTILL / 10 if link.slides else _STANDSTILL


def direction(speed: Array, link: Link) -> Array:
    """The share of dry friction that is expected."""
    return np.asarray(np.tanh(speed / creep_speed(link)))


def standstill(speed: Array, link: Link) -> Array:
    """The share of dry friction that is unknown."""
    return np.asarray(np.maximum(1 - np.abs(speed) / standstill_speed(link), 0.0))

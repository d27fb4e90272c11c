"""The motion of the one body."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled.fitting import size, without
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN

# A sideways speed below this share of the forward one is a slide or noise, not a way to move.
LEAST_SIDEWAYS = 0.2
_LEAST_SPEED, _LEAST_TURN = 0.005, 0.025  # rms in m/s and rad/s; less is a sensor's drift
_HIGHWAY = (3.0, 50.0)  # m/s; here the turn is tiny, but its sideways acceleration is not
_LEAST_SWERVE = 0.03  # m/s²


@dataclass(frozen=True)
class Motion:
    """The body's speeds on the grid.

    Attributes:
        in_metres: Whether the speeds are in m/s. Otherwise they are in the wheels' own unit.
        in_radians: Whether the turn is in rad/s. Otherwise it is the difference of the two sides.
    """

    speed: Array
    turn: Array
    sideways: Array | None = None
    in_metres: bool = True
    in_radians: bool = True

    @property
    def axes(self) -> dict[str, Array]:
        """The ways in which it moves."""
        across = {} if self.sideways is None else {SIDEWAYS: self.sideways}
        return {SPEED: self.speed, TURN: self.turn, **across}


def moves(motion: Motion) -> bool:
    """Whether it is more than some sensor's noise."""
    if not motion.in_radians:  # A straight drive with one side's sign wrong looks like a spin.
        return size(motion.speed) > _LEAST_TURN * size(motion.turn)
    if not motion.in_metres:
        return size(motion.speed) > 0
    return size(motion.speed) > _LEAST_SPEED or (size(motion.speed) > 0 and turns(motion))


def turns(motion: Motion) -> bool:
    """Whether it turns, beyond a gyro's drift."""
    return _is_turn(_less_drift(motion), motion)


def steers(motion: Motion) -> bool:
    """Whether it turns in a way that the speed does not explain. One circle gives no geometry."""
    return turns(motion) and _is_turn(without(_less_drift(motion), [motion.speed]), motion)


def reverses(speed: Array) -> bool:
    """Whether it is negative nearly all the time. No robot drives so, so its sign is wrong."""
    return bool(np.nansum(speed) < -0.7 * np.nansum(np.abs(speed)))


def _less_drift(motion: Motion) -> Array:
    drift = np.nanmedian(motion.turn) if motion.in_radians else 0.0
    return np.asarray(motion.turn - np.clip(drift, -_LEAST_TURN, _LEAST_TURN))


def _is_turn(turn: Array, motion: Motion) -> bool:
    if not motion.in_radians:
        return size(turn) > _LEAST_TURN * size(motion.speed)
    speed = size(motion.speed)
    is_on_highway = _HIGHWAY[0] < speed < _HIGHWAY[1] and size(turn) * speed > _LEAST_SWERVE
    return size(turn) > _LEAST_TURN or is_on_highway

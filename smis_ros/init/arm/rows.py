"""An arm's motion as short means, in which the noise of its accelerations has mostly cancelled."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.init.arm.friction import Motor, direction, motors_of, standstill
from smis_ros.init.arm.links import Link

STILL = 0.02  # rad or m of travel
ROW_SECONDS = 0.1  # Longer means are less noisy, but blur a fast motion.
_MOST_ROWS = 3000  # More cost time, and change the fit little.


class Motion(NamedTuple):
    """By step and joint, as the monitor reads them. NaN in gaps, and for an effort not recorded."""

    position: Array
    velocity: Array
    acceleration: Array
    effort: Array


class Rows(NamedTuple):
    """Means of a `Motion`, in order of time.

    Attributes:
        watched: The numbers of the joints that have an effort. `effort` has only their columns.
        directions, standstills: The means of those functions of each possible motor's speed.
    """

    position: Array
    velocity: Array
    acceleration: Array
    effort: Array
    watched: Index
    directions: dict[Motor, Array]
    standstills: dict[Motor, Array]

    @property
    def moved(self) -> Mask:
        """By joint, whether it did."""
        return np.asarray(np.ptp(self.position, axis=0) >= STILL)


def rows_of(links: Sequence[Link], motion: Motion, period: float) -> Rows:
    """The means that lack nothing."""
    watched = np.flatnonzero(np.isfinite(motion.effort).any(axis=0))
    steps = max(round(ROW_SECONDS / period), 1)

    def means(values: Array) -> Array:
        whole = values[: len(values) // steps * steps]
        return np.asarray(whole.reshape(-1, steps, *values.shape[1:]).mean(axis=1))

    parts = [means(values) for values in (*motion[:3], motion.effort[:, watched])]
    complete = np.flatnonzero(np.isfinite(np.hstack(parts)).all(axis=1))
    kept = complete[:: len(complete) // _MOST_ROWS + 1]
    speeds = {motor: motor.of(motion.velocity) for motor in motors_of(links)}
    position, velocity, acceleration, effort = (part[kept] for part in parts)
    return Rows(
        position,
        velocity,
        acceleration,
        effort,
        watched,
        {m: means(direction(v, links[m.joint]))[kept] for m, v in speeds.items()},
        {m: means(standstill(v, links[m.joint]))[kept] for m, v in speeds.items()},
    )

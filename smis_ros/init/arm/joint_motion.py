"""Decide how a joint's motion is read: its position's unit, and whether its velocity is of use."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.arm.fields import Reading
from smis_ros.init.arm.links import Link
from smis_ros.init.arm.rows import STILL
from smis_ros.init.arm.sampling import Source, Steps

_PROMPT = 0.015  # s of lag. A later velocity errs more in the efforts than a position's rate does.
_SAME_UNIT = 0.2  # the share by which a velocity may be off, and yet in the position's unit
_WRAP = 5.0  # rad from one sample to the next
_AGREES = 0.5  # the most of a position's rate that its velocity may leave unexplained


class JointSources(NamedTuple):
    """Where a joint's motion comes from.

    Attributes:
        velocity: The reported one, if it agrees with the position.
        lag: The seconds by which that trails the position's rate.
    """

    position: Source
    velocity: Source | None = None
    lag: float = 0.0

    @property
    def is_prompt(self) -> bool:
        """Whether the dynamics use the reported velocity, and not the position's rate."""
        return self.velocity is not None and abs(self.lag) <= _PROMPT

    def keys(self) -> list[dict[str, Any]]:
        """Those of the position, velocity and acceleration, and then of any second velocity.

        If that is the reported one, its rate follows.
        """
        position, velocity = self.position, self.velocity
        if velocity and self.is_prompt:
            return [position.keys(0), velocity.keys(0), velocity.keys(1), position.keys(1)]
        own = [position.keys(order) for order in range(3)]
        return [*own, velocity.keys(0), velocity.keys(1)] if velocity else own

    def read(self, steps: Steps) -> Array:
        """The position, velocity and acceleration, by step."""
        motion = steps.read(self.position)
        if self.velocity and self.is_prompt:
            motion[1:] = steps.read(self.velocity)[:2]
        return motion


def angle_unit(links: Sequence[Link], readings: Sequence[Mapping[str, Reading]]) -> float:
    """A radian; or a degree, if some joint would otherwise be far beyond its limits."""
    for link, own in zip(links, readings, strict=True):
        furthest = max(np.abs(link.limits).max(), math.pi)
        if not link.slides and np.abs(own["position"].track.values).max() > 2 * furthest:
            return math.pi / 180
    return 1.0


def joint_sources(
    link: Link, own: Mapping[str, Reading], unit: float, steps: Steps
) -> JointSources:
    """A first-order filter gives ``rate of the position = scale · (v + lag · v')``."""
    track, sign = own["position"]
    unit = 1.0 if link.slides else unit
    jumps = any(np.abs(np.diff(values)).max(initial=0) * unit > _WRAP for _, values in track.runs)
    endless = math.isinf(link.limits[1]) or (jumps and not link.slides)
    position = Source(track, sign * unit, math.tau / unit if endless else None)
    if "velocity" not in own:
        return JointSources(position)
    reported = Source(own["velocity"].track, own["velocity"].sign * unit)
    if np.ptp(track.values) * unit < STILL:
        return JointSources(position, reported)
    table = np.vstack([steps.read(reported)[:2], steps.read(position)[1]]).T
    table = table[np.isfinite(table).all(axis=1)]
    scale, lead = np.linalg.lstsq(table[:, :2], table[:, 2], rcond=None)[0]
    if np.linalg.norm(table @ [scale, lead, -1]) >= _AGREES * np.linalg.norm(table[:, 2]):
        return JointSources(position)
    factor = np.sign(scale) if abs(abs(scale) - 1) < _SAME_UNIT else scale
    return JointSources(position, Source(reported.track, reported.scale * factor), lead / scale)

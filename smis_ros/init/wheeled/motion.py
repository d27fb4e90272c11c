"""The motion of the one body, and first guesses at it from single sources."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import moving_mean, size, without
from smis_ros.init.wheeled.inventory import Inventory, PoseSeries
from smis_ros.init.wheeled.pins import wheel_of
from smis_ros.init.wheeled.series import Nature, Series

SPEED, SIDEWAYS, TURN = "speed", "sideways", "turn"
# A sideways speed below this share of the forward one is a slide or noise, not a way to move.
LEAST_SIDEWAYS = 0.2
_FASTEST_TURN = 12.0  # rad/s; a gyro that reads more is in degrees
_MOST_GUESSES = 6  # of each sort; each costs a fit of every series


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


def guesses(inventory: Inventory) -> Iterator[Motion]:
    """Motions against which all else can be fitted, the most trustworthy first."""
    gyro = _gyro_turn(inventory)
    twists = list(_twists(inventory.series, gyro))
    pinned = [one for one in inventory.series if wheel_of(one.role)]
    sorts = [
        (motion for nature, motion in twists if nature is Nature.MEASURED),
        (pose_motion(one) for one in inventory.poses if "yaw" in one.rates),
        (motion for nature, motion in twists if nature is not Nature.MEASURED),
        _wheel_pairs(pinned or inventory.series, gyro),
    ]
    for sort in sorts:
        yield from islice((motion for motion in sort if size(motion.speed) > 0), _MOST_GUESSES)


def pose_motion(pose: PoseSeries) -> Motion:
    """The motion of a pose whose heading need not be the direction in which the robot drives."""
    forward, sideways, turn = (pose.rates[part].values for part in ("forward", "sideways", "yaw"))
    angle = mounting_angle(forward, sideways, turn)
    along = math.cos(angle) * forward + math.sin(angle) * sideways
    across = without(math.cos(angle) * sideways - math.sin(angle) * forward, [turn])
    if size(across) > 2 * LEAST_SIDEWAYS * size(along):
        return Motion(forward, turn, sideways)
    return Motion(along, turn)


def mounting_angle(forward: Array, sideways: Array, turn: Array) -> float:
    """The main direction of the travel that no turn explains, from a pose's own heading."""
    travel = np.column_stack([moving_mean(without(one, [turn])) for one in (forward, sideways)])
    travel = travel[np.isfinite(travel).all(axis=1)]
    direction = np.linalg.eigh(travel.T @ travel)[1][:, -1]
    direction *= math.copysign(1, direction[0])
    if _reverses(travel @ direction):
        direction = -direction
    return math.atan2(direction[1], direction[0])


def _reverses(speed: Array) -> bool:
    """Whether it is negative nearly all the time. No robot drives so, so its sign is wrong."""
    return bool(np.nansum(speed) < -0.7 * np.nansum(np.abs(speed)))


def gyro_unit(values: Array) -> float:
    """The rad/s in one unit of a gyro, judged by its size alone."""
    return math.pi / 180 if np.fmax.reduce(np.abs(values)) > _FASTEST_TURN else 1.0


def up_axis(inventory: Inventory, gyro: Sequence[Series]) -> Array | None:
    """The direction of gravity's reaction along a gyro's axes, from the accelerometer beside it."""
    vectors = [axes for axes in inventory.vectors(Nature.ACCELEROMETER) if len(axes) == len(gyro)]
    vectors.sort(key=lambda axes: axes[0].field.source != gyro[0].field.source)
    if len(gyro) != 3 or not vectors:
        return None
    mean = np.array([np.nanmean(axis.values) for axis in vectors[0]])
    has_gravity = np.linalg.norm(mean) > 2 * max(
        np.nanstd(moving_mean(a.values)) for a in vectors[0]
    )
    return np.asarray(mean / np.linalg.norm(mean)) if has_gravity else None


def _gyro_turn(inventory: Inventory) -> Array | None:
    gyros = sorted(inventory.vectors(Nature.GYRO), key=lambda axes: not any(a.role for a in axes))
    if not gyros or inventory.pins.leaves_out("gyro"):
        return None
    axes, up = gyros[0], up_axis(inventory, gyros[0])
    if pinned := [axis for axis in axes if axis.role]:
        values = (pinned[0].sign or 1) * pinned[0].values
    elif up is None:
        values = max((axis.values for axis in axes), key=size)
    else:
        values = np.column_stack([axis.values for axis in axes]) @ up
    return values * gyro_unit(values)


def _twists(series: Sequence[Series], gyro: Array | None) -> Iterator[tuple[Nature, Motion]]:
    """A speed with the turn rate beside it, or with the gyro's."""
    groups = defaultdict(list)
    for one in series:
        is_wheel = names.own_hints(one.field, f"{names.LEFT}|{names.RIGHT}")
        if not (one.is_rate or is_wheel or "joint" in one.field.where):
            groups[one.field.source, one.nature].append(one)
    for (_, nature), group in groups.items():
        sideways = _named(group, r"linear y|vy|lateral|strafe|side\w*")
        turn = _named(group, names.TURN)
        speed = _named([one for one in group if one not in (sideways, turn)], names.SPEED)
        if speed is None or nature in (Nature.GYRO, Nature.ACCELEROMETER):
            continue
        moves_across = sideways and size(sideways.values) > LEAST_SIDEWAYS * size(speed.values)
        across = sideways.values if sideways and moves_across else None
        turns = [turn.values] if turn else []
        for values in [*turns, *([] if gyro is None else [gyro])] or [0 * speed.values]:
            yield nature, Motion(speed.values, values, across)


def _named(group: Sequence[Series], pattern: str) -> Series | None:
    return next((one for one in group if names.own_hints(one.field, pattern)), None)


def _wheel_pairs(series: Sequence[Series], gyro: Array | None) -> Iterator[Motion]:
    """Two fields of one family as the two sides. One of them may be mounted mirrored."""
    families = defaultdict(list)
    for one in series:
        if one.may_be_measured or one.nature is Nature.COMMAND:
            families[names.family(one.field) if not one.role else "", one.is_rate].append(one)
    pairs = []
    for family in families.values():
        family.sort(key=lambda one: (_side(one), not names.hints(one.field, names.REAR)))
        pairs += [(family[0], other, family) for other in family[1:5]]
    pairs.sort(
        key=lambda p: (_side(p[0]) - _side(p[1]), p[0].nature is Nature.COMMAND, p[0].is_rate)
    )
    for left, right, family in pairs:
        alike = left.sign * right.sign or np.sign(np.nansum(left.values * right.values))
        for mirror in (alike, -alike):
            forward = left.sign or (-1 if _reverses(left.values + mirror * right.values) else 1)
            speed = forward * (left.values + mirror * right.values) / 2
            spread = forward * (mirror * right.values - left.values)
            sideways = _mecanum_sideways(family, speed, spread)
            if sideways is not None:
                spread = spread + 2 * sideways
            if gyro is None:
                yield Motion(speed, spread, sideways, in_metres=False, in_radians=False)
            else:
                agree = np.nansum(gyro * without(spread, [speed])) >= 0 or not _side(left)
                yield Motion(speed, gyro if agree else -gyro, sideways, in_metres=False)


def _side(series: Series) -> int:
    if place := wheel_of(series.role):
        return -1 if place.endswith("left") else 1
    return names.side(series.field)


def _mecanum_sideways(family: Sequence[Series], speed: Array, rear_spread: Array) -> Array | None:
    """``(front spread − rear spread) / 4``, if that is large. A spread is right less left."""
    front = [one for one in family if names.hints(one.field, names.FRONT)]
    if len(family) != 4 or sorted(map(_side, front)) != [-1, 1]:
        return None
    spread = sum(_side(one) * np.sign(np.nansum(one.values * speed)) * one.values for one in front)
    sideways = np.asarray(spread - rear_spread) / 4
    return sideways if size(sideways) > LEAST_SIDEWAYS * size(speed) else None

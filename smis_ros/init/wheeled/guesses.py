"""First guesses at the body's motion, each from one source, to which all else is then fitted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import size, without
from smis_ros.init.wheeled.imu import rough_turn
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import LEAST_SIDEWAYS, Motion, moves, reverses
from smis_ros.init.wheeled.pins import wheel_of
from smis_ros.init.wheeled.poses import pose_motion
from smis_ros.init.wheeled.series import Nature, Series

_ALIKE = 0.05  # guesses that differ by less than this share would find the same sources
_MOST_GUESSES = 6  # of each sort; each costs a fit of every series


def guesses(inventory: Inventory) -> list[Motion]:
    """The most trustworthy come first.

    Any two series agree with the motion that is made from them, so they are taken for wheels only
    if no odometry says how the robot moves.
    """
    gyro = rough_turn(inventory)
    twists = [(speed, motion) for speed, motion in _twists(inventory.series, gyro) if moves(motion)]
    measured = [(speed, motion) for speed, motion in twists if speed.nature is Nature.MEASURED]
    poses = (pose_motion(pose) for pose in inventory.poses if "yaw" in pose.rates)
    pinned = [one for one in inventory.series if wheel_of(one.role)]
    sorts: list[Iterable[Motion]] = [
        (motion for _, motion in measured),
        filter(moves, poses),
        (motion for speed, motion in twists if speed.nature is not Nature.MEASURED),
    ]
    if pinned or not any(names.is_of_odometry(speed.field) for speed, _ in measured):
        sorts.append(filter(moves, _wheel_pairs(pinned or inventory.series, gyro)))
        sorts.append(() if gyro is None else _single_wheels(inventory.series, gyro))
    distinct: list[Motion] = []
    for motion in (motion for sort in sorts for motion in islice(sort, _MOST_GUESSES)):
        if not any(_are_alike(motion, other) for other in distinct):
            distinct.append(motion)
    return distinct


def _are_alike(one: Motion, other: Motion) -> bool:
    return one.axes.keys() == other.axes.keys() and all(
        size(values - other.axes[axis]) < _ALIKE * size(values) for axis, values in one.axes.items()
    )


def _twists(series: Sequence[Series], gyro: Array | None) -> Iterator[tuple[Series, Motion]]:
    """Each speed, with the turn rate beside it or else with the gyro's."""
    groups = defaultdict(list)
    for one in series:
        is_wheel = names.own_hints(one.field, f"{names.LEFT}|{names.RIGHT}")
        if not (one.is_rate or is_wheel or "joint" in one.field.where):
            groups[one.field.source, one.nature].append(one)
    for (_, nature), group in groups.items():
        sideways = _named(group, names.SIDEWAYS)
        turn = _named(group, names.TURN)
        speed = _named([one for one in group if one not in (sideways, turn)], names.SPEED)
        if speed is None or nature in (Nature.GYRO, Nature.ACCELEROMETER):
            continue
        moves_across = sideways and size(sideways.values) > LEAST_SIDEWAYS * size(speed.values)
        across = sideways.values if sideways and moves_across else None
        turns = [turn.values] if turn else []
        if gyro is not None and not (turn and nature is Nature.MEASURED):
            turns.append(gyro)
        for values in turns or [0 * speed.values]:
            yield speed, Motion(speed.values, values, across)


def _named(group: Sequence[Series], pattern: str) -> Series | None:
    return next((one for one in group if names.own_hints(one.field, pattern)), None)


def _wheel_pairs(series: Sequence[Series], gyro: Array | None) -> Iterator[Motion]:
    """Two fields of one family as the two sides. One of them may be mounted mirrored.

    Without a gyro, only their names can tell them from the joints of any other machine.
    """
    families = defaultdict(list)
    for one in series:
        is_likely = gyro is not None or _side(one) or names.hints(one.field, names.WHEEL)
        if is_likely and (one.may_be_measured or one.nature is Nature.COMMAND):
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
            forward = left.sign or (-1 if reverses(left.values + mirror * right.values) else 1)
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


def _single_wheels(series: Sequence[Series], gyro: Array) -> Iterator[Motion]:
    """A car or a tricycle may record only its one drive."""
    for one in series:
        is_drive = names.hints(one.field, f"{names.WHEEL}|drive|traction")
        if (
            is_drive
            and one.may_be_measured
            and not (_side(one) or names.hints(one.field, names.STEERING))
        ):
            yield Motion(-one.values if reverses(one.values) else one.values, gyro, in_metres=False)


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

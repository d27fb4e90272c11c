"""Odometry: the body's speeds as its own controller reports them, by a twist or by a pose."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import moving_mean
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import SIDEWAYS, SPEED, TURN, Motion
from smis_ros.init.wheeled.poses import is_localised, wander
from smis_ros.init.wheeled.series import STEP, Nature, Reading, Series
from smis_ros.init.wheeled.speeds import Match, matches
from smis_ros.init.wheeled.wheels import has_turned

SIGNALS = {SPEED: "odom_speed", SIDEWAYS: "odom_sideways", TURN: "odom_turn"}
_PARTS = {SPEED: "forward", SIDEWAYS: "sideways", TURN: "yaw"}
_LOOSEST = 0.4  # of a series' variance, that the reference may leave
_RESTING = 2.0  # seconds of standing that show whether two turn rates share their noise
_SHARED = 0.6  # the correlation from which they do


def find_odometry(inventory: Inventory, motion: Motion) -> dict[str, Reading]:
    """By axis, from the one topic or file that is most like the wheels' own."""
    series = [one for one in _candidates(inventory, motion) if one.role in ("", *SIGNALS.values())]
    by_source: dict[str, dict[str, Match]] = defaultdict(dict)
    for axis in motion.axes:
        if inventory.pins.leaves_out(SIGNALS[axis]) or (axis == TURN and not has_turned(motion)):
            continue
        own = [one for one in series if one.role in ("", SIGNALS[axis])]
        for match in sorted(matches(own, motion, axis, _LOOSEST), key=_directness):
            by_source[match.series.field.source].setdefault(axis, match)
    sources = [found for found in by_source.values() if SPEED in found]
    if not sources:
        return {}
    best = min(sources, key=lambda found: _distance_from_wheels(found, inventory, motion))
    for found in by_source.values():
        best |= {axis: match for axis, match in found.items() if match.series.role}
    return {axis: match.reading() for axis, match in best.items()}


def odometry_motion(odometry: dict[str, Reading], like: Motion) -> Motion:
    """What it says of the body. An axis that it lacks stays as it was."""
    axes = like.axes | {axis: reading.values for axis, reading in odometry.items()}
    return replace(like, speed=axes[SPEED], turn=axes[TURN], sideways=axes.get(SIDEWAYS))


def follows_gyro(turn: Array, speed: Array, gyro: Array) -> bool:
    """Whether a turn rate is computed from a gyro: at rest, it has the same noise."""
    own, other = moving_mean(turn, 0.3), moving_mean(gyro, 0.3)
    is_quiet = (
        moving_mean(np.abs(gyro - np.nanmedian(gyro[speed == 0] if 0 in speed else 0))) < 0.02
    )
    resting = (moving_mean(np.abs(speed)) < 1e-3) & is_quiet & np.isfinite(own + other)
    if resting.sum() * STEP < _RESTING or np.mean(own[resting] != 0) < 0.8:
        return False
    return bool(
        np.ptp(other[resting]) and np.corrcoef(own[resting], other[resting])[0, 1] > _SHARED
    )


def repeats_commands(speed: Reading, commands: Sequence[Reading]) -> bool:
    """Whether its values are the commands' very own, as those of an open-loop controller are."""
    values = speed.main.track.values
    moving = values[values != 0]
    return any(np.isin(moving, one.main.track.values).mean() > 0.95 for one in commands)


def _candidates(inventory: Inventory, motion: Motion) -> list[Series]:
    """The speed beside a localised pose or a fix is computed from that, or is a copy."""
    localised = [pose for pose in inventory.poses if is_localised(pose, motion)]
    messages = {pose.field.source for pose in localised if pose.field.context}
    with_pose = {pose.field.source for pose in inventory.poses}
    is_sure = has_turned(motion)  # Until the robot turns, any one wheel would pass.
    found = [
        one
        for one in inventory.series
        if one.may_be_measured
        and not (one.is_rate and one.field.source in with_pose)
        and (one.role or one.field.source not in messages)
        and (one.role or is_sure or names.hints(one.field, r"odom\w*"))
    ]
    reckoned = [pose for pose in inventory.poses if pose not in localised]
    return found + [pose.rates[part] for pose in reckoned for part in _PARTS.values()]


def _directness(match: Match) -> tuple[bool, bool, bool]:
    return not match.series.role, match.series.is_rate, match.series.nature is Nature.UNKNOWN


def _distance_from_wheels(
    found: dict[str, Match], inventory: Inventory, motion: Motion
) -> tuple[float, ...]:
    """Wheels never move the body in a way that they cannot, and they trail their commands."""
    speed = found[SPEED]
    field = speed.series.field
    poses = [p for p in inventory.poses if p.field.source == field.source and "yaw" in p.rates]
    wanders = min((wander(pose, motion) for pose in poses), default=0.0) > 0.01
    hinted = names.hints(field, names.FILTERED) or names.hints(field, names.OWN_SENSOR)
    direct = _directness(speed)
    return direct[0], wanders, hinted, -len(found), *direct[1:], -speed.fit.delay

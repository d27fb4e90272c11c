"""Odometry: the body's speeds as its own controller reports them, by a twist or by a pose."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import Motion, steers, turns
from smis_ros.init.wheeled.poses import is_localised, wander
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN, Nature, Reading, Series
from smis_ros.init.wheeled.speeds import Match, matches

SIGNALS = {SPEED: "odom_speed", SIDEWAYS: "odom_sideways", TURN: "odom_turn"}
_PARTS = {SPEED: "forward", SIDEWAYS: "sideways", TURN: "yaw"}
_LOOSEST = 0.4  # of a series' variance, that the reference may leave


def find_odometry(inventory: Inventory, motion: Motion) -> dict[str, Reading]:
    """By axis, from the one topic or file that is most like the wheels' own."""
    series = [one for one in _candidates(inventory, motion) if one.role in ("", *SIGNALS.values())]
    by_source: dict[str, dict[str, Match]] = defaultdict(dict)
    for axis in motion.axes:
        if inventory.pins.leaves_out(SIGNALS[axis]) or (axis == TURN and not turns(motion)):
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


def _candidates(inventory: Inventory, motion: Motion) -> list[Series]:
    """The speed beside a localised pose or a fix is computed from that, or is a copy."""
    localised = [pose for pose in inventory.poses if is_localised(pose, motion)]
    with_pose = {pose.field.source for pose in inventory.poses}
    is_sure = steers(motion)  # Until the robot turns, any one wheel would pass.
    found = [
        one
        for one in inventory.series
        if one.may_be_measured
        and not (one.is_rate and one.field.source in with_pose)
        and (one.role or not any(pose.is_beside(one) for pose in localised))
        and (one.role or one.axis or is_sure or names.hints(one.field, r"odom\w*"))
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

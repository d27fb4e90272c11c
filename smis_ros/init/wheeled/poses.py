"""Poses and GPS fixes that do not come from the wheels alone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.survey import has_words
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import Fit, fit, moving_mean, size, snapped, top, without
from smis_ros.init.wheeled.inventory import Inventory, PoseSeries
from smis_ros.init.wheeled.motion import LEAST_SIDEWAYS, Motion, reverses
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, STEP, TURN, Reading

DISTANCE = "distance"
# Sideways travel that a pose has of its own, over the forward travel. Dead reckoning has less than
# the first, and a pose that is measured has more than the second, whatever its frame is called.
_RECKONED, _MEASURED = 0.001, 0.02
_LOOSEST = 0.6  # the share of a pose's rms speed that the other sources may leave
_GROUND_SECONDS = 4.0  # over which a way without a heading is compared; GPS is rough over less
_CREEP = 0.003  # m/s or rad/s that a standing pose may show in a mean
_ASKEW = 0.1  # rad; a heading that is nearer to the direction of travel is not turned


@dataclass(frozen=True)
class Position:
    """A pose or a fix that witnesses the body's motion.

    Attributes:
        readings: Its speed along each axis; or over the ground, as `DISTANCE`, without a heading.
        stride: The metres and radians that the robot moves between a localiser's updates, during
            which its pose follows the odometry.
    """

    label: str
    readings: Mapping[str, Reading]
    error: float
    stride: tuple[float, float] = (0.0, 0.0)


def wander(pose: PoseSeries, motion: Motion) -> float:
    """Its sideways speed that the body's motion does not explain, over the forward speed.

    The product is what a first-order step of dead reckoning leaves.
    """
    forward, sideways, turn = (pose.rates[part].values for part in ("forward", "sideways", "yaw"))
    known = [forward, turn, forward * turn]
    if motion.sideways is not None and motion.sideways is not sideways:
        known.append(motion.sideways)
    left = fit(sideways, known)
    return left.error * size(sideways) / (math.hypot(size(forward), size(sideways)) or 1.0)


def is_localised(pose: PoseSeries, motion: Motion) -> bool:
    """Whether it is surely more than dead reckoning. By REP 105, that is in the frame `odom`."""
    if "yaw" not in pose.rates or pose.updates is not None:
        return True
    frame = pose.pose.frame
    if has_words(frame, r"odom\w*"):
        return False
    if frame and names.hints(pose.field, names.OWN_SENSOR):
        return True
    return _trembles(pose) or wander(pose, motion) > (_RECKONED if frame else _MEASURED / 4)


def _trembles(pose: PoseSeries) -> bool:
    """A measured pose moves every way while the robot stands, and a reckoned one never sideways."""
    forward, sideways = (np.abs(pose.rates[part].values) for part in ("forward", "sideways"))
    standing = np.ones(len(forward), bool)
    for rate in pose.rates.values():
        standing &= np.abs(moving_mean(rate.values)) < 0.05 * top(rate.values) + _CREEP
    standing &= np.isfinite(forward)
    if standing.sum() * STEP < 1:
        return False
    return bool(np.median(sideways[standing]) > 0.3 * np.median(forward[standing]) > 0)


def is_witness(pose: PoseSeries, motion: Motion) -> bool:
    """Whether it has a sensor of its own, and is not the wheels' or a filter's reckoning."""
    if pose.updates is not None:
        return any(map(len, pose.updates))
    if is_localised(pose, motion) or names.hints(pose.field, names.OWN_SENSOR):
        return True
    return not names.hints(pose.field, names.FILTERED) and wander(pose, motion) > _MEASURED


def find_position(
    inventory: Inventory, motion: Motion, signal: str, odometry: Mapping[str, Reading]
) -> Position | None:
    """The best witness for ``pose``, or for ``gps``."""
    pins, taken = inventory.pins, [reading.main for reading in odometry.values()]
    if pins.leaves_out(signal):
        return None
    poses = [
        pose
        for pose in inventory.poses
        if pose.pose.is_fix == (signal == "gps")
        and not any(pose.is_beside(series) for series in taken)
        and (
            pose.pose.label == pins.poses[signal]
            if signal in pins.poses
            else is_witness(pose, motion)
        )
    ]
    found = [_position(pose, motion, inventory) for pose in poses]
    good = [position for position in found if position.error < _LOOSEST]
    return min(good, key=_preference, default=None)


def _preference(position: Position) -> tuple[bool, bool, float, float]:
    """What the robot navigates by comes first. Then a heading, a steady stream and a close fit."""
    track = next(iter(position.readings.values())).main.track
    slowness = round(math.log2(max(float(track.intervals.max()), 0.25)))
    return (
        "parent" not in track.field.where,
        DISTANCE in position.readings,
        slowness,
        position.error,
    )


def _position(pose: PoseSeries, motion: Motion, inventory: Inventory) -> Position:
    if DISTANCE in pose.rates:
        ground = np.hypot(motion.speed, 0.0 if motion.sideways is None else motion.sideways)
        found = ground_fit(pose.rates[DISTANCE].values, ground)
        reading = Reading.of(pose.rates[DISTANCE], _metres(found.coefficients[0], motion))
        return Position(pose.pose.label, {DISTANCE: reading}, found.error)
    forward, sideways, yaw = (pose.rates[part] for part in ("forward", "sideways", "yaw"))
    axes = list(motion.axes.values())
    ahead, across = (fit(one.values, axes).coefficients[0] for one in (forward, sideways))
    angle, unit = math.atan2(across, ahead), _metres(math.hypot(ahead, across), motion)
    readings = {SPEED: Reading.of(forward, unit), SIDEWAYS: Reading.of(sideways, unit)}
    if abs(angle) > _ASKEW:
        cos, sin = unit * math.cos(angle), unit * math.sin(angle)
        readings[SPEED] = Reading([(forward, cos), (sideways, sin)])
        readings[SIDEWAYS] = Reading([(forward, -sin), (sideways, cos)])
    readings[TURN] = Reading.of(yaw)
    error = fit(readings[SPEED].values, axes).error
    return Position(pose.pose.label, readings, error, _stride(pose, motion, inventory))


def ground_fit(rate: Array, ground_speed: Array) -> Fit:
    """``rate ≈ gain · ground_speed + at_rest``. A steady speed cannot tell the two apart."""
    varies = np.nanstd(moving_mean(ground_speed, _GROUND_SECONDS)) > size(ground_speed) / 4
    return fit(rate, [ground_speed, np.full(len(rate), float(varies))], _GROUND_SECONDS)


def _metres(per_metre: float, motion: Motion) -> float:
    """Some motion capture counts millimetres."""
    is_milli = motion.in_metres and snapped(per_metre, (1000.0,), 2.0) == 1000
    return 0.001 if is_milli else 1.0


def _stride(pose: PoseSeries, motion: Motion, inventory: Inventory) -> tuple[float, float]:
    if pose.updates is None:
        return 0.0, 0.0
    rows = inventory.grid.rows(pose.updates)
    if len(rows) < 2:
        return 0.0, 0.0
    moved = (np.nancumsum(values)[rows] * STEP for values in (motion.speed, motion.turn))
    metres, radians = (float(np.quantile(np.abs(np.diff(one)), 0.9)) for one in moved)
    return metres, radians


def pose_motion(pose: PoseSeries) -> Motion:
    """The motion of a pose whose heading need not be the direction in which the robot drives."""
    forward, sideways, turn = (pose.rates[part].values for part in ("forward", "sideways", "yaw"))
    angle = _mounting_angle(forward, sideways, turn)
    along = math.cos(angle) * forward + math.sin(angle) * sideways
    across = without(math.cos(angle) * sideways - math.sin(angle) * forward, [turn])
    if size(across) > 2 * LEAST_SIDEWAYS * size(along):
        return Motion(forward, turn, sideways)
    return Motion(along, turn)


def _mounting_angle(forward: Array, sideways: Array, turn: Array) -> float:
    """The main direction of the travel that no turn explains, from a pose's own heading."""
    travel = np.column_stack([moving_mean(without(one, [turn])) for one in (forward, sideways)])
    travel = travel[np.isfinite(travel).all(axis=1)]
    direction = np.linalg.eigh(travel.T @ travel)[1][:, -1]
    direction *= math.copysign(1, direction[0])
    if reverses(travel @ direction):
        direction = -direction
    return math.atan2(direction[1], direction[0])

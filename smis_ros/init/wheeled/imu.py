"""The IMU: its turn about the vertical, and what shows that the base is level."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import fit, moving_mean, size, snapped, top
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import Motion
from smis_ros.init.wheeled.series import STEP, TURN, Nature, Reading, Series
from smis_ros.init.wheeled.speeds import Match, matches

GRAVITY = 9.81
_LOOSEST = 0.75  # of a gyro's variance; a skid drive's turn follows its wheels only roughly
_LOOSEST_UNTYPED = 0.2
_FASTEST_TURN = 12.0  # rad/s; a gyro that reads more is in degrees
_NEGLIGIBLE = 0.07  # an axis' share in a direction; leaving it out keeps a signal to one field
# A base is being handled while it tilts faster than this, in rad/s over half a second, and for so
# many seconds around that. Less would leave more of a rough drive out of the fits.
_TIPPING, _HANDLING = 0.2, 1.5
_MOST_HANDLED = 0.5  # of a recording; more is a rough ground, or a robot that balances


@dataclass(frozen=True)
class Imu:
    """Readings in rad/s and m/s², along the body's axes.

    Attributes:
        bias: What the gyro read at rest, which `gyro` has had removed.
        level: Those of ``roll_rate``, ``pitch_rate`` and ``vertical_accel`` that it has.
        heading: The rate of its orientation's yaw, if it has one.
    """

    gyro: Reading
    bias: float
    level: Mapping[str, Reading]
    heading: Array | None


def find_imu(inventory: Inventory, motion: Motion, taken: Collection[str]) -> Imu | None:
    """`taken` are the topics or files of the odometry and poses, whose turn rates are no gyro's."""
    if inventory.pins.leaves_out("gyro"):
        return None
    typed = [one for one in inventory.series if one.nature is Nature.GYRO]
    others = [o for o in inventory.series if o.may_be_measured and o.field.source not in taken]
    others = [o for o in others if not names.is_of_wheel(o.field)]  # in a spin, one would pass
    headings = [pose.rates["yaw"].values for pose in inventory.poses if "yaw" in pose.rates]
    others = [
        o for o in others if not any(np.allclose(o.values, h, equal_nan=True) for h in headings)
    ]
    candidates = [one for one in typed if one.role] or typed
    found = [_centred_match(one, motion) for one in candidates]
    found = sorted((m for m in found if m.fit.unexplained < _LOOSEST), key=_weakness)
    found = found or sorted(
        matches([one for one in others if not one.role], motion, TURN, _LOOSEST_UNTYPED),
        key=lambda match: match.series.is_rate,
    )
    if not found:
        return None
    best = found[0]
    axes = next((v for v in inventory.vectors(Nature.GYRO) if best.series in v), [best.series])
    up = _turning_axis(inventory, axes, best, motion)
    along = Reading([(axis, share) for axis, share in zip(axes, up, strict=True) if share])
    unit = _unit(along, best, motion)
    gyro, bias = along.times(unit), _at_rest(along.values * unit, motion)
    level = _tilt_rates(axes, up, unit, motion) | _vertical(inventory, axes)
    beside = (o for o in inventory.series if o.field.source == best.series.field.source)
    heading = next((o.values for o in beside if o.is_rate and o.field.label.endswith("yaw")), None)
    return Imu(replace(gyro, zero=bias), bias, level, heading)


def _centred_match(series: Series, motion: Motion) -> Match:
    return Match(series, TURN, fit(series.values, [motion.turn, np.ones(len(motion.turn))]))


def _weakness(match: Match) -> tuple[float, float]:
    """Of the axes that follow the turn about as well, the one with most of it."""
    return round(match.fit.unexplained, 1), -abs(match.fit.coefficients[0])


def _turning_axis(
    inventory: Inventory, axes: Sequence[Series], best: Match, motion: Motion
) -> Array:
    """The unit vector about which the gyro turns when the robot turns left."""
    sign = np.sign(best.fit.coefficients[0])
    up = np.array([sign * (axis is best.series) for axis in axes])
    if len(axes) == 3 and not best.series.role:
        gravity = _up_axis(inventory, axes)
        fitted = np.array([_centred_match(axis, motion).fit.coefficients[0] for axis in axes])
        up = fitted if gravity is None else gravity * np.sign(gravity @ fitted)
    return _simplified(up)


def _simplified(direction: Array) -> Array:
    unit = direction / np.linalg.norm(direction)
    unit = np.where(np.abs(unit) < _NEGLIGIBLE, 0.0, unit)
    return np.asarray(unit / np.linalg.norm(unit))


def _unit(along: Reading, best: Match, motion: Motion) -> float:
    if not motion.in_radians:
        return _gyro_unit(along.values)
    whole = best._replace(fit=fit(along.values, [motion.turn, np.ones(len(motion.turn))]))
    return abs(whole.reading().terms[0][1])


def _at_rest(gyro: Array, motion: Motion) -> float:
    """The gyro's median while the body stands; 0 if it never does, or if that is tiny."""
    still = np.ones(len(gyro), bool)
    for values in motion.axes.values():
        still &= moving_mean(np.abs(values)) <= 0.03 * top(values)
    readings = moving_mean(gyro)[still]
    readings = readings[np.isfinite(readings)]
    bias = float(np.median(readings)) if len(readings) > 20 else 0.0
    return bias if abs(bias) > 0.001 else 0.0


def _tilt_rates(
    axes: Sequence[Series], up: Array, unit: float, motion: Motion
) -> dict[str, Reading]:
    """The gyro's two other axes, less their share of the turn."""
    if len(axes) != 3:
        return {}
    main = int(np.argmax(np.abs(up)))
    others = [place for place in range(3) if place != main]
    found = {}
    for name, place in zip(("roll_rate", "pitch_rate"), others, strict=True):
        direction = _simplified(np.eye(3)[place] - up[place] * up)
        terms = [(axis, unit * share) for axis, share in zip(axes, direction, strict=True) if share]
        found[name] = Reading(terms, _at_rest(Reading(terms).values, motion))
    return found


def _vertical(inventory: Inventory, gyro: Sequence[Series]) -> dict[str, Reading]:
    """The specific force along gravity, in whatever unit that was recorded."""
    vectors = inventory.vectors(Nature.ACCELEROMETER)
    for axes in sorted(vectors, key=lambda axes: axes[0].field.source != gyro[0].field.source):
        mean = np.array([np.nanmean(axis.values) for axis in axes])
        if np.linalg.norm(mean) > 3 * max(
            size(a.values - m) for a, m in zip(axes, mean, strict=True)
        ):
            up = _simplified(mean)
            unit = snapped(GRAVITY / float(up @ mean), (1.0, GRAVITY), 1.2)
            terms = [(axis, unit * share) for axis, share in zip(axes, up, strict=True) if share]
            return {"vertical_accel": Reading(terms)}
    return {}


def on_the_ground(inventory: Inventory) -> Inventory:
    """Without the seconds in which the base is carried, as many a recording starts or ends.

    A hand turns it faster than its wheels do, which would outweigh all of the driving in a fit.
    """
    for axes in inventory.vectors(Nature.GYRO):
        if (up := _up_axis(inventory, axes)) is None:
            continue
        rates = np.column_stack([moving_mean(axis.values, 0.5) for axis in axes])
        rates = (rates - np.nanmedian(rates, axis=0)) * _gyro_unit(rates.ravel())
        tipping = np.linalg.norm(np.cross(rates, up), axis=1) > _TIPPING
        handled = maximum_filter1d(tipping, 2 * round(_HANDLING / STEP) + 1)
        return inventory.without(handled) if handled.mean() < _MOST_HANDLED else inventory
    return inventory


def rough_turn(inventory: Inventory) -> Array | None:
    """The turn rate by a gyro alone, before any motion is known; None if there is no gyro."""
    gyros = sorted(inventory.vectors(Nature.GYRO), key=lambda axes: not any(a.role for a in axes))
    if not gyros or inventory.pins.leaves_out("gyro"):
        return None
    axes, up = gyros[0], _up_axis(inventory, gyros[0])
    if pinned := [axis for axis in axes if axis.role]:
        values = (pinned[0].sign or 1) * pinned[0].values
    elif up is None:
        values = max((axis.values for axis in axes), key=size)
    else:
        values = np.column_stack([axis.values for axis in axes]) @ up
    return values * _gyro_unit(values)


def _gyro_unit(values: Array) -> float:
    """The rad/s in one unit of a gyro, judged by its size alone."""
    return math.pi / 180 if np.fmax.reduce(np.abs(values)) > _FASTEST_TURN else 1.0


def _up_axis(inventory: Inventory, gyro: Sequence[Series]) -> Array | None:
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

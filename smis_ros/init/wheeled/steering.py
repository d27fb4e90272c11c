"""Find a steering angle, or its command: ``turn ≈ speed · angle / wheelbase``."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import Fit, fit, moving_mean, top
from smis_ros.init.wheeled.motion import Motion
from smis_ros.init.wheeled.series import STEP, Reading, Series
from smis_ros.init.wheeled.speeds import DEGREE

_LOOSEST = 0.45  # the share of the turn's variance that the steering may leave
_LOOSEST_UNNAMED = 0.15  # the same for a series whose name does not say that it steers
# What the product may leave, over what the series leaves as a plain turn rate. At a steady speed
# the two fit alike, and the name breaks the tie.
_CLEARLY, _AS_WELL, _HAIR = 0.5, 1.5, 0.02
_IS_SPEED = 0.3  # a series of whose rms the speed leaves less is that speed
_SWINGS = 2.5  # times that an unnamed angle must cross its span; more needs a longer drive
_WIDEST = 1.6  # rad; an angle that reads more is in degrees


@dataclass(frozen=True)
class Steering:
    """An angle in radians, positive to the left and 0 straight ahead.

    Attributes:
        wheelbase: In metres, times the steering ratio.
        error: The share of the turn's rms that it leaves.
    """

    angle: Reading
    wheelbase: float
    error: float


def find_steering(series: Iterable[Series], motion: Motion) -> Steering | None:
    """The series that explains the turn best in this way, and better than as a turn rate."""
    found = [steering for one in series if not one.is_rate and (steering := _try(one, motion))]
    found.sort(key=lambda one: (not one.angle.main.role, one.error))
    if len(found) > 1 and not found[0].angle.main.role and _are_sides(found[0], found[1]):
        halves = [one.angle.times(0.5) for one in found[:2]]
        mean = Reading([half.terms[0] for half in halves])
        return _steering(mean, fit(motion.turn, [motion.speed * mean.values, motion.speed]))
    return found[0] if found else None


def _are_sides(one: Steering, other: Steering) -> bool:
    """The inner wheel steers more than the outer one, and their mean is the car's angle."""
    first, second = one.angle.main.field, other.angle.main.field
    return first.source == second.source and names.family(first) == names.family(second)


def _try(series: Series, motion: Motion) -> Steering | None:
    bend = fit(motion.turn, [motion.speed * series.values, motion.speed])
    if bend.unexplained > _LOOSEST or not bend.coefficients[0]:
        return None
    plain = fit(motion.turn, [series.values, motion.speed, np.ones(len(motion.turn))])
    is_named = series.role or names.own_hints(series.field, names.STEERING)
    if not is_named and _may_fit_by_chance(series, motion):
        return None
    most = min(_CLEARLY * plain.unexplained, _LOOSEST_UNNAMED)
    if bend.unexplained > (_AS_WELL * plain.unexplained + _HAIR if is_named else most):
        return None
    in_degrees = names.own_hints(series.field, r"deg\w*|°") or top(series.values) > _WIDEST
    per_unit, drift = bend.coefficients
    unit = float(np.copysign(DEGREE if in_degrees else 1.0, per_unit))
    return _steering(Reading.of(series, unit), bend._replace(coefficients=[per_unit / unit, drift]))


def _may_fit_by_chance(series: Series, motion: Motion) -> bool:
    """On a short drive a position may, or the speed; and so may any turn that two series give."""
    means = moving_mean(series.values)[:: round(1 / STEP)]
    means = means[np.isfinite(means)]
    swings = np.abs(np.diff(means)).sum() > _SWINGS * np.ptp(means)
    is_speed = fit(series.values, [motion.speed]).error < _IS_SPEED
    return is_speed or not (swings and motion.in_radians)


def _steering(angle: Reading, bend: Fit) -> Steering:
    per_radian, drift = bend.coefficients
    return Steering(Reading(angle.terms, -drift / per_radian), 1 / per_radian, bend.error)

"""Each sensor's outputs, their equations, and the errors that one recording cannot show.

Calibration measures the rest. A `peak` here is only a first guess at it, and an `offset` or a
factor under `scale` is the least that it may write.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.figures import rounded
from smis_ros.init.draft import NEGLIGIBLE, Draft, weighted_sum
from smis_ros.init.wheeled import odometry
from smis_ros.init.wheeled.axles import car_wheels
from smis_ros.init.wheeled.body import UNITS, Body
from smis_ros.init.wheeled.fitting import fit, largest_mean, size, top
from smis_ros.init.wheeled.imu import Imu
from smis_ros.init.wheeled.motion import steers
from smis_ros.init.wheeled.poses import DISTANCE, Position, ground_fit
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN, Reading
from smis_ros.init.wheeled.wheels import Wheels

WINDOW = 40  # steps; more see smaller faults, and take longer to design
_ENCODER_NOISE = 0.002  # of the top speed; small, so that other sources are blamed first
# On another floor, the body turns and drives by these shares more or less than its wheels say.
_TURN_SLIP, _FORWARD_SLIP = 0.05, 0.03
# Metres for each radian by which a turn may shift a pose. A localiser updates most often in a turn,
# and each update has its own error. With more, a drift shows later in a turn.
_SWING = 0.02
# Metres or radians by which a pose may always shift against the wheels, as the base rocks on them.
# Motion capture or a simulator may show far less in one run. More hides a larger jump.
_LEAST_SHIFT = 0.02
_TYRES = 0.002  # the share by which one wheel's radius changes against another's, with its load
# On another floor, one side may slip by this share more than the other, and for so many seconds at
# a start, as a caster swings round. More hides a gyro's bias on a narrow robot.
_SIDE_SLIP, _START_SLIP = 0.016, 0.04
_SKEW = 0.02  # seconds by which two topics' timing may differ from run to run
# The same for a pose with a clock of its own, as motion capture has. More hides a small jump while
# the speed changes.
_POSE_SKEW = 0.05
_CALM = 0.3  # seconds over which that error is spread, so that a gyro's noise counts for little
_GYRO_OFFSET = 0.005  # rad/s by which a gyro's bias differs from run to run, at the least
# What a door's threshold or a ramp of 1 in 10 may do, which a level floor does not show. Less would
# see a gentler lift, and take more ramps for one. Calibration only widens these.
_LEVEL_NOISE: Mapping[str, Mapping[str, Any]] = {
    "roll_rate": {"peak": 1.0, "mean": {0.5: 0.2, 1.0: 0.1}, "offset": _GYRO_OFFSET},
    "pitch_rate": {"peak": 1.0, "mean": {0.5: 0.2, 1.0: 0.1}, "offset": _GYRO_OFFSET},
    "vertical_accel": {"peak": 3.0, "mean": {0.5: 0.4, 1.0: 0.2}, "offset": 0.2},
}


def add_sensors(robot: Robot, body: Body, draft: Draft) -> dict[str, list[str]]:
    """Return the outputs of each source, by the name of its fault mode."""
    outputs: dict[str, list[str]] = {}

    def add(mode: str, name: str, reading: Reading, *rest: Any) -> None:
        draft.add_output(name, reading, *rest)
        outputs.setdefault(mode, []).append(name)

    if wheels := robot.wheels:
        turn = "gyro" if robot.imu else ""
        each = car_wheels(wheels, body, draft, turn) if robot.is_car else _wheels(wheels, body)
        for wheel, (equation, noise) in zip(wheels.each, each, strict=True):
            name = f"{wheel.name}_encoder"
            add(name, name, wheels.reading(wheel), "m/s", equation, noise)
    for axis, reading in robot.odometry.items():
        if axis in body.axes:
            equation = _equation(reading.values, body, [axis])
            noise = {"peak": _ENCODER_NOISE * top(reading.values)}
            add("odometry", odometry.SIGNALS[axis], reading, UNITS[axis], equation, noise)
    speed = measured_speed(robot, body, draft)
    if robot.imu and TURN in body.axes:
        add("gyro", "gyro", robot.imu.gyro, "rad/s", *_gyro(robot.imu, body, draft, speed))
    for mode, prefix, position in (("localization", "pose", robot.pose), ("gps", "gps", robot.gps)):
        for name, reading, *rest in _position(position, prefix, body, draft) if position else ():
            add(mode, name, reading, *rest)
    for name, reading in robot.imu.level.items() if robot.imu else ():
        is_force = name == "vertical_accel"
        level = rounded(float(np.nanmedian(reading.values)), 3) if is_force else 0
        unit, noise = "m/s²" if is_force else "rad/s", dict(_LEVEL_NOISE[name])
        noise["mean"] = {max(t, draft.period): bound for t, bound in noise["mean"].items()}
        add("lifted", name, reading, unit, f"{level:g}", noise)
    return outputs


def mean_seconds(draft: Draft) -> list[float]:
    """The lengths of the means that calibration bounds. A mode's own bounds must use the same."""
    return [round((WINDOW - 1) / part) * draft.period for part in (9, 3, 1)]


def errors_of(reading: Reading, body: Body) -> Array:
    """What the body's motion does not explain of a reading."""
    columns = [body.motion.axes[axis] for axis in body.axes]
    if reading.main.field.label.endswith(DISTANCE):
        columns = [_ground_speed(body), np.ones(len(reading.values))]
    return np.asarray(reading.values - np.dot(fit(reading.values, columns).coefficients, columns))


def largest_error(reading: Reading, body: Body, period: float) -> float:
    """The most by which a reading's mean over one period missed its equation."""
    return largest_mean(errors_of(reading, body), period)


def _wheels(wheels: Wheels, body: Body) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each wheel's equation and noise, on a base that is no car."""
    for wheel in wheels.each:
        values = wheels.reading(wheel).values
        noise: dict[str, Any] = {"peak": _ENCODER_NOISE * top(values)}
        if len(wheels.each) > len(body.axes) or not body.rims:
            noise["scale"] = {f"{wheel.name}_encoder": _TYRES}
        yield wheel.name if body.rims else _equation(values, body, body.axes), noise


def _equation(values: Array, body: Body, axes: list[str]) -> str:
    """The fitted sum of these axes, without the terms that add next to nothing."""
    axes = axes if steers(body.motion) else axes[:1]  # One circle cannot tell them apart.
    columns = {axis: body.motion.axes[axis] for axis in axes if axis in body.axes}
    if not columns:
        return "0"
    factors = dict(zip(columns, fit(values, list(columns.values())).coefficients, strict=True))
    parts = {axis: abs(factors[axis]) * size(column) for axis, column in columns.items()}
    least = NEGLIGIBLE * max(parts.values()) / (10 if len(axes) > 1 else 1)
    return weighted_sum({axis: factors[axis] for axis in columns if parts[axis] > least})


def measured_speed(robot: Robot, body: Body, draft: Draft) -> str:
    """The forward speed as a sum of outputs; empty if neither wheels nor odometry give it."""
    if robot.wheels:
        encoders = [f"{wheel.name}_encoder" for wheel in robot.wheels.each]
        return f"({' + '.join(encoders)}) / {len(encoders)}"
    return "odom_speed" if "odom_speed" in draft.signals else ""


def _gyro(imu: Imu, body: Body, draft: Draft, speed: str) -> tuple[str, dict[str, Any]]:
    """Unequal wheels and grip make a robot veer, so the gyro has a share of the speed too."""
    # The offset and the slip are seldom both at their worst, so the one stands in for the other.
    slipping = f"above(gyro, {_GYRO_OFFSET / _TURN_SLIP:g})"
    scale = {slipping: _TURN_SLIP, **_timing("gyro", _SKEW, draft)}
    if speed:
        scale[speed] = _SIDE_SLIP / body.track if body.track else 0.0
        scale |= _timing(speed, _START_SLIP / body.track, draft) if body.track else {}
    noise = {
        "peak": max(largest_error(imu.gyro, body, draft.period) / 2, 0.003),
        "offset": _GYRO_OFFSET + min(abs(imu.bias), 4 * _GYRO_OFFSET),
        "scale": scale,
    }
    return _equation(imu.gyro.values, body, [TURN, SPEED]), noise


def _timing(signal: str, skew: float, draft: Draft) -> dict[str, float]:
    """The error of a reading that comes `skew` seconds before or after this signal."""
    return {f"change({signal}, {_CALM:g})": skew / (_CALM + draft.period / 2)}


def _reckoned(axis: str, body: Body, draft: Draft) -> str:
    """One of the body's speeds as a sum of the wheels' or odometry's outputs; else empty."""
    if axis in body.axes and body.rims and all(f"{w}_encoder" in draft.signals for w in body.rims):
        return body.in_terms_of(axis, "_encoder")
    return odometry.SIGNALS[axis] if odometry.SIGNALS[axis] in draft.signals else ""


def _ground_speed(body: Body) -> Array:
    return np.hypot(body.motion.speed, body.motion.axes[SIDEWAYS] if SIDEWAYS in body.axes else 0)


def _distance_equation(reading: Reading, body: Body) -> str:
    """Noise lengthens the way, also at rest."""
    gain, at_rest = ground_fit(reading.values, _ground_speed(body)).coefficients
    ground = "hypot(speed, sideways)" if SIDEWAYS in body.axes else "abs(speed)"
    return weighted_sum({ground: gain}) + (f" + {at_rest:.3g}" if at_rest > 0 else "")


def _position(
    position: Position, prefix: str, body: Body, draft: Draft
) -> list[tuple[str, Reading, str, str, dict[str, Any]]]:
    """A pose that is not at the middle of the base also moves when that turns."""
    found = []
    for axis, reading in position.readings.items():
        if axis == DISTANCE and SPEED in body.axes:
            axis, equation = SPEED, _distance_equation(reading, body)
        elif axis in body.axes or (axis == SIDEWAYS and {SPEED, TURN} <= set(body.axes)):
            equation = _equation(reading.values, body, [axis, *(a for a in body.axes if a != axis)])
        else:
            continue
        name = f"{prefix}_{axis}"
        scale = {name: _TURN_SLIP if axis == TURN else _FORWARD_SLIP}
        if axis == SIDEWAYS:
            scale = {f"{prefix}_{SPEED}": _FORWARD_SLIP}
        if axis != TURN and TURN in position.readings and TURN in body.axes:
            scale[f"{prefix}_{TURN}"] = _SWING
        if not any(position.stride) and (reckoned := _reckoned(axis, body, draft)):
            scale |= _timing(reckoned, _POSE_SKEW, draft)
        means = {seconds: rounded(_LEAST_SHIFT / seconds, 2) for seconds in mean_seconds(draft)}
        peak = max(largest_error(reading, body, draft.period) / 2, _LEAST_SHIFT / draft.period)
        noise = {"peak": peak, "mean": means, "scale": scale}
        found.append((name, reading, UNITS[axis], equation, noise))
    return found

"""The motors' commands, against each other and against the lift.

Over a few seconds the torques on an aircraft cancel, so each motor keeps its share of the thrust,
but for what the wind takes. The autopilot asks more of a weak one::

    commandᵢ = shareᵢ · thrust + aᵢ · drag_x + bᵢ · drag_y,     thrust = the mean command
    lift     = g + slope · (thrust − 1)

Air that flows across the rotors both tilts and pushes them, and in flight nothing else pushes
sideways. So the accelerometer's x and y tell the wind's torque. The torque that a manoeuvre needs
is given back when it ends, so the long means need no model of it, and commands at 10 Hz will do.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.multirotor.aircraft import GRAVITY, Aircraft, Pick, derived_field
from smis_ros.init.multirotor.flight import CARRIED, Flight, complete, sliding_means
from smis_ros.init.multirotor.floors import Floor

#: Shares of the command in hover. From one flight to the next a battery sits elsewhere, which one
#: or two flights cannot show. Further flights show it themselves, so the floor falls to the least.
_TRIM, _LEAST_TRIM, _FLIGHTS_UNSHOWN = 0.05, 0.02, 2
_GUST = 0.15  # shares of hover times seconds
_LIFT = Floor(0.2 * GRAVITY, 2.0)  # another battery or payload; a landing at 2 m/s
_LIFT_SLOPES = (1.0 * GRAVITY, 2.0 * GRAVITY)  # thrust grows with the command, or with its square
_TURNING = 0.08  # shares of hover that a steady turn of 1 rad/s takes
_PER_WIND = 0.06  # shares of hover for each m/s² of drag: wind also turns it, and slopes are rough
_MOST_WIND, _FASTEST_TURN = 5.0, 3.0  # more excuses nothing more, or a tumble would excuse itself
_ON_GROUND = 0.5  # the imbalance for each share of the thrust that the ground may carry
_UPSET, _SETTLING = 0.25, 1.5  # the same for a change of thrust, as in a take-off, and its seconds
_MATTERS = 0.4  # shares of hover; most aircraft have no more in reserve
_WILD = 5.0  # times the usual imbalance, beyond which the fit leaves a sample out
_FORCE_THAT_MATTERS = 0.6 * GRAVITY
#: Seconds over which the fit averages. Less lets vibration flatten the slopes; more leaves it few
#: gusts to go by. Its errors are taken to be independent after `_MEMORY` seconds.
_SMOOTHING, _MEMORY = 1.2, 3.0
#: The usual size of a slope, in shares of hover. The fit keeps to 0 where the flights do not tell.
_PER_DRAG, _PER_SPEED, _PER_ROTATION = 0.2, 0.05, 0.1
_SHAKE_RATE = 80.0  # Hz; slower commands show the manoeuvres more than a propeller's vibration
#: The shake may reach this many times its highest recorded level, and at least the share of hover
#: that brisk flying gives. With more, a propeller must be further out of balance to be seen.
_SHAKE_MARGIN, _BRISK = 1.5, 0.04


class Regressors(NamedTuple):
    """The drag along x and y by row, its two names in the model, and the usual size of a slope."""

    values: Array
    names: Sequence[str]
    usual: float


def add_balance(aircraft: Aircraft, flight: Flight, draft: Draft, flights: int) -> None:
    """The first outputs of the model, and the modes of the motors and the accelerometer."""
    motors = [f"m{number}" for number in range(1, len(flight.motors) + 1)]
    commands = _usual_commands(flight)
    for number, pick in enumerate(flight.motors, 1):
        _add_input(draft, f"u{number}", pick.keys(), "hover")
    draft.define.add("thrust", f"({' + '.join(draft.inputs)}) / {len(motors)}", "1 is hover")
    unloaded = f"max({CARRIED} - thrust, 0)"
    if flight.clearance:
        _add_input(draft, "height", aircraft.height[0].keys(), "m")
        unloaded += f" + sat(1 - height / {flight.clearance:.3g}, 0, 1)"
    draft.define.add("unloaded", unloaded, "the share of its weight that the ground may carry")
    accelerometer = _specific_force(aircraft, flight)
    drag = _add_drag(aircraft, accelerometer, flight, draft)
    gyro = next((gyro for gyro in aircraft.gyros if not flight.why_unusable(gyro)), [])
    shares, slopes = _fit(commands, drag, flight.values(gyro) if gyro else None, flight)

    trim = max(_TRIM * min(_FLIGHTS_UNSHOWN / flights, 1), _LEAST_TRIM)
    total = " + ".join(draft.inputs[: len(motors)])
    scale = {"unloaded": _ON_GROUND, f"change({total}, {_SETTLING:g})": _UPSET / len(motors)}
    if accelerometer:
        draft.define.add("drag", "hypot(drag_x, drag_y)", "0 is the mean of the recorded flights")
        draft.define.add("wind", f"min(drag + drag^2 / 2, {_MOST_WIND:g})", "the slopes are local")
        scale["wind"] = _PER_WIND
    if gyro:
        _add_input(draft, "turn", gyro[2].keys(), "rad/s")
        draft.define.add("turning", f"min(abs(turn), {_FASTEST_TURN:g})")
        scale["turning"] = _TURNING
    for motor, pick, share, own in zip(motors, flight.motors, shares, slopes, strict=True):
        equation = weighted_sum({"thrust": share, **dict(zip(drag.names, own, strict=True))})
        noise = Floor(trim, _GUST).noise(flight, scale=scale)
        _add_output(draft, f"{motor}_cmd", pick.keys(), "hover", equation, noise)
    effects = _effects(commands, shares)
    if lift := accelerometer[2:] or [p for p in aircraft.lift if not flight.why_unusable([p])]:
        slope = _add_lift(lift[0], commands.mean(axis=1), flight, draft)
        effects = np.vstack([effects, np.full(len(motors), -slope / len(motors))])
    shake = ["shake"] if _add_shake(aircraft, flight, draft) else []

    draft.units["d"] = "hover"
    for motor, effect in zip(motors, effects.T, strict=True):
        keys = {"H": effect.round(3).tolist(), "matters": _MATTERS}
        about = "d is what this motor is asked for more" if motor == motors[0] else ""
        draft.modes.add(motor, keys | ({"sensors": shake} if shake else {}), about)
    if shake:
        draft.modes.add(
            "vibration", {"sensors": shake, "matters": _MATTERS}, "a propeller is out of balance"
        )
    if lift:
        draft.modes.add(
            "all_motors",
            {"sensors": ["lift"], "matters": _FORCE_THAT_MATTERS},
            "or the aircraft is overloaded",
        )
    if accelerometer:
        keys = {"sensors": ["lift"], "actuators": list(drag.names), "rarity": 3}
        keys["matters"] = _FORCE_THAT_MATTERS
        draft.modes.add("accelerometer", keys)
    everything = {"sensors": list(draft.measure.entries), "rarity": 4}
    draft.modes.add("several", everything, "several motors, a collision or a loss of control")


def _usual_commands(flight: Flight) -> Array:
    """NaN near the ground, and where they are so uneven that it may be a crash."""
    commands = flight.values(flight.motors)
    commands[~flight.carried_by_rotors()] = np.nan
    excess = commands - commands.mean(axis=1, keepdims=True)
    sizes = np.abs(excess - np.median(complete(excess), axis=0)).max(axis=1)
    commands[sizes > max(_MATTERS, _WILD * np.nanmedian(sizes))] = np.nan
    return commands


def _add_input(draft: Draft, name: str, keys: Mapping[str, Any], unit: str) -> None:
    draft.inputs.append(name)
    draft.signals[name], draft.units[name] = dict(keys), unit


def _add_output(
    draft: Draft, name: str, keys: Mapping[str, Any], unit: str, equation: str, noise: Any
) -> None:
    draft.measure.add(name, equation)
    draft.measurement.add(name, noise)
    draft.signals[name], draft.units[name] = dict(keys), unit


def _specific_force(aircraft: Aircraft, flight: Flight) -> list[Pick]:
    """In m/s², with z upward. In flight an accelerometer's z is about g, whatever its unit."""
    picks = aircraft.accelerometer
    if not picks:
        return []
    if not (reason := flight.why_unusable(picks)):
        means = np.nanmean(values := flight.values(picks), axis=0)
        if abs(means[2]) > max(2 * np.abs(means[:2]).max(), np.nanstd(values[:, 2])):
            level = [replace(p, zero=mean) for p, mean in zip(picks[:2], means, strict=False)]
            unit = 10 ** round(math.log10(GRAVITY / abs(means[2])))
            unit *= GRAVITY / 10 if unit > 1 else 1
            return [*(p.times(unit) for p in level), picks[2].times(math.copysign(unit, means[2]))]
        reason = "its z does not show gravity"
    aircraft.left_out["accelerometer"] = reason
    return []


def _add_drag(
    aircraft: Aircraft, accelerometer: Sequence[Pick], flight: Flight, draft: Draft
) -> Regressors:
    """Without an accelerometer the air is taken to be still, so the speed stands for the drag."""
    if accelerometer:
        names = ("drag_x", "drag_y")
        for name, pick in zip(names, accelerometer, strict=False):
            _add_input(draft, name, pick.keys(), "m/s^2")
        return Regressors(flight.values(accelerometer[:2]), names, _PER_DRAG)
    if not aircraft.ground_motion or flight.why_unusable(aircraft.ground_motion):
        return Regressors(np.zeros((len(flight.flying), 0)), (), 0.0)
    along_x, along_y, heading = aircraft.ground_motion
    _add_input(draft, "speed_x", along_x.keys(), "m/s")
    _add_input(draft, "speed_y", along_y.keys(), "m/s")
    _add_input(draft, "yaw", heading.keys() | {"wraps": round(math.tau / heading.scale)}, "rad")
    draft.define.add("forward", "speed_x * cos(yaw) + speed_y * sin(yaw)")
    draft.define.add("sideways", "speed_y * cos(yaw) - speed_x * sin(yaw)")
    x, y, yaw = flight.values(aircraft.ground_motion).T
    speeds = (x + 1j * y) * np.exp(-1j * yaw)
    return Regressors(np.c_[speeds.real, speeds.imag], ("forward", "sideways"), _PER_SPEED)


def _fit(
    commands: Array, drag: Regressors, rates: Array | None, flight: Flight
) -> tuple[Array, Array]:
    """Each motor's share and slopes, by ridge regression.

    The body rates and their changes are fitted too, and then dropped. Otherwise the torque that
    tilts the aircraft would be put down to the drag that follows.
    """
    count, thrust = commands.shape[1], commands.mean(axis=1, keepdims=True)
    columns, usual = [thrust, drag.values], [math.inf, *(drag.usual for _ in drag.names)]
    if rates is not None:
        columns += [rates, np.gradient(rates, flight.period, axis=0)]
        usual += [_PER_ROTATION] * 6
    steps = max(round(_SMOOTHING / flight.period), 1)
    y, X = np.hsplit(sliding_means(np.hstack([commands, *columns]), steps), [count])
    slopes = np.zeros((len(drag.names), count))
    if len(y) > 2 * len(usual):
        noise = np.std(y - X @ np.linalg.lstsq(X, y, rcond=None)[0])
        ridge = np.diag(noise * math.sqrt(_MEMORY / flight.period) / np.array(usual))
        targets = np.vstack([y, np.zeros((len(usual), count))])
        slopes = np.linalg.lstsq(np.vstack([X, ridge]), targets, rcond=None)[0][1:][: len(slopes)]
    in_still_air = complete(commands - drag.values @ slopes).mean(axis=0)
    return in_still_air / in_still_air.mean(), slopes.T


def _effects(commands: Array, shares: Array) -> Array:
    """Column i is what the commands gain, beyond their shares, when motor i lacks 1.

    An autopilot makes up for it with thrust and three torques. With more than four motors that
    projects the lack onto the four patterns of its mixer, which the recorded commands span.
    """
    known = complete(commands)
    patterns = np.linalg.svd(known - known.mean(axis=1, keepdims=True), full_matrices=False)[2]
    torques = patterns[: min(len(shares) - 1, 3)]
    return np.asarray(torques.T @ torques + (1 - shares[:, None]) / len(shares))


def _add_lift(pick: Pick, thrust: Array, flight: Flight, draft: Draft) -> float:
    """Returns the slope."""
    known = complete(np.c_[thrust, flight.values([pick])])
    fitted = np.cov(known.T)[0, 1] / max(known[:, 0].var(), 1e-12)
    slope = float(np.clip(fitted, *_LIFT_SLOPES))
    level = np.mean(known[:, 1] - slope * (known[:, 0] - 1))
    noise = _LIFT.noise(flight, scale={"unloaded": slope})
    equation = f"{level:.4g} + {slope:.4g} * (thrust - 1)"
    _add_output(draft, "lift", pick.keys(), "m/s^2", equation, noise)
    return slope


def _add_shake(aircraft: Aircraft, flight: Flight, draft: Draft) -> bool:
    """A damaged propeller is out of balance. That shakes the gyro, and through it the commands.

    The output is their mean change from one sample to the next. Its bounds reach down to 0, so
    that a smoother flight is no fault.
    """
    fields, count = [pick.field for pick in flight.motors], len(flight.motors)
    interval = flight.tracks[fields[0]].interval
    if 1 / interval < _SHAKE_RATE:
        reason = f"the commands come at {1 / interval:.2g} Hz, and would need {_SHAKE_RATE:g}"
        aircraft.left_out["vibration"] = reason
        return False
    if len({(one.source, one.where.get("joint")) for one in fields}) > 1:
        aircraft.left_out["vibration"] = "the commands are not fields of one message"
        return False
    scale = interval / flight.hover / count
    picks = [Pick(derived_field(one, "variation", False), scale, is_rate=True) for one in fields]
    flight.read(picks)
    levels = sliding_means(flight.values(picks), flight.longest).sum(axis=1)
    half = max(_SHAKE_MARGIN * levels.max(initial=0.0), _BRISK) / 2
    keys = picks[0].keys()
    for key in keys.keys() & {"field", "column", "scale"}:
        keys[key] = [pick.keys()[key] for pick in picks]
    noise = Floor(half, 0.0).noise(flight, scale={"unloaded": 4 * half})
    _add_output(draft, "shake", keys, "hover", f"{half:.4g}", noise)
    return True

"""The motors' commands, against each other.

Over a few seconds the torques on an aircraft cancel, so each motor keeps its share of the thrust,
but for what the wind takes. The autopilot asks more of a weak one::

    commandᵢ = shareᵢ · thrust + aᵢ · drag_x + bᵢ · drag_y,     thrust = the mean command

Air that flows across the rotors both tilts and pushes them, and in flight nothing else pushes
sideways. So the accelerometer's x and y tell the wind's torque. The torque that a manoeuvre needs
is given back when it ends, so the long means need no model of it, and commands at 10 Hz will do.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.multirotor.aircraft import GRAVITY, Aircraft, Pick
from smis_ros.init.multirotor.channels import Floor, add_input, add_output
from smis_ros.init.multirotor.flight import CARRIED, Flight, complete, sliding_means
from smis_ros.init.multirotor.forces import Drag, add_drag, add_lift, specific_forces
from smis_ros.init.multirotor.shake import add_shake

#: Shares of the command in hover. From one flight to the next a battery sits elsewhere, which one
#: or two flights cannot show. Further flights show it themselves, so the floor falls to the least.
_TRIM, _LEAST_TRIM, _FLIGHTS_UNSHOWN = 0.05, 0.02, 2
_GUST = 0.15  # shares of hover times seconds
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
#: The usual slope on a body rate or its change. The fit keeps to 0 where the flights do not tell.
_PER_ROTATION = 0.1


def add_balance(aircraft: Aircraft, flight: Flight, draft: Draft, flights: int) -> None:
    """The first outputs of the model, and the modes of the motors and the accelerometer."""
    count, commands = len(flight.motors), _usual_commands(flight)
    _add_thrust(aircraft, flight, draft)
    sideways, upward = specific_forces(aircraft, flight)
    drag = add_drag(aircraft, sideways, flight, draft)
    gyro = next((gyro for gyro in aircraft.gyros if not flight.why_unusable(gyro)), [])
    shares, slopes = _fit(commands, drag, flight.values(gyro) if gyro else None, flight)

    trim = max(_TRIM * min(_FLIGHTS_UNSHOWN / flights, 1), _LEAST_TRIM)
    noise = Floor(trim, _GUST).noise(flight, scale=_add_upsets(count, bool(sideways), gyro, draft))
    for n, pick in enumerate(flight.motors):
        terms = {"thrust": shares[n], **dict(zip(drag.names, slopes[n], strict=True))}
        add_output(draft, f"m{n + 1}_cmd", pick.keys(), "hover", weighted_sum(terms), noise)
    effects = _effects(commands, shares)
    if upward:
        slope = add_lift(upward, commands.mean(axis=1), flight, draft)
        effects = np.vstack([effects, np.full(count, -slope / count)])
    add_shake(aircraft, flight, draft)
    _add_modes(effects, drag.names if sideways else (), draft)


def _add_thrust(aircraft: Aircraft, flight: Flight, draft: Draft) -> None:
    """The commands are the first inputs, and outputs as well, since their mean must be exact."""
    for number, pick in enumerate(flight.motors, 1):
        add_input(draft, f"u{number}", pick.keys(), "hover")
    draft.define.add("thrust", f"({' + '.join(draft.inputs)}) / {len(draft.inputs)}", "1 is hover")
    unloaded = f"max({CARRIED} - thrust, 0)"
    if flight.clearance:
        add_input(draft, "height", aircraft.height[0].keys(), "m")
        unloaded += f" + sat(1 - height / {flight.clearance:.3g}, 0, 1)"
    draft.define.add("unloaded", unloaded, "the share of its weight that the ground may carry")


def _add_upsets(count: int, has_wind: bool, gyro: Sequence[Pick], draft: Draft) -> dict[str, float]:
    """What upsets the balance of a healthy aircraft, as the `scale` of a motor's bounds."""
    total = " + ".join(draft.inputs[:count])
    scale = {"unloaded": _ON_GROUND, f"change({total}, {_SETTLING:g})": _UPSET / count}
    if has_wind:
        draft.define.add("drag", "hypot(drag_x, drag_y)", "0 is the mean of the recorded flights")
        draft.define.add("wind", f"min(drag + drag^2 / 2, {_MOST_WIND:g})", "the slopes are local")
        scale["wind"] = _PER_WIND
    if gyro:
        add_input(draft, "turn", gyro[2].keys(), "rad/s")
        draft.define.add("turning", f"min(abs(turn), {_FASTEST_TURN:g})")
        scale["turning"] = _TURNING
    return scale


def _add_modes(effects: Array, accelerometer: Sequence[str], draft: Draft) -> None:
    """`effects` has a column for each motor, and `accelerometer` names its inputs."""
    outputs, add = list(draft.measure.entries), draft.modes.add
    shake = {"sensors": ["shake"]} if "shake" in outputs else {}
    lift = {"sensors": ["lift"], "matters": _FORCE_THAT_MATTERS}
    draft.units["d"] = "hover"
    for number, effect in enumerate(effects.T, 1):
        about = "d is what this motor is asked for more" if number == 1 else ""
        add(f"m{number}", {"H": effect.round(3).tolist(), **shake, "matters": _MATTERS}, about)
    if shake:
        add("vibration", {**shake, "matters": _MATTERS}, "a propeller is out of balance")
    if "lift" in outputs:
        add("all_motors", lift, "or the aircraft is overloaded")
    if accelerometer:
        add("accelerometer", {**lift, "actuators": list(accelerometer), "rarity": 3})
    about = "several motors, a collision or a loss of control"
    add("several", {"sensors": outputs, "rarity": 4}, about)


def _usual_commands(flight: Flight) -> Array:
    """NaN near the ground, and where they are so uneven that it may be a crash."""
    commands = flight.values(flight.motors)
    commands[~flight.carried_by_rotors()] = np.nan
    excess = commands - commands.mean(axis=1, keepdims=True)
    sizes = np.abs(excess - np.median(complete(excess), axis=0)).max(axis=1)
    commands[sizes > max(_MATTERS, _WILD * np.nanmedian(sizes))] = np.nan
    return commands


def _fit(commands: Array, drag: Drag, rates: Array | None, flight: Flight) -> tuple[Array, Array]:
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

"""The commands as inputs, and the equations by which the states follow them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.tracks import Track
from smis_ros.init.wheeled import commands
from smis_ros.init.wheeled.body import UNITS, Body
from smis_ros.init.wheeled.fitting import snapped, top
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.response import (
    Loop,
    Response,
    held,
    least_obeyed,
    measure_response,
    measure_wheel_limit,
    with_limit,
)
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN, Reading
from smis_ros.init.wheeled.wheel_limit import WheelLimit

# With another load or battery, the motion may miss its command by this share. Less would see a
# weaker motor, and take a heavy load for one.
_LOAD = 0.1
_RAMP = 0.3  # and by this share of a recent change of command, whose ramp may be a new one
# Radians for each metre by which a base may veer, as one wheel falls behind the other. Where the
# wheels are recorded, each has its own `_LOAD`. At top speed it is at most this share of the top
# turn, since with more the turn would not be watched at speed.
_VEER, _VEER_OF_TURN = 0.1, 0.05
_DELAY_DOUBT = 0.05  # seconds either way
_ARMS = (0.05, 0.5)  # metres; half the track of a base whose wheels are not recorded
_AS_ASKED = 1.25  # within this factor of its command, a motion's bounds go by the command itself
_SILENT = 0.1  # of the time; a stream with longer silences, all obeyed, is sent only on a change


class Asked(NamedTuple):
    """What the commands ask of one axis: as a sum of the inputs, and as recorded."""

    inputs: Mapping[str, float]
    reading: Reading


def add_commands(robot: Robot, body: Body, draft: Draft, inventory: Inventory) -> dict[str, str]:
    """Return the name of the parameter `pull` of each state that follows a command."""
    inputs, asked = _asked(robot, body)
    groups = [list(asked)] if body.rims and asked else [[axis] for axis in asked]
    loops = _loops(asked, body)
    responses = _responses(groups, loops, inventory)
    commanded = {axis: weighted_sum(own.inputs) for axis, own in asked.items()}
    if limit := _wheel_limit(groups, loops, responses, robot, inventory):
        loops = with_limit(loops, limit, inventory.grid)
        responses = _responses(groups, loops, inventory)
        commanded = limit.declare(commanded[SPEED], commanded[TURN], draft)
    timeout = min((response.timeout for response in responses), default=math.inf)
    recorded = {
        axis: held(asked[axis].reading, inventory.grid, response.delay, timeout)
        for axes, response in zip(groups, responses, strict=True)
        for axis in axes
    }
    if math.isfinite(timeout):
        draft.assumed.append(f"The base drops its commands after {timeout:g} s of silence.")
    pulls: dict[str, str] = {}
    for axes, own in zip(groups, responses, strict=True):
        response = replace(own, timeout=timeout)
        prefix = "turn" if axes == [TURN] else "sideways" if axes == [SIDEWAYS] else "motor"
        pull = add_response(draft, prefix, response)
        for name in dict.fromkeys(name for axis in axes for name in asked[axis].inputs):
            if name not in draft.inputs:
                add_command(draft, name, *inputs[name], response)
        goals = {
            axis: gain * np.clip(loops[axis].asked(inventory.grid, response), -most, most)
            for axis, gain, most in zip(axes, response.gains, response.limits, strict=True)
        }
        shares = {a: snapped(top(goals[a]) / top(recorded[a]), (1.0,), _AS_ASKED) for a in axes}
        _define_asked({axis: commanded[axis] for axis in axes}, response, draft)
        for state, row in (body.rims or {axes[0]: {axes[0]: 1.0}}).items():
            pulls[state] = pull
            _follow(state, {axis: row[axis] for axis in axes}, pull, draft)
            weights = {axis: row[axis] * shares[axis] for axis in axes}
            values = np.asarray(sum(weights[axis] * recorded[axis] for axis in axes))
            motion = np.asarray(sum(row[axis] * body.motion.axes[axis] for axis in axes))
            body.fastest[state] = top(motion)
            command = _as_inputs(weights, asked)
            noise = following_noise(command, values, response, pull)
            noise["scale"][f"below({command}, {least_obeyed(values, motion):.2g})"] = pull
            if state == TURN and SPEED in asked:
                veer = min(_VEER, _VEER_OF_TURN * top(motion) / top(recorded[SPEED]))
                noise["scale"][weighted_sum(asked[SPEED].inputs)] = f"{veer:.2g} * {pull}"
            for key, effects in _untried(asked, recorded, body):
                if factor := max(abs(row[axis] * effects.get(axis, 0)) for axis in axes):
                    noise["scale"][key] = weighted_sum({pull: factor})
            draft.process.add(state, noise)
    for axis in body.axes:
        if axis not in asked and not (robot.is_car and axis == TURN):
            draft.free_motions.append(body.effect(axis))
    return pulls


def add_response(draft: Draft, prefix: str, response: Response) -> str:
    """Declare a lag, and return the name of its pull."""
    draft.parameters.add(f"{prefix}_lag", response.lag, "s")
    about = "the share of the way to a command that one step goes"
    draft.parameters.add(f"{prefix}_pull", f"1 - exp(-period / {prefix}_lag)", about)
    timing = f"{prefix}_delay = {response.delay:.2g} s and {prefix}_lag = {response.lag:.2g} s"
    draft.assumed.append(f"{timing}: its response.")
    return f"{prefix}_pull"


def add_command(draft: Draft, name: str, reading: Reading, unit: str, response: Response) -> None:
    """Declare an input, when it acts, and what holds when it stops coming."""
    draft.add_input(name, reading, unit, _silence(reading.main.track, response.timeout))
    draft.delays.add(name, [max(response.delay - _DELAY_DOUBT, 0.0), response.delay + _DELAY_DOUBT])


def following_noise(asked: str, values: Array, response: Response, pull: str) -> dict[str, Any]:
    """The bound on what a state's equation misses per step. `asked` has these recorded values."""
    return {
        "peak": f"{0.02 * top(values):.2g} * {pull}",
        "scale": {
            asked: f"{_LOAD} * {pull}",
            f"change({asked}, {2 * response.lag + 0.1:.2g})": f"{_RAMP} * {pull}",
        },
    }


def _asked(robot: Robot, body: Body) -> tuple[dict[str, tuple[Reading, str]], dict[str, Asked]]:
    """Each input with its unit, and what they ask of each axis."""
    wheels = robot.wheel_commands
    if wheels is None:
        names = {**commands.SIGNALS, **({SPEED: "speed_cmd"} if robot.is_car else {})}
        twist = {axis: reading for axis, reading in robot.twist.items() if axis in body.axes}
        inputs = {names[axis]: (reading, UNITS[axis]) for axis, reading in twist.items()}
        return inputs, {axis: Asked({names[axis]: 1}, reading) for axis, reading in twist.items()}
    readings = {f"{wheel.name}_cmd": wheels.reading(wheel) for wheel in wheels.each}
    asked = {}
    for axis in body.axes:
        shares = [
            {SPEED: 1, TURN: 2 * wheel.side / wheels.track, SIDEWAYS: wheel.across}[axis]
            for wheel in wheels.each
        ]
        weights = {name: s / len(shares) for name, s in zip(readings, shares, strict=True)}
        terms = [term for name, w in weights.items() for term in readings[name].times(w).terms]
        if any(shares):
            asked[axis] = Asked(weights, Reading(terms))
    return {name: (reading, "m/s") for name, reading in readings.items()}, asked


def _loops(asked: Mapping[str, Asked], body: Body) -> dict[str, Loop]:
    arms = {TURN: body.track / 2} if body.rims else {}
    return {a: Loop(own.reading, body.motion.axes[a], arms.get(a, 1.0)) for a, own in asked.items()}


def _responses(
    groups: Sequence[Sequence[str]], loops: Mapping[str, Loop], inventory: Inventory
) -> list[Response]:
    """The axes of a group share their timing."""
    given = [inventory.pins.values.get(f"motor_{key}") for key in ("delay", "lag")]
    return [measure_response([loops[a] for a in axes], inventory.grid, *given) for axes in groups]


def _wheel_limit(
    groups: Sequence[Sequence[str]],
    loops: Mapping[str, Loop],
    responses: Sequence[Response],
    robot: Robot,
    inventory: Inventory,
) -> WheelLimit | None:
    if set(robot.twist) != {SPEED, TURN} or set(loops) != {SPEED, TURN}:
        return None
    by_axis = {
        axis: replace(response, limits=[limit])
        for axes, response in zip(groups, responses, strict=True)
        for axis, limit in zip(axes, response.limits, strict=True)
    }
    arms = [robot.wheels.track / 2] if robot.wheels else np.geomspace(*_ARMS, 17).tolist()
    return measure_wheel_limit(loops, by_axis, arms, inventory.grid)


def _define_asked(commanded: Mapping[str, str], response: Response, draft: Draft) -> None:
    """Define what each axis is asked for, from the expression of its command."""
    for (axis, command), gain, limit in zip(
        commanded.items(), response.gains, response.limits, strict=True
    ):
        term = command if command.isidentifier() else f"({command})"
        if math.isfinite(limit):
            term = f"sat({command}, {limit:.3g})"
            draft.assumed.append(f"The base limits its {axis} to {limit:.3g} {UNITS[axis]}.")
        draft.define.add(f"asked_{axis}", weighted_sum({term: gain}))


def _follow(state: str, row: Mapping[str, float], pull: str, draft: Draft) -> None:
    """Write ``x⁺ = x + pull · (x_asked − x)``. `row` is how each axis adds to the state."""
    if state not in row:
        names = {axis: f"asked_{axis}" for axis in row} | {TURN: "asked_turn * track / 2"}
        draft.define.add(f"asked_{state}", weighted_sum({names[a]: np.sign(row[a]) for a in row}))
    draft.next.add(state, f"{state} + {pull} * (asked_{state} - {state})")


def _untried(
    asked: Mapping[str, Asked], recorded: Mapping[str, Array], body: Body
) -> Iterator[tuple[str, dict[str, float]]]:
    """Commands beyond the recorded ones, each with what a unit of it may take from each axis.

    A base may limit each axis, and also each side's wheels, which costs both speed and turn.
    """
    for axis, own in asked.items():
        if len(own.inputs) == 1:
            yield f"above({weighted_sum(own.inputs)}, {beyond(recorded[axis])})", {axis: 1.0}
    if body.is_car or not {SPEED, TURN} <= set(asked):
        return
    arm = body.track / 2 or float(np.clip(top(recorded[SPEED]) / top(recorded[TURN]), *_ARMS))
    sides = [{SPEED: 1.0, TURN: side * arm} for side in (-1, 1)]
    most = beyond(np.abs(recorded[SPEED]) + arm * np.abs(recorded[TURN]))
    for side in sides:
        yield f"above({_as_inputs(side, asked)}, {most})", {SPEED: 1.0, TURN: 1 / arm}


def _as_inputs(row: Mapping[str, float], asked: Mapping[str, Asked]) -> str:
    """A weighted sum of axes as one of the inputs."""
    weights: dict[str, float] = defaultdict(float)
    for axis, factor in row.items():
        for name, weight in asked[axis].inputs.items():
            weights[name] += factor * weight
    least = 0.02 * max(map(abs, weights.values()))
    return weighted_sum({name: weight for name, weight in weights.items() if abs(weight) > least})


def beyond(command: Array) -> str:
    """A level just above the recorded commands."""
    return f"{1.01 * np.fmax.reduce(np.abs(command)):.3g}"


def _silence(track: Track, timeout: float) -> dict[str, Any]:
    """A command that stops coming is unknown, unless the recording shows what the base does."""
    if math.isfinite(timeout):
        return {"timeout": timeout, "timeout_value": 0.0, "on_change": True}
    moving = np.concatenate([run.values[:-1] != 0 for run in track.runs])
    silent = track.intervals > max(commands.WATCHDOG, 3 * float(np.median(track.intervals)))
    if track.intervals[silent & moving].sum() > _SILENT * track.intervals.sum():
        return {"on_change": True}
    longest = max(3 * float(np.median(track.intervals)), commands.WATCHDOG / 2)
    return {"timeout": round(longest, 2), "timeout_value": "unknown"}

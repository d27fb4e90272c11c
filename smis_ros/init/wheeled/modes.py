"""What may go wrong: one mode for each source and motor, and those that the body itself has.

A wide mode contains narrower ones: all that `slip` can do, `lifted` can too. So each gets a
`rarity`, and the guess takes the least rare that fits.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from smis_ros.init.draft import Draft
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.car import STEER
from smis_ros.init.wheeled.fitting import top
from smis_ros.init.wheeled.motion import SIDEWAYS, SPEED, TURN
from smis_ros.init.wheeled.poses import DISTANCE
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.sensing import largest_error

Outputs = Mapping[str, Sequence[str]]
_RARITY = {"part": 1, "several parts": 1.9, "slip": 3, "position": 4, "odometry": 5, "lifted": 6}


def add_modes(
    robot: Robot, body: Body, draft: Draft, outputs: Outputs, pulls: Mapping[str, str]
) -> None:
    """`outputs` are those of each source, and `pulls` name the states that follow commands."""

    def add(name: str, rarity: str, comment: str = "", **keys: Any) -> None:
        given = {key: value for key, value in keys.items() if value}
        draft.modes.add(name, given | {"rarity": _RARITY[rarity]}, comment)

    gyro, pose, gps = (list(outputs.get(name, ())) for name in ("gyro", "localization", "gps"))
    has_ground = bool(gyro or pose or gps)
    driven = {state: pull for state, pull in pulls.items() if state != STEER}
    steered = {STEER: pulls[STEER]} if STEER in pulls else {}
    if robot.is_car and TURN in driven:
        steered = {TURN: driven.pop(TURN)}
    draft.modes.add("healthy", {"nominal": True})
    if gyro:
        add("gyro", "part", sensors=gyro)
    if robot.is_car:
        if driven:
            add("motor", "part", disturbs=driven)
        if steered:
            add("servo", "part", disturbs=steered)
        if robot.steering:
            add("steering", "part", sensors=["steering"], disturbs=steered)
    elif driven:
        for state in driven if body.rims else ():
            add(f"{state}_motor", "part", disturbs={state: driven[state]})
        add("all_motors", "several parts", disturbs=driven)
    in_loop = "in a speed loop the reading follows the command, and the wheel does not"
    for name in (name for name in outputs if name.endswith("_encoder")):
        own = {
            s: p for s, p in driven.items() if s == name.removesuffix("_encoder") or not body.rims
        }
        loop = own if has_ground or len(body.rims) != len(body.axes) else {}
        rarity = "several parts" if loop else "part"
        add(name, rarity, in_loop if loop else "", sensors=[name], disturbs=loop)
    on_wheels = bool(robot.wheels or "odometry" in outputs)
    # When the body does not follow the wheels, it is they that mislead a filter.
    wheels = [
        *(name for name in outputs if name.endswith("_encoder")),
        *outputs.get("odometry", ()),
    ]
    slipping = _slipping(robot, body, draft) if on_wheels else {}
    skidding = {TURN: pulls.get(TURN, 1)} if robot.is_car else {}
    if on_wheels and (has_ground or skidding):
        about = "the body does not follow the wheels, but it cannot jump"
        noise = {"measurement": slipping} if slipping else {}
        add("slip", "slip", about, sensors=gyro, disturbs=skidding, noise=noise, blames=wheels)
    if pose:
        add("localization", "position", sensors=pose)
    if gps:
        add("gps", "position", "the pose may be fused from it" if pose else "", sensors=gps + pose)
    if "odometry" in outputs:
        loop = {s: p for s, p in driven.items() if body.rims or len(robot.sensors(s)) > 1}
        lags = robot.pose and any(robot.pose.stride)
        noise = {"measurement": {name: slipping[name] for name in pose}} if lags else {}
        rarity = "odometry" if pose or gps else "several parts" if driven else "part"
        comment = in_loop if loop else ""
        wrong = {"sensors": outputs["odometry"], "blames": outputs["odometry"] if noise else ()}
        add("odometry", rarity, comment, **wrong, disturbs=loop, noise=noise)
    if "lifted" in outputs:
        sensors = [*outputs["lifted"], *gyro, *pose, *gps]
        add(
            "lifted",
            "lifted",
            "picked up or tipped",
            sensors=sensors,
            disturbs=skidding,
            blames=wheels,
        )


def _slipping(robot: Robot, body: Body, draft: Draft) -> dict[str, float]:
    """How far each of a pose's speeds may then be from the wheels', in one period.

    That is the top speed, twice the healthy error, and what a localiser has to make up for when it
    has followed the odometry since its last update.
    """
    fastest = {SPEED: top(body.motion.speed), TURN: top(body.motion.turn)}
    bounds = {}
    for prefix, position in (("pose", robot.pose), ("gps", robot.gps)):
        if position is None:
            continue
        metres, radians = (step / draft.period for step in position.stride)
        room = {SPEED: fastest[SPEED] + metres, TURN: fastest[TURN] + radians}
        room |= {DISTANCE: room[SPEED], SIDEWAYS: room[SPEED] / (1 if SIDEWAYS in body.axes else 2)}
        for axis, reading in position.readings.items():
            name = f"{prefix}_{SPEED if axis == DISTANCE else axis}"
            if name in draft.signals:
                bounds[name] = room[axis] + 2 * largest_error(reading, body, draft.period)
    return bounds

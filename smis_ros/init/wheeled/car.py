"""How a car turns: ``turn⁺ = speed · steer / wheelbase``, by its steering angle or the command."""

from __future__ import annotations

from typing import Any

from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.driving import add_command, add_response, beyond, following_noise
from smis_ros.init.wheeled.fitting import top
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.response import Loop, measure_response
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SPEED, TURN

STEER = "steer"
_UNDERSTEER = 0.25  # the share of its turn that a car may miss at another speed
_ROOM = 3  # times the recorded speed and angle, within which the model is proved


def add_steering(robot: Robot, body: Body, draft: Draft, inventory: Inventory) -> dict[str, str]:
    """Return the name of the `pull` of the state that follows the steering command, if any does."""
    measured, command, given = robot.steering, robot.steering_command, inventory.pins.values
    steering = measured or command
    assert steering is not None
    wheelbase = given.get("wheelbase", steering.wheelbase)
    about = "the wheelbase in m, times the steering ratio"
    draft.parameters.add("wheelbase", wheelbase, about)
    draft.assumed.append(f"wheelbase = {wheelbase:.3g}: {about}.")
    draft.ranges.add(SPEED, _ROOM * top(body.motion.speed))
    noise: dict[str, Any] = {"peak": 0.05 * top(body.motion.turn)}
    if turn := next(
        (name for name in ("gyro", "pose_turn", "odom_turn") if name in draft.signals), ""
    ):
        noise["scale"] = {turn: _UNDERSTEER, f"change({turn})": 1.0}
    draft.process.add(TURN, noise, "the tyres slide")
    timing = given.get("servo_delay"), given.get("servo_lag")
    if measured:
        widest = top(measured.angle.values)
        draft.add_state(STEER, "rad")
        draft.ranges.add(STEER, _ROOM * (widest + 0.2))
        draft.add_output("steering", measured.angle, "rad", STEER, {"peak": 0.002 * widest})
        draft.next.add(TURN, "speed * steer / wheelbase")
        if command is None:
            draft.free_motions.append({STEER: 1})
            return {}
        loop = Loop(command.angle, measured.angle.values)
    else:
        loop = Loop(steering.angle, body.motion.turn, factor=body.motion.speed / wheelbase)
    response = measure_response([loop], inventory.grid, *timing)
    pull = add_response(draft, "servo", response)
    add_command(draft, "steering_cmd", loop.command, "rad", response)
    draft.define.add("asked_steer", weighted_sum({"steering_cmd": response.gains[0]}))
    if not measured:
        draft.next.add(TURN, f"turn + {pull} * (speed * asked_steer / wheelbase - turn)")
        draft.ranges.add("steering_cmd", _ROOM * (top(loop.command.values) + 0.2))
        noise["scale"] = {turn: f"{_UNDERSTEER} * {pull}"} if turn else {}
        return {TURN: pull}
    draft.next.add(STEER, f"steer + {pull} * (asked_steer - steer)")
    noise = following_noise("steering_cmd", loop.command.values, response, pull)
    noise["scale"][f"above(steering_cmd, {beyond(loop.command.values)})"] = pull
    draft.process.add(STEER, noise)
    return {STEER: pull}

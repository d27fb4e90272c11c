"""How a car turns: ``turn → speed · angle / wheelbase``, by the command or the measured angle."""

from __future__ import annotations

from typing import Any

from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.driving import add_command, add_response, beyond, following_noise
from smis_ros.init.wheeled.fitting import top
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.response import Loop, measure_response
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.sensing import measured_speed
from smis_ros.init.wheeled.series import SPEED, TURN
from smis_ros.init.wheeled.steering import Steering

STEER = "steer"
_UNDERSTEER = 0.25  # the share of its turn that a car may miss at another speed
_ROOM = 3  # times the recorded speed and angle, within which the model is proved
_STRAIGHT = 0.2  # rad that are added to the recorded angle for this, as a drive may be straight


def add_steering(robot: Robot, body: Body, draft: Draft, inventory: Inventory) -> dict[str, str]:
    """Return the name of the `pull` of each state that follows the steering.

    The angle is an input, so that no two states are multiplied. Where both the angle and its
    command are recorded, the angle is a state beside the turn.
    """
    measured, command, given = robot.steering, robot.steering_command, inventory.pins.values
    steering, name = (command, "steering_cmd") if command else (measured, "steering")
    assert steering is not None
    wheelbase = given.get("wheelbase", steering.wheelbase)
    about = "the wheelbase in m, times the steering ratio"
    draft.parameters.add("wheelbase", wheelbase, about)
    draft.assumed.append(f"wheelbase = {wheelbase:.3g}: {about}.")

    loop = Loop(steering.angle, body.motion.turn, factor=body.motion.speed / wheelbase)
    delay = given.get("servo_delay") if command else 0.0
    response = measure_response([loop], inventory.grid, delay, given.get("servo_lag"))
    pull = add_response(draft, "servo" if command else "turn", response)
    if command:
        add_command(draft, name, steering.angle, "rad", response)
    else:
        draft.add_input(name, steering.angle, "rad", {"derivative": 0})
    angle = weighted_sum({name: response.gains[0]})
    draft.next.add(TURN, f"turn + {pull} * ({angle} * speed / wheelbase - turn)")
    draft.ranges.add(SPEED, _ROOM * top(body.motion.speed))
    draft.ranges.add(name, _ROOM * (top(steering.angle.values) + _STRAIGHT))

    noise: dict[str, Any] = {"peak": 0.05 * top(body.motion.turn)}
    sensors = [one for one in ("gyro", "pose_turn", "odom_turn") if one in draft.signals]
    if sensors:
        noise["scale"] = {sensors[0]: f"{_UNDERSTEER} * {pull}"}
    if speed := measured_speed(robot, body, draft):
        # At the limit of grip the turn falls with the speed, where the equation has it rise.
        per_speed = 2 * top(steering.angle.values) / wheelbase
        faster = f"above({speed}, {beyond(body.motion.speed)})"
        noise.setdefault("scale", {})[faster] = f"{per_speed:.3g} * {pull}"
    draft.process.add(TURN, noise, "the tyres slide")
    if not (measured and command):
        return {TURN: pull}
    return {TURN: pull, STEER: _add_angle(measured, command, draft, inventory)}


def _add_angle(measured: Steering, command: Steering, draft: Draft, inventory: Inventory) -> str:
    """It shares the delay of the command. Return the name of its pull."""
    delay = sum(draft.delays.entries["steering_cmd"]) / 2
    loop = Loop(command.angle, measured.angle.values)
    response = measure_response([loop], inventory.grid, delay, None)
    pull = add_response(draft, STEER, response)
    draft.add_state(STEER, "rad")
    asked = weighted_sum({"steering_cmd": response.gains[0]})
    draft.next.add(STEER, f"steer + {pull} * ({asked} - steer)")
    noise = following_noise("steering_cmd", command.angle.values, response, pull)
    noise["scale"][f"above(steering_cmd, {beyond(command.angle.values)})"] = pull
    draft.process.add(STEER, noise)
    peak = 0.002 * top(measured.angle.values)
    draft.add_output("steering", measured.angle, "rad", STEER, {"peak": peak})
    return pull

"""Tell the user what was found, what was left unused, and what a recording lacks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from smis_ros.files.names import listed
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import fit, size
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import SIDEWAYS, SPEED, TURN, Motion
from smis_ros.init.wheeled.poses import is_witness
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import Nature
from smis_ros.init.wheeled.wheels import has_turned

_ABOUT = {SPEED: "forward speed", SIDEWAYS: "sideways speed", TURN: "turn rate"}
_OTHER_SOURCES = {
    SPEED: "commands, or a pose that does not come from the wheels",
    SIDEWAYS: "commands, or a pose that does not come from the wheels",
    TURN: "commands, an IMU, or a pose that does not come from the wheels",
}
_TURNING = "Record it turning both ways, and driving straight."
_ELSEWHERE = (
    "smis inspect lists the fields. Name one with --signal NAME=FIELD; for another machine, use "
    "--kind linear --inputs FIELD... --outputs FIELD..."
)


def kind_of(robot: Robot) -> tuple[str, str]:
    """The word for ``--kind``, and a description."""
    wheels = robot.wheels or robot.wheel_commands
    if robot.is_car:
        return "car", "a car"
    if robot.motion.sideways is not None:
        return "mecanum", "a base that can move sideways"
    if wheels and len(wheels.each) > 2:
        return "skid", f"a skid drive with {len(wheels.each)} wheels"
    return "differential", "a differential or skid drive"


def geometry(robot: Robot) -> Iterator[str]:
    """The wheels' measures."""
    if robot.wheels:
        yield (
            f"radius = {robot.wheels.radius:.3g}: metres per unit of the encoders; for radians, "
            "that is the wheels' radius."
        )
        yield f"track = {robot.wheels.track:.3g} m: between the wheels, as they act in a turn."


def left_open(robot: Robot, inventory: Inventory, watched: Sequence[str]) -> Iterator[str]:
    """What the data did not give, and what it holds that the monitor does not use."""
    given = inventory.pins.values
    if robot.wheels and not robot.motion.in_metres and not {"radius", "track"} & set(given):
        yield (
            "Nothing recorded gives the wheels' size, so their unit is taken to be m/s. If it is "
            "not, add --set radius=NUMBER."
        )
    if not has_turned(robot.motion):
        yield f"The robot never turned, so only its forward motion is watched. {_TURNING}"
    for axis in robot.motion.axes:
        if (
            axis not in watched
            and robot.sensors(axis)
            and (axis != TURN or has_turned(robot.motion))
        ):
            yield f"Nothing checks the {_ABOUT[axis]}. Record {_OTHER_SOURCES[axis]}."
    if not (robot.twist or robot.wheel_commands):
        yield "No commands for the motors were found, so a motor's fault cannot be seen."
    for label, origin in robot.computed.items():
        yield f"Unused: {label} is computed from {origin}, so it is no witness."
    for cause, labels in _unused(robot, inventory).items():
        if labels:
            yield f"Unused, {cause}: {listed(labels, most=4)}."


def _unused(robot: Robot, inventory: Inventory) -> dict[str, list[str]]:
    used = robot.used
    sources = {one.field.source for one in used}
    axes = list(robot.motion.axes.values())
    typed = (Nature.COMMAND, Nature.GYRO)
    others = [o for o in inventory.series if o.field.source not in sources and o.nature in typed]
    agree = {one.field.source for one in others if fit(one.values, axes).unexplained < 0.5}
    spare = [pose for pose in inventory.poses if not any(r in used for r in pose.rates.values())]
    witnesses = [pose for pose in spare if is_witness(pose, robot.motion)]
    return {
        "since another topic serves as well or better": sorted(agree),
        "since they do not follow the motion": sorted({o.field.source for o in others} - agree),
        "as dead reckoning": [
            pose.pose.label
            for pose in spare
            if pose not in witnesses and pose.field.source not in sources
        ],
        "since another pose fits better, or they do not fit (see --signal pose=NAME)": [
            pose.pose.label for pose in witnesses
        ],
        "since they come too seldom": list(inventory.too_slow),
    }


def refusal(robots: Sequence[Robot], inventory: Inventory) -> str:
    """What the recording has, and the one thing that it lacks."""
    robot = max(robots, key=lambda one: len(_sources(one)), default=None)
    varying = list(dict.fromkeys(one.field.source for one in inventory.series))
    has = f"The recording has {listed(varying, most=6)}" if varying else "Nothing in it changes"
    if robot is None or not _moves(robot.motion, inventory):
        return (
            f"no motion of a wheeled robot was found. {has}, but no wheel, odometry or pose that "
            f"moves. The robot must move in it, and turn. {_ELSEWHERE}"
        )
    found = _sources(robot)
    if not has_turned(robot.motion):
        return f"the robot never turned, so its geometry cannot be found. {has}. {_TURNING}"
    if not found:
        return (
            f"no wheel, odometry or pose was found that follows the commands. {has}. {_ELSEWHERE}"
        )
    computed = "".join(
        f" {label} is computed from {origin}." for label, origin in robot.computed.items()
    )
    return (
        f"a monitor needs two sources that tell of the same motion, and only {listed(found)} "
        f"was found.{computed} {has}. Also record {_OTHER_SOURCES[TURN]}. {_ELSEWHERE}"
    )


def _moves(motion: Motion, inventory: Inventory) -> bool:
    """In a recording at rest, the first guess is some sensor's noise."""
    if motion.in_metres:
        return size(motion.speed) > 0.005 or size(motion.turn) > 0.02
    return any(names.side(one.field) or "joint" in one.field.where for one in inventory.series)


def _sources(robot: Robot) -> list[str]:
    found = (source for axis in robot.motion.axes for source in robot.sensors(axis))
    return [f"the {source}" for source in dict.fromkeys(found)]

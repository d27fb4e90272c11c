"""Tell the user what was found, what was left unused, and what a recording lacks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from smis_ros.files.names import listed
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import fit
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import steers, turns
from smis_ros.init.wheeled.poses import is_witness
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN, Nature, Series

OWN_UNIT = "wheel units"
_ABOUT = {SPEED: "forward speed", SIDEWAYS: "sideways speed", TURN: "turn rate"}
_POSE = "a pose that does not come from the wheels"
_TURNING = "Record it turning both ways, and driving straight."
_ELSEWHERE = (
    "smis inspect lists the fields. Name one with --signal NAME=FIELD; for another machine, use "
    "--urdf FILE or --kind linear"
)
_AGREES = 0.5  # the share of a series' rms that the motion may leave if it tells of that motion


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
    if robot.wheels and robot.is_in_metres:
        yield (
            f"radius = {robot.wheels.radius:.3g}: metres per unit of the encoders; for radians, "
            "that is the wheels' radius."
        )
    if robot.wheels and robot.is_in_metres and robot.motion.in_radians:
        yield f"track = {robot.wheels.track:.3g} m: between the wheels, as they act in a turn."


def left_open(robot: Robot, inventory: Inventory, watched: Sequence[str]) -> Iterator[str]:
    """What the data did not give, and what would give it."""
    if not robot.is_in_metres:
        yield (
            f"Nothing recorded gives the wheels' size, so speeds are in {OWN_UNIT}. For "
            "m/s, add --set radius=NUMBER: 1 if they are in m/s already."
        )
    if not turns(robot.motion):
        yield f"The robot never turned, so only its forward motion is watched. {_TURNING}"
    for axis in robot.motion.axes:
        if axis not in watched and robot.sensors(axis) and (axis != TURN or turns(robot.motion)):
            yield f"Nothing checks the {_ABOUT[axis]}. Record {_lacking(robot, inventory, axis)}."
    if kind_of(robot)[0] == "skid":
        yield "It never moved sideways. If its wheels are mecanum wheels, record that too."
    if not (robot.twist or robot.wheel_commands):
        yield "No commands for the motors were found, so a motor's fault cannot be seen."
    if robot.sensors(SPEED) and not (robot.pose or robot.gps):
        yield f"To see it stuck with spinning wheels, also record {_POSE}, such as /tf."


def unused(robot: Robot, inventory: Inventory) -> Iterator[str]:
    """What may tell of the motion and is not in the monitor, with the reason."""
    for series, origin in robot.computed.items():
        yield f"{series.field.label}: computed from {origin}, so no witness."
    for cause, labels in _causes(robot, inventory).items():
        if labels:
            yield f"{listed(sorted(set(labels)), most=4)}: {cause}."


def refusal(robots: Sequence[Robot], inventory: Inventory) -> str:
    """What the recording has, and the one thing that it lacks."""
    robot = max(robots, key=lambda one: len(_sources(one)) + len(one.computed), default=None)
    fields = [one.field for one in inventory.series] + [pose.field for pose in inventory.poses]
    varying = list(dict.fromkeys(field.source for field in fields))
    has = f"The recording has {listed(varying, most=6)}" if varying else "Nothing in it changes"
    has_wheels = any(_may_be_wheel(one) for one in inventory.series)
    if robot is None or not (robot.motion.in_metres or has_wheels):
        return (
            f"no motion of a wheeled robot was found. {has}, but no wheel, odometry or pose that "
            f"moves. The robot must move in it, and turn. {_ELSEWHERE}"
        )
    # Any two series pass for wheels that turn, so a guess in metres knows better.
    trusted = [one for one in robots if one.motion.in_metres] or [robot]
    if has_wheels and not any(steers(one.motion) for one in trusted):
        lack = "never turned, or only in one circle"
        return f"the robot {lack}, so its geometry cannot be found. {has}. {_TURNING}"
    found = _sources(robot)
    if not found and not robot.computed:
        return f"no wheel, odometry or pose was found that tells of the motion. {has}. {_ELSEWHERE}"
    return " ".join(
        [
            f"a monitor needs two sources that tell of the same motion, and it found only "
            f"{listed(found or ['the commands'])}. {has}.",
            *unused(robot, inventory),
            f"Also record {_lacking(robot, inventory, TURN)}. {_ELSEWHERE}",
        ]
    )


def _lacking(robot: Robot, inventory: Inventory, axis: str) -> str:
    sources = [] if robot.is_commanded(axis) else ["the commands that the base obeys"]
    if axis == TURN and not inventory.vectors(Nature.GYRO):
        sources.append("an IMU")
    return listed([*sources, "the wheels' odometry" if robot.pose else _POSE], "or")


def _causes(robot: Robot, inventory: Inventory) -> dict[str, list[str]]:
    used, axes = [*robot.used, *robot.computed], list(robot.motion.axes.values())
    sources = {one.field.source for one in used}
    spare = [pose for pose in inventory.poses if not any(map(pose.is_beside, used))]
    others = [
        one
        for one in inventory.series
        if one.field.source not in sources and not any(pose.is_beside(one) for pose in spare)
        if one.axis or one.nature is Nature.GYRO or _may_be_wheel(one) or _is_named_command(one)
    ]
    agreeing = {one.field.source for one in others if fit(one.values, axes).error < _AGREES}
    rest = [one for one in others if one.field.source not in agreeing]
    wanting = [] if steers(robot.motion) else [o for o in others if not o.axis]
    turning = {one.field.source for one in wanting}
    witnesses = [pose for pose in spare if is_witness(pose, robot.motion)]
    rivals = [pose for pose in witnesses if (robot.gps if pose.pose.is_fix else robot.pose)]
    return {
        "another source serves as well or better": list(agreeing - turning),
        "at odds with the motion": [
            *(one.field.source for one in rest if one.field.source not in turning),
            *(pose.pose.label for pose in witnesses if pose not in rivals),
        ],
        "of use only once the robot has turned both ways": list(turning),
        "dead reckoning, so no witness": [p.pose.label for p in spare if p not in witnesses],
        "another pose is used (see --signal pose=NAME)": [pose.pose.label for pose in rivals],
        "too seldom published; record /tf": list(inventory.too_slow),
    }


def _may_be_wheel(series: Series) -> bool:
    is_named = names.is_of_wheel(series.field) or names.hints(series.field, names.WHEEL)
    return is_named and series.may_be_measured and not series.axis


def _is_named_command(series: Series) -> bool:
    return series.nature is Nature.COMMAND and names.hints(series.field, names.COMMAND)


def _sources(robot: Robot) -> list[str]:
    found = (source for axis in robot.motion.axes for source in robot.sensors(axis))
    return [f"the {source}" for source in dict.fromkeys(found)]

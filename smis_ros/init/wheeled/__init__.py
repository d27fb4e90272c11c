"""A monitor for a wheeled robot: one body, and whatever sources tell of its motion.

inventory ─► a first guess at the motion ─► the sources that agree with it ─► robot
robot ─► body, sensing, driving, car and modes each add their lines to a draft ─► proposal
"""

from __future__ import annotations

from collections.abc import Iterator

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed
from smis_ros.init.draft import Draft
from smis_ros.init.proposal import Proposal, Wishes
from smis_ros.init.survey import Survey
from smis_ros.init.tracks import period_for
from smis_ros.init.wheeled import findings
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.car import add_steering
from smis_ros.init.wheeled.driving import add_commands
from smis_ros.init.wheeled.guesses import guesses
from smis_ros.init.wheeled.imu import on_the_ground
from smis_ros.init.wheeled.inventory import Inventory, take_inventory
from smis_ros.init.wheeled.modes import add_modes
from smis_ros.init.wheeled.pins import Pins
from smis_ros.init.wheeled.robot import Robot, find_robot
from smis_ros.init.wheeled.sensing import WINDOW, add_sensors
from smis_ros.init.wheeled.series import Nature

_DRIVES = ("differential", "skid")
# The words of --kind, each with the kinds that it accepts.
KINDS = {
    **dict.fromkeys(("differential", "diff", "diff_drive", "skid", "skid_steer"), _DRIVES),
    **dict.fromkeys(("car", "ackermann"), ("car",)),
    "mecanum": ("mecanum",),
    "wheeled": (*_DRIVES, "car", "mecanum"),
}
_LACKS = {"car": "no steering angle or command", "mecanum": "no sideways motion"}
# Seconds. A longer period averages more noise away and costs less; a shorter one alarms sooner.
_PERIOD = 0.12
_PERIODS = (0.01, 1.0)  # seconds that may be asked for
_STRETCH = 1.5  # periods between a sensor's samples, up to which each period has its mean
_SLOW_POSE = 0.3  # seconds; the rate of a slower pose is held between its samples
_GPS_PERIOD = 0.4  # seconds where only GPS shows the ground; its errors average out over some 15 s


def propose_wheeled(survey: Survey, wishes: Wishes) -> Proposal:
    """Find the sources, and write the model that they make."""
    inventory = on_the_ground(take_inventory(survey, Pins(survey, wishes)))
    robot = _best_robot(inventory, wishes.kind)
    draft = Draft(_period(robot, wishes.period))
    body = Body(robot, draft)
    outputs = add_sensors(robot, body, draft)
    pulls = add_commands(robot, body, draft, inventory)
    if robot.is_car:
        pulls |= add_steering(robot, body, draft, inventory)
    add_modes(robot, body, draft, outputs, pulls)

    if not robot.is_in_metres:
        draft.units |= {name: findings.OWN_UNIT for name, u in draft.units.items() if u == "m/s"}

    kind, about = findings.kind_of(robot)
    heading = f"{about.capitalize()}, as smis init found it. After a change, run smis design."
    assumed = [f"The robot is {about}, stepped every {draft.period:g} s."]
    return Proposal(
        kind,
        draft.text(wishes.name, heading, WINDOW),
        draft.signals,
        [*assumed, *draft.assumed, *findings.geometry(robot)],
        list(findings.left_open(robot, inventory, body.axes)),
        unused=list(findings.unused(robot, inventory)),
        options={"only_widen": [*outputs.get("lifted", ()), *outputs.get("localization", ())]},
    )


def _period(robot: Robot, wished: float | None) -> float:
    """About `_PERIOD`, unless a sensor is slower."""
    sensors = [one for one in robot.used if one.nature is not Nature.COMMAND]
    slow = [o for o in sensors if o.on_change or (o.is_rate and o.track.interval > _SLOW_POSE)]
    steady = [one.track for one in sensors if one not in slow]
    if wished:
        slowest = max((track.interval for track in steady), default=0.0)
        if (
            not (least := max(slowest / _STRETCH, _PERIODS[0]))
            <= wished
            <= max(_PERIODS[1], slowest)
        ):
            span = f"from {least:.2g} to {max(_PERIODS[1], slowest):.2g} s"
            raise ConfigError(f"--period is {span} for these sensors, not {wished:g}")
        return wished
    shortest = _GPS_PERIOD if robot.gps and not robot.pose else _PERIOD
    return period_for(steady, shortest) if steady else shortest


def _best_robot(inventory: Inventory, kind: str | None) -> Robot:
    """That with the most witnesses. Of equals, the one from the most trustworthy guess."""
    accepted = KINDS[kind or "wheeled"]
    robots = list(_robots(inventory, "car" in accepted))
    usable = [robot for robot in robots if robot.watched]
    if not usable:
        raise RecordingError(findings.refusal(robots, inventory))
    suited = [robot for robot in usable if findings.kind_of(robot)[0] in accepted]
    if not suited:
        lack = _LACKS.get(accepted[0], "no such wheels")
        found = findings.kind_of(usable[0])[1]
        raise RecordingError(f"--kind {kind}: {lack} could be found. The robot seems to be {found}")
    best = max(suited, key=lambda robot: (-len(_unmet(robot, inventory)), *_merit(robot)))
    if unmet := _unmet(best, inventory):
        raise RecordingError(
            f"--signal: {listed(unmet)} does not agree with the rest of the recording"
        )
    return best


def _robots(inventory: Inventory, may_steer: bool) -> Iterator[Robot]:
    """One for each guess. Once wheels are found in metres, no pair of series can do better."""
    has_wheels = False
    for guess in guesses(inventory):
        if has_wheels and not guess.in_metres:
            return
        yield (robot := find_robot(inventory, guess, may_steer))
        if robot.wheels and robot.watched and robot.motion.in_metres:
            has_wheels = has_wheels or not _unmet(robot, inventory)


def _merit(robot: Robot) -> tuple[int, bool]:
    return sum(map(robot.witnesses, robot.watched)), bool(robot.wheels)


def _unmet(robot: Robot, inventory: Inventory) -> list[str]:
    """The signals that the user named, and that the robot does not have in that way."""
    used, pins = {one.field for one in robot.used}, inventory.pins
    unmet = [name for field, (name, _) in pins.fields.items() if field not in used]
    for wheels in filter(None, (robot.wheels, robot.wheel_commands)):
        named = [wheel for wheel in wheels.each if wheel.series.role]
        unmet += [w.series.role for w in named if not w.series.role.startswith(w.name)]
    return unmet + [name for name in pins.poses if not getattr(robot, name)]

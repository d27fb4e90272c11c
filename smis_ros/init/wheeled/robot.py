"""Sort a recording's series into the sources of one body's motion."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from smis_ros.init.wheeled import names, odometry
from smis_ros.init.wheeled.commands import command_series, find_twist
from smis_ros.init.wheeled.fitting import fit, snapped
from smis_ros.init.wheeled.imu import Imu, find_imu
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import SIDEWAYS, SPEED, TURN, Motion
from smis_ros.init.wheeled.poses import DISTANCE, Position, find_position
from smis_ros.init.wheeled.series import Nature, Reading, Series
from smis_ros.init.wheeled.steering import Steering, find_steering
from smis_ros.init.wheeled.wheels import Wheels, find_wheels, has_turned

_ANGLES = (Nature.UNKNOWN, Nature.MEASURED, Nature.POSITION)
_RIM_SPEED = 1.25  # wheels whose unit is within this factor of 1 m/s report their rims' speeds
_COMPUTED = 0.02  # a turn rate that the steering leaves less of was computed from the steering


@dataclass
class Robot:
    """The sources that were found. Those by axis map ``speed``, ``turn`` and ``sideways``.

    Attributes:
        motion: According to the wheels; or else to the odometry, or to the first guess.
        computed: By label, each series that is no witness, with what it was computed from.
    """

    motion: Motion
    wheels: Wheels | None = None
    odometry: dict[str, Reading] = field(default_factory=dict)
    imu: Imu | None = None
    pose: Position | None = None
    gps: Position | None = None
    steering: Steering | None = None
    twist: dict[str, Reading] = field(default_factory=dict)
    wheel_commands: Wheels | None = None
    steering_command: Steering | None = None
    computed: dict[str, str] = field(default_factory=dict)

    @property
    def is_car(self) -> bool:
        """Whether it turns by steering."""
        return bool(self.steering or self.steering_command)

    def sensors(self, axis: str) -> list[str]:
        """The sources that measure one of the body's speeds."""
        on_wheels = self.wheels and (axis != SIDEWAYS or self.wheels.is_mecanum)
        present = {
            "wheels": on_wheels,
            "odometry": axis in self.odometry,
            "gyro": self.imu and axis == TURN,
            "pose": self.pose and _shows(self.pose.readings, axis),
            "GPS": self.gps and _shows(self.gps.readings, axis),
        }
        return [name for name, source in present.items() if source]

    def is_commanded(self, axis: str) -> bool:
        """Whether the recording says what one of the body's speeds should be."""
        if self.is_car and axis == TURN:
            return bool(self.sensors(SPEED) or SPEED in self.twist)
        on_wheels = self.wheel_commands and (axis != SIDEWAYS or self.wheel_commands.is_mecanum)
        return bool(on_wheels) or axis in self.twist

    def witnesses(self, axis: str) -> int:
        """How many sources say something of it. It can be watched from two."""
        return len(self.sensors(axis)) + self.is_commanded(axis) if self.sensors(axis) else 0

    @property
    def watched(self) -> list[str]:
        """The speeds on which sources overlap."""
        axes = [axis for axis in self.motion.axes if axis != TURN or has_turned(self.motion)]
        return [axis for axis in axes if self.witnesses(axis) > 1]

    def readings(self) -> Iterator[Reading]:
        """Those of all sources."""
        for wheels in filter(None, (self.wheels, self.wheel_commands)):
            yield from map(wheels.reading, wheels.each)
        for position in filter(None, (self.pose, self.gps)):
            yield from position.readings.values()
        yield from (one.angle for one in (self.steering, self.steering_command) if one)
        yield from (*self.odometry.values(), *self.twist.values())
        yield from (self.imu.gyro, *self.imu.level.values()) if self.imu else ()

    @property
    def used(self) -> list[Series]:
        """The series of all sources."""
        return [series for reading in self.readings() for series, _ in reading.terms]


def _shows(readings: Mapping[str, Reading], axis: str) -> bool:
    return axis in readings or (DISTANCE in readings and axis == SPEED)


def find_robot(inventory: Inventory, guess: Motion, may_steer: bool) -> Robot:
    """All sources that agree with a first guess at the motion."""
    robot, pins = Robot(guess), inventory.pins
    measured = [one for one in inventory.series if one.may_be_measured]
    if not pins.leaves_out_wheels("encoder"):
        robot.wheels = find_wheels(measured, guess)
    reported = odometry.find_odometry(inventory, guess)
    if robot.wheels:
        robot.wheels = _in_metres(robot.wheels, guess, pins.values)
        robot.motion = robot.wheels.motion(guess)
        if reported and reported[SPEED].main not in robot.used:
            robot.computed[reported[SPEED].main.field.label] = "the wheels"
    elif reported:
        robot.odometry, robot.motion = reported, odometry.odometry_motion(reported, guess)
    if has_turned(robot.motion):
        taken = {pose.field.source for pose in inventory.poses if pose.field.context}
        taken |= {reading.main.field.source for axis, reading in reported.items() if axis == TURN}
        robot.imu = find_imu(inventory, robot.motion, taken)
    if robot.imu and not guess.in_radians:
        better = replace(guess, turn=robot.imu.gyro.values, in_radians=True)
        return find_robot(inventory, better, may_steer)
    robot.pose = find_position(inventory, robot.motion, "pose", reported)
    robot.gps = find_position(inventory, robot.motion, "gps", reported)
    _find_commands(robot, inventory, may_steer)
    _drop_computed(robot)
    return robot


def _in_metres(wheels: Wheels, guess: Motion, given: Mapping[str, float]) -> Wheels:
    """With nothing metric in the recording, a speed in the wheels' own unit must do."""
    radius = given.get("radius") or snapped(wheels.radius, (1.0,), _RIM_SPEED)
    if not guess.in_metres and "radius" not in given:
        radius = 1.0
        if "track" in given and guess.in_radians:
            radius = wheels.radius * given["track"] / wheels.track
    track = given.get("track") or wheels.track * radius / wheels.radius
    return replace(wheels, radius=radius, track=track)


def _find_commands(robot: Robot, inventory: Inventory, may_steer: bool) -> None:
    """Steering comes first: beside it, a Twist's turn rate is no command that the body obeys."""
    motion, pins, used = robot.motion, inventory.pins, robot.used
    commands = command_series(inventory, motion, used)
    if may_steer and has_turned(motion) and motion.sideways is None:
        turning = replace(motion, turn=robot.imu.gyro.values) if robot.imu else motion
        # A steering angle leads the turn just as its command does, so leading tells nothing here.
        angles = [o for o in inventory.series if o.nature in _ANGLES and o not in used]
        sure = {one.field for one in inventory.series if one.nature is Nature.COMMAND}
        if not pins.leaves_out("steering"):
            robot.steering = find_steering(angles, turning)
        if not pins.leaves_out("steering_cmd"):
            robot.steering_command = find_steering(
                (o for o in commands if o.field in sure), turning
            )
    robot.twist = find_twist(commands, motion, inventory)
    if robot.is_car:
        robot.twist = {axis: reading for axis, reading in robot.twist.items() if axis == SPEED}
    elif not pins.leaves_out_wheels("cmd"):
        per_wheel = find_wheels(commands, motion)
        is_pinned = per_wheel and any(wheel.series.role for wheel in per_wheel.each)
        if per_wheel and (is_pinned or not {SPEED, TURN} <= set(robot.twist)):
            robot.twist, robot.wheel_commands = {}, per_wheel


def _drop_computed(robot: Robot) -> None:
    """Odometry may repeat the commands, or take its turn from the gyro or the steering."""
    reported = robot.odometry
    if reported and odometry.repeats_commands(reported[SPEED], list(robot.twist.values())):
        robot.computed[reported[SPEED].main.field.label] = "the commands"
        robot.odometry = {}
    if TURN not in robot.odometry:
        return
    speed, turn, origin = reported[SPEED].values, reported[TURN], ""
    for steering in filter(None, (robot.steering, robot.steering_command)):
        angle = steering.angle.values
        if fit(turn.values, [speed * angle, speed * angle**3, speed]).error < 3 * _COMPUTED:
            origin = "the steering"
    is_blend = names.hints(turn.main.field, names.FILTERED)
    if robot.imu and (is_blend or odometry.follows_gyro(turn.values, speed, robot.imu.gyro.values)):
        origin = "the gyro"
    if origin and not turn.main.role:
        robot.computed[turn.main.field.label] = origin
        del robot.odometry[TURN]

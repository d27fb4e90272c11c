"""Sort a recording's series into the sources of one body's motion."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import computed, names, odometry
from smis_ros.init.wheeled.commands import command_series, find_twist
from smis_ros.init.wheeled.fitting import fit, snapped
from smis_ros.init.wheeled.imu import Imu, find_imu
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import Motion, steers, turns
from smis_ros.init.wheeled.poses import DISTANCE, Position, find_position
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN, Nature, Reading, Series
from smis_ros.init.wheeled.steering import Steering, find_steering
from smis_ros.init.wheeled.wheels import Wheels, find_wheels

_ANGLES = (Nature.UNKNOWN, Nature.MEASURED, Nature.POSITION)
_RIM_SPEED = 1.25  # wheels whose unit is within this factor of 1 m/s report their rims' speeds


@dataclass
class Robot:
    """The sources that were found. Those by axis map ``speed``, ``turn`` and ``sideways``.

    Attributes:
        motion: According to the wheels; or else to the odometry, or to the first guess.
        computed: Each series that is no witness, with what it was computed from.
        pose_follows_imu: Whether the pose's heading comes from the IMU between its updates.
        is_sized: Whether the user's values give the wheels' unit.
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
    computed: dict[Series, str] = field(default_factory=dict)
    pose_follows_imu: bool = False
    is_sized: bool = False

    @property
    def true_turn(self) -> Array | None:
        """The turn rate by a source that does not rest on the wheels, if there is one."""
        if self.imu:
            return self.imu.gyro.values
        return self.pose.readings[TURN].values if self.pose and TURN in self.pose.readings else None

    @property
    def is_car(self) -> bool:
        """Whether it turns by steering."""
        return bool(self.steering or self.steering_command)

    @property
    def is_in_metres(self) -> bool:
        """Whether the recording or the user has given the unit of its speeds."""
        return self.motion.in_metres or self.is_sized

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
        axes = [axis for axis in self.motion.axes if axis != TURN or turns(self.motion)]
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
    if not pins.leaves_out_wheels("encoder"):
        robot.wheels = find_wheels([one for one in inventory.series if one.may_be_measured], guess)
    reported = odometry.find_odometry(inventory, guess)
    if robot.wheels:
        robot.wheels = _sized(robot.wheels, guess, pins.values)
        robot.motion = robot.wheels.motion(guess)
        robot.is_sized = "radius" in pins.values or ("track" in pins.values and guess.in_radians)
    elif reported:
        robot.odometry, robot.motion = reported, odometry.odometry_motion(reported, guess)
    if turns(robot.motion):
        taken = {pose.field.source for pose in inventory.poses if pose.field.context}
        taken |= {reading.main.field.source for axis, reading in reported.items() if axis == TURN}
        # An unnamed turn in the wheels' own message is reckoned from them.
        fields = [wheel.series.field for wheel in robot.wheels.each] if robot.wheels else []
        taken |= {one.source for one in fields if "topic" in one.where}
        robot.imu = find_imu(inventory, robot.motion, taken)
    robot.pose = find_position(inventory, robot.motion, "pose", robot.odometry)
    robot.gps = find_position(inventory, robot.motion, "gps", robot.odometry)
    if robot.pose and all(series.on_change for series in robot.used):
        robot.pose = None  # Nothing would pace the monitor's steps.
    if better := _in_true_units(robot, guess):
        return find_robot(inventory, better, may_steer)
    _find_commands(robot, inventory, may_steer)
    _drop_computed(robot, reported, inventory)
    return robot


def _in_true_units(robot: Robot, guess: Motion) -> Motion | None:
    """A guess that was made from wheels, in the units that a gyro or a position now gives it."""
    position = robot.pose or robot.gps
    if robot.true_turn is not None and not guess.in_radians:
        return replace(guess, turn=robot.true_turn, in_radians=True)
    if position is None or guess.in_metres:
        return None
    if DISTANCE in position.readings:
        metres = fit(position.readings[DISTANCE].values, [np.abs(guess.speed)]).coefficients[0]
    else:
        metres = fit(position.readings[SPEED].values, [guess.speed]).coefficients[0]
    sideways = None if guess.sideways is None else metres * guess.sideways
    return replace(guess, speed=metres * guess.speed, sideways=sideways, in_metres=True)


def _sized(wheels: Wheels, guess: Motion, given: Mapping[str, float]) -> Wheels:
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
    if may_steer and steers(motion) and motion.sideways is None:
        turning = motion if robot.true_turn is None else replace(motion, turn=robot.true_turn)
        # A steering angle leads the turn just as its command does, so leading tells nothing here.
        # At a steady speed it also passes for the odometry's turn rate.
        turn = robot.odometry[TURN].main if TURN in robot.odometry else None
        settled = [one for one in used if one is not turn or robot.true_turn is None]
        angles = [one for one in inventory.series if _may_be_angle(one, settled, inventory)]
        sure = {one.field for one in inventory.series if one.nature is Nature.COMMAND}
        if not pins.leaves_out("steering"):
            robot.steering = find_steering(angles, turning)
        if robot.steering and robot.steering.angle.main is turn:
            del robot.odometry[TURN]
        if not pins.leaves_out("steering_cmd"):
            robot.steering_command = find_steering(
                (o for o in commands if o.field in sure), turning
            )
    robot.twist = find_twist(commands, motion, inventory)
    if robot.is_car:
        robot.twist = {axis: reading for axis, reading in robot.twist.items() if axis == SPEED}
    elif not pins.leaves_out_wheels("cmd"):
        per_wheel = find_wheels(commands, motion)
        if per_wheel and _is_obeyed_instead(per_wheel, robot.twist):
            robot.twist, robot.wheel_commands = {}, per_wheel


def _is_obeyed_instead(per_wheel: Wheels, twist: Mapping[str, Reading]) -> bool:
    """On a drive with few turns, one wheel's command also passes for that of the speed."""
    if any(wheel.series.role for wheel in per_wheel.each) or not {SPEED, TURN} <= set(twist):
        return True
    speed = twist[SPEED].main
    is_a_wheels = names.side(speed.field) or speed in [wheel.series for wheel in per_wheel.each]
    return bool(is_a_wheels and not speed.role)


def _may_be_angle(series: Series, used: Sequence[Series], inventory: Inventory) -> bool:
    """Over a short drive, a heading or a wheel's position may follow the turns by chance."""
    if series.nature not in _ANGLES or series.axis or series.field.context == "Imu":
        return False
    own = series.field.where.get("joint") or series.field
    if any(own == (one.field.where.get("joint") or one.field) for one in used):
        return False
    return not any(pose.is_beside(series) for pose in inventory.poses)


def _drop_computed(robot: Robot, reported: Mapping[str, Reading], inventory: Inventory) -> None:
    """`reported` is the odometry, also where the wheels take its place."""
    if not reported:
        return
    speed, turn = reported[SPEED], reported.get(TURN)
    imu = robot.imu
    by_imu = bool(turn and imu and computed.comes_from_imu(turn, speed, imu))
    # A filter may publish the frame `odom`, beside the wheels' own topic.
    links = [p for p in inventory.poses if "frame" in p.field.where and p.updates is None]
    robot.pose_follows_imu = by_imu or any(
        imu and computed.comes_from_imu(Reading.of(link.rates["yaw"]), speed, imu) for link in links
    )
    if robot.wheels:
        if not any(one.field.source == speed.main.field.source for one in robot.used):
            robot.computed[speed.main] = "the wheels"
    elif computed.repeats(speed, robot.twist.values()) and not speed.main.role:
        robot.computed[speed.main], robot.odometry = "the commands", {}
    elif turn and not turn.main.role:
        by_steering = any(
            computed.comes_from_steering(turn, speed, steering, robot.true_turn)
            for steering in filter(None, (robot.steering, robot.steering_command))
        )
        if by_imu or by_steering:
            robot.computed[turn.main] = "the IMU" if by_imu else "the steering"
            del robot.odometry[TURN]

"""What may go wrong: one mode for each source and motor, and those that the body itself has.

A wide mode contains narrower ones: all that `slip` can do, `lifted` can too. So each gets a
`rarity`, and the guess takes the least rare that fits.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from smis_ros.init.draft import Draft
from smis_ros.init.wheeled.axles import AXLE_SLIP
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.car import STEER
from smis_ros.init.wheeled.fitting import top
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SPEED, TURN
from smis_ros.init.wheeled.slack import pose_slack, wheel_slack

Outputs = Mapping[str, Sequence[str]]
# In an alarm, a mode competes only if it is less than 1 above the least rare. A sensor in a loop
# explains all that its motor does, and the gyro's usual error too, so it is kept from competing.
_RARITY = {
    "part": 1,
    "gyro": 1.05,
    "several parts": 1.9,
    "in a loop": 2,
    "slip": 3,
    "position": 4,
    "odometry": 5,
    "lifted": 6,
    "imu": 7,
}
_SHAKEN = 20  # m/s²; wheels that spin against an obstacle make the base hop
_ROCKED = 0.03  # rad/s of mean roll or pitch, likewise; with more, a gentle lift passes for slip
_CARRIED = 2.0  # m/s of a person who carries the base; with more, a GPS jump is not told from it
_ROOM = 10  # times the recorded speed; with less, a brisker drive may leave the model
_IN_LOOP = "in a speed loop the reading follows the command, and the wheel does not"


def add_modes(
    robot: Robot, body: Body, draft: Draft, outputs: Outputs, pulls: Mapping[str, str]
) -> None:
    """`outputs` are those of each source, and `pulls` name the states that follow commands."""
    modes = _Modes(robot, body, draft, outputs, pulls)
    draft.modes.add("healthy", {"nominal": True})
    modes.of_gyro()
    modes.of_motors()
    modes.of_encoders()
    modes.of_slip()
    modes.of_positions()
    modes.of_odometry()
    modes.of_lifting()


class _Modes:
    """Each method adds the modes of one source, if the robot has it."""

    def __init__(
        self, robot: Robot, body: Body, draft: Draft, outputs: Outputs, pulls: Mapping[str, str]
    ) -> None:
        self._robot, self._body, self._draft, self._outputs = robot, body, draft, outputs
        self._gyro, self._pose, self._gps, self._level, self._odometry = (
            list(outputs.get(name, ()))
            for name in ("gyro", "localization", "gps", "lifted", "odometry")
        )
        self._encoders = [name for name in outputs if name.endswith("_encoder")]
        self._wheels = self._encoders + self._odometry
        self._has_ground = bool(self._gyro or self._pose or self._gps)
        by_servo = (STEER, TURN) if robot.is_car else ()
        self._driven = {state: pull for state, pull in pulls.items() if state not in by_servo}
        self._steered = {state: pull for state, pull in pulls.items() if state in by_servo}
        self._skidding = {TURN: pulls.get(TURN, 1)} if robot.is_car else {}
        self._skidding |= {state: 1 for state in draft.states if state.endswith(AXLE_SLIP)}
        self._slipping = pose_slack(robot, body, draft)
        # Between a localiser's updates its pose follows the odometry, and shares its faults.
        self._reckoned = self._pose if robot.pose and any(robot.pose.stride) else []

    def of_gyro(self) -> None:
        if self._gyro:
            headings = [name for name in self._reckoned if name.endswith(TURN)]
            self._add_sensor(
                "gyro", "gyro", self._gyro, headings if self._robot.pose_follows_imu else []
            )

    def of_motors(self) -> None:
        driven, steered = self._driven, self._steered
        if driven and self._robot.is_car:
            self._add("motor", "part", disturbs=driven)
        elif driven:
            for wheel in self._body.rims:
                self._add(f"{wheel}_motor", "part", disturbs={wheel: driven[wheel]})
            self._add("all_motors", "several parts" if self._body.rims else "part", disturbs=driven)
        if self._robot.steering_command:
            self._add("servo", "part", disturbs=steered)
        if STEER in steered:
            self._add("steering", "in a loop", _IN_LOOP, sensors=["steering"], disturbs=steered)
        elif self._robot.steering:
            self._add("steering", "part", "the turn does not follow the angle", disturbs=steered)

    def of_encoders(self) -> None:
        """Without a further witness, an encoder in a speed loop shows nothing but its own error."""
        rims = self._body.rims
        is_checked = self._has_ground or len(rims) != len(self._body.axes)
        for name in self._encoders:
            wheel = name.removesuffix("_encoder")
            loop = {
                s: p for s, p in self._driven.items() if is_checked and (s == wheel or not rims)
            }
            rarity = "in a loop" if loop or self._reckoned else "part"
            self._add_sensor(name, rarity, [name], self._reckoned, loop)

    def of_slip(self) -> None:
        if self._wheels and (self._has_ground or self._skidding):
            shaken = {
                name: {"extra": _SHAKEN if name == "vertical_accel" else _ROCKED}
                for name in self._level
            }
            noise = {
                "process": wheel_slack(self._body, self._draft, self._driven),
                "measurement": self._slipping | shaken,
            }
            self._add(
                "slip",
                "slip",
                "the body does not follow the wheels, but it cannot jump",
                sensors=self._gyro,
                disturbs=self._skidding,
                noise=noise,
                blames=self._wheels,
            )

    def of_positions(self) -> None:
        if self._pose:
            self._add("localization", "position", sensors=self._pose)
        if self._gps:
            comment = "the pose may be fused from it" if self._pose else ""
            self._add("gps", "position", comment, sensors=self._gps + self._pose)

    def of_odometry(self) -> None:
        if self._odometry:
            robot, driven = self._robot, self._driven
            loop = {s: p for s, p in driven.items() if self._body.rims or len(robot.sensors(s)) > 1}
            rarity = "odometry" if self._pose or self._gps else "in a loop" if driven else "part"
            self._add_sensor("odometry", rarity, self._odometry, self._reckoned, loop)
            if self._gps and SPEED in self._draft.states and not robot.is_car:
                # Without it, a speed that nothing else measures would explain any jump of the GPS.
                self._draft.ranges.add(SPEED, _ROOM * top(self._body.motion.speed))

    def of_lifting(self) -> None:
        if not self._level:
            return
        imu = self._level + self._gyro
        # A localiser may lose a robot that is carried, but a GPS follows it.
        noise = {
            "process": wheel_slack(self._body, self._draft, self._driven),
            "measurement": {
                name: {"extra": self._slipping[name]["extra"]["peak"] + _CARRIED}
                for name in self._gps
            },
        }
        self._add(
            "lifted",
            "lifted",
            "picked up or tipped",
            sensors=imu + self._pose,
            disturbs=self._skidding,
            noise=noise,
            blames=self._wheels,
        )
        self._add("imu", "imu", "all of its axes are wrong", sensors=imu)

    def _add_sensor(
        self,
        name: str,
        rarity: str,
        sensors: Sequence[str],
        misled: Sequence[str],
        loop: Mapping[str, str] | None = None,
    ) -> None:
        """`misled` are the outputs that are partly computed from these sensors."""
        self._add(
            name,
            rarity,
            _IN_LOOP if loop else "",
            sensors=sensors,
            disturbs=loop,
            noise={"measurement": {output: self._slipping[output] for output in misled}},
            blames=sensors if misled else (),
        )

    def _add(self, name: str, rarity: str, comment: str = "", **keys: Any) -> None:
        if "noise" in keys:
            keys["noise"] = {section: own for section, own in keys["noise"].items() if own}
        given = {key: value for key, value in keys.items() if value}
        self._draft.modes.add(name, given | {"rarity": _RARITY[rarity]}, comment)

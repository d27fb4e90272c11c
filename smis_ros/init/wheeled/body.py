"""The states of the one body: the rim speed of each wheel, or else its own speeds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN

UNITS = {SPEED: "m/s", SIDEWAYS: "m/s", TURN: "rad/s"}


class Body:
    """Declares the states, such that any equation may use ``speed``, ``turn`` and ``sideways``.

    Attributes:
        axes: Those of the three that the model has.
        motion: Their recorded values.
        rims: With a state for each wheel: how each of the axes adds to it. A turn adds its arm.
        fastest: The top speed of each state that follows commands.
        track: The distance between those wheels; 0 without them.
    """

    def __init__(self, robot: Robot, draft: Draft) -> None:
        self.motion, self.axes = robot.motion, robot.watched
        self.rims: dict[str, Mapping[str, float]] = {}
        self.fastest: dict[str, float] = {}
        self.track, self.is_car = 0.0, robot.is_car
        wheels = robot.wheels or robot.wheel_commands
        is_reckoned = robot.wheels or TURN in robot.odometry
        if robot.true_turn is not None and (robot.is_car or not is_reckoned):
            self.motion = replace(self.motion, turn=robot.true_turn)
        if robot.is_car:
            self.axes = [SPEED, TURN]
        elif wheels and (robot.wheels or len(self.axes) == len(robot.motion.axes)):
            self.axes = [SPEED, TURN, SIDEWAYS] if wheels.is_mecanum else [SPEED, TURN]
            self.track = wheels.track
            self.rims = {
                wheel.name: {SPEED: 1, TURN: wheel.side * self.track / 2, SIDEWAYS: wheel.across}
                for wheel in wheels.each
            }
            self._declare_wheels(draft)
        for axis in () if self.rims else self.axes:
            draft.add_state(axis, UNITS[axis])

    def effect(self, axis: str) -> Mapping[str, float]:
        """How motion along one axis changes each state, up to a factor."""
        if not self.rims:
            return {axis: 1}
        return {name: (row[axis] > 0) - (row[axis] < 0) for name, row in self.rims.items()}

    def in_terms_of(self, axis: str, suffix: str = "") -> str:
        """An axis from the wheels' states, or from their signals that end in `suffix`."""
        total = weighted_sum({name + suffix: sign for name, sign in self.effect(axis).items()})
        count = len(self.rims)
        if axis != TURN:
            return f"({total}) / {count}"
        return f"({total}) / track" if count == 2 else f"({total}) / ({count // 2} * track)"

    def _declare_wheels(self, draft: Draft) -> None:
        draft.parameters.add("track", self.track, "m between the wheels, as it acts in a turn")
        for name in self.rims:
            draft.add_state(name, "m/s")
        for axis in self.axes:
            draft.define.add(axis, self.in_terms_of(axis))

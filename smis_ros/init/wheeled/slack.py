"""Bounds for faults that are limited by the body: it may slip or be braked, but cannot jump."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.fitting import largest_mean, top
from smis_ros.init.wheeled.poses import DISTANCE
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.sensing import errors_of, mean_seconds
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN

# The share of the top speed by which slipping wheels may also be slowed for long. With more, a
# wrong encoder looks like slip too.
_BRAKED = 0.2
_STALL = 0.2  # seconds for which they may stand still on impact
# Times the recorded errors. It stands for the room that calibration gives the healthy mode, which
# a fault mode must have too. With more, a smaller jump of the pose would pass for slip.
_PEAK_ROOM, _MEAN_ROOM = 2.0, 3.0


def pose_slack(robot: Robot, body: Body, draft: Draft) -> dict[str, Any]:
    """How far each of a pose's speeds may be from the wheels' while those tell nothing of it.

    That is the top speed, and the stride that a localiser makes up for at an update.
    """
    fastest = {SPEED: top(body.motion.speed), TURN: top(body.motion.turn)}
    fastest[DISTANCE] = fastest[SPEED]
    share_across = 1 if SIDEWAYS in body.axes else 0.5
    bounds = {}
    for prefix, position in (("pose", robot.pose), ("gps", robot.gps)):
        for axis, reading in position.readings.items() if position else ():
            name = f"{prefix}_{SPEED if axis == DISTANCE else axis}"
            if position and name in draft.signals:
                share = share_across if axis == SIDEWAYS else 1
                lasting = share * fastest.get(axis, fastest[SPEED])
                stride = share * position.stride[axis == TURN]
                bounds[name] = _bounds(lasting, stride, errors_of(reading, body), draft)
    return bounds


def wheel_slack(body: Body, draft: Draft, driven: Mapping[str, str]) -> dict[str, Any]:
    """How far a wheel that meets an obstacle may stay behind its command, in a step."""
    bounds = {}
    for state, pull in driven.items():
        fastest, misses = body.following[state]
        own = _bounds(_BRAKED * fastest, _STALL * fastest, misses, draft)
        means = {seconds: f"{bound:.3g} * {pull}" for seconds, bound in own["mean"].items()}
        bounds[state] = {"peak": f"{own['peak']:.3g} * {pull}", "mean": means}
    return bounds


def _bounds(lasting: float, once: float, errors: Array, draft: Draft) -> dict[str, Any]:
    """On the mean over a time `T`: ``lasting + once / T + room · (the largest healthy one)``."""

    def over(seconds: float, room: float) -> float:
        return lasting + once / seconds + room * largest_mean(errors, seconds)

    peak = over(draft.period, _PEAK_ROOM)
    means = {seconds: min(over(seconds, _MEAN_ROOM), peak) for seconds in mean_seconds(draft)}
    return {"peak": peak, "mean": means}

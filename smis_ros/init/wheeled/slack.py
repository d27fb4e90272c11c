"""Bounds for faults that are limited by the body: it may slip or be braked, but cannot jump."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from smis_ros.init.draft import Draft
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.fitting import top
from smis_ros.init.wheeled.poses import DISTANCE
from smis_ros.init.wheeled.robot import Robot
from smis_ros.init.wheeled.sensing import mean_seconds
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, TURN

# The share of the top speed by which slipping wheels may also be slowed for long. With more, a
# wrong encoder looks like slip too.
_BRAKED = 0.2
_STALL = 0.2  # seconds for which they may stand still on impact


def pose_slack(robot: Robot, body: Body, draft: Draft) -> dict[str, Any]:
    """How far each of a pose's speeds may be from the wheels' while those tell nothing of it.

    That is the top speed, and the stride that a localiser makes up for at an update. A base that
    cannot drive sideways may slide at half its speed, for half of a stride.
    """
    fastest = {SPEED: top(body.motion.speed), TURN: top(body.motion.turn)}
    fastest[DISTANCE] = fastest[SPEED]
    share_across = 1 if SIDEWAYS in body.axes else 0.5
    bounds = {}
    for prefix, position in (("pose", robot.pose), ("gps", robot.gps)):
        for axis in position.readings if position else ():
            name = f"{prefix}_{SPEED if axis == DISTANCE else axis}"
            if position and name in draft.signals:
                share = share_across if axis == SIDEWAYS else 1
                lasting = share * fastest.get(axis, fastest[SPEED])
                stride = share**2 * position.stride[axis == TURN]
                bounds[name] = {"extra": _bounds(lasting, stride, draft)}
    return bounds


def wheel_slack(body: Body, draft: Draft, driven: Mapping[str, str]) -> dict[str, Any]:
    """How far a wheel that meets an obstacle may stay behind its command, in a step."""
    bounds = {}
    for state, pull in driven.items():
        fastest = body.fastest[state]
        own = _bounds(_BRAKED * fastest, _STALL * fastest, draft)
        means = {seconds: f"{bound:.3g} * {pull}" for seconds, bound in own["mean"].items()}
        bounds[state] = {"extra": {"peak": f"{own['peak']:.3g} * {pull}", "mean": means}}
    return bounds


def _bounds(lasting: float, once: float, draft: Draft) -> dict[str, Any]:
    """On the mean over a time `T`: ``lasting + once / T``. One sample has only the larger part."""
    means = {seconds: lasting + once / seconds for seconds in mean_seconds(draft)}
    return {"peak": max(lasting, once / draft.period), "mean": means}

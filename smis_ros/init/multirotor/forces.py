"""What an accelerometer tells in flight: the drag along x and y, and the lift along z.

With 1 for the thrust in hover::

    lift = g + slope · (thrust − 1)
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft
from smis_ros.init.multirotor.aircraft import GRAVITY, Aircraft, Pick
from smis_ros.init.multirotor.channels import Floor, add_input, add_output
from smis_ros.init.multirotor.flight import Flight, complete

_UNITS = (1.0, GRAVITY, GRAVITY / 1000)  # m/s², g and thousandths of g
_LIFT = Floor(0.2 * GRAVITY, 2.0)  # another battery or payload; a landing at 2 m/s
_LIFT_SLOPES = (1.0 * GRAVITY, 2.0 * GRAVITY)  # thrust grows with the command, or with its square
#: The usual imbalance, in shares of hover, for each m/s² of drag and for each m/s of speed. With
#: less, a fit needs livelier flights before it believes a slope.
_PER_DRAG, _PER_SPEED = 0.2, 0.05


class Drag(NamedTuple):
    """Along x and y: its values by row, its names in the model, and the usual slope on it."""

    values: Array
    names: Sequence[str]
    usual: float


def specific_forces(aircraft: Aircraft, flight: Flight) -> tuple[list[Pick], Pick | None]:
    """In m/s²: x and y from their means in flight, and z upward. Either may be lacking.

    In flight an accelerometer's z is about g, which tells its sign and its unit.
    """
    if picks := aircraft.accelerometer:
        level, vertical = picks[:2], picks[2]
        if not (reason := flight.why_unusable([vertical])):
            z = complete(flight.values([vertical]))
            if abs(z.mean()) > z.std():
                unit = min(_UNITS, key=lambda unit: abs(math.log(unit * abs(z.mean()) / GRAVITY)))
                upward = vertical.times(math.copysign(unit, z.mean()))
                if flight.why_unusable(level):
                    return [], upward
                means = complete(flight.values(level)).mean(axis=0)
                centred = zip(level, means / [pick.scale for pick in level], strict=True)
                return [replace(pick, zero=zero).times(unit) for pick, zero in centred], upward
            reason = "its z does not show gravity"
        aircraft.left_out["accelerometer"] = reason
    return [], next((pick for pick in aircraft.lift if not flight.why_unusable([pick])), None)


def add_drag(aircraft: Aircraft, sideways: Sequence[Pick], flight: Flight, draft: Draft) -> Drag:
    """Without an accelerometer the air is taken to be still, so the speed stands for the drag."""
    if sideways:
        names = ("drag_x", "drag_y")
        for name, pick in zip(names, sideways, strict=True):
            add_input(draft, name, pick.keys(), "m/s^2")
        return Drag(flight.values(sideways), names, _PER_DRAG)
    aircraft.left_out["wind"] = "only an accelerometer tells of it, so more may raise an alarm"
    if not aircraft.ground_motion or flight.why_unusable(aircraft.ground_motion):
        return Drag(np.zeros((len(flight.flying), 0)), (), 0.0)
    along_x, along_y, heading = aircraft.ground_motion
    add_input(draft, "speed_x", along_x.keys(), "m/s")
    add_input(draft, "speed_y", along_y.keys(), "m/s")
    add_input(draft, "yaw", heading.keys() | {"wraps": round(math.tau / heading.scale)}, "rad")
    draft.define.add("forward", "speed_x * cos(yaw) + speed_y * sin(yaw)")
    draft.define.add("sideways", "speed_y * cos(yaw) - speed_x * sin(yaw)")
    x, y, yaw = flight.values(aircraft.ground_motion).T
    speeds = (x + 1j * y) * np.exp(-1j * yaw)
    return Drag(np.c_[speeds.real, speeds.imag], ("forward", "sideways"), _PER_SPEED)


def add_lift(upward: Pick, thrust: Array, flight: Flight, draft: Draft) -> float:
    """The output ``lift``. Returns its slope."""
    known = complete(np.c_[thrust, flight.values([upward])])
    fitted = np.cov(known.T)[0, 1] / max(known[:, 0].var(), 1e-12)
    slope = float(np.clip(fitted, *_LIFT_SLOPES))
    level = np.mean(known[:, 1] - slope * (known[:, 0] - 1))
    noise = _LIFT.noise(flight, scale={"unloaded": slope})
    equation = f"{level:.4g} + {slope:.4g} * (thrust - 1)"
    add_output(draft, "lift", upward.keys(), "m/s^2", equation, noise)
    return slope

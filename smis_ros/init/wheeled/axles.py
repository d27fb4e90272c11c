"""A car's wheels, axle by axle: ``rim = gain · speed + slip ± (arm · turn + veer · speed)``.

A driven axle runs ahead of the others by an amount that follows the torque. That is the same on
both sides, so as a state of its own it leaves the sharp test between left and right alone.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.draft import Draft, weighted_sum
from smis_ros.init.wheeled.body import Body
from smis_ros.init.wheeled.fitting import fit, top, without
from smis_ros.init.wheeled.series import SPEED, TURN
from smis_ros.init.wheeled.wheels import Wheels

AXLE_SLIP = "axle_slip"
_NOISE = 0.002  # of the top speed; a first guess
# The share by which an axle may run ahead when it drives, and a tyre's radius may differ from run
# to run against its neighbour's. With less, a smaller error is seen, and a change of load too.
_TRACTION, _TYRES = 0.02, 0.0002
_ROLL = 0.1  # the share of the track that the load in a curve may add
_LEAST_EXPLAINED = 0.1


def car_wheels(
    wheels: Wheels, body: Body, draft: Draft, turn: str
) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each wheel's equation and noise. `turn` is the signal of the turn rate, or empty."""
    speeds, turns = body.motion.speed, body.motion.turn
    rims = np.array([wheels.reading(wheel).values for wheel in wheels.each])
    middles, halves = (rims[1::2] + rims[::2]) / 2, (rims[1::2] - rims[::2]) / 2
    arm, doubt = _arm(without(halves.mean(axis=0), [speeds]), without(turns, [speeds]))
    for axle, (middle, half) in enumerate(zip(middles, halves, strict=True)):
        pair = wheels.each[2 * axle : 2 * axle + 2]
        names = [f"{wheel.name}_encoder" for wheel in pair]
        slips = {}
        if axle < len(middles) - 1:
            state = pair[0].name.removesuffix("left") + AXLE_SLIP
            draft.add_state(state, "m/s")
            scale = {" + ".join(names): _TRACTION / 2} | ({turn: arm} if turn else {})
            noise = {"peak": _NOISE * top(speeds), "scale": scale}
            draft.process.add(state, noise, "this axle runs ahead when it drives or steers")
            slips = {state: 1.0}
        gain, veer = (_share(part, speeds) for part in (middle, half - arm * turns))
        for wheel, name in zip(pair, names, strict=True):
            terms = {f"{gain + wheel.side * veer:.6g} * {SPEED}": 1.0, TURN: wheel.side * arm}
            scale = {name: _TYRES} | ({turn: doubt} if turn else {})
            yield weighted_sum(terms | slips), {"peak": _NOISE * top(speeds), "scale": scale}


def _arm(half: Array, turns: Array) -> tuple[float, float]:
    """Half the track, and how far off it may be.

    On a straight road both series are mostly noise. The true slope then lies between that of a fit
    and that over the share which the fit explains.
    """
    found = fit(half, [turns])
    slope, explained = abs(found.coefficients[0]), max(1 - found.error**2, _LEAST_EXPLAINED)
    arm = slope / math.sqrt(explained)
    return arm, slope / explained - arm + _ROLL * arm


def _share(values: Array, speeds: Array) -> float:
    return fit(values, [speeds]).coefficients[0]

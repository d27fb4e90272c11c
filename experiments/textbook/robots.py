"""How each robot is driven, so that it moves and keeps to its ranges."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from math import cos, sin
from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model import Model
from smis_ros.simulation import Plant

MODELS = Path(__file__).parent / "models"
ONSET = 100  # the step in whose middle a fault begins
_SUBSTEPS = 4


class Drive(NamedTuple):
    """The first state, and the inputs as a function of the time and the true state."""

    start: Sequence[float]
    control: Callable[[float, Array], Sequence[float]]


def _arm(t: float, x: Array) -> list[float]:
    q1, q2, v1, v2 = x
    forearm = 3.5 * cos(q1 + q2)
    return [
        13.7 * cos(q1) + forearm + 30 * (0.6 * sin(2 * t) - q1) - 8 * v1,
        forearm + 8 * (1 + 0.8 * sin(3 * t) - q2) - 2 * v2,
    ]


def _quadrotor(t: float, x: Array) -> list[float]:
    wanted = np.array([sin(3 * t), sin(2 * t), 0.3 * sin(t)])
    mixing = np.array([[-1, -1, 1], [1, 1, 1], [1, -1, -1], [-1, 1, -1]])
    return list(np.clip(0.6 + 0.1 * mixing @ (wanted - x), 0, 1))


DRIVES = {
    "arm_with_mass": Drive([0, 1, 0, 0], _arm),
    "two_link_arm": Drive([0, 1, 0, 0], _arm),
    "beacons": Drive([5, 2, 0, 0], lambda t, x: [cos(t / 2), sin(t / 2)]),
    "bicycle": Drive([5, 0], lambda t, x: [0.25 + sin(t / 2), 0.2 * sin(t)]),
    "dc_motor": Drive([0, 0, 60], lambda t, x: [12 + 8 * float(np.sign(sin(30 * t)))]),
    "pendulum": Drive([0, 0], lambda t, x: [0.8 * sin(2 * t)]),
    "quadrotor": Drive([0, 0, 0], _quadrotor),
    "three_tank": Drive([0.4, 0.2, 0.3], lambda t, x: [3.2e-5 + 1e-5 * sin(t / 50), 2.7e-5]),
    "unicycle": Drive([0, 0, 1, 0, 0], lambda t, x: [0.7 + 0.3 * sin(t), 0.5 * sin(t / 2)]),
}


def samples(
    model: Model, fault: str = "healthy", size: float = 0.0, seed: int = 0, noise: str = "uniform"
) -> Iterator[tuple[Array, Array, Array]]:
    """``(y, u, x)`` of the robot in continuous time, with a step of `size` in one fault."""
    drive = DRIVES[model.name]
    plant = Plant(model, fault, noise, seed, drive.start, _SUBSTEPS)
    for step in count():
        x = plant.state
        u = np.array(drive.control(step * model.period, x))
        d = np.full(len(plant.mode.unknown_inputs), size * (step >= ONSET))
        yield plant.step(u, d, onset=0.5 * (step == ONSET)), u, x

"""The known and unknown inputs of a scenario, as functions of time."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.sampling import middle_of
from smis_ros.model.system import Model
from smis_ros.simulation.noise import random_in_ball
from smis_ros.simulation.scenario import Scenario, check_choice

_CYCLE_STEPS = (100, 400)
_HOLD_STEPS = 50  # on average


class Commands:
    """Known inputs in the middle half of the range that all modes share."""

    def __init__(self, model: Model, scenario: Scenario, random: np.random.Generator) -> None:
        n, m = len(model.states), len(model.inputs)
        low = np.max([mode.low[n:] for mode in model.modes], axis=0)
        high = np.min([mode.high[n:] for mode in model.modes], axis=0)
        self._centre, half = middle_of(low, high)
        self._amplitude = half / 2
        for name, value in scenario.hold.items():
            j = model.inputs.index(check_choice("input", name, model.inputs))
            self._centre[j], self._amplitude[j] = value, 0.0
        self._shape, self._random = scenario.commands, random
        self._rates = random.choice([-1, 1], m) * math.tau / random.uniform(*_CYCLE_STEPS, m)
        self._level = np.zeros(m)

    def at(self, step: int) -> Array:
        """The command of a step. Steps are asked for in order."""
        if self._shape == "sine":
            self._level = np.sin(self._rates * step)
        elif self._shape == "steps":
            change, level = self._random.random((2, len(self._level)))
            self._level = np.where(change < 1 / _HOLD_STEPS, 2 * level - 1, self._level)
        return self._centre + self._amplitude * self._level


def unknown_input(
    scenario: Scenario, count: int, seconds: float, random: np.random.Generator
) -> Array:
    """The `count` unknown inputs, `seconds` after their mode became true."""
    sine = math.sin(math.tau * scenario.frequency * seconds)
    levels = {"step": 1.0, "ramp": seconds, "growing": seconds, "sine": sine}
    d = np.full(count, levels.get(scenario.fault, 0.0))
    if count and scenario.fault in ("random", "growing"):
        d += random_in_ball(random, count)
    return scenario.size * d

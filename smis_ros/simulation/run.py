"""Play a scenario on a plant."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.model.system import Mode, Model
from smis_ros.simulation.plant import Plant
from smis_ros.simulation.scenario import Scenario, check_choice
from smis_ros.simulation.shapes import Commands, unknown_input

_DEFAULT = Scenario()


class Sample(NamedTuple):
    """Step k: the command and the measurement, with the true mode, state and unknown input."""

    step: int
    time: float
    u: Array
    y: Array
    mode: Mode
    x: Array
    d: Array


class Simulation(Iterator[Sample]):
    """An endless iterator of samples, in constant memory."""

    def __init__(self, model: Model, scenario: Scenario = _DEFAULT) -> None:
        self.model, self.scenario = model, scenario
        names = [mode.name for mode in model.modes]
        self._schedule = {
            math.ceil(round(min(seconds / model.period, 2**62), 6)): check_choice(
                "mode", name, names
            )
            for seconds, name in sorted(scenario.modes, key=lambda entry: entry[0])
        }
        self._plant = Plant(
            model, self._schedule.get(0), scenario.noise, scenario.seed, substeps=scenario.substeps
        )
        self._commands = Commands(model, scenario, np.random.default_rng([scenario.seed, 1]))
        self._random = np.random.default_rng([scenario.seed, 2])
        self._step = self._onset = 0
        self._warnings: dict[str, str] = {}

    @property
    def modes(self) -> list[Mode]:
        """The present mode and those that the scenario names, in the model's order."""
        names = {self._plant.mode.name, *self._schedule.values()}
        return [mode for mode in self.model.modes if mode.name in names]

    @property
    def warnings(self) -> list[str]:
        """Where the samples so far break an assumption of the model."""
        return list(self._warnings.values())

    def switch(self, mode: str) -> None:
        """Make a mode true from the next sample on."""
        if mode == self._plant.mode.name:
            return
        self._plant.switch(mode)
        self._onset = self._step
        if self._step and not self.model.switching:
            self._warn(
                "the mode changes",
                "but the model lacks `switching: true`, so a mode that is ruled out stays out",
            )

    def __next__(self) -> Sample:
        if self._step in self._schedule:
            self.switch(self._schedule[self._step])
        mode, x, u = self._plant.mode, self._plant.state, self._commands.at(self._step)
        seconds = (self._step - self._onset) * self.model.period
        with np.errstate(all="ignore"):
            d = unknown_input(self.scenario, len(mode.unknown_inputs), seconds, self._random)
            y = self._plant.step(u, d)
        self._check(mode, np.concatenate([x, u]), y)
        sample = Sample(self._step, self._time, u, y, mode, x, d)
        self._step += 1
        return sample

    @property
    def _time(self) -> float:
        return round(self._step * self.model.period, 12)

    def _check(self, mode: Mode, z: Array, y: Array) -> None:
        if not np.isfinite(y).all():
            raise ConfigError(
                f"the simulation is no longer finite at step {self._step} ({self._time:g} s): in "
                f"mode {mode.name!r} the robot is unstable, or an equation is undefined there"
            )
        for i in np.flatnonzero((z < mode.low) | (z > mode.high)):
            name = (self.model.states + self.model.inputs)[i]
            self._warn(
                f"{name} leaves its range [{mode.low[i]:g}, {mode.high[i]:g}]",
                "so the monitor's guarantee does not cover this recording",
            )

    def _warn(self, event: str, consequence: str) -> None:
        self._warnings.setdefault(event, f"{event} at {self._time:g} s, {consequence}")

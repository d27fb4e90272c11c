"""What the sensors would have read, had the robot not done as it was told.

The healthy mode, ``x⁺ = f(x, u) + w`` and ``y = h(x, u) + v``, is run twice: along the states `x`
that the monitor estimated, and along the states `z` of the faulty robot. The recording supplies the
noise and all that the model leaves out, `w` and `v`, so the faulty robot reads

    y + h(z, u′) − h(x, u)

With a wrong command `u′`, ``z⁺ = f(z, u′) + w``. A motor's fault takes away what the commands
achieve in the directions of that motor, onto which `P` projects:

    z⁺ = f(z, u) + w − P (f(z, u) + w − f(z, u′))

Here `u′` has zero for that motor's commands. No controller reacts.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.audit.stretch import Stretch, held
from smis_ros.model.system import Mode


class Motion(NamedTuple):
    """By step, what the outputs gain, and what the fault adds to the next state."""

    change: Array
    pushes: Array


class RecordedPlant:
    """The healthy mode along one stretch."""

    def __init__(self, mode: Mode, stretch: Stretch) -> None:
        self._mode, self._states = mode, stretch.states
        self._on_outputs = mode.F
        self.inputs = held(stretch.signals[:, len(mode.C) :])
        self._noise = self._states[1:] - self._next(self._states, self.inputs)[:-1]
        self._outputs = self._measure(self._states, self.inputs)

    def given(self, inputs: Array) -> Motion:
        """If the robot gets these inputs in place of the recorded ones."""
        states = self._states.copy()
        if self._mode.E.any() or self._mode.B.any():
            for k, noise in enumerate(self._noise):
                states[k + 1] = self._next(states[k], inputs[k]) + noise
        return self._motion(states, inputs)

    def obeying(self, inputs: Array, directions: Array) -> Motion:
        """If the motor that acts in these directions of the state obeys these inputs."""
        projection = directions @ np.linalg.pinv(directions)
        states, both = self._states.copy(), np.stack([self.inputs, inputs], axis=1)
        for k, noise in enumerate(self._noise):
            asked, obeyed = self._next(states[[k, k]], both[k])
            states[k + 1] = asked + noise - projection @ (asked + noise - obeyed)
        return self._motion(states, self.inputs)

    def _motion(self, states: Array, inputs: Array) -> Motion:
        """Where the equations are undefined, the reading is taken to be unchanged."""
        change = self._measure(states, inputs) - self._outputs
        pushes = np.zeros_like(states)
        pushes[:-1] = states[1:] - self._next(states, self.inputs)[:-1] - self._noise
        return Motion(*(np.where(np.isfinite(part), part, 0.0) for part in (change, pushes)))

    def _next(self, x: Array, u: Array) -> Array:
        mode = self._mode
        linear = x @ mode.A.T + u @ mode.B.T + mode.drift
        return linear + mode.term_values(x, u) @ mode.E.T if mode.terms else linear

    def _measure(self, x: Array, u: Array) -> Array:
        mode = self._mode
        linear = x @ mode.C.T + u @ mode.D.T
        if not self._on_outputs.any():
            return linear
        return np.asarray(linear + mode.term_values(x, u) @ self._on_outputs.T)

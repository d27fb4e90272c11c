"""The standard faults, and what each makes of a healthy stretch.

Every one turns a signal `s` into ``gain · s + added(t)`` from its onset on.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.audit.plant import Motion, RecordedPlant
from smis_ros.audit.stretch import Stretch, held
from smis_ros.audit.targets import Role, Target, healthy_mode
from smis_ros.model.system import Model

#: The kinds that have a size: in the signal's unit, as a share lost, per second, and as a peak.
SIZED = ("offset", "scale", "drift", "noise")
KINDS = ("dead", "frozen", "reversed", *SIZED)
KINDS_OF: dict[Role, tuple[str, ...]] = {
    "sensor": KINDS,
    "topic": ("frozen",),
    # A model need not say how fast its robot can follow, so noise would give an impossible motion.
    "command": tuple(kind for kind in KINDS if kind != "noise"),
    "motor": ("dead", "scale"),
}


class Mutant(NamedTuple):
    """A faulty stretch.

    Attributes:
        signals: The outputs, then the inputs, as the monitor gets them.
        errors: How far each output is from what it should be, given the inputs.
        pushes: What the fault adds to the next state.
    """

    signals: Array
    errors: Array
    pushes: Array


class Mutator:
    """Makes the faults that begin with one stretch. `number` seeds the noise and picks the sign."""

    def __init__(self, model: Model, stretch: Stretch, number: int) -> None:
        self.sign = -1.0 if number % 2 else 1.0
        self._signals, self._filled = stretch.signals, held(stretch.signals)
        self._states = stretch.states
        self._period, self._outputs = model.period, len(model.outputs)
        self._angles = [model.outputs.index(name) for name in model.angles]
        self._plant = RecordedPlant(healthy_mode(model), stretch)
        self._dead_motors: dict[Target, Motion] = {}
        steps = len(stretch.frames)
        self._shapes = {
            "offset": np.full(steps, self.sign),
            "drift": self.sign * model.period * np.arange(steps),
            "noise": np.random.default_rng(number).uniform(-1, 1, steps),
        }

    def mutant(self, target: Target, kind: str, size: float = 1.0) -> Mutant:
        """The stretch with one fault. `size` counts for the kinds that are `SIZED`."""
        signals, outputs = self._signals.copy(), self._outputs
        with np.errstate(all="ignore"):
            if not target.is_sensed:
                errors, pushes = self._motion(target, kind, size)
                signals[:, :outputs] += errors
            else:
                wrong = self._wrong(target, kind, size)
                signals = np.where(np.isnan(signals), np.nan, wrong)
                errors = (wrong - self._filled)[:, :outputs]
                pushes = np.zeros_like(self._states)
                if any(reading.column >= outputs for reading in target.readings):
                    errors -= self._plant.given(wrong[:, outputs:]).change
        for values in (signals, errors):
            turns = np.round(values[:, self._angles] / math.tau)
            values[:, self._angles] -= math.tau * turns
        return Mutant(signals, errors, pushes)

    def _motion(self, target: Target, kind: str, size: float) -> Motion:
        """A weak motor loses a share of what a dead one does."""
        if target.directions is None:
            return self._plant.given(self._wrong(target, kind, size)[:, self._outputs :])
        if target not in self._dead_motors:
            obeyed = self._wrong(target, "dead", size)[:, self._outputs :]
            self._dead_motors[target] = self._plant.obeying(obeyed, target.directions)
        share = size if kind == "scale" else 1.0
        return Motion(*(share * part for part in self._dead_motors[target]))

    def _wrong(self, target: Target, kind: str, size: float) -> Array:
        """All signals, with those of the target changed."""
        healthy, wrong = self._filled, self._filled.copy()
        gain = {"dead": 0.0, "frozen": 0.0, "reversed": -1.0, "scale": 1 - size}.get(kind, 1.0)
        added = size * self._shapes.get(kind, np.zeros(len(wrong)))
        own = healthy[0, target.readings[0].column]
        for column, factor, order in target.readings:
            if kind == "frozen":
                wrong[:, column] = 0.0 if order else healthy[0, column]
                continue
            change = added + (gain - 1) * own if order else added  # a rate shows the onset's jump
            change = np.diff(np.r_[np.zeros(order), change], order) / self._period**order
            wrong[:, column] = gain * healthy[:, column] + factor * change
        return wrong

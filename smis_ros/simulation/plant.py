"""A model's equations, run forward one step at a time."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.model.sampling import middle_of
from smis_ros.model.system import Model
from smis_ros.simulation.integrator import Integrator
from smis_ros.simulation.noise import NoiseSource
from smis_ros.simulation.scenario import NOISES, check_choice, check_substeps

Vector = Sequence[float] | Array


class Plant:
    """A simulated robot. `state` is its true state, and `mode` its true mode.

    It starts in the first nominal mode unless `mode` is given, and at a seeded point of the
    `initial` ball unless `state` is. Commands act after a seeded delay from the declared range,
    and angles are wrapped. With `substeps`, a `derivative` is integrated in so many parts per
    period; with one, its terms are held.
    """

    def __init__(
        self,
        model: Model,
        mode: str | None = None,
        noise: str = "uniform",
        seed: int = 0,
        state: Vector | None = None,
        substeps: int = 1,
    ) -> None:
        self.model, self._substeps = model, check_substeps(substeps)
        random = np.random.default_rng(seed)
        kind = check_choice("noise", noise, NOISES)
        self._process, self._measurement = NoiseSource(kind, random), NoiseSource(kind, random)
        self._angles = [model.outputs.index(name) for name in model.angles]
        self._delay = _Delay(model, random) if model.delays else None
        self.switch(mode or next((m for m in model.modes if m.nominal), model.modes[0]).name)
        self.state = self._start() if state is None else _vector(state, model.states, "states")

    def switch(self, mode: str) -> None:
        """Make another mode true. The state carries on."""
        names = [m.name for m in self.model.modes]
        self.mode = self.model.modes[names.index(check_choice("mode", mode, names))]
        fine = self._substeps > 1 and self.mode.flow and not self.mode.lipschitz
        self._integrator = Integrator(self.mode, self._substeps) if fine else None

    def step(self, u: Vector = (), d: Vector | None = None, onset: float = 0.0) -> Array:
        """Return ``y`` for the present state, then advance by one period. No `d` means zero.

        `d` acts from the share `onset` of the period on.
        """
        q, x = self.mode, self.state
        u = _vector(u, self.model.inputs, "inputs")
        d = _vector(np.zeros(q.G.shape[1]) if d is None else d, q.unknown_inputs, "unknown inputs")
        now, held = self._delay.apply(u) if self._delay else (u, u)
        y = q.C @ x + q.D @ now + q.offset + q.H @ d * (onset == 0)
        y += self._measurement.draw(q.measurement)
        if q.F.any():
            y += q.F @ q.term_values(x, now)
        if q.measurement.scales:
            y += self._measurement.scale_errors(q.measurement, y, now, measured=True)
        w = self._process.draw(q.process)
        if q.process.scales:
            w += self._process.scale_errors(q.process, y, held, measured=False)
        if self._integrator:
            self.state = self._integrator.advance(x, held, d, onset) + q.W @ w
        else:
            pushed = q.unknown_effect(x, held) @ d * (1 - onset) + q.W @ w
            self.state = q.A @ x + q.B @ held + q.drift + self._nonlinear(x, held) + pushed
        for i in self._angles:
            y[i] = (y[i] + math.pi) % math.tau - math.pi
        return y

    def _nonlinear(self, x: Array, u: Array) -> Array | float:
        if self.mode.lipschitz:
            value = self.mode.lipschitz.function(x.copy(), u.copy())
            return _vector(value, self.model.states, "values from the function")
        return self.mode.E @ self.mode.term_values(x, u) if self.mode.terms else 0.0

    def _start(self) -> Array:
        n, initial = len(self.model.states), self.mode.initial
        low, high = self.mode.low[:n], self.mode.high[:n]
        if initial is None:
            return np.where((low < 0) & (high > 0), 0.0, middle_of(low, high)[0])
        x = initial.state + initial.radius * self._process.in_ball(n)
        return np.clip(x, np.minimum(low, initial.state), np.maximum(high, initial.state))


class _Delay:
    """Delays each input by a whole number of steps where its declared range allows one."""

    def __init__(self, model: Model, random: np.random.Generator) -> None:
        self._steps = []
        for name in model.inputs:
            low, high = (round(end / model.period, 9) for end in model.delays.get(name, (0, 0)))
            whole = range(math.ceil(low), math.floor(high) + 1)
            self._steps.append(float(random.choice(whole)) if whole else (low + high) / 2)
        self._length = math.ceil(max(self._steps)) + 1
        self._sent: deque[Array] = deque(maxlen=self._length)

    def apply(self, u: Array) -> tuple[Array, Array]:
        """The input in effect at the sample, and its mean over the period that follows."""
        self._sent.extendleft([u] * (1 if self._sent else self._length))
        older = np.array([self._sent[math.ceil(k)][j] for j, k in enumerate(self._steps)])
        newer = np.array([self._sent[math.floor(k)][j] for j, k in enumerate(self._steps)])
        return older, newer + np.mod(self._steps, 1) * (older - newer)


def _vector(values: Vector, names: tuple[str, ...], what: str) -> Array:
    vector = np.array(values, dtype=float).reshape(-1)
    if len(vector) != len(names):
        raise ConfigError(f"expected {len(names)} {what} ({', '.join(names)}), found {len(vector)}")
    return vector

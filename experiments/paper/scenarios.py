"""Run the estimator on the paper's two scenarios."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice

import numpy as np

from smis_ros import Estimator
from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Estimate
from smis_ros.simulation import Scenario, Simulation

#: I: random with ‖d‖ ≤ 0.4. II: the same plus a ramp of 0.04 a step; the paper gives no formula.
SCENARIOS = {"I": "random", "II": "growing"}
INPUT_BOUND = 0.4
_NORM_TEST = "observer residual norm"


@dataclass(frozen=True)
class Trace:
    """One run in which mode number `true` is true, with one row per step.

    Attributes:
        tests: If asked for, each mode's residual norm and the estimator's threshold on it.
    """

    true: int
    x: Array
    d: Array
    y: Array
    estimates: list[Estimate]
    tests: Array

    def state_balls(self) -> tuple[Array, Array]:
        """The true mode's centres and radii."""
        return _balls([estimate.states for estimate in self.estimates], self.true)

    def input_balls(self) -> tuple[Array, Array]:
        """The same for `d`. Each step bounds the input of the one before, so the last has none."""
        return _balls([estimate.inputs for estimate in self.estimates[1:]], self.true)

    def holds_truth(self) -> bool:
        """Whether the true mode was always in the set, with the truth in both of its balls."""
        pairs = ((self.x, self.state_balls()), (self.d[:-1], self.input_balls()))
        inside = all((np.linalg.norm(z - c, axis=1) <= r).all() for z, (c, r) in pairs)
        return inside and all(estimate.verdict.mask[self.true] for estimate in self.estimates)

    def isolated_at(self) -> int | None:
        """The first step with only the true mode left; None unless the run also ends so."""
        name = self.estimates[0].model.modes[self.true].name
        alone = [estimate.compatible == (name,) for estimate in self.estimates]
        return alone.index(True) if alone[-1] else None


def trace(
    estimator: Estimator, scenario: str, true: int, steps: int, seed: int = 0, tests: bool = False
) -> Trace:
    """Simulate with noise uniform in its ball, and estimate from the model's initial ball."""
    model = estimator.model
    script = Scenario([(0, model.modes[true].name)], SCENARIOS[scenario], INPUT_BOUND, seed=seed)
    samples = list(islice(Simulation(model, script), steps))
    estimator.reset(initial=True)
    estimates, readings = [], []
    for sample in samples:
        estimates.append(estimator.step(sample.y))
        if tests:
            own = (next(t for t in ts if t.test == _NORM_TEST) for ts in estimator.tests().values())
            readings.append([(test.residual, test.threshold) for test in own])
    x, d, y = map(np.array, zip(*((s.x, s.d, s.y) for s in samples), strict=True))
    return Trace(true, x, d, y, estimates, np.array(readings))


def _balls(sets: list, q: int) -> tuple[Array, Array]:
    return np.array([s.centres[q] for s in sets]), np.array([s.radii[q] for s in sets])

"""A steady fault of the size that `sees` gives raises an alarm, whatever the noise."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog
from support.adversary import Run
from support.random_plants import random_plant

from smis_ros import Estimator, build_model, load_gains
from smis_ros.estimator.sight import certain_sizes

design = pytest.importorskip("smis_ros.design").design
WINDOW = 4


class Hiding(Run):
    """A plant with one unknown input, which is a fault in the last window of the run."""

    def __init__(self, seed, steps, nonlinear=False, ball=False, noise=None, **defects):
        plant = random_plant(seed, nonlinear, n=2, outputs=3, p=1, ball=ball)
        keys = plant.description(initial=False, window=WINDOW, switching=True)
        keys["ranges"] |= {"x0": 1e3, "x1": 1e3}
        keys["noise"] |= noise or {}
        keys["modes"] = {"true": {"nominal": True}, "fault": {"G": plant.G, "H": plant.H}}
        super().__init__(plant, design(build_model(keys)), steps, seed, **defects)

    def estimates(self, size, noise):
        """Those of the last window, each with the healthy mode's signed readings."""
        plant, (start, w, v), found = self.plant, noise, []
        self.estimator.reset()
        x, matrix = plant.start + start[0], self.estimator._filter.bank.matrix
        for k in range(self.steps):
            d = np.array([size * (k >= self.steps - WINDOW)])
            y = plant.measure(x, self.u[k], d, v[k]) + self.holes[k]
            estimate = self.estimator.step(y, self.told[k], self.radius[k], None, self.y_radius[k])
            readings = matrix.readings[:, matrix.tests_of[0]][:, matrix.signed[matrix.tests_of[0]]]
            found.append((estimate, readings[0] / readings[1]))
            x = plant.advance(x, self.u[k], d, w[k])
        return found[-WINDOW:]

    def sees(self):
        return self.estimates(0.0, self.random_noise())[-1][0].sees["fault"]

    def raises_alarm(self, size, noise):
        return any("true" in estimate.eliminated for estimate, _ in self.estimates(size, noise))

    def best_hiding(self):
        """The largest fault that the tests miss under some noise, and that noise. It is an LP."""
        ends = np.cumsum([np.prod(shape) for shape in self.shapes])

        def split(flat):
            return [p.reshape(s) for p, s in zip(np.split(flat, ends), self.shapes, strict=False)]

        def pulls(unknowns):
            found = self.estimates(unknowns[-1], split(unknowns))
            return np.concatenate([own for _, own in found])

        base = pulls(np.zeros(ends[-1] + 1))
        slopes = np.array([(pulls(e) - base) / 1e-4 for e in 1e-4 * np.eye(ends[-1] + 1)]).T
        peaks = self.furthest([np.ones(shape) for shape in self.shapes])
        bounds = [(-peak, peak) for part in peaks for peak in part.ravel()]
        limits = np.vstack([slopes, -slopes]), 0.9999 + np.r_[-base, base]
        best = linprog(-np.eye(ends[-1] + 1)[-1], *limits, bounds=[*bounds, (0, 1e6)]).x
        return best[-1], split(best)


@pytest.mark.parametrize("seed", range(8))
def test_the_best_hiding_noise_hides_less(seed):
    run = Hiding(seed, 8, absent=0.08 * (seed % 2), unsure=0.15 * (seed % 4 > 1))
    size, noise = run.best_hiding()
    assert size <= run.sees()
    assert run.raises_alarm(run.sees(), noise)
    assert seed % 4 or size > 0.7 * run.sees()


def test_a_size_shrunk_by_a_third_is_caught(monkeypatch):
    monkeypatch.setattr(certain_sizes, "_ROUNDING", 2 / 3)
    run = Hiding(0, 8)
    assert run.best_hiding()[0] > run.sees()


@pytest.mark.parametrize("seed", range(8, 14))
def test_terms_balls_and_a_slow_sensor_with_its_stand_ins(seed):
    run = Hiding(seed, 90, nonlinear=seed % 2, ball=seed % 3 == 0, unsure=0.05)
    if seed >= 11:
        run.holes[np.arange(run.steps) % 3 > 0, 0] = np.nan
    size = run.sees()
    for sign, _ in itertools.product((1, -1), range(2)):
        steady = [np.broadcast_to(run.rng.normal(size=s[1]), s) for s in run.shapes]
        assert run.raises_alarm(sign * size, run.furthest(steady))


@pytest.mark.parametrize("seed", range(2))
def test_a_fault_that_raises_its_own_threshold(seed):
    peaks = random_plant(seed, n=2, outputs=3, p=1, ball=False).measurement
    growing = {f"y{i}": {"peak": peak, "scale": {f"y{i}": 0.05}} for i, peak in enumerate(peaks)}
    run = Hiding(seed, 12, noise={"measurement": growing})
    size = run.sees()
    for sign, corner in itertools.product((1, -1), itertools.product((1, -1), repeat=3)):
        steady = [np.ones(run.shapes[0]), -sign * np.ones(run.shapes[1]), np.tile(corner, (12, 1))]
        assert run.raises_alarm(sign * size, run.furthest(steady))


def test_uncertain_commands_cost_the_motors_and_silence_costs_all(config):
    gains = load_gains(config / "drive" / "gains.yaml")
    sees = {}
    for radius in (0.0, 0.1):
        estimator = Estimator(replace(gains, model=replace(gains.model, switching=True)))
        sees[radius] = [estimator.step([0] * 4, [0, 0], radius) for _ in range(60)][-1].sees
    assert sees[0.1]["left_motor"] > sees[0.0]["left_motor"] + 0.15
    assert sees[0.1]["lidar"] < 1.05 * sees[0.0]["lidar"]
    assert set(estimator.step([np.nan] * 4, [0, 0]).sees.values()) == {None}


def test_a_later_step_does_not_change_what_an_earlier_one_saw(config):
    estimator = Estimator(load_gains(config / "drive" / "gains.yaml"))
    first, again = (
        estimator.reset() or [estimator.step([0] * 4, [0, 0]) for _ in range(30)][-1] for _ in "ab"
    )
    expected = first.sees
    for _ in range(200):
        estimator.step([0] * 4, [0, 0], 1.0)
    assert again.sees == expected

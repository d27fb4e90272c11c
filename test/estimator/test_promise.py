"""The true mode is never eliminated, and the truth is in its sets, on random plants."""

import itertools

import numpy as np
import pytest
from support.adversary import Run, usage
from support.random_plants import on_bound, random_plant

from smis_ros import Estimator, build_model
from smis_ros.gains import observer, window
from smis_ros.gains.bundle import Gains, certify

design = pytest.importorskip("smis_ros.design").design


def designed(plant, objective="radius", **keys):
    return design(build_model(plant.description(window=4, **keys)), objective)


@pytest.mark.parametrize("seed", range(14))
def test_no_noise_and_no_defect_breaks_the_promise(seed):
    plant = random_plant(seed, nonlinear=seed % 2)
    objective = "hinf" if seed % 7 == 0 else "radius"
    gains = designed(plant, objective, initial=seed % 3 > 0, switching=seed % 5 == 0)
    assert Run(plant, gains, 7, seed).worst_case() <= 1
    assert Run(plant, gains, 6, seed, absent=0.1, unsure=0.2).worst_case() <= 1
    for run in (
        Run(plant, gains, 400, seed, absent=0.01, unsure=0.01),
        Run(plant, gains, 200, seed, absent=0.1, unsure=0.1),
        Run(plant, gains, 100, seed, size=1e9),
        Run(plant, gains, 400, seed, blackouts=0.01),
    ):
        assert run.play(run.random_noise())[0] <= 1


@pytest.mark.parametrize(("p", "rank"), [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2), (3, 3)])
def test_every_rank_of_H_gives_bounded_sound_sets(p, rank):
    plant = random_plant(7, n=2, outputs=3, p=p, rank=rank)
    plant.G *= 0.2
    gains = designed(plant)
    assert np.isfinite(gains.steady_radii(gains.modes[0])).all()
    assert 0.9 < Run(plant, gains, 7, 0).worst_case() <= 1


@pytest.mark.parametrize("nonlinear", [False, True])
@pytest.mark.parametrize("part", [observer, window])
def test_bounds_shrunk_by_a_fifth_are_caught(part, nonlinear, monkeypatch):
    plant = random_plant(21, nonlinear=nonlinear, n=2, outputs=3, p=1, rank=1)
    gains = designed(plant)
    assert Run(plant, gains, 10, 0).worst_case() <= 1

    monkeypatch.setattr(part, "MARGIN", 0.8)
    shrunk = tuple(certify(m.scaled, m.observer and m.observer.gain, m.rows) for m in gains.modes)
    assert Run(plant, Gains(gains.model, "radius", shrunk), 10, 0).worst_case() > 1


def test_mixed_units_change_nothing():
    plant = random_plant(4, n=3, outputs=3, p=1, rank=0, ball=False)
    plain = designed(plant, initial=False).modes[0].window_bounds()
    x, y = np.array([1e3, 1.0, 1e-4]), np.array([1e-3, 1e5, 1.0])
    plant.A, plant.C = x[:, None] * plant.A / x, y[:, None] * plant.C / x
    plant.B, plant.G, plant.W = (x[:, None] * M for M in (plant.B, plant.G, plant.W))
    plant.D, plant.measurement = y[:, None] * plant.D, y * plant.measurement
    gains = designed(plant, initial=False)
    assert gains.modes[0].observer is not None
    assert gains.modes[0].window_bounds() == pytest.approx(plain * np.r_[x, 1], rel=0.04)
    assert Run(plant, gains, 7, 0).worst_case() <= 1


def test_a_callable_with_a_lipschitz_constant():
    def swirl(x, u):
        return 0.2 * np.array([np.sin(x[1]), np.cos(x[0])])

    A, C, H = np.array([[0.9, 0.3], [-0.2, 0.7]]), np.array([[1, 0], [0, 1], [1, 1]]), np.eye(3, 1)
    model = build_model(
        {
            "period": 0.1,
            "window": 4,
            "states": ["a", "b"],
            "outputs": ["p", "q", "r"],
            "C": C,
            "noise": {"process": 0.01, "measurement": 0.02},
            "modes": {
                "first": {"next": swirl, "lipschitz": 0.2, "A": A, "sensors": ["p"]},
                "second": {"next": swirl, "lipschitz": 0.2, "A": A, "sensors": ["q"]},
            },
        }
    )
    estimator, rng, x = Estimator(design(model)), np.random.default_rng(0), np.array([3.0, -2.0])
    for before, d in itertools.pairwise(rng.normal(size=(200, 1))):
        estimate = estimator.step(C @ x + H @ d + on_bound(rng.normal(size=3), 0.02, True))
        assert usage(estimate, x, before).max() <= 1
        x = A @ x + swirl(x, ()) + on_bound(rng.normal(size=2), 0.01, True)
    assert estimate.compatible == ("first",)
    assert estimate.modes["first"].state_radius < 0.06


@pytest.mark.parametrize("seed", range(6))
def test_with_switching_the_past_is_forgotten_within_the_stated_steps(seed):
    plant = random_plant(seed, nonlinear=seed % 2, n=3, outputs=2, p=0)
    gains = designed(plant, switching=True, ranges={"u0": 1.5} | {f"x{i}": 1e3 for i in range(3)})
    estimator, rng, x = Estimator(gains), np.random.default_rng(seed), plant.start
    for size in (0.01, 0.03, 0.1, 0.3, 1.0, 10.0):
        # A fault that no mode declares, then the true mode; `age` counts the steps of the latter.
        for age in range(-int(rng.integers(1, 12)), gains.horizon + 1):
            u, d, fault = rng.uniform(-1, 1, plant.B.shape[1]), np.zeros(0), size * (age < 1)
            v = on_bound(rng.normal(size=2), plant.measurement, plant.ball)
            estimate = estimator.step(plant.measure(x, u, d, v) + fault, u)
            assert age < gains.memory or usage(estimate, x, d).max() <= 1
            w = on_bound(rng.normal(size=len(plant.process)), plant.process, plant.ball)
            x = plant.advance(x, u, d, w) + fault
        assert "true" in estimate.compatible

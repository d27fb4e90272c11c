"""However steps are taken, one by one or many at once, every bit of the results is the same."""

import itertools

import numpy as np
import pytest
from support.adversary import Run
from support.drive import drive_gains
from support.random_plants import random_plant

from smis_ros import Estimator, SmisError, build_model, load_gains
from smis_ros.estimator.bulk import Bulk
from smis_ros.simulation import Scenario, Simulation


def exactly(estimate):
    arrays = (*estimate.states, *estimate.inputs, estimate.ratios)
    numbers = [(array.shape, array.tobytes()) for array in arrays]
    return estimate.step, estimate.status, estimate.eliminated, estimate.warnings, numbers


@pytest.fixture
def in_bulk(monkeypatch):
    """The steps that each short cut has taken."""
    taken = {"settled": 0, "unsettled": 0}

    def count(name, method):
        def counting(*arguments):
            results = method(*arguments)
            taken[name] += len(results.verdicts) if results else 0
            return results

        return counting

    for name in taken:
        monkeypatch.setattr(Bulk, name, count(name, getattr(Bulk, name)))
    return taken


def assert_same(gains, samples, between=lambda estimator: None):
    singly, many = Estimator(gains), Estimator(gains)
    for part in (samples[:613], samples[613:]):
        expected = [singly.step(*sample) for sample in part]
        for ours, theirs in zip(many.step_many(part), expected, strict=True):
            assert exactly(ours) == exactly(theirs)
        assert many.tests() == singly.tests()
        between(singly)
        between(many)


def simulated(model, defect, steps=1100):
    """The first sensor is off for a while, and then by so little that its mode comes and goes."""
    rng, samples, before = np.random.default_rng(0), [], None
    for k, sample in enumerate(itertools.islice(Simulation(model, Scenario()), steps)):
        y, u, radius, applied = np.array(sample.y), np.array(sample.u), None, None
        y[0] += 0.5 * (300 < k < 400) + 0.02 * (800 < k < 900)
        if defect != "none" and k and rng.random() < 0.6:
            applied = before, rng.uniform(0, 0.01, len(u))
        if defect == "slow sensor" and k % 4:
            y[-1] = np.nan
        if defect == "gaps":
            y[rng.random(len(y)) < 0.01] = np.nan
            y *= np.nan if 500 < k < 530 else 1
        if defect == "unknown inputs" and k % 300 > 100:
            u, radius, applied = u * np.nan, np.full(len(u), np.inf), None
        if defect == "garbage" and k % 250 == 200:
            y[1] = 1e30
        if defect == "vast":
            y[0] += 1e9 * (k > 200)
        samples.append((y, u, radius, applied))
        before = sample.u
    return samples


@pytest.mark.parametrize("switching", [False, True])
@pytest.mark.parametrize(
    "defect", ["none", "revised", "slow sensor", "gaps", "unknown inputs", "garbage", "vast"]
)
def test_the_drive(config, in_bulk, defect, switching):
    gains = drive_gains(config, switching=switching)
    assert_same(gains, simulated(gains.model, defect))
    assert in_bulk["settled" if defect == "none" else "unsettled"] > 500


@pytest.mark.parametrize("defect", ["none", "unknown inputs"])
def test_scale_errors_and_terms_of_the_inputs(config, in_bulk, defect):
    gains = load_gains(config / "turtlebot3" / "gains.yaml")
    assert_same(gains, simulated(gains.model, defect))
    assert in_bulk["unsettled"] > 900


@pytest.mark.parametrize("defect", ["none", "revised"])
@pytest.mark.parametrize(
    "between", [Estimator.interrupt, Estimator.reset, lambda estimator: estimator.skip(3)]
)
def test_what_happens_between_two_calls(config, between, defect):
    gains = drive_gains(config, switching=True)
    assert_same(gains, simulated(gains.model, defect), between)


def test_terms_of_the_state_are_left_to_single_steps(config, in_bulk):
    gains = load_gains(config / "five_modes" / "gains.yaml")
    assert_same(gains, simulated(gains.model, "none", 700))
    assert not any(in_bulk.values())


@pytest.mark.parametrize("seed", range(6))
def test_random_plants_with_ranges_and_slow_or_missing_observers(in_bulk, seed):
    design = pytest.importorskip("smis_ros.design").design
    plant = random_plant(seed, outputs=1 + seed % 3)
    keys = {"window": 4, "switching": seed % 2 == 0, "ranges": {"x0": 3.0}}
    gains = design(build_model(plant.description(**keys)))
    run = Run(plant, gains, 900, seed, absent=0.01, unsure=0.3)
    (start, w, v), samples = run.random_noise(), []
    x = plant.start + start[0]
    for k in range(run.steps):
        y = plant.measure(x, run.u[k], run.d[k], v[k]) + run.holes[k] + (700 < k < 720)
        samples.append((y, run.told[k], run.radius[k], None))
        x = plant.advance(x, run.u[k], run.d[k], w[k])
    assert_same(gains, samples)
    assert in_bulk["unsettled"] > 300


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (([0.0] * 3, [0.0] * 2, None, None), "expected 4 outputs"),
        (([0.0] * 4, [0.0] * 2, [-1.0, 0.0], None), "negative"),
    ],
)
def test_a_malformed_sample_is_refused_as_in_a_single_step(config, bad, cause):
    good = [([0.0] * 4, [0.0] * 2, None, None)] * 200
    with pytest.raises(SmisError, match=cause):
        Estimator(drive_gains(config, switching=True)).step_many([*good, bad, *good])

"""However steps are taken, one by one or many at once, every bit of the results is the same."""

import itertools

import numpy as np
import pytest
from support.adversary import Run
from support.drive import drive_gains
from support.random_plants import random_plant

from smis_ros import Estimator, SmisError, build_model, load_gains
from smis_ros.estimator.bulk import Bulk
from smis_ros.estimator.sweep import Sweep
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


@pytest.fixture
def strands(monkeypatch):
    """The number of strands in each attempt at a sweep."""
    counts, converge = [], Sweep._converge

    def counting(sweep, own, last):
        counts.append(own.count)
        return converge(sweep, own, last)

    monkeypatch.setattr(Sweep, "_converge", counting)
    return counts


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


@pytest.mark.parametrize("defect", ["none", "slow sensor"])
def test_terms_of_the_state(config, in_bulk, defect):
    gains = load_gains(config / "five_modes" / "gains.yaml")
    assert_same(gains, simulated(gains.model, defect))
    assert in_bulk["settled" if defect == "none" else "unsettled"] > 400


@pytest.mark.parametrize("defect", ["revised", "gaps", "unknown inputs", "garbage"])
def test_terms_of_the_state_with_ranges_and_a_slow_observer(config, in_bulk, strands, defect):
    gains = load_gains(config / "joint" / "gains.yaml")
    assert_same(gains, simulated(gains.model, defect, 3200 if defect == "revised" else 1100))
    assert in_bulk["unsettled"] > 500
    assert defect != "revised" or max(strands) > 2


def designed(next_x, **keys):
    description = {
        "format": 1,
        "name": "cart",
        "period": 0.1,
        "states": ["x"],
        "inputs": ["u"],
        "outputs": ["a", "b"],
        "next": {"x": next_x},
        "measure": {"a": "x", "b": "x"},
        "noise": {"process": {"x": 0.01}, "measurement": {"a": 0.02, "b": 0.02}},
        "modes": {"healthy": {"nominal": True}, "a": {"sensors": ["a"]}},
        "window": 4,
        "switching": True,
    }
    return pytest.importorskip("smis_ros.design").design(build_model(description | keys))


def unsure(rows):
    return [([a, b], [u], [1e-3], None) for a, b, u in rows]


def test_an_angle_that_wraps_and_is_lost_for_a_while(in_bulk):
    gains = designed("x + 0.1 * u", angles={"a": 3.0, "b": 3.0})
    heading = np.remainder(0.2 * np.arange(1100) + np.pi, 2 * np.pi) - np.pi
    heading[300:340] = heading[800:803] = np.nan
    samples = unsure((angle, angle, 2.0) for angle in heading)
    assert_same(gains, samples)
    assert in_bulk["unsettled"] > 900
    assert {e.status for e in Estimator(gains).step_many(samples)} == {"ok", "stale"}


def test_an_input_that_leaves_its_range(in_bulk):
    gains = designed("0.5 * x + u^2", ranges={"u": 1.0})
    samples = unsure((0.5, 0.5, 1.5 if 400 <= k < 403 else 0.5) for k in range(1100))
    assert_same(gains, samples)
    assert in_bulk["unsettled"] > 900
    warned = [e.step for e in Estimator(gains).step_many(samples) if e.warnings]
    assert warned == [401, 402, 403]


def test_a_term_that_is_undefined_now_and_then(in_bulk, strands):
    gains = designed("0.5 * x + 0.1 * sin(x) + 0.1 * sin(sqrt(u))")
    assert_same(gains, unsure((0.0, 0.0, -1.0 * (k % 70 == 5)) for k in range(1100)))
    assert in_bulk["unsettled"] > 900
    assert max(strands) > 2


def test_a_bank_that_does_not_forget_ends_up_in_one_strand(strands):
    gains = designed("x + 0.1 * u", switching=False)
    samples = unsure((*[0.0 if k < 50 else np.nan] * 2, 0.1 * (k >= 49)) for k in range(1100))
    assert_same(gains, samples)
    assert strands[0] > 2
    assert strands[-1] == 1


@pytest.mark.parametrize("seed", range(9))
def test_random_plants_with_ranges_and_slow_or_missing_observers(in_bulk, seed):
    design = pytest.importorskip("smis_ros.design").design
    plant = random_plant(seed, outputs=1 + seed % 3, nonlinear=seed >= 6)
    ranges = plant.description().get("ranges", {}) | {"x0": 3.0}
    keys = {"window": 4, "switching": seed % 2 == 0, "ranges": ranges}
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

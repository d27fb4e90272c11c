"""Textbook robots design as written, keep the promise in continuous time, and are sharp."""

from dataclasses import replace
from functools import cache
from itertools import islice

import numpy as np
import pytest

from smis_ros import Estimator, load_model

design = pytest.importorskip("smis_ros.design").design

from experiments.textbook.results import FAULTS, is_seen  # noqa: E402
from experiments.textbook.robots import MODELS, ONSET, samples  # noqa: E402

MEASURED = ("bicycle", "pendulum", "three_tank", "arm_with_mass", "unicycle")


@cache
def estimator(name):
    """A short window saves time, where no size is asked for."""
    model = load_model(MODELS / f"{name}.yaml")
    return Estimator(design(model if name in MEASURED else replace(model, window=4)))


@pytest.mark.parametrize("name", FAULTS)
def test_the_truth_stays_in_with_noise_on_its_bounds(name):
    monitor, (fault, size) = estimator(name), next(iter(FAULTS[name].items()))
    monitor.reset()
    q = [mode.name for mode in monitor.model.modes].index(fault)
    for y, u, x in islice(samples(monitor.model, fault, size, noise="bound"), ONSET + 30):
        estimate = monitor.step(y, u)
        inside = np.abs(x - estimate.states.box_centres) <= estimate.states.half_widths
        if estimate.step < ONSET:
            assert inside.all()
            assert (estimate.status, dict(estimate.eliminated)) == ("ok", {})
        assert inside[q].all()
        assert fault in estimate.compatible
    assert estimate.status == "fault"
    assert not estimate.unwatched


@pytest.mark.parametrize(
    ("name", "fault", "size", "alone"),
    [
        ("bicycle", "gyro", 0.0019, False),
        ("bicycle", "lateral", 0.066, False),
        ("bicycle", "speed", 0.072, True),
        ("bicycle", "steering", 0.0037, True),
        ("bicycle", "gyro", 0.013, True),
        ("bicycle", "lateral", 0.31, True),
        ("three_tank", "leak1", 0.085e-3, False),
        ("three_tank", "level1", 1.2e-3, False),
        ("arm_with_mass", "collision1", 1.5 * 0.88, True),
        ("arm_with_mass", "collision2", 1.5 * 0.35, True),
        ("unicycle", "slip", 0.2, False),
    ],
)
def test_small_faults_are_seen(name, fault, size, alone):
    assert is_seen(estimator(name), fault, size, alone)


@pytest.mark.parametrize("name", ["arm_with_mass", "two_link_arm"])
def test_a_collision_is_reported_in_newton_metres(name):
    monitor = estimator(name)
    monitor.reset()
    for y, u, _ in islice(samples(monitor.model, "collision1", 4.0), ONSET + 60):
        estimate = monitor.step(y, u)
    assert monitor.model.modes[1].unknown_inputs == ("tau1",)
    low, high = (side[1, 0] for side in estimate.input_means[:2])
    assert 0 < low < 4.0 < high < 8.0


def test_a_smooth_term_does_not_blur_the_size_of_a_fault():
    monitor = estimator("pendulum")
    monitor.reset()
    for y, u, _ in islice(samples(monitor.model, "torque", 1.0), ONSET + 40):
        estimate = monitor.step(y, u)
    low, high = (side[-1, 0] for side in estimate.input_means[:2])
    assert 0 < low < 1.0 < high < 2.0

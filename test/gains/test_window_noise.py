"""Offsets and shaped scale signals: the promise holds at their bounds, and they buy sharpness."""

from itertools import islice

import numpy as np
import pytest

from smis_ros import Estimator
from smis_ros.model import build_model
from smis_ros.simulation import Scenario, Simulation

pytest.importorskip("cvxpy")
from smis_ros.design import design


def model(bound):
    """The reading should equal the input, so all that is left is its noise."""
    return build_model({
        "period": 0.1, "window": 12, "inputs": ["u"], "outputs": ["y"], "measure": {"y": "u"},
        "noise": {"measurement": {"y": bound}},
        "modes": {"healthy": {"nominal": True}, "sensor": {"sensors": ["y"]}},
    })  # fmt: skip


def first_alarm(gains, u, errors, radius=0.0):
    estimator = Estimator(gains)
    steps = (estimator.step([a + e], [a], [radius]) for a, e in zip(u, errors, strict=True))
    return next((k for k, step in enumerate(steps) if step.status == "fault"), None)


def test_an_offset_hides_a_steady_error_but_not_its_onset():
    gains, u = design(model({"peak": 0.01, "offset": 0.5})), np.zeros(40)
    worst = 0.01 * (-1) ** np.arange(40)
    assert first_alarm(gains, u, 0.5 + worst) is None
    assert first_alarm(gains, u, u + 0.511) == 0
    assert first_alarm(gains, u, 0.021 * (np.arange(40) >= 20)) == 20


def test_a_simulated_offset_is_steady_and_within_its_bound():
    steady = model({"peak": 0.01, "offset": 0.5})
    runs = (islice(Simulation(steady, Scenario(seed=seed)), 50) for seed in range(5))
    errors = np.array([[row.y[0] - row.u[0] for row in run] for run in runs])
    assert np.ptp(errors, axis=1).max() <= 0.02
    assert np.ptp(errors) > 0.2 and np.abs(errors).max() <= 0.51


U = np.array([1.0, 1.0, -1.0, 0.25, 0.25, 0.0, 2.0])
HALVING = 0.1 / np.log(2)


@pytest.mark.parametrize(
    ("key", "allowed"),
    [
        ("change(u)", [0, 0, 2, 1.25, 0, 0.25, 2]),
        (f"change(u, {HALVING})", [0, 0, 2, 0.25, 0.125, 0.1875, 1.90625]),
        ("above(u, 0.5)", [0.5, 0.5, 0.5, 0, 0, 0, 1.5]),
        ("below(u, 0.5)", [0, 0, 0, 0.25, 0.25, 0, 0]),
        ("near(u, 0.5)", [0, 0, 0, 0.5, 0.5, 1, 0]),
    ],
)
def test_a_shaped_signal_allows_just_what_it_says(key, allowed):
    gains = design(model({"peak": 0.001, "scale": {key: 0.1}}))
    errors = 0.1 * np.array(allowed)
    assert first_alarm(gains, U, errors) is None
    for k, bump in enumerate(0.0011 * np.eye(len(U))):
        assert first_alarm(gains, U, errors + bump) == k


def test_an_uncertain_input_gets_the_room_of_any_value_that_it_may_have():
    gains = design(model({"peak": 0.001, "scale": {"below(u, 0.5)": 1}}))
    assert first_alarm(gains, [0.6], [0.6], radius=0.11) is None
    assert first_alarm(gains, [0.6], [0.6], radius=0.09) == 0

"""Faults start between samples and terms change between them. The truth is integrated here."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from support.adversary import usage

from smis_ros import Estimator, build_model

design = pytest.importorskip("smis_ros.design").design

JOINT = {
    "period": 0.01,
    "window": 6,
    "states": ["angle", "speed"],
    "inputs": ["torque"],
    "outputs": ["encoder", "tachometer"],
    "derivative": {"angle": "speed", "speed": "torque / 0.1"},
    "measure": {"encoder": "angle", "tachometer": "speed"},
    "noise": {"process": [1e-5, 0.002], "measurement": [1e-4, 0.01]},
    "modes": {"collision": {"disturbs": ["speed"]}, "healthy": {"nominal": True}},
}


def integrate(rate, x, seconds):
    return solve_ivp(lambda _, z: rate(z), (0, seconds), x, rtol=1e-10, atol=1e-12).y[:, -1]


def hit_half_way(**keys):
    estimator = Estimator(design(build_model(JOINT | keys)))
    for t in np.maximum(0.01 * np.arange(30) - 0.105, 0):
        estimate = estimator.step([20 * t**2, 40 * t], [0])
    return estimate


def test_a_collision_between_samples_keeps_its_mode():
    estimate = hit_half_way()
    assert estimate.compatible == ("collision",)
    assert estimate.modes["collision"].input == pytest.approx([40], abs=1)


def test_hold_declares_that_there_is_no_such_collision():
    assert hit_half_way(hold=True).status == "unexplained"


@pytest.mark.parametrize("seed", range(8))
def test_steps_that_start_and_end_at_any_time(seed):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(3, 3)) * rng.choice([1, 5])
    A -= (np.linalg.eigvals(A).real.max() + 1) * np.eye(3)
    G, E = np.eye(3)[seed % 3], 3 * rng.normal(size=3) * (seed % 2)
    rows = (f"{a}*p + {b}*q + {c}*r + {e}*sin(2*p)" for a, b, c, e in np.column_stack([A, E]))
    model = {
        "period": 0.05,
        "window": 4,
        "switching": seed % 4 == 3,
        "states": ["p", "q", "r"],
        "outputs": ["p", "q", "r"],
        "derivative": list(rows),
        "C": np.eye(3),
        "noise": {"process": [1e-5] * 3, "measurement": [1e-4] * 3},
        "modes": {"pushed": {"G": G}, "healthy": {"nominal": True}},
    }
    estimator, x, d = Estimator(design(build_model(model))), rng.normal(size=3), 0.0
    for k in range(60):
        y = x + 1e-4 * rng.choice([-1, 1], 3)
        estimate = estimator.step(np.where(rng.random(3) < 0.03, np.nan, y))
        assert usage(estimate, x, None).max() <= 1
        share, after = rng.random(), (10 * rng.normal() if k % 3 == 2 else d)
        for seconds, push in ((0.05 * share, d), (0.05 * (1 - share), after)):
            x = integrate(lambda z, d=push: A @ z + E * np.sin(2 * z[0]) + G * d, x, seconds)
        x, d = x + 1e-5 * rng.choice([-1, 1], 3), after
    assert "pushed" in estimate.compatible
    assert "healthy" in estimate.eliminated


MOTOR = {
    "period": 0.002,
    "window": 6,
    "states": ["i", "w", "T"],
    "inputs": ["volts"],
    "outputs": ["current", "speed", "temperature"],
    "define": {"R": "1.2 * (1 + 0.0039 * (T - 25))"},
    "derivative": ["(volts - R*i - 0.05*w) / 0.002", "250 * i", "R * i^2 / 20"],
    "C": np.eye(3),
    "ranges": {"i": 25, "w": 500, "T": [0, 120], "volts": 24},
    "noise": {"process": [0.01, 0.02, 0.001], "measurement": [0.05, 0.5, 0.5]},
    "modes": {"healthy": {"nominal": True}},
}


def test_a_warm_motor_is_healthy_although_its_current_settles_within_a_period():
    def rate(z, volts):
        R = 1.2 * (1 + 0.0039 * (z[2] - 25))
        return [(volts - R * z[0] - 0.05 * z[1]) / 0.002, 250 * z[0], R * z[0] ** 2 / 20]

    estimator, x = Estimator(design(build_model(MOTOR))), np.array([0, 0, 100.0])
    for volts in np.repeat([20, -15, 5], 15):
        assert usage(estimator.step(x, [volts]), x, None).max() <= 1
        x = integrate(lambda z, u=volts: rate(z, u), x, 0.002)
    assert estimator.step(x + np.array([0.5, 0, 0]), [5]).status == "unexplained"


def test_design_gives_the_error_that_hold_leaves_uncovered():
    gains = design(build_model(MOTOR | {"hold": True}))
    note = gains.shortfall(gains.modes[0])
    assert "errs by about" in note
    assert "in i, whose process bound is 0.01" in note


def test_a_push_on_a_state_that_only_a_nonlinear_output_shows():
    tilt = {
        "period": 0.01,
        "window": 4,
        "states": ["tilt"],
        "inputs": ["rate"],
        "outputs": ["gravity"],
        "derivative": ["rate"],
        "measure": ["9.81 * sin(tilt)"],
        "ranges": {"tilt": 1.2},
        "noise": {"process": 1e-4, "measurement": 0.01},
        "modes": {"bias": {"actuators": ["rate"]}, "healthy": {"nominal": True}},
    }
    estimator = Estimator(design(build_model(tilt)))
    for angle in 0.005 * np.arange(20):
        estimate = estimator.step([9.81 * np.sin(angle)], [0])
        assert usage(estimate, np.array([angle]), np.array([0.5])).max() <= 1
    assert estimate.compatible == ("bias",)


@pytest.mark.parametrize("lag", [0.03, 0.1, 0.5])
def test_the_bounds_hold_the_plain_mean_of_an_input_that_changes_between_samples(lag):
    wheel = {
        "period": 0.1,
        "window": 9,
        "states": ["speed"],
        "inputs": ["command"],
        "outputs": ["encoder"],
        "derivative": [f"(command - speed) / {lag}"],
        "measure": ["speed"],
        "noise": {"process": 1e-8, "measurement": 1e-8},
        "modes": {"motor": {"actuators": ["command"]}},
    }
    estimator, rng = Estimator(design(build_model(wheel))), np.random.default_rng(0)
    x, d, means, usages = 0.0, 0.0, [], []
    for k in range(200):
        own = estimator.step([x], [0.0]).modes["motor"]
        if k:
            assert own.input_low[0] <= means[-1] <= own.input_high[0]
            usages.append(abs(means[-1] - own.input[0]) / own.input_radius)
        if steps := own.input_mean_steps["command"]:
            low, high = own.input_mean["command"]
            assert low <= np.mean(means[steps.start : steps.stop]) <= high
        share, after = rng.choice([0.01, 0.5, 0.99]), (rng.normal() * (d == 0) if k % 2 else d)
        for seconds, offset in ((0.1 * share, d), (0.1 * (1 - share), after)):
            x = offset + (x - offset) * np.exp(-seconds / lag)
        means.append(share * d + (1 - share) * after)
        d = after
    assert 0.9 < max(usages) <= 1

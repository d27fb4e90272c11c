"""Noise that stops is evidence. A quiet or a coarse sensor is not accused."""

import numpy as np
import pytest
from support.live_burger import LiveBurger, gains, warned

from smis_ros import Estimator, load_gains


def test_a_whole_driver_that_freezes_is_noticed_and_forgiven():
    robot = LiveBurger()
    robot.drive(6, (0.15, 0))
    steps = robot.drive(4, (0.15, 0), robot.readings.copy)
    assert warned(steps[40], "frozen") == list(gains().model.outputs)
    assert [problem.source for problem in robot.monitor.problems()] == ["joint_states", "imu"]
    assert not robot.drive(1, (0.15, 0))[-1].estimate.warnings
    assert not any(problem.lasting for problem in robot.monitor.problems())


def test_an_arm_at_rest_whose_driver_freezes(config):
    estimator = Estimator(load_gains(config / "panda" / "gains.yaml"))
    torques = np.random.default_rng(0).uniform(-0.03, 0.03, (200, 7)).round(5)
    estimates = [estimator.step(np.tile(torques[min(k, 199)], 2)) for k in range(400)]
    assert not estimates[199].warnings and {e.status for e in estimates} == {"ok"}
    assert [warning.kind for warning in estimates[-1].warnings] == ["frozen"] * 14


def test_a_dead_gyro_is_accused_and_guessed_though_the_wheels_run_slow():
    robot = LiveBurger()
    robot.drive(5, (0.12, 0), motors=0.9)
    steps = [
        step
        for turn in (0.3, 0, 0, -0.3)
        for step in robot.drive(5, (0.12, turn), lambda: {"gyro": 0.0}, motors=0.9)
    ]
    assert {(step.estimate.likely, *warned(step, "frozen")) for step in steps[60:]} == {
        ("gyro", "gyro")
    }
    assert [event.likely for event in robot.monitor.events] == ["gyro"]


@pytest.mark.parametrize(
    "reading",
    [
        pytest.param(lambda speed, noise: round(speed + noise, 2), id="coarse"),
        pytest.param(lambda speed, noise: round(speed * (1 + noise), 9), id="quiet at rest"),
        pytest.param(lambda speed, noise: (speed + noise) * (speed > 0.01), id="a dead band"),
    ],
)
def test_a_healthy_sensor_may_repeat(config, reading):
    estimator = Estimator(load_gains(config / "drive" / "gains.yaml"))
    rng, speed = np.random.default_rng(0), 0.0
    for command in np.repeat([0.3, 0.1, 0.4, 0.4, 0.4, 0, 0, 0, 0, 0, 0.2, 0.2], 75):
        wheel = reading(speed, rng.uniform(-0.004, 0.004))
        y = [wheel, wheel, rng.uniform(-0.01, 0.01), speed + rng.uniform(-0.01, 0.01)]
        estimate = estimator.step(y, [command, command])
        assert (estimate.status, estimate.warnings) == ("ok", ())
        speed += (1 - np.exp(-0.08)) * (command - speed)


@pytest.mark.parametrize("sway", [0.0, 0.4], ids=["dead", "frozen"])
def test_an_aircraft_whose_sway_stops_while_its_roll_stays_near_zero(config, sway):
    """Zero is no rest for a sensor that reads no state, and nor is an input that sticks near it."""
    estimator = Estimator(load_gains(config / "carbon_z" / "gains.yaml"))
    noise = np.random.default_rng(0).normal(size=(140, 5))
    for k, (*errors, roll) in enumerate(noise):
        y = np.array([0, 0.65, 0.38, 0.39]) + 0.1 * np.array(errors)
        if k >= 80:
            y[3], roll = sway, 0.01
        estimate = estimator.step(y, [roll, roll, 0, 0, 0])
    assert [(warning.kind, *warning.subjects) for warning in estimate.warnings] == [
        ("frozen", "sway")
    ]

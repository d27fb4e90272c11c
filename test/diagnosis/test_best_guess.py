"""The guess among the compatible modes."""

import itertools

import numpy as np
import pytest
from support.drive import Drive, drive_gains, drive_model
from support.live_burger import LiveBurger

from smis_ros import Estimator


@pytest.fixture(scope="module")
def gains(config):
    return drive_gains(config, switching=True)


def guesses(steps):
    assert all(e.likely in e.compatible for e, _ in steps)
    return [name for name, _ in itertools.groupby(e.likely for e, _ in steps)]


@pytest.mark.parametrize("noise", ["uniform", "bound", "biased", "none"])
def test_a_healthy_robot_is_guessed_healthy(gains, noise):
    assert guesses(Drive(noise=noise).run(Estimator(gains), 1000)) == ["healthy"]


@pytest.mark.parametrize("noise", ["uniform", "biased"])
@pytest.mark.parametrize("fault", ["left_encoder", "lidar", "right_motor"])
def test_a_fault_of_the_noises_size_is_guessed_steadily(gains, fault, noise):
    robot, estimator = Drive(noise=noise), Estimator(gains)
    robot.run(estimator, 100)
    steps = robot.run(estimator, 100, fault, -0.03)
    assert guesses(steps[50:]) == [fault]
    assert noise == "uniform" or len(steps[-1][0].compatible) > 1


def test_one_fault_after_another_and_then_none(gains):
    robot, estimator = Drive(), Estimator(gains)
    for fault in ("gyro", "left_motor", "healthy"):
        assert guesses(robot.run(estimator, 300, fault, 0.3)[100:]) == [fault]


def test_nested_modes_name_the_smallest(config):
    modes = {
        "healthy": {"nominal": True},
        "both": {"actuators": ["left_cmd", "right_cmd"]},
        "left_motor": {"actuators": ["left_cmd"]},
    }
    design = pytest.importorskip("smis_ros.design").design
    estimator = Estimator(design(drive_model(config, modes=modes, window=9)))
    steps = Drive(noise="biased").run(estimator, 400, "left_motor", 0.3)
    assert steps[-1][0].compatible == ("both", "left_motor")
    assert guesses(steps[20:]) == ["left_motor"]


def test_there_is_no_guess_without_data_or_without_a_mode(gains):
    estimator = Estimator(gains)
    assert estimator.step([np.nan] * 4, [0, 0]).likely is None
    assert estimator.step([1, 2, -3, 4], [0, 0]).likely is None


@pytest.mark.parametrize("fault", ["left_encoder", "right_encoder"])
def test_a_fault_too_small_for_an_alarm_is_guessed_and_then_forgotten(gains, fault):
    robot, estimator = Drive(noise="none"), Estimator(gains)
    robot.run(estimator, 100)
    steps = robot.run(estimator, 150, fault, 0.01)
    assert {e.status for e, _ in steps} == {"ok"}
    assert guesses(steps[50:]) == [fault]
    assert guesses(robot.run(estimator, 300, "healthy")[80:]) == ["healthy"]


@pytest.mark.parametrize("offset", [0.03, -0.03])
def test_an_encoder_is_told_from_the_gyro_by_the_noise_that_was_measured(offset):
    robot = LiveBurger()
    robot.drive(8, (0.15, 0))
    steps = robot.drive(4, (0.15, 0), lambda: {"left": robot.measure()["left"] + offset})
    assert "gyro" in steps[30].estimate.compatible
    assert {step.estimate.likely for step in steps if step.status == "fault"} == {"left_encoder"}

"""Faults that come and go."""

import itertools

import numpy as np
import pytest
from support.drive import SENSORS, Drive, drive_model, holds

from smis_ros import Estimator

design = pytest.importorskip("smis_ros.design").design

MODES = {
    "healthy": {"nominal": True},
    "gyro": {"sensors": ["gyro"]},
    "lidar": {"sensors": ["lidar_speed"]},
    "left_motor": {"actuators": ["left_cmd"]},
    "sluggish": {"parameters": {"lag": 0.75}},
}


@pytest.fixture(scope="module")
def gains(config):
    return design(drive_model(config, switching=True, initial=None, modes=MODES))


def verdicts(steps):
    return [status for status, _ in itertools.groupby(e.status for e, _ in steps)]


def test_healthy_then_a_fault_then_healthy(gains):
    robot, estimator = Drive(x=(0.5, -0.3)), Estimator(gains)
    steps = robot.run(estimator, 100) + robot.run(estimator, 300, "gyro", 0.5)
    recovery = robot.run(estimator, 100, "healthy")
    assert verdicts(steps + recovery) == ["ok", "fault", "ok"]
    assert [e.status for e, _ in recovery].index("ok") <= 3 * gains.model.window


@pytest.mark.parametrize("second", ["lidar", "left_motor"])
def test_one_fault_after_another(gains, second):
    robot, estimator = Drive(), Estimator(gains)
    robot.run(estimator, 100, "gyro", 0.5)
    steps = robot.run(estimator, gains.horizon, second, 0.5)
    assert steps[-1][0].compatible == (second,)
    assert "ok" not in verdicts(steps)


def test_a_changed_parameter_that_starts_late(gains):
    robot, estimator = Drive(), Estimator(gains)
    assert "sluggish" in robot.run(estimator, 500)[-1][0].eliminated
    last, x = robot.run(estimator, gains.horizon, "sluggish")[-1]
    assert last.compatible == ("sluggish",)
    assert holds(last, "sluggish", x)


def test_recovery_from_unexplained(gains):
    robot, estimator = Drive(), Estimator(gains)
    steps = robot.run(estimator, 100, spoil=lambda k, y: y + np.array([1e6, 2, -3, 4]))
    assert verdicts(steps) == ["unexplained"]
    last, x = robot.run(estimator, 75)[-1]
    assert last.status == "ok"
    assert holds(last, "healthy", x)


@pytest.mark.parametrize("noise", ["uniform", "bound"])
@pytest.mark.parametrize(("fault", "size"), [("lidar", 0.06), ("left_motor", 0.05), ("gyro", 0.11)])
def test_a_fault_that_noise_now_hides_and_now_shows_does_not_flicker(gains, fault, size, noise):
    robot, estimator = Drive(noise=noise), Estimator(gains)
    steps = robot.run(estimator, 50) + robot.run(estimator, 1500, fault, size)
    assert any(e.ratios[0] < 1 for e, _ in steps[-500:])
    assert verdicts(steps) == ["ok", "fault"]


@pytest.mark.parametrize("noise", ["uniform", "bound", "biased"])
def test_the_guarantee_through_random_changes(gains, noise):
    robot, estimator, rng = Drive(noise=noise), Estimator(gains), np.random.default_rng(1)
    for _ in range(25):
        mode, size = rng.choice(list(MODES)), rng.choice([0.03, 0.1, 1.0, 1e4])
        steps = robot.run(estimator, int(rng.choice([3, 40, 220])), mode, size)
        for age, (estimate, x) in enumerate(steps, 1):
            # One sample determines this robot's state, so a published set is sound at once.
            if age >= gains.horizon or mode in estimate.compatible:
                assert holds(estimate, mode, x)


@pytest.mark.parametrize("fault", ["lidar", "gyro"])
def test_a_fault_is_not_cleared_while_its_sensor_is_silent(gains, fault):
    robot, estimator = Drive(), Estimator(gains)
    robot.run(estimator, 50)
    robot.run(estimator, 60, fault, 0.5)
    silent = np.where(np.array(SENSORS) == fault, np.nan, 0.0)
    steps = robot.run(estimator, 500, "healthy", spoil=lambda k, y: y + silent)
    assert "healthy" in steps[gains.horizon][0].compatible
    assert all(e.status == "fault" or e.warnings[0].subjects == (fault,) for e, _ in steps)
    cured = robot.run(estimator, gains.model.window)[-1][0]
    assert (cured.status, cured.warnings) == ("ok", ())


def test_a_fault_found_on_a_slow_sensor_clears_once_all_samples_come(gains):
    robot, estimator = Drive(), Estimator(gains)
    steps = robot.run(
        estimator, 600, "lidar", 0.2, lambda k, y: np.where([0, 0, 0, k % 5], np.nan, y)
    )
    assert verdicts(steps) == ["fault"]
    assert robot.run(estimator, gains.horizon, "healthy")[-1][0].status == "ok"


@pytest.mark.parametrize("noise", ["uniform", "bound", "biased"])
@pytest.mark.parametrize("fault", ["gyro", "lidar", "left_motor"])
def test_a_large_fault_clears_soon_and_once_in_each_pause(gains, fault, noise):
    robot, estimator = Drive(noise=noise), Estimator(gains)
    for _ in range(3):
        robot.run(estimator, 40, fault, 2.0)
        pause = robot.run(estimator, 45, "healthy")
        assert verdicts(pause) == ["fault", "ok"]
        assert all(holds(e, "healthy", x) and e.likely == "healthy" for e, x in pause[18:])


@pytest.mark.parametrize(("fault", "size"), [("lidar", 0.08), ("left_motor", 0.07)])
def test_the_end_of_a_large_fault_does_not_clear_a_small_one(gains, fault, size):
    robot, estimator = Drive(), Estimator(gains)
    steps = robot.run(estimator, 200, fault, size)
    steps += robot.run(estimator, 40, spoil=lambda k, y: y + np.array([0, 0, 3, 0]))
    steps += robot.run(estimator, 200)
    assert "ok" not in verdicts(steps[100:])
    assert steps[-1][0].compatible == (fault,)

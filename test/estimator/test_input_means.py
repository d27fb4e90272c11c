"""Guaranteed bounds on each unknown input's mean."""

import numpy as np
import pytest
from support.adversary import Run
from support.drive import Drive, drive_gains
from support.random_plants import random_plant

from smis_ros import Estimator, build_model, load_gains
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import aligned_samples


def designed(description):
    return pytest.importorskip("smis_ros.design").design(build_model(description))


@pytest.mark.parametrize(("seed", "rank"), [(1, 0), (2, 1)])
def test_the_worst_noise_leaves_a_long_mean_inside(seed, rank):
    plant = random_plant(seed, n=2, outputs=3, p=1, rank=rank)
    gains = designed(plant.description(window=9))
    run = Run(plant, gains, 12, seed)
    assert run.worst_case() <= 1
    assert min(map(len, run.last.modes["true"].input_mean_steps.values())) > 1
    run = Run(plant, gains, 300, seed, absent=0.03, unsure=0.1)
    assert run.play(run.random_noise())[0] <= 1


def test_a_bound_on_the_noises_mean_is_used_and_kept():
    noise = {"good": 0.0, "noisy": {"peak": 0.4, "mean": {1.0: 0.08}}}
    keys = {"period": 0.1, "window": 12, "outputs": list(noise), "states": ["x"]}
    keys |= {"next": {"x": 0}, "measure": dict.fromkeys(noise, "x")}
    keys |= {
        "noise": {"process": 10, "measurement": noise},
        "modes": {"off": {"sensors": ["noisy"]}},
    }
    estimator, d = Estimator(designed(keys)), np.random.default_rng(0).normal(size=60)
    for k, v in enumerate(([0.4] * 6 + [-0.4] * 4) * 6):
        mode = estimator.step([1.0, 1.0 + d[k] + v]).modes["off"]
    (low, high), steps = mode.input_mean["noisy"], mode.input_mean_steps["noisy"]
    assert (len(steps), high - low) == (10, pytest.approx(0.16, rel=1e-3))
    assert low <= d[steps].mean() == pytest.approx(low, abs=1e-4)


def test_a_motor_fault_is_sized_far_better_than_in_one_step(config):
    estimator = Estimator(drive_gains(config, switching=True))
    steps = Drive(noise="bound").run(estimator, 60, "left_motor", 0.15)
    assert steps[0][0].modes["left_motor"].input_mean == {"left_cmd": (-np.inf, np.inf)}
    mode = steps[-1][0].modes["left_motor"]
    low, high = mode.input_mean["left_cmd"]
    assert mode.input_low[0] < 0.05 < low <= 0.15 <= high < 0.25


@pytest.mark.parametrize("every", [3, 5, 8])
def test_a_slow_sensors_fault_is_sized_between_its_samples(config, every):
    estimator = Estimator(drive_gains(config, switching=True))
    steps = Drive().run(
        estimator, 100, "lidar", 0.3, lambda k, y: np.where([0, 0, 0, k % every], np.nan, y)
    )
    for estimate, _ in steps[1:]:
        low, high = estimate.modes["lidar"].input_mean["lidar_speed"]
        assert 0 < low <= 0.3 <= high


def test_a_bound_expires_once_its_sensor_is_silent(config):
    robot, estimator = Drive(), Estimator(drive_gains(config, switching=True))
    robot.run(estimator, 50, "lidar", 0.3)
    last = robot.run(estimator, 30, spoil=lambda k, y: np.r_[y[:3], np.nan])[-1][0]
    assert last.modes["lidar"].input_mean == {"lidar_speed": (-np.inf, np.inf)}


@pytest.mark.parametrize(("signal", "bias"), [("gyro", 0.4), ("left_encoder", 0.12)])
def test_a_real_turtlebots_bias_is_named_and_sized(config, data, signal, bias):
    gains = load_gains(config / "turtlebot3" / "gains.yaml")
    bag = data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
    frames = aligned_samples(gains.model, bag, config / "turtlebot3" / "params.yaml")
    added = bias * (np.array(gains.model.outputs) == signal)
    faulty = (frame._replace(y=frame.y + added * (frame.elapsed >= 30)) for frame in frames)
    for step in Monitor(gains).diagnose(faulty):
        if step.elapsed < 30:
            assert step.estimate.likely == "healthy"
        elif step.elapsed >= 40:
            low, high = step.estimate.modes[signal].input_mean[signal]
            assert (step.estimate.likely, 0 < low <= bias <= high) == (signal, True)

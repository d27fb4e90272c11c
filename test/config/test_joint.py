"""The shipped joint against a plant that is integrated here, between the samples."""

import math

import numpy as np

from smis_ros import Estimator, load_gains


def test_a_stiff_collision_is_the_motors_fault_and_has_its_size(config):
    estimator = Estimator(load_gains(config / "joint" / "gains.yaml"))
    rng, angle, speed, alarms = np.random.default_rng(0), 0.0, 0.0, []
    for k in range(100):
        torque = 1.8 * math.sin(0.03 * k)
        estimate = estimator.step([angle, speed] + rng.uniform(-1, 1, 2) * [5e-4, 0.01], [torque])
        if estimate.status != "ok":
            alarms.append(estimate)
        for _ in range(200):
            wall = min(0, -2e4 * (angle - 0.3) - 80 * speed) if angle > 0.3 else 0
            speed += (torque + wall - 0.6 * speed - 2.943 * math.sin(angle)) / 0.15 * 5e-5
            angle += speed * 5e-5
    assert len(alarms) > 30
    assert all("motor" in estimate.compatible for estimate in alarms)
    low, high = estimator.step([angle, speed], [torque]).modes["motor"].input_mean["torque"]
    assert -1.2 < low < high < 0

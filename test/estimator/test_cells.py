"""A heading that only the motion shows is found, and never against the truth."""

import math

import numpy as np
import pytest
from support.adversary import usage

from smis_ros import Estimator, build_model

design = pytest.importorskip("smis_ros.design").design

ROVER = {
    "period": 0.1,
    "window": 10,
    "states": ["x", "y", "heading"],
    "inputs": ["v", "w"],
    "outputs": ["east", "north"],
    "derivative": ["v * cos(heading)", "v * sin(heading)", "w"],
    "measure": ["x", "y"],
    "noise": {"process": [0.002] * 3, "measurement": [0.02] * 2},
    "modes": {"healthy": {"nominal": True}},
}


def arc(state, v, w):
    chord, middle = 0.1 * v * np.sinc(0.05 * w / math.pi), state[2] + 0.05 * w
    return state + np.array([chord * math.cos(middle), chord * math.sin(middle), 0.1 * w])


@pytest.mark.parametrize(
    ("heading", "keys"),
    [
        (math.pi, {}),
        (-8.0, {"switching": True}),
        (7.0, {"initial": {"state": [0, 0, 6], "radius": 1.5}}),
        (2.0, {"ranges": {"heading": 30}}),
    ],
)
def test_any_heading_motion_and_gaps(heading, keys):
    estimator, rng = Estimator(design(build_model(ROVER | keys))), np.random.default_rng(0)
    state = np.array([0, 0, heading])
    for k in range(300):
        if k % 20 == 0:
            u = rng.uniform(-2, 2, 2) * (rng.random(2) < 0.8)
        y = state[:2] + 0.02 * rng.choice([-1, 1], 2)
        absent = (rng.random(2) < 0.05) | (150 <= k < 175)
        estimate = estimator.step(np.where(absent, np.nan, y), u + 0.05, [0.05, 0.05])
        assert usage(estimate, state, None).max() <= 1
        state = arc(state, *u) + 0.002 * rng.choice([-1, 1], 3)


@pytest.mark.parametrize("heading", [0.3, math.pi])
def test_a_swerve_at_the_right_speed_is_seen(heading):
    estimator, state = Estimator(design(build_model(ROVER))), np.array([0, 0, heading])
    for _ in range(30):
        assert estimator.step(state[:2], [1, 0]).status == "ok"
        state = arc(state, 1, 0)
    state[2] += 0.5
    for _ in range(15):
        estimate, state = estimator.step(state[:2], [1, 0]), arc(state, 1, 0)
    assert estimate.status == "unexplained"

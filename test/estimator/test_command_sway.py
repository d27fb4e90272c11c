"""A command that changes between two samples moves angle and speed by different shares."""

import random

import numpy as np
import pytest
from scipy.linalg import expm
from support.streams import EPOCH, MS, joints

from smis_ros.model import build_model
from smis_ros.monitor import Monitor

FLOW = np.array([[0, 1, 0], [-20, -4, 7], [0, 0, 0]])  # angle, speed and a held torque
MODEL = {
    "format": 1,
    "name": "spring",
    "period": 0.01,
    "window": 8,
    "states": ["angle", "speed"],
    "inputs": ["torque"],
    "outputs": ["encoder", "rate"],
    "derivative": {"angle": "speed", "speed": "7*torque - 4*speed - 20*angle"},
    "measure": {"encoder": "angle", "rate": "speed"},
    "ranges": {"torque": [-3, 3]},
    "noise": {"process": 1e-6, "measurement": {"encoder": 1e-4, "rate": 2e-3}},
    "modes": {"healthy": {"nominal": True}, "motor": {"actuators": ["torque"]}},
}


@pytest.fixture(scope="module", params=[False, True])
def gains(request):
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    return design(build_model({**MODEL, "hold": request.param}))


@pytest.mark.parametrize("phase", [1, 5, 8])
def test_a_healthy_plant_keeps_its_mode_and_its_state(gains, phase):
    rng, monitor, millisecond = random.Random(phase), Monitor(gains), expm(FLOW / 1000)
    x, states, steps = np.zeros(3), [], []
    for k in range(2000):
        at = EPOCH + k * MS
        if k % 40 == phase:
            x[2] = rng.choice([-2.5, 2.5])
            lost = k % 440 == 400 + phase
            steps += [] if lost else monitor.push("commands", joints(at, torque=x[2]), at)
        if k % 10 == 0:
            states.append(x[:2].copy())
            encoder, rate = x[:2] + 0.99 * np.array([1e-4, 2e-3]) * rng.choices([-1, 1], k=2)
            steps += monitor.push("measurements", joints(at, encoder=encoder, rate=rate), at)
        x = millisecond @ x
    assert len(steps) > 190 and {step.status for step in steps} <= {"ok", "stale"}
    assert sum(step.status == "ok" for step in steps) > 170
    for step in steps:
        healthy, state = step.estimate.modes["healthy"], states[step.step]
        assert (healthy.state_low <= state).all() and (state <= healthy.state_high).all()

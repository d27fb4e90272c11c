"""The paper's example, simulated from the paper's own matrices."""

import numpy as np
import pytest

from smis_ros import Estimator, load_gains

LINEAR = [
    [[0.3, 0], [0.4, -0.7]],
    [[-0.5, 0], [1, -0.5]],
    [[0.6, -0.2], [-0.4, 0.7]],
    [[-0.6, -0.2], [0.4, 0.7]],
    [[-0.2, 0.9], [-0.1, 0.3]],
]
OF_SINES = [
    [[0.8, -0.4], [0.4, -0.8]],
    [[0.6, -0.1], [0.1, -0.6]],
    [[0.4, -0.8], [-0.2, -0.4]],
    [[-0.4, 0.9], [0.2, -0.3]],
    [[-0.8, 0.1], [0.3, -0.7]],
]


@pytest.fixture(scope="module")
def estimator(config):
    return Estimator(load_gains(config / "five_modes" / "gains.yaml"))


def in_disc(rng, radius):
    angle = rng.uniform(0, 2 * np.pi)
    return radius * np.sqrt(rng.random()) * np.array([np.cos(angle), np.sin(angle)])


@pytest.mark.parametrize("growing", [False, True])
@pytest.mark.parametrize("q", range(5))
def test_every_run_ends_with_exactly_the_true_mode(estimator, q, growing):
    mode, rng = estimator.model.modes[q], np.random.default_rng(q)
    for _ in range(40):
        estimator.reset(initial=True)
        x, before = 0.4 + in_disc(rng, 0.5), None
        for k in range(300):
            d = rng.uniform(-0.4, 0.4, 1) + 0.05 * k * growing
            estimate = estimator.step(mode.C @ x + mode.H @ d + in_disc(rng, 0.02))
            sets = estimate.modes[mode.name]
            assert np.linalg.norm(x - sets.state) <= sets.state_radius
            assert before is None or np.linalg.norm(before - sets.input) <= sets.input_radius
            if k >= 20 and len(estimate.compatible) == 1:
                break
            x = LINEAR[q] @ x + OF_SINES[q] @ np.sin(x) / 2 + mode.G @ d + in_disc(rng, 0.02)
            before = d
        assert estimate.compatible == (mode.name,)

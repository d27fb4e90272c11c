"""Window tests against the limit of any sound test."""

import numpy as np
import pytest
from scipy.linalg import expm
from support.random_plants import random_plant

from smis_ros import Estimator, build_model, load_gains

design = pytest.importorskip("smis_ros.design").design

from benchmarks.oracle import channels, limit, response  # noqa: E402


def assert_steps_are_seen_just_above_the_limit(gains):
    mode, estimator, limits = gains.model.modes[0], Estimator(gains), []
    for on_state, on_output in channels(mode):
        outputs = response(mode, on_state, on_output, np.ones(50), lead=25)
        limits.append(limit(mode, outputs, 25))
        estimator.reset()
        for y in 1.25 * limits[-1] * outputs:
            estimate = estimator.step(y, np.zeros(mode.B.shape[1]))
        assert mode.name in estimate.eliminated
    return limits


def test_drive(config):
    limits = assert_steps_are_seen_just_above_the_limit(load_gains(config / "drive" / "gains.yaml"))
    assert limits == pytest.approx([0.0405, 0.0405, 0.0485, 0.07, 0.0529, 0.0529], abs=1e-4)


@pytest.mark.parametrize("seed", range(4))
def test_random_models_with_no_fault_declared(seed):
    plant = random_plant(seed, outputs=2, p=0, ball=seed < 2)
    if seed % 2:  # sampled fast, so that the whole window counts
        plant.A = expm(0.1 * plant.A - 0.05 * np.eye(len(plant.A)))
        plant.W *= 0.05
    keys = plant.description(window=25, modes={"healthy": {"nominal": True}})
    assert np.isfinite(assert_steps_are_seen_just_above_the_limit(design(build_model(keys)))).all()

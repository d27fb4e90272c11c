"""The banded solve gives the likelihood that a dense Gaussian gives."""

import numpy as np
import pytest

from smis_ros.calibration.dynamics import Points
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.smoother import Smoother
from smis_ros.model import build_model


def dense_cost(A, C, W, y, deviations):
    """With a flat prior on the first state."""
    count, (p, n) = len(y), C.shape
    reach = np.vstack([C @ np.linalg.matrix_power(A, k) for k in range(count)])
    covariance = np.diag(np.tile(deviations[:p] ** 2, count))
    for k in range(1, count):
        effect = np.vstack([np.zeros((k * p, n)), reach[: -k * p]]) @ W * deviations[p:]
        covariance += effect @ effect.T
    seen = ~np.isnan(y.ravel())
    reach, values, weight = reach[seen], y.ravel()[seen], np.linalg.inv(covariance[seen][:, seen])
    information = reach.T @ weight @ reach
    residual = values - reach @ np.linalg.solve(information, reach.T @ weight @ values)
    volume = np.linalg.slogdet(information)[1] - np.linalg.slogdet(weight)[1]
    return volume + residual @ weight @ residual


@pytest.mark.parametrize("seed", range(4))
def test_the_cost_is_the_likelihood(seed):
    rng = np.random.default_rng(seed)
    A, C, W = 0.5 * rng.normal(size=(3, 3)), rng.normal(size=(2, 3)), rng.normal(size=(3, 1))
    names = {"period": 1, "states": ["a", "b", "c"], "outputs": ["y", "z"], "modes": {"only": {}}}
    mode = build_model(
        {**names, "A": A, "C": C, "W": W, "noise": {"process": 1, "measurement": 1}}
    ).modes[0]
    y, deviations = rng.normal(size=(12, 2)), rng.uniform(0.1, 1, 3)
    y[rng.random(y.shape) < 0.2] = np.nan
    none, rows = np.zeros((12, 0)), np.arange(12)
    samples = Samples(y, none, none, rows < 11, np.zeros((12, 2)), 0 * rows, rows)
    found = Smoother(mode, samples, Points(np.zeros((12, 3)), samples)).solve(
        np.tile(deviations, (12, 1))
    )
    assert found.cost == pytest.approx(dense_cost(A, C, W, y, deviations), abs=1e-6)

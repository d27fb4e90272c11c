"""The paper's quantities."""

import itertools

import numpy as np
import pytest
from support.cart import cart

from smis_ros import Estimator, analyze, load_gains
from smis_ros.analysis.paper import residual_directions, thresholds


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "five_modes" / "gains.yaml")


def test_T2(gains):
    expected = [(-0.707, 0.707), (0.640, 0.768), (0.707, 0.707), (0.914, 0.406), (0.707, 0.707)]
    for mode, row in zip(gains.model.modes, expected, strict=True):
        assert abs(residual_directions(mode)[0] @ row) == pytest.approx(1, abs=1e-3)


def test_theorem_3_does_not_hold_on_the_papers_example(gains):
    theorem = analyze(gains)["theorem_3"]
    assert theorem["ii"] == {"met": False, "reason": "q3 and q5 share T2"}
    assert theorem["i"]["met"] is None
    assert "not a guarantee" in theorem["caveat"]


def test_the_threshold_in_use_is_at_most_both_of_the_papers(gains):
    estimator, used = Estimator(gains), []
    for _ in range(41):
        estimator.step([0.0, 0.0])
        norms = [[t for t in tests if "norm" in t.test] for tests in estimator.tests().values()]
        used.append([test.threshold for (test,) in norms])
    for mode, ours in zip(gains.modes, np.transpose(used), strict=True):
        assert (ours[1:] <= 1.0001 * np.minimum(*thresholds(mode.observer, 0.5, 40))).all()


@pytest.mark.parametrize("sensors", [["z"], []])
def test_the_hypercube_threshold_against_every_corner(sensors):
    design = pytest.importorskip("smis_ros.design").design
    model = cart({"sensors": sensors}, noise={"process": 0.01, "measurement": 0.1}, window=2)
    errors = (observer := design(model).modes[0].observer).errors
    corners = np.array(list(itertools.product((-1, 1), repeat=12))).T
    error, v0, w0, v1, w1, v2 = np.split(corners, 6)
    error = 0.3 * error
    for v, w, ahead in ((v0, w0, v1), (v1, w1, v2)):
        stacked = errors.from_error @ error[:2] + errors.from_process @ (0.01 * w)
        error = stacked + 0.1 * (errors.from_noise @ v + errors.from_next_noise @ ahead)
    exact, ours = np.linalg.norm(error[2:4], axis=0).max(), thresholds(observer, 0.3, 2)[1][-1]
    assert ours == pytest.approx(exact) if sensors else exact <= ours <= np.sqrt(2) * exact

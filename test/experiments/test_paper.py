import numpy as np
import pytest

pytest.importorskip("cvxpy")
pytest.importorskip("matplotlib")

from experiments.__main__ import main
from experiments.paper.point_observer import design_point_observer, jacobians
from experiments.paper.scenarios import trace
from smis_ros import Estimator
from smis_ros.analysis.paper import thresholds
from smis_ros.gains import load_gains


@pytest.fixture(scope="module")
def estimator(config):
    return Estimator(load_gains(config / "five_modes/gains.yaml"))


@pytest.mark.parametrize("q", range(5))
def test_the_point_observer_has_the_gain_that_it_claims(estimator, q):
    model, mode = estimator.model, estimator.model.modes[q]
    observer = design_point_observer(model, mode)
    B = np.hstack([mode.G - observer.L @ mode.H, mode.W, -observer.L])
    corners = [J - observer.L @ mode.C for J in jacobians(model, mode)]
    assert len(corners) == 4
    for A in corners:
        assert abs(np.linalg.eigvals(A)).max() < 1
        circle = np.exp(1j * np.linspace(0, np.pi, 100))[:, None, None] * np.eye(2)
        assert (
            np.linalg.norm(np.linalg.inv(circle - A) @ B, 2, (1, 2)).max() < 1.001 * observer.gamma
        )


def test_the_true_residual_stays_under_both_of_the_papers_thresholds(estimator):
    for q, gains in enumerate(estimator.gains.modes):
        run = trace(estimator, "II", q, steps=41, seed=q, tests=True)
        assert (run.tests[1:, q, 0] <= np.minimum(*thresholds(gains.observer, 0.5, 40))).all()
        assert run.holds_truth() and run.isolated_at() is not None


def test_a_run_that_loses_the_truth_is_counted_as_such(estimator):
    run = trace(estimator, "I", 1, steps=30)
    run.x[20] += 1.0
    assert not run.holds_truth()
    assert type(run)(**{**vars(run), "true": 2}).isolated_at() is None


def test_one_command_writes_the_tables_and_the_figures(tmp_path):
    assert main(["paper", "--quick", "-o", str(tmp_path)]) == 0
    text = (tmp_path / "paper.md").read_text(encoding="utf-8")
    assert "(0.640, 0.768)" in text and text.count("5 of 5") == 4
    assert "SMIS: the error grows in Scenario II in no mode" in text
    assert "H∞: the error grows in Scenario II in q1, q2, q3, q4, q5" in text
    assert len(list(tmp_path.glob("*.png"))) == 3

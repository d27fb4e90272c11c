"""Outside the calibrated spans the monitor warns, and goes on testing."""

import numpy as np
import pytest
from support.trolley import FITTED

from smis_ros import Estimator
from smis_ros.model import parse_model


def test_a_signal_outside_its_span_is_named_and_faults_are_still_seen():
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    spans = "window: 3\ncalibrated: {wheel: [-1, 1], command: [0, 1]}\n"
    estimator = Estimator(design(parse_model(FITTED + spans)))
    assert estimator.step([0.5, 0.5], [0.5]).warnings == ()
    assert estimator.step([np.inf, 0.5], [1.2], [0.3]).warnings == ()
    estimator.reset()
    for _ in range(5):
        estimate = estimator.step([2, 2], [2])
    assert [warning.split()[0] for warning in estimate.warnings] == ["wheel", "command"]
    assert "outside what was calibrated (-1 to 1)" in estimate.warnings[0]
    assert estimate.status == "ok" and not estimate.unwatched
    assert estimator.step([2, 9], [2]).compatible == ("radar",)

"""The filters of the gate's experiment."""

import numpy as np

from experiments.gate.ekf import SPEED, TURN, Filters, X, Y


def test_a_fault_reaches_only_the_filter_that_hears_it_and_does_not_reject_it():
    filters = Filters({"odom": np.full(3, np.inf), "imu": np.array([np.inf, 3.0, np.inf])})
    everyone, gated = np.ones(3, bool), np.array([True, True, False])
    for k in range(200):
        filters.predict(0.05)
        filters.correct("odom", {SPEED: (1.0, 0.01), TURN: (0.0, 0.05)}, everyone, k < 20)
        filters.correct("imu", {TURN: (0.0 if k < 100 else 0.5, 0.03)}, gated, k < 20)
    assert filters.x[0, Y] > 2
    np.testing.assert_allclose(filters.x[1:, [X, Y]], [[10, 0], [10, 0]], atol=0.1)

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import expm

from smis_ros.model.discretise import zero_order_hold


@pytest.mark.parametrize("seed", range(10))
def test_agrees_with_scipy_and_keeps_zeros(seed):
    random = np.random.default_rng(seed)
    order, units = random.permutation(5), 10 ** random.uniform(-4, 4, 5)
    A = random.normal(size=(5, 5)) * 10 ** random.uniform(-1, 1.5)
    A[2:, :2] = 0
    A = A[order][:, order]
    exact = expm(0.1 * np.block([[A, np.eye(5)], [np.zeros((5, 10))]]))[:5]
    found = zero_order_hold(A * units[:, None] / units, 0.1)
    for matrix, expected in zip(found, np.hsplit(exact, 2), strict=True):
        assert_allclose(matrix / units[:, None] * units, expected, rtol=1e-11, atol=1e-13)
        assert not matrix[A == 0].any()


def test_a_stiff_state_costs_a_slow_one_no_digits():
    A, hold = zero_order_hold(np.diag([-1e12, -1.0]), 1.0)
    assert_allclose([A[1, 1], *np.diag(hold)], [np.exp(-1), 1e-12, -np.expm1(-1)], rtol=1e-14)

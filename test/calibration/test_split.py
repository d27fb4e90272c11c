"""The search for a split agrees with a linear program."""

import numpy as np
import pytest
from scipy.optimize import linprog

from smis_ros.calibration.split import Split, least_passing


def least_mean(errors, allowed, peak, short, n):
    """The least bound on the mean over `n`, with `short` on that over 3."""
    count, rows, limits = len(errors), [], []
    for length, bound, weight in ((3, short, 0), (n, 0, -1)):
        for start in range(count - length + 1):
            mean = np.zeros(count)
            mean[start : start + length] = 1 / length
            rows += [np.r_[mean, weight], np.r_[-mean, weight]]
            limits += [bound, bound]
    ends = np.clip(np.c_[errors - allowed, errors + allowed], -peak, peak)
    return linprog(np.r_[np.zeros(count), 1], rows, limits, bounds=[*ends, (0, None)]).fun


@pytest.mark.parametrize("seed", range(8))
def test_the_least_mean_is_that_of_a_linear_program(seed):
    rng = np.random.default_rng(seed)
    errors, allowed = rng.laplace(0.2, 1, 80), rng.uniform(0, 1.5, 80)
    peak = np.abs(errors).max()
    split = Split(errors, allowed, np.arange(80) == 0)
    found = least_passing(lambda mean: split.exists(peak, {3: 0.7 * peak, 11: mean}), 1e-3, peak)
    assert 1 - 1e-6 <= found / max(least_mean(errors, allowed, peak, 0.7 * peak, 11), 1e-3) < 1.05


def test_a_window_that_holds_alone_may_not_hold_with_the_same_parts():
    errors, allowed = np.zeros(100), np.full(100, 0.1)
    errors[[40, 50]] = 0.9, -0.9
    split = Split(errors, allowed, np.arange(100) == 0)
    assert not split.exists(1, {10: 0.0}) and split.exists(1, {10: 0.1})


def test_no_window_reaches_across_a_break():
    errors, starts = np.r_[np.zeros(9), 1, 1, np.zeros(9)], np.arange(20) % 10 == 0
    assert Split(errors, np.zeros(20), starts).exists(1, {5: 0.2})
    assert not Split(errors, np.zeros(20), np.arange(20) == 0).exists(1, {5: 0.2})

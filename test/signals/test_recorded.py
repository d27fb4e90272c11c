"""Whole recorded streams on the aligner's clock."""

import numpy as np
import pytest

from smis_ros.signals.clocks.recorded import common_times

START = 1_700_000_000
SENT = np.arange(200) * 0.05


def source(clock, latency=0.001, times=SENT):
    return np.column_stack([START + times + latency, START + times + clock])


@pytest.mark.parametrize("clock", [0, 0.775, -START + 60])
def test_sources_on_any_clock_or_on_none_meet(clock):
    presses = np.array([1.02, 1.5, 7.3])
    wheels, imu, commands = common_times(
        [source(clock), source(3.0), source(np.nan, times=presses)]
    )
    np.testing.assert_allclose(wheels - START, SENT + 0.001, atol=1e-5)
    np.testing.assert_allclose(imu[2:] - wheels[2:], 0, atol=1e-5)
    np.testing.assert_allclose(commands - wheels[0], presses, atol=1e-5)


def test_stamps_undo_the_network_and_a_clock_that_is_set_leaves_no_hole():
    latency = 0.001 + 0.03 * (np.arange(200) % 4 == 1)
    (times,) = common_times([source(100.0 * (SENT > 5), latency)])
    np.testing.assert_allclose(times[:100] - times[0], SENT[:100], atol=1e-5)
    assert np.abs(times - times[0] - SENT).max() < 0.031

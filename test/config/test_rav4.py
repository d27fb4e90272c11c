"""The real RAV4, whose minute includes three bumps."""

import numpy as np
import pytest

from experiments.robots import rav4
from smis_ros.gains import load_gains


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "rav4" / "gains.yaml")


def test_the_gains_belong_to_the_model(gains, config):
    assert gains.model.source == (config / "rav4" / "model.yaml").read_text(encoding="utf-8")


def test_the_healthy_minute_is_quiet(gains, data):
    times, alarms = rav4.monitor(gains, data / "comma2k19")(None)
    assert times[-1] > 59 and not alarms.any()


def test_one_percent_on_a_wheel_is_seen_within_half_a_second(gains, data):
    waits = rav4.delays(rav4.monitor(gains, data / "comma2k19"), ["front_right", "rear_left"])
    assert np.all(waits <= 0.5)

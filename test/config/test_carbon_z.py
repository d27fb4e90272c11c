"""Real flights of the Carbon-Z. Only their healthy parts were calibrated on."""

import numpy as np
import pytest

from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "carbon_z" / "gains.yaml")


def test_the_gains_belong_to_the_model(config, gains):
    assert gains.model.source == (config / "carbon_z" / "model.yaml").read_text(encoding="utf-8")


@pytest.fixture
def alarms(config, gains):
    def alarms(flight):
        files = sorted(flight.glob("mavros-*.csv"))
        steps = Replay(gains, files, config / "carbon_z" / "params.yaml")
        return (step for step in steps if step.status not in ("ok", "stale"))

    return alarms


def start(flight, pattern):
    first = (
        np.loadtxt(f, delimiter=",", skiprows=1, usecols=0, max_rows=1)
        for f in flight.glob(pattern)
    )
    return 1e-9 * min(first)


@pytest.mark.parametrize("fault", ["engine", "elevator", "aileron"])
def test_the_alarm_follows_the_fault_and_names_it(data, alarms, fault):
    flight = next((data / "alfa_uav").glob(f"*{fault}*"))
    onset, first = (
        start(flight, "failure_*.csv") - start(flight, "mavros-*.csv"),
        next(alarms(flight)),
    )
    assert 0 < first.elapsed - onset < 10 and first.estimate.likely == fault


def test_healthy_flights_are_quiet(data, alarms):
    flights = (data / "alfa_uav").glob("*no_failure")
    assert [next(alarms(flight), None) for flight in flights] == [None, None]

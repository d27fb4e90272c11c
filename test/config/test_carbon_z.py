"""Real flights of the Carbon-Z. Only their healthy parts were calibrated on."""

import pytest

from experiments.robots import carbon_z
from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "carbon_z" / "gains.yaml")


def test_the_gains_belong_to_the_model(config, gains):
    assert gains.model.source == (config / "carbon_z" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("fault", ["engine", "elevator", "aileron"])
def test_the_alarm_follows_the_fault_and_names_it(config, data, gains, fault):
    flight = carbon_z.read(next((data / "alfa_uav").glob(f"*{fault}*")))
    steps = Replay(gains, flight.files, config / "carbon_z" / "params.yaml")
    first = next(step for step in steps if step.status not in ("ok", "stale"))
    assert 0 < first.elapsed - flight.onset < 10 and first.estimate.likely == fault


def test_healthy_flights_are_quiet(data, gains):
    flights = map(carbon_z.read, (data / "alfa_uav").glob("*no_failure"))
    assert [carbon_z.first_alarm(gains, flight) for flight in flights] == [float("inf")] * 2

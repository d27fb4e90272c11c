"""The real Crazyflie. Only its healthy flights were calibrated on."""

import pytest

from experiments.robots import crazyflie
from smis_ros.gains import load_gains


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "crazyflie" / "gains.yaml")


def test_the_gains_belong_to_the_model(gains, config):
    assert gains.model.source == (config / "crazyflie" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("folder", "fault"),
    [("normal_flight", None), ("*_2mm_43mm", "m3"), ("*_M3_3mm", "m3"), ("cut_M2_*", "several")],
)
def test_the_damaged_propeller_is_named(gains, data, folder, fault):
    flights = data.glob(f"crazypad/{folder}/*.csv")
    assert set(map(crazyflie.monitor(gains), flights)) == {fault}


def test_the_smallest_cut_is_seen(gains, data):
    assert crazyflie.monitor(gains)(next(data.glob("crazypad/*_1mm_45mm/*.csv"))) is not None

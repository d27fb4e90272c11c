"""The real Crazyflie. Only its healthy flights were calibrated on."""

from collections import Counter

import pytest

from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "crazyflie" / "gains.yaml")


@pytest.fixture
def judge(config, gains):
    """A flight's fault is the mode that is likely for most of the alarm."""

    def judge(flight):
        steps = Replay(gains, flight, config / "crazyflie" / "params.yaml")
        named = Counter(s.estimate.likely for s in steps if s.status in ("fault", "unexplained"))
        return max(named, key=named.get, default=None)

    return judge


def test_the_gains_belong_to_the_model(gains, config):
    assert gains.model.source == (config / "crazyflie" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("folder", "fault"),
    [("normal_flight", None), ("*_2mm_43mm", "m3"), ("*_M3_3mm", "m3"), ("cut_M2_*", "several")],
)
def test_the_damaged_propeller_is_named(judge, data, folder, fault):
    flights = data.glob(f"crazypad/{folder}/*.csv")
    assert set(map(judge, flights)) == {fault}


def test_the_smallest_cut_is_seen(judge, data):
    assert judge(next(data.glob("crazypad/*_1mm_45mm/*.csv"))) is not None

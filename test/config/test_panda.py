"""Touches on the real Panda. Only the quiet ends of each recording were calibrated on."""

import pytest

from experiments.robots import panda
from smis_ros.gains import load_gains


def test_the_gains_belong_to_the_model(config):
    gains = load_gains(config / "panda" / "gains.yaml")
    assert gains.model.source == (config / "panda" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["a4", "f3"], ids=["hardest", "lightest"])
def test_every_touch_is_seen_and_the_alarm_clears(data, name):
    score = panda.monitored(panda.read(data / "franka_contacts" / f"{name}.csv"))
    assert score.seen == [True] * 15 and sum(score.cleared) >= 13 and not score.false_alarms

"""Touches on the real Panda. Only the quiet ends of each recording were calibrated on."""

import numpy as np
import pytest

from experiments.touches import read_touches
from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay


def test_the_gains_belong_to_the_model(config):
    gains = load_gains(config / "panda" / "gains.yaml")
    assert gains.model.source == (config / "panda" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["a4", "f3"], ids=["hardest", "lightest"])
def test_every_touch_is_seen_and_the_alarm_clears(config, data, name):
    labels, robot = read_touches(data / "franka_contacts" / f"{name}.csv"), config / "panda"
    steps = list(Replay(load_gains(robot / "gains.yaml"), labels.path, robot / "params.yaml"))
    times, status = np.array([s.time for s in steps]), np.array([s.status for s in steps])
    alarm = np.isin(status, ["fault", "unexplained"])
    edges = np.searchsorted(times, labels.spans.ravel())
    assert [part.any() for part in np.split(alarm, edges)[1::2]] == [True] * 15
    assert sum(part.any() for part in np.split(status == "ok", edges)[2:-1:2]) >= 13
    assert not alarm[labels.is_quiet(times)].any()

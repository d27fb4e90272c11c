"""The lock and the diagnostics over a sequence of statuses."""

from types import SimpleNamespace

import pytest

from smis_ros.diagnosis.step import stale_from_start
from smis_ros.gains import load_gains
from smis_ros.messages.lock import Lock
from smis_ros.messages.standing import Standing
from smis_ros.monitor import Monitor
from smis_ros.signals import SECOND, Settings, build_config

STATUSES = {"o": "ok", "f": "fault", "u": "unexplained", "s": "stale", "i": "idle"}


@pytest.mark.parametrize(
    ("settings", "statuses", "locks"),
    [
        ({}, "soofouo", "1001010"),
        ({}, "oso" + "s" * 26 + "o", "000" + "0" * 24 + "110"),
        ({}, "oifiio", "001110"),
        ({"lock_latch": True}, "oofoio", "001111"),
        ({"lock_latch": True}, "o" + "s" * 25 + "o", "0" * 25 + "10"),
        ({"lock_statuses": ("unexplained", "idle")}, "sofuoio", "0001010"),
    ],
)
def test_the_lock_follows_alarms_and_lasting_silence(config, settings, statuses, locks):
    monitor = Monitor(load_gains(config / "drive" / "gains.yaml"))
    standing, blank = Standing(monitor), stale_from_start(monitor.model, 0, 0.0)
    lock, seen = Lock(Settings(**settings), standing), ""
    for k, letter in enumerate(statuses):
        verdict = blank.estimate.verdict._replace(status=STATUSES[letter])
        standing.note(blank._replace(step=k, estimate=blank.estimate._replace(verdict=verdict)))
        seen += str(int(lock.is_on()))
    assert seen == locks


def test_the_first_verdict_is_awaited_from_several_frames_of_one_topic(config):
    gains = load_gains(config / "drive" / "gains.yaml")
    keys = {"topic": "tf", "field": "transform.translation.x"}
    values = {
        f"signals.{name}.{key}": value
        for name in gains.model.outputs
        for key, value in {**keys, "frame": name}.items()
    }
    monitor = Monitor(gains, build_config(gains.model, values))
    standing = Standing(monitor)
    monitor.push("tf", SimpleNamespace(transforms=[]), SECOND)
    monitor.tick(3 * SECOND)
    standing.refresh(0.0)
    assert standing.step is None
    standing.refresh(2.0)
    assert standing.step.status == "stale"

"""The real RAV4, whose minute includes three bumps."""

import numpy as np
import pytest

from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay

ONSETS = np.arange(1.0, 59.0, 3.0)


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "rav4" / "gains.yaml")


@pytest.fixture
def replay(config, data, gains):
    def replay(*faults):
        files = sorted((data / "comma2k19").glob("*.csv"))
        injector = Injector(map(parse_fault, faults), gains.model)
        return list(Replay(gains, files, config / "rav4" / "params.yaml", injector))

    return replay


def test_the_gains_belong_to_the_model(gains, config):
    assert gains.model.source == (config / "rav4" / "model.yaml").read_text(encoding="utf-8")


def test_the_healthy_minute_is_quiet(replay):
    steps = replay()
    assert steps[-1].elapsed > 59 and {step.status for step in steps} <= {"ok", "stale"}


@pytest.mark.parametrize("wheel", ["front_right", "rear_left"])
def test_one_percent_on_a_wheel_is_seen_within_half_a_second(replay, wheel):
    scales = np.resize([1.01, 0.99], len(ONSETS))
    steps = replay(
        *(f"{wheel}:scale={k}@{t}..{t + 1}" for t, k in zip(ONSETS, scales, strict=True))
    )
    alarms = np.array([step.status in ("fault", "unexplained") for step in steps], dtype=int)
    begun = np.array([step.elapsed for step in steps])[np.diff(alarms, prepend=0) > 0]
    assert len(begun) == len(ONSETS) and np.all((begun >= ONSETS) & (begun <= ONSETS + 0.5))


def test_a_dead_wheel_sensor_is_named_at_a_crawl(config, gains, tmp_path):
    rows = [f"{k / 20},{3.8 * (k < 40)},3.8,3.8,3.8,0,-9.7" for k in range(80)]
    (table := tmp_path / "run.csv").write_text("\n".join(["time,fl,fr,rl,rr,wz,az", *rows]))
    *_, last = Replay(gains, table, config / "rav4" / "params.yaml")
    assert last.status == "fault" and last.estimate.likely == "front_left"

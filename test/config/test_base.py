"""What `smis init` made of 100 s of the base in MuJoCo, on runs that it never saw."""

import pytest

from smis_ros import load_gains
from smis_ros.offline.replay import Replay

pytest.importorskip("mujoco")
pytest.importorskip("rosbags")
from experiments.base.runs import FAULTS, Drive, record


def steps_of(drive, config, tmp_path):
    onset = record(drive, bag := tmp_path / "run.mcap")
    gains, params = load_gains(config / "base" / "gains.yaml"), config / "base" / "params.yaml"
    return onset, [(s.elapsed, s.status, s.estimate.likely) for s in Replay(gains, bag, params)]


def test_another_route_and_floor_are_quiet(config, tmp_path):
    _, steps = steps_of(Drive(seed=7, seconds=60, floor="carpet"), config, tmp_path)
    assert len(steps) > 590
    assert {status for _, status, _ in steps} == {"ok"}


@pytest.mark.parametrize("fault", ["stuck", "wet floor", "pose jump", "lifted", "dead drive"])
def test_an_accident_is_named_within_two_and_a_half_seconds(fault, config, tmp_path):
    onset, steps = steps_of(Drive(seed=8, floor="tiles", fault=fault), config, tmp_path)
    assert {status for time, status, _ in steps if time < onset - 0.1} == {"ok"}
    named = {likely for time, status, likely in steps if status == "fault" and time < onset + 2.5}
    assert named & set(FAULTS[fault].modes)

"""What an audit finds in a sharp monitor, in a blind one, and in one that admits it."""

import numpy as np
import pytest

from smis_ros import load_gains
from smis_ros.audit import NoOnsetError, Plan, audit
from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.faults import KINDS
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.search import SmallestSize
from smis_ros.audit.stretch import Timing
from smis_ros.model import build_model
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay

BLIND = 5.0


def test_a_sharp_monitor_sees_and_names_every_standard_fault(belt, run):
    result = audit(load_gains(belt()), run(), plan=Plan(3))
    assert result.silent_misses == [] and result.baseline.alarms == []
    assert {score.kind for score in result.scores if score.target == "tacho"} == set(KINDS)
    for target in ("tacho", "radar", "motor", "command"):
        dead = result.score(target, "dead")
        assert dead.count("alarm") == dead.named_rightly == 3 and dead.delay < 0.15
    assert result.score("run.csv", "frozen").seen == 3


def test_the_smallest_offset_is_what_a_replay_with_that_fault_shows(belt, run):
    gains, recording = load_gains(belt()), run()
    result = audit(gains, recording, plan=Plan(1, ["offset"], ["tacho"]))
    start = result.onsets[0] - 0.05
    span = f"{start}..{start + result.trial_seconds}"

    def is_seen(size):
        injector = Injector([parse_fault(f"tacho:bias={size}@{span}")], gains.model)
        return any(step.status == "fault" for step in Replay(gains, recording, None, injector))

    smallest = result.score("tacho", "offset").smallest
    assert is_seen(smallest) and not is_seen(0.75 * smallest)


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
def test_several_processes_find_the_same_as_one(belt, run):
    arguments = load_gains(belt()), run(), None, Plan(2, ["frozen", "noise"])
    assert audit(*arguments, jobs=2) == audit(*arguments)


def test_a_blind_monitor_that_keeps_quiet_has_silent_misses(belt, run):
    result = audit(load_gains(belt(BLIND)), run(), plan=Plan(2, ["offset"]))
    assert result.score("tacho", "offset").count("silent") == 2


def test_one_that_says_it_is_blind_has_none(belt, run):
    result = audit(load_gains(belt(BLIND, 0.3)), run(), plan=Plan(2, ["dead", "offset"]))
    assert result.silent_misses == []
    assert result.score("motor", "dead").count("blind") == 2


@pytest.mark.parametrize("target", ["tacho", "command"])
def test_a_declared_size_is_the_one_that_is_tried(belt, run, target):
    result = audit(load_gains(belt(BLIND, 0.3)), run(), plan=Plan(1, ["offset"], [target]))
    assert result.score(target, "offset").trials[0].size == pytest.approx(0.3, rel=0.1)


def test_a_part_that_dies_at_rest_is_no_miss(belt, run):
    result = audit(load_gains(belt(BLIND)), run(np.zeros(200)), plan=Plan(2, ["dead"]))
    assert result.score("motor", "dead").count("harmless") == 2


def test_onsets_seek_the_motion_of_a_mostly_parked_robot(belt, run):
    commands = np.r_[np.zeros(500), np.ones(60), np.zeros(40)]
    result = audit(load_gains(belt()), run(commands), plan=Plan(4, ["dead"], ["motor"]))
    assert result.score("motor", "dead").seen >= 2


def test_no_fault_is_injected_into_an_alarm(belt, run):
    error = np.r_[np.zeros(80), np.ones(40), np.zeros(80)]
    result = audit(load_gains(belt()), run(error=error), plan=Plan(12, ["dead"], ["radar"]))
    assert result.baseline.alarms == pytest.approx([8.0])
    assert not [onset for onset in result.onsets if 8 - result.trial_seconds + 0.05 < onset < 12]


def test_a_short_recording_gets_shorter_trials_and_a_tiny_one_a_refusal(belt, run):
    gains = load_gains(belt())
    result = audit(gains, run(np.ones(20)), plan=Plan(2, ["dead"]))
    assert result.trial_seconds < 1.6 and result.score("tacho", "dead").seen == 2
    with pytest.raises(NoOnsetError, match="on end"):
        audit(gains, run(np.ones(6)))


def test_a_checkpoint_undoes_a_fault_completely(config, tmp_path):
    gains = load_gains(config / "drive" / "gains.yaml")
    rows = np.random.default_rng(2).uniform(-0.01, 0.01, (120, 7))
    rows[:, 0], rows[:, 5:] = 0.02 * np.arange(120), 0.0
    header = ",".join(["time", *gains.model.outputs, *gains.model.inputs])
    np.savetxt(tmp_path / "run.csv", rows, delimiter=",", header=header, comments="")
    replay = Replay(gains, tmp_path / "run.csv")
    frames = replay.align()

    def outcome(frames):
        steps = replay.monitor.diagnose(frames)
        return [(s.status, s.estimate.ratios.tolist(), s.sees, s.estimate.warnings) for s in steps]

    outcome(frames[:40])
    checkpoint = Checkpoint(replay.monitor, [gains, gains.model])
    healthy = outcome(frames[40:])
    checkpoint.restore()
    assert outcome([f._replace(y=[1.0, np.nan, *f.y[2:]]) for f in frames[40:]]) != healthy
    checkpoint.restore()
    assert outcome(frames[40:]) == healthy and not replay.monitor.events


def test_the_search_takes_the_worst_onset_and_survives_a_size_that_is_too_large():
    search = SmallestSize(1.0, np.inf, 20)
    for least in (0.02, 0.3, 0.1):
        assert search.add_onset(lambda size, least=least: least <= size < 5)
    assert 0.3 <= search.size < 0.34
    assert not search.add_onset(lambda size: False) and search.size < 0.34


def test_the_vibration_of_a_signal_that_should_be_zero_is_no_motion():
    keys = {"period": 0.1, "outputs": ["roll_rate", "gravity"], "noise": {"measurement": 1}}
    keys |= {"measure": {"roll_rate": 0, "gravity": 9.8}, "modes": {"healthy": {"nominal": True}}}
    model, rocking = build_model(keys), 0.1 * np.sin(0.1 * np.arange(200))
    yardstick = Yardstick(model, np.c_[rocking, 9.8 + rocking], Timing.of(model))
    assert yardstick.levels == pytest.approx([np.inf, 9.9], rel=0.01)

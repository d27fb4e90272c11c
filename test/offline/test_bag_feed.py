"""However a bag is read, the result is that of pushing its messages one by one."""

import dataclasses
import itertools

import numpy as np
import pytest
from support.bag_feeds import assert_same_frames, count_rounds, singly
from support.drives import drive

from benchmarks import soak_robot
from benchmarks.bags import Recorder, record
from smis_ros.model import load_model, parse_model
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import Replay
from smis_ros.offline.steps import step_record
from smis_ros.recordings import open_recording, write_bag
from smis_ros.signals import build_config
from smis_ros.signals.params_file import load_config
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

pytest.importorskip("rosbags")

SETUPS = {
    "plain": {},
    "timeouts": {"signals.left_cmd.timeout": 0.1, "signals.right_cmd.on_change": True},
    "declared offsets": {f"signals.{name}.time_offset": 0.3 for name in ("gyro", "left_cmd")}
    | {f"signals.{name}.time_offset": 0.3 for name in ("left_encoder", "lidar_speed")},
    "scaled": {"signals.gyro.scale": 1.001, "signals.gyro.offset": 1e-4, "jitter": 0.05},
}


class CalmRobot(soak_robot.Robot):
    """Each defect in turn, with time between them for an aligner to settle."""

    def __init__(self, seed, defects):
        super().__init__(seed)
        self.defects = itertools.cycle(
            d for defect in defects for d in ((defect, 25), ("none", 200))
        )

    def _next_defect(self):
        return next(self.defects)


@pytest.fixture
def short_cuts(monkeypatch):
    """All topics send each period. The list gets the rounds in each use of the short cut."""
    monkeypatch.setattr(soak_robot, "EVERY", dict.fromkeys(soak_robot.TOPICS, 1))
    monkeypatch.setattr("smis_ros.recordings.bags.batch._LARGEST_SIZE", 1501)
    return count_rounds(monkeypatch)


def test_three_rates_with_delays_and_defects(tmp_path):
    path = record(tmp_path / "run.mcap", soak_robot.Robot(0), 3000)
    assert_same_frames(parse_model(soak_robot.model_text()), path, soak_robot.PARAMS)


@pytest.mark.parametrize(("seed", "setup"), list(enumerate(SETUPS)))
def test_rounds_between_defects(tmp_path, short_cuts, seed, setup):
    robot = CalmRobot(seed, soak_robot.DEFECTS[seed :: len(SETUPS)])
    path = record(tmp_path / "run.mcap", robot, 2600)
    assert_same_frames(drive().model, path, soak_robot.PARAMS | SETUPS[setup])
    assert len(short_cuts) > 3


def test_outputs_that_depend_on_inputs_wait_for_their_command(tmp_path, short_cuts, monkeypatch):
    model = drive().model
    modes = [dataclasses.replace(mode, D=np.ones_like(mode.D)) for mode in model.modes]
    send = CalmRobot._send

    def commands_mostly_first(self, topic, *rest):
        early = 3 * soak_robot.MS * (topic == "commands" and self.rng.random() < 0.99)
        return [p._replace(arrival=p.arrival - early) for p in send(self, topic, *rest)]

    monkeypatch.setattr(CalmRobot, "_send", commands_mostly_first)
    path = record(tmp_path / "run.mcap", CalmRobot(5, ["drops"]), 1500)
    assert_same_frames(dataclasses.replace(model, modes=tuple(modes)), path, soak_robot.PARAMS)
    assert short_cuts


@pytest.mark.parametrize("name", ["five_modes", "joint"])
def test_simulations_of_other_models(tmp_path, config, short_cuts, name):
    model, path = load_model(config / name / "model.yaml"), tmp_path / "run.mcap"
    write_simulation(Simulation(model, Scenario()), 700, path)
    assert_same_frames(model, path, {})
    assert short_cuts


def test_times_beyond_63_bits_go_the_ordinary_way(tmp_path, short_cuts):
    robot = CalmRobot(0, ["none"])
    path = tmp_path / "run.mcap"
    with write_bag(path) as bag:
        write = bag.write
        bag.write = lambda topic, received, message: write(topic, received + 2**63, message)
        list(itertools.islice(robot.feed(Recorder(bag)), 400))
    assert_same_frames(drive().model, path, soak_robot.PARAMS)
    assert not short_cuts


@pytest.mark.parametrize("ahead", [False, True])
def test_steps_problems_and_events_are_those_of_the_live_monitor(tmp_path, short_cuts, ahead):
    path = record(tmp_path / "run.db3", CalmRobot(1, ["not finite", "loop"]), 2000)
    config = build_config(drive().model, soak_robot.PARAMS)
    replay, live = Replay(drive(), path, config, read_ahead=ahead), Monitor(drive(), config)
    with open_recording(path) as bag:
        steps = [*singly(live, bag, config.topics), *live.finish()]
    assert list(map(step_record, replay)) == list(map(step_record, steps))
    assert bool(short_cuts) == ahead
    assert replay.monitor.history() == live.history()
    assert list(replay.monitor.events) == list(live.events) != []


def test_reading_ahead_through_every_defect_changes_no_step(tmp_path):
    path = record(tmp_path / "run.mcap", soak_robot.Robot(3), 4000)
    plain, ahead = (
        Replay(drive(), path, overrides=soak_robot.PARAMS, read_ahead=on) for on in (False, True)
    )
    assert list(map(step_record, ahead)) == list(map(step_record, plain))
    assert ahead.monitor.history() == plain.monitor.history() != []
    assert ahead.monitor.events == plain.monitor.events


def test_a_real_drive(config, data, short_cuts):
    robot = config / "turtlebot3"
    model = load_model(robot / "model.yaml")
    path = data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
    assert_same_frames(model, path, load_config(model, robot / "params.yaml"))
    assert sum(short_cuts) > 1000

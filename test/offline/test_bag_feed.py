"""Replaying a bag gives what pushing its messages to a live monitor gives."""

import pytest
from support.drives import drive

from benchmarks import soak_network
from benchmarks.bags import record
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import Replay
from smis_ros.offline.steps import step_record
from smis_ros.recordings import open_recording
from smis_ros.signals import build_config

pytest.importorskip("rosbags")


def test_steps_problems_and_events_are_those_of_the_live_monitor(tmp_path):
    path = record(tmp_path / "run.db3", soak_network.Robot(3), 800)
    config = build_config(drive().model, soak_network.PARAMS)
    replay, live, steps = Replay(drive(), path, config), Monitor(drive(), config), []
    with open_recording(path) as bag:
        for topic, received, message in bag.messages():
            steps += live.push(topic[1:], message, received)
        steps += [*live.tick(bag.end_ns), *live.finish()]
    assert list(map(step_record, replay)) == list(map(step_record, steps))
    assert replay.monitor.history() == live.history() != []
    assert list(replay.monitor.events) == list(live.events) != []

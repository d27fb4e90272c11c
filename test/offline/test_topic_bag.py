import json
from itertools import pairwise

import pytest

pytest.importorskip("rosbags")

from smis_ros.cli.main import main
from smis_ros.messages import decode_balls, decode_modes
from smis_ros.messages.common import TYPES
from smis_ros.messages.decode import stamp_ns
from smis_ros.recordings import open_recording


@pytest.fixture(scope="module")
def replayed(config, tmp_path_factory):
    folder, robot = tmp_path_factory.mktemp("topics"), config / "joint"
    run, steps, bag = (str(folder / name) for name in ("run.csv", "steps.jsonl", "topics.mcap"))
    simulate = [
        "simulate",
        str(robot / "model.yaml"),
        "--mode",
        "rate_sensor@2.5",
        "--steps",
        "400",
    ]
    assert main([*simulate, "-o", run]) == 0
    assert main(["replay", str(robot / "gains.yaml"), run, "-o", steps, "--bag", bag]) == 0
    with open(steps) as lines, open_recording(bag) as recording:
        assert {name: topic.type for name, topic in recording.topics.items()} == {
            name.replace("~", "/smis"): kind for name, kind in TYPES.items()
        }
        topics = {name: [m for *_, m in recording.messages([name])] for name in recording.topics}
        return list(map(json.loads, lines)), topics


def test_the_bag_holds_every_step(replayed):
    steps, topics = replayed
    for step, modes, balls in zip(
        steps, topics["/smis/modes"], topics["/smis/state_balls"], strict=True
    ):
        assert list(decode_modes(modes).compatible) == list(step["modes"])
        assert stamp_ns(modes) == round(step["time"] * 1e9)
        states = [list(ball.centre.values()) for ball in decode_balls(balls)]
        assert states == [mode["state"] for mode in step["modes"].values()]


def test_diagnostics_come_each_second_and_soon_after_a_change(replayed):
    steps, topics = replayed
    said = {stamp_ns(m) / 1e9: m.status[0].message for m in topics["/diagnostics"]}
    times = list(said)
    assert all(0.199 < b - a < 1.011 for a, b in pairwise(times))
    onset = next(step["time"] for step in steps if step["status"] == "fault")
    assert 0 <= next(t for t in times if said[t].startswith("fault")) - onset < 0.211


def test_markers_are_throttled(replayed):
    _, topics = replayed
    assert 35 <= len(topics["/smis/markers"]) <= 41

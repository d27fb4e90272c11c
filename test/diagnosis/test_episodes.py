"""One event for each cause, with the real estimator."""

import pytest
from support.drives import drive, rows, run, save

from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay
from smis_ros.offline.timeline import Timeline


@pytest.fixture(scope="module")
def healthy(tmp_path_factory):
    return save(tmp_path_factory.mktemp("episodes") / "run.csv", rows(run(400)))


def replayed(recording, faults):
    injector = Injector(map(parse_fault, faults.split()), drive().model)
    replay, timeline = Replay(drive(), recording, edit=injector), Timeline(drive().model)
    for step in replay:
        timeline.note(step)
    return list(replay.monitor.events), "\n".join(timeline.lines(replay.monitor))


@pytest.mark.parametrize(
    ("faults", "causes"),
    [
        ("gyro:bias=0.5@1..3 left_encoder:bias=0.3@3..6", [(1, "gyro"), (3, "left_encoder")]),
        ("gyro:bias=0.5@1..2 left_encoder:bias=0.3@4..6", [(1, "gyro"), (4, "left_encoder")]),
        ("gyro:bias=0.5@1 left_encoder:bias=0.3@3", [(1, "gyro"), (3, None)]),
        ("left_encoder:bias=0.05@1", [(1, "left_encoder")]),
        ("right_encoder:drift=0.05@1..6", [(1.5, "right_encoder")]),
    ],
)
def test_each_cause_has_one_event(healthy, faults, causes):
    events, _ = replayed(healthy, faults)
    expected = [(pytest.approx(time, abs=0.45), mode) for time, mode in causes]
    assert [(event.elapsed, event.likely) for event in events] == expected
    assert not any(event.likely in event.evidence for event in events)


def test_two_faults_at_once_stay_unexplained_between_the_events_of_one(healthy):
    events, _ = replayed(healthy, "gyro:bias=0.5@1 left_encoder:bias=0.3@3..3.2")
    assert [event.likely for event in events] == ["gyro", None, "gyro"]


def test_each_event_has_its_own_size_and_the_timeline_tells_it(healthy):
    (gyro, encoder), text = replayed(healthy, "gyro:bias=-0.5@1..3 left_encoder:bias=0.3@3..6")
    assert gyro.size["gyro"][0] <= -0.5 <= gyro.size["gyro"][1] < 0
    assert 0 < encoder.size["left_encoder"][0] <= 0.3 <= encoder.size["left_encoder"][1]
    assert "alarm from 1.00 s to 3.00 s: gyro; mean gyro -0." in text and " m/s" in text


def test_a_touch_that_swells_and_fades_through_nested_modes_is_one_event(config, data):
    robot = config / "panda"
    touches = data / "franka_contacts" / "a6.csv"
    replay = Replay(load_gains(robot / "gains.yaml"), touches, robot / "params.yaml")
    assert len({step.estimate.likely for step in replay if step.status == "fault"}) > 1
    assert len(replay.monitor.events) == 15

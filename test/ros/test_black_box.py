"""The bag of an alarm."""

import resource
import time

import numpy as np
import pytest

pytest.importorskip("rclpy")
pytest.importorskip("rosbags")

from rclpy.serialization import serialize_message
from support.ros import PATIENT, joints, level

from smis_ros.cli.main import main
from smis_ros.gains import load_gains
from smis_ros.messages.common import WARN
from smis_ros.offline.replay import Replay
from smis_ros.recordings import open_recording
from smis_ros.ros.alarm_bags import AlarmBags, Entry
from smis_ros.ros.classes import make
from smis_ros.signals import Settings

BOX = {"black_box.before": 0.6, "black_box.after": 0.3, "stale_after": PATIENT["stale_after"]}
BIAS = np.array([0, 0, 0.5, 0])
HOLD = {"left_cmd": 1.0, "right_cmd": 1.0}


def drive_into_a_fault(driver, model, samples, healthy):
    """In real time, with one command that is sent once, and a gyro that fails after a while."""
    commands, sensors = driver.publisher("commands"), driver.publisher("measurements")
    start = time.time_ns()
    commands.publish(joints(start, model.inputs, samples[0].u))
    for k, sample in enumerate(samples):
        stamp = start + round(sample.time * 1e9)
        driver.pause((stamp - time.time_ns()) / 1e9)
        sensors.publish(joints(stamp, model.outputs, sample.y + BIAS * (k >= healthy)))
    driver.step_at(stamp)


def test_the_bag_shows_the_same_alarm(driver, robot, tmp_path):
    gains, model, samples = robot("drive", "healthy", steps=150, hold=HOLD)
    driver.start({"gains": gains, "black_box.folder": tmp_path / "box", **BOX})
    drive_into_a_fault(driver, model, samples, healthy=100)
    driver.saying("black box", "the last alarm is in")
    (bag,) = (tmp_path / "box").iterdir()
    steps = list(Replay(load_gains(gains), bag))
    alarm = next(modes for modes in driver.modes if modes.status == "fault")
    again = next(step for step in steps if step.status in ("fault", "unexplained"))
    assert (again.stamp_ns, again.estimate.compatible) == (alarm.stamp_ns, alarm.compatible)
    assert steps[0].stamp_ns > driver.modes[0].stamp_ns + 10**8
    assert list(steps[-1].u) == [1.0, 1.0]
    pytest.importorskip("plotly")
    assert main(["report", str(gains), str(bag), "-o", str(tmp_path / "page.html")]) == 0


def test_a_full_disk_is_a_warning_and_loses_no_verdict(driver, robot, tmp_path):
    gains, model, samples = robot("drive", "healthy", steps=80, hold=HOLD)
    driver.start({"gains": gains, "black_box.folder": tmp_path / "box", **BOX})
    resource.prlimit(driver.process.pid, resource.RLIMIT_FSIZE, (3000, 3000))
    drive_into_a_fault(driver, model, samples, healthy=30)
    assert level(driver.saying("black box", "the bag of an alarm is lost")) == WARN
    assert len([modes for modes in driver.modes if modes.status != "stale"]) == len(samples)
    assert not list((tmp_path / "box").iterdir())


def test_the_oldest_bags_make_room_and_other_files_stay(tmp_path):
    (tmp_path / "r1-smis_mine.mcap").write_bytes(b"x" * 500_000)
    bags = AlarmBags(
        Settings(black_box_folder=str(tmp_path), black_box_megabytes=0.25), "/r1/smis", {}
    )
    text = serialize_message(make("std_msgs/msg/String", data="x" * 1000))
    entries = [Entry(k, 0, "/text", "std_msgs/msg/String", text) for k in range(80)]
    for second in range(5):
        assert not bags.write(entries, second * 10**9, "fault").is_warning
    *own, other = sorted(tmp_path.iterdir())
    assert [path.name[8:23] for path in own] == ["19700101T000003", "19700101T000004"]
    assert sum(path.stat().st_size for path in own) <= 250_000 < other.stat().st_size


def test_any_type_is_recorded_with_its_definition(tmp_path):
    ranges = [make("rcl_interfaces/msg/IntegerRange", step=7)]
    message = make("rcl_interfaces/msg/ParameterDescriptor", read_only=True, integer_range=ranges)
    entry = Entry(1, 0, "/a", "rcl_interfaces/msg/ParameterDescriptor", serialize_message(message))
    AlarmBags(Settings(black_box_folder=str(tmp_path)), "/smis", {}).write([entry], 1, "fault")
    with open_recording(next(tmp_path.iterdir())) as bag:
        ((_, _, read),) = bag.messages(["/a"])
    assert (read.read_only, read.integer_range[0].step) == (True, 7)

"""Signals, tables and bags as public bug reports describe them, through `smis replay`."""

import json

import pytest
from support import cases

from smis_ros.cli.main import main


@pytest.fixture
def replay(tmp_path, capsys):
    return lambda *case, **keys: cases.replay(tmp_path, capsys, *case, **keys)


def assert_found(run, mode, steps, warning=None):
    assert run.verdicts(end=4.0) == {"ok"}
    assert run.verdicts(start=4.3) == {mode}
    assert len(run.steps) == steps
    assert [str(warning) in text for text in run.warnings] == [True] * bool(warning)


@pytest.mark.parametrize(
    ("name", "recording", "mode", "steps", "warning"),
    [
        ("trajectory_joint_wrong_value", "run.mcap", "left_motor", 160, None),
        ("controller_state_by_joint", "run.mcap", "left_encoder", 160, None),
        ("dynamic_joint_state", "run.mcap", "left_encoder", 160, None),
        ("csv_rostopic_stamp", "*.csv", "gyro", 160, None),
        ("csv_plotjuggler_stamp", "run.csv", "gyro", 160, None),
        ("csv_ulog_microseconds", "*.csv", "gyro", 160, "microseconds"),
        ("csv_ros2_echo", "*.csv", "gyro", 160, None),
        ("trailing_bytes", "run.mcap", "left_encoder", 160, None),
        ("ros2idl_include", "run.mcap", "gyro", 160, None),
        ("db3_symlink_wal", "store/run_0.db3", "gyro", 120, "never closed"),
        ("db3_damaged_index", "run.db3", "gyro", 120, "the 300 messages"),
    ],
)
def test_the_fault_is_found_and_nothing_else(replay, name, recording, mode, steps, warning):
    assert_found(replay(name, recording=recording), mode, steps, warning)


def test_imu_marked_unavailable(replay):
    run = replay("imu_marked_unavailable")
    assert (run.verdicts(end=4.0), run.verdicts(start=4.3)) == ({"ok"}, {"gyro"})
    invalid, blind = run.warnings
    assert "gyro is invalid" in invalid and "blind to gyro for 1.00 s" in blind


def test_quaternion_yaw(replay):
    assert_found(replay("quaternion_yaw", "turntable"), "tachometer", 160)


@pytest.mark.parametrize("name", ["tf_shared", "scan_zero_no_return"])
def test_a_tracker_jumps(replay, name):
    run = replay(name, "cart")
    assert run.verdicts(end=4.0) == {"ok"}
    assert run.verdicts(4.1, 6.5) == {"tracker"}
    assert not run.warnings


def test_csv_first_time_empty(replay):
    """Time counts from the second row, so the row at 4.00 s is at 3.95 s."""
    run = replay("csv_first_time_empty", recording="run.csv")
    assert (run.verdicts(end=3.95), run.verdicts(start=3.95)) == ({"ok"}, {"gyro"})
    assert len(run.steps) == 159
    assert ["line 2" in text for text in run.warnings] == [True]


def test_mcap_zeroed_sector(replay, capsys):
    run = replay("mcap_zeroed_sector")
    assert (run.verdicts(end=4.0), run.verdicts(start=4.3)) == ({"ok"}, {"gyro"})
    assert main(["inspect", str(cases.CASES / "mcap_zeroed_sector" / "run.mcap"), "--json"]) == 0
    for warnings in run.warnings, json.loads(capsys.readouterr().out)["warnings"]:
        assert any("run.mcap" in w and "20 of its 300 messages are lost" in w for w in warnings)


def test_db3_symlink_wal(replay, tmp_path):
    link = tmp_path / "link.db3"
    link.symlink_to(cases.CASES / "db3_symlink_wal" / "store" / "run_0.db3")
    assert_found(replay("db3_symlink_wal", recording=link), "gyro", 120, "never closed")


def test_db3_deleted_rows(replay, capsys):
    run = replay("db3_deleted_rows", recording="run.db3")
    spans = (0, 1.45), (1.45, 2.5), (2.5, 4.0), (4.3, 6.0)
    assert [run.verdicts(*span) for span in spans] == [{"ok"}, {"stale"}, {"ok"}, {"gyro"}]
    assert main(["inspect", str(cases.CASES / "db3_deleted_rows" / "run.db3"), "--json"]) == 0
    topics = json.loads(capsys.readouterr().out)["topics"]
    assert sum(topic["count"] for topic in topics.values()) == 225

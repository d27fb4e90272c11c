"""Clocks and rates as public bug reports describe them, through `smis replay`."""

from pathlib import Path

import pytest
from support import cases

from smis_ros.cli.main import main

TURTLEBOT = Path(__file__).resolve().parents[2] / "config" / "turtlebot3" / "gains.yaml"
CLOCKS = {
    "stamp_in_millis": ("gyro", "not seconds"),
    "stamp_in_millis_nanosec": ("gyro", "not seconds"),
    "stamp_in_millis_both": ("gyro", "not seconds"),
    "nanosec_overflow": ("gyro", "imu"),
    "frozen_stamps_hide_fault": ("gyro", "froze"),
    "slow_sim_unstamped": ("left_motor", None),
    "slow_sim_unstamped_sensor": ("gyro", None),
    "slow_sim_wall_stamps": ("gyro", "clock"),
    "px4_timestamp_burst": ("gyro", None),
    "px4_timestamp_latency": ("gyro", None),
    "burst_unstamped_command": ("gyro", None),
    "latched_command": ("left_motor", None),
}


@pytest.mark.parametrize("name", CLOCKS)
def test_a_bad_clock_neither_hides_a_fault_nor_makes_one(tmp_path, capsys, name):
    (mode, warning), run = CLOCKS[name], cases.replay(tmp_path, capsys, name)
    assert [step["step"] for step in run.steps] == list(range(160))
    assert run.steps[-1]["time"] == pytest.approx(7.95, abs=0.02)
    assert run.verdicts(end=3.99) == {"ok"} and run.verdicts(4.31) == {mode}
    assert any(warning in line for line in run.warnings) if warning else not run.warnings


def test_one_driver_that_restarts_clears_no_fault(tmp_path, capsys):
    run = cases.replay(tmp_path, capsys, "one_driver_restart_clears_fault", "drive_no_switching")
    assert [step["step"] for step in run.steps] == list(range(160))
    assert run.verdicts(end=3.0) == {"ok"} and run.verdicts(3.0) == {"left_encoder"}


@pytest.mark.parametrize(
    ("name", "mode", "by"),
    [("rate_mismatch_blind", "gyro", 4.5), ("rate_mismatch_dead_encoder", "left_encoder", 5.0)],
)
def test_a_fault_is_seen_at_a_rate_that_is_not_the_models(tmp_path, capsys, name, mode, by):
    run = cases.replay(tmp_path, capsys, name, TURTLEBOT)
    assert run.verdicts(end=3.99) == {"ok"}
    assert all(mode in verdict.split() for verdict in run.verdicts(by)) and run.verdicts(by)
    checks, case = tmp_path / "checks.yaml", cases.CASES / name
    files = f"gains: {TURTLEBOT}, params: {case / 'params.yaml'}, recording: {case / 'run.mcap'}"
    checks.write_text(f"checks: [{{{files}, expect: no_alarm}}]")
    assert main(["check", str(checks)]) == 1

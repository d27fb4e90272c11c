"""``smis init`` says what its monitor will miss, and fails if that is a dead sensor or motor."""

from pathlib import Path

import numpy as np
import pytest
from scipy.signal import lfilter
from support.vehicles import write_table

from smis_ros.checks import run_checks
from smis_ros.gains import save_gains
from smis_ros.init.proposal import Proposal
from smis_ros.model import load_model, parse_model
from smis_ros.offline.excerpts import Excerpt

pytest.importorskip("cvxpy")
from smis_ros.design import design
from smis_ros.init import held_out
from smis_ros.init.account import account
from smis_ros.init.folder import write_robot
from smis_ros.init.held_out import Part, without

MODEL = """\
name: belt
period: 0.1
window: 6
switching: true
states: [speed]
inputs: [command]
outputs: [tacho, radar]
next: {speed: 0.5*speed + 0.5*command}
measure: {tacho: speed, radar: speed}
noise:
  process: {speed: BOUND}
  measurement: {tacho: BOUND, radar: BOUND}
modes:
  healthy: {nominal: true}
  tacho: {sensors: [tacho]}
  motor: {actuators: [command]}
"""
DRIVING = np.resize(np.repeat([1.0, 0.7, -0.8, -1.0], 20), 400)


def belt(path, commands, noise=0.01):
    speed = lfilter([0, 0.5], [1, -0.5], commands)
    tacho, radar = speed + noise * np.random.default_rng(1).normal(size=(2, len(speed)))
    times = 0.1 * np.arange(len(speed))
    return Excerpt([write_table(path, times, command=commands, tacho=tacho, radar=radar)])


def init(folder, *recordings, bound=0.001, model=MODEL, **options):
    signals = {name: {"column": name} for name in ("command", "tacho", "radar")}
    text = model.replace("BOUND", str(bound))
    proposal = Proposal("belt", text, signals, unused=["/scan: it is no motion."])
    options["only_widen"] = True
    robot = write_robot(
        proposal, recordings, folder, lambda path: design(load_model(path)), options, lambda _: None
    )
    return robot, " ".join(account(robot).split())


def test_a_good_monitor_passes_and_its_checks_fail_a_blind_one(tmp_path):
    robot, words = init(tmp_path, belt(tmp_path / "run.csv", DRIVING))
    assert robot.examination.passed and "FAILED" not in words
    for phrase in ("no false alarm there", "motor: dead within 0.1 s", "tacho: dead", "/scan"):
        assert phrase in words
    assert run_checks(tmp_path / "checks.yaml", jobs=1).passed
    save_gains(design(parse_model(MODEL.replace("BOUND", "5"), "blind")), tmp_path / "gains.yaml")
    assert "expected: a dead motor is caught" in str(run_checks(tmp_path / "checks.yaml", jobs=1))


def test_a_monitor_that_lets_a_dead_motor_pass_fails(tmp_path):
    robot, words = init(tmp_path, belt(tmp_path / "run.csv", DRIVING), bound=5)
    assert not robot.examination.passed and "motor would pass" in words
    assert not run_checks(tmp_path / "checks.yaml", jobs=1).passed


def test_parked_time_tiny_recordings_and_ranges_fail_nothing(tmp_path):
    drive = belt(tmp_path / "drive.csv", np.r_[np.zeros(600), DRIVING])
    others = [belt(tmp_path / f"{steps}.csv", np.zeros(steps)) for steps in (200, 8)]
    robot, _ = init(tmp_path, Excerpt(drive.paths, [(5, 50), (55, 500)]), *others)
    assert robot.examination.passed and robot.held_out.part.start > 50
    checks = run_checks(tmp_path / "checks.yaml", jobs=1)
    assert checks.passed, str(checks)


def test_errors_in_the_part_left_out_are_reported_and_then_covered(tmp_path, monkeypatch):
    monkeypatch.setattr(held_out, "choose_part", lambda whole: Part(0, 15, 25))
    noise = np.where(np.abs(np.arange(400) - 200) < 20, 0.1, 0.01)
    robot, words = init(tmp_path, belt(tmp_path / "run.csv", DRIVING, noise), keep_all=True)
    assert robot.held_out.baseline.alarms and "Add more healthy recordings" in words
    assert robot.examination.passed


def test_the_second_fit_gets_nothing_of_the_part():
    one, other = Excerpt(Path("a"), [(0, 10), (20, 30)]), Excerpt(Path("b"), [(2, 4)])
    assert without([one, other], Part(0, 22, 25))[0].ranges == [(0, 10), (20, 22), (25, 30)]
    assert without([one, other], Part(1, 2, 4)) == [one]


def test_a_fault_whose_equations_differ_gets_the_size_that_the_recording_made_certain(tmp_path):
    text = MODEL.replace("{sensors: [tacho]}", "{sensors: [tacho], measure: {tacho: 0.999*speed}}")
    robot, words = init(tmp_path, belt(tmp_path / "run.csv", DRIVING), model=text)
    usual = robot.examination.sees["tacho"]
    assert 0.01 < usual < 0.3 and f"tacho usually seen from {usual:.3g}" in words

"""Transitions, reset, parameters and signals."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

pytest.importorskip("rclpy")

from rcl_interfaces.srv import DescribeParameters, ListParameters
from support.ros import PATIENCE, PATIENT, level, stamp_of

from smis_ros.messages.common import ERROR, STALE, WARN


def test_reset_brings_back_every_mode(driver, robot):
    gains, model, samples = robot("five_modes", "q4", steps=80)
    driver.start({"gains": gains, **PATIENT})
    assert driver.play(model, samples[:40]).compatible == ("q4",)
    assert driver.trigger("reset").success
    assert len(driver.play(model, samples[40:41]).compatible) > 1
    assert driver.play(model, samples[41:]).compatible == ("q4",)


def test_transitions_and_resets_in_mid_stream_never_lose_the_true_mode(driver, robot):
    gains, model, samples = robot("drive", "healthy", steps=200, hold={"left_cmd": 1.0})
    driver.start({"gains": gains, "autostart": False, **PATIENT})
    assert driver.state() == "unconfigured"
    assert not driver.trigger("reset").success
    assert level(driver.saying("verdict", "not configured")) == WARN
    for start in range(0, 200, 50):
        if start % 100 == 0:
            assert driver.transition("configure")
        assert driver.transition("activate")
        driver.forget_publishers()
        driver.play(model, samples[start : start + 10])
        for sample in samples[start + 10 : start + 30]:
            driver.send(model, sample)
        assert driver.trigger("reset").success
        driver.step_at(stamp_of(samples[start + 29]))
        for sample in samples[start + 30 : start + 40]:
            driver.send(model, sample)
        assert driver.transition("deactivate")
        driver.until(lambda: not driver.node.count_subscribers(f"/{driver.namespace}/measurements"))
        if start % 100:
            assert driver.transition("cleanup")
    assert {modes.status for modes in driver.modes} == {"ok"}
    assert level(driver.saying("verdict", "not configured")) == STALE
    assert driver.transition("unconfigured_shutdown")
    assert driver.state() == "finalized"


def test_an_impossible_transition_is_refused(driver, robot):
    gains, model, samples = robot("five_modes", "q1", steps=3)
    driver.start({"gains": gains, **PATIENT})
    assert not driver.transition("configure")
    assert driver.state() == "active"
    assert driver.play(model, samples).status == "ok"


def test_a_failed_configure_says_why_and_can_be_retried(driver, robot, tmp_path):
    gains, model, samples = robot("five_modes", "q1", steps=3)
    wrong = {"gains": tmp_path / "none.yaml", "signals.y1.topik": "a", "markers.axes": ["x3"]}
    driver.start(wrong | PATIENT)
    assert level(driver.saying("verdict", "none.yaml")) == ERROR
    assert driver.state() == "unconfigured"
    for name, value, complaint in [
        ("gains", str(gains), "topik"),
        ("signals.y1.topik", None, "x1, x2"),
    ]:
        driver.set(name, value)
        assert not driver.transition("configure")
        driver.saying("verdict", complaint)
    driver.set("markers.axes", ["x2"])
    assert driver.transition("configure")
    assert driver.transition("activate")
    assert driver.play(model, samples).status == "ok"
    assert "Traceback" not in driver.log


def test_another_robot_can_be_configured(driver, robot):
    driver.start({"gains": robot("drive", "healthy")[0], **PATIENT})
    gains, model, samples = robot("five_modes", "q3")
    driver.set("gains", str(gains))
    assert all(map(driver.transition, ["deactivate", "cleanup", "configure", "activate"]))
    assert driver.play(model, samples).compatible == ("q3",)


def test_every_parameter_is_described(driver, robot, config):
    driver.start({"gains": robot("drive", "healthy")[0]}, config / "drive" / "params.yaml")
    names = set(driver.call(ListParameters, "list_parameters").result.names)
    assert {"gains", "stale_after", "signals.gyro.topic", "signals.left_cmd.timeout"} <= names
    ours = sorted(names - {"use_sim_time", "start_type_description_service"})
    descriptors = driver.call(DescribeParameters, "describe_parameters", names=ours).descriptors
    assert [d.name for d in descriptors if d.description] == ours


def test_a_dump_of_the_parameters_can_be_loaded_again(driver, robot, tmp_path):
    gains = robot("five_modes", "q1")[0]
    dump = "/**: {ros__parameters: {stale_after: null, signals: {y1: {type: null, scale: 1}}}}"
    (tmp_path / "dump.yaml").write_text(dump)
    driver.start({"gains": gains}, tmp_path / "dump.yaml")
    assert driver.state() == "active"


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_a_busy_node_cleanly(driver, robot, number):
    gains, model, samples = robot("five_modes", "q1", steps=300)
    driver.start({"gains": gains, **PATIENT})
    driver.play(model, samples[:1])
    for sample in samples[1:]:
        driver.send(model, sample)
    driver.process.send_signal(number)
    assert driver.process.wait(PATIENCE) == 0
    assert "Traceback" not in driver.log
    assert "ERROR" not in driver.log


def test_the_node_loads_no_solver(context, robot):
    program = (
        "import sys, rclpy; from smis_ros.ros.node import SmisNode\n"
        "rclpy.init(); node = SmisNode(); node.destroy_node(); print(*sys.modules)"
    )
    arguments = ["--ros-args", "-p", f"gains:={robot('five_modes', 'q1')[0]}"]
    result = subprocess.run(
        [sys.executable, "-c", program, *arguments], capture_output=True, text=True
    )
    assert "watching five_modes" in result.stderr
    assert not {"cvxpy", "sympy", "rosbags", "smis_ros.design"} & set(result.stdout.split())


@pytest.mark.skipif(not Path("/proc/self/task").is_dir() or os.cpu_count() < 2, reason="no threads")
def test_blas_starts_no_threads(new_driver, robot, monkeypatch):
    def threads():
        driver = new_driver()
        driver.start({"gains": robot("five_modes", "q1")[0]})
        driver.status("verdict")
        return len(os.listdir(f"/proc/{driver.process.pid}/task"))

    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        monkeypatch.setenv(name, "1")
    single = threads()
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        monkeypatch.delenv(name)
    assert threads() == single

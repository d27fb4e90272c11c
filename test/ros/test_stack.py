"""What a monitoring stack and an operator see: a status for each fault, the lock, smis watch."""

import itertools
import re
import subprocess
import sys

import numpy as np
import pytest
import yaml

pytest.importorskip("rclpy")

from support.ros import PATIENCE, PATIENT, joints, level, stamp_of, values

from smis_ros import save_gains
from smis_ros.messages import decode_findings
from smis_ros.messages.common import ERROR, OK, WARN
from smis_ros.model import parse_model

HEATER = """
format: 1
name: heater
period: 0.1
inputs: [duty]
outputs: [current]
measure: {current: 2 * duty}
when: duty > 0.5
noise: {measurement: 0.1}
modes: {healthy: {nominal: true}, shunt: {sensors: [current]}}
"""


def test_a_fault_raises_its_own_status_and_the_lock(driver, robot, config):
    gains, model, samples = robot("drive", "gyro")
    driver.start({"gains": gains, "lock.latch": True, "lock.statuses": "fault", **PATIENT})
    lock = driver.listen("~/lock", lambda message: message.data, latched=True)
    assert level(driver.saying("fault gyro", "waiting")) == WARN
    assert set(driver.until(lambda: lock)) == {False}
    driver.play(model, samples)
    driver.status("fault gyro", lambda status: level(status) == ERROR)
    assert level(driver.saying("fault left_encoder", "eliminated at step")) == OK
    driver.until(lambda: lock[-1])
    count = len(lock)
    driver.until(lambda: len(lock) > count + 3, "for the lock to be repeated")

    file = yaml.safe_load((config.parent / "launch" / "diagnostic_aggregator.yaml").read_text())
    groups = file["/**"]["ros__parameters"]["smis"]["analyzers"]
    names = [s.name for m in driver.diagnostics for s in m.status if driver.namespace in s.name]
    routes = {
        name.partition(": ")[2]: [k for k, g in groups.items() if re.fullmatch(*g["regex"], name)]
        for name in names
    }
    assert routes == {
        **{f"fault {mode.name}": ["faults"] for mode in model.modes if not mode.nominal},
        "verdict": ["verdict"],
        "events": ["faults"],
        "node load": ["inputs"],
        "commands": ["inputs"],
        "measurements": ["inputs"],
    }
    assert driver.trigger("reset").success
    driver.until(lambda: not lock[-1])


def test_an_alarm_gives_its_size_and_then_clears(driver, robot):
    gains, model, samples = robot("drive", "healthy", steps=130)
    driver.start({"gains": gains, **PATIENT})
    lock = driver.listen("~/lock", lambda message: message.data, latched=True)
    driver.play(model, samples[:20])
    driver.play(model, [s._replace(y=s.y + np.array([0, 0, 0.5, 0])) for s in samples[20:70]])
    now = driver.status("verdict", lambda status: values(status).get("step") == "69")
    assert (level(now), values(now)["likely (a guess)"], lock[-1]) == (ERROR, "gyro", True)
    size = values(driver.status("fault gyro"))["mean of gyro"]
    low, high = map(float, re.fullmatch(r"(\S+) to (\S+) rad/s", size).groups())
    assert 0 < low <= 0.5 <= high

    driver.play(model, samples[70:])
    driver.status("verdict", lambda status: level(status) == OK)
    assert (level(driver.status("fault gyro")), lock[-1]) == (OK, False)
    (event,) = driver.trigger("events").message.splitlines()
    assert re.match(r"fault \(gyro\) from 1.400 s to [\d.]+ s; mean of gyro: 0\.\d+ to ", event)


def test_an_idle_robot_raises_nothing(driver, tmp_path):
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    save_gains(design(parse_model(HEATER)), tmp_path / "gains.yaml")
    driver.start({"gains": tmp_path / "gains.yaml", **PATIENT})
    lock = driver.listen("~/lock", lambda message: message.data, latched=True)
    commands, sensors = driver.publisher("commands"), driver.publisher("measurements")
    stamps = itertools.count(10**9, 10**8)
    for duty, current, status, expected in [(0, 9, "idle", OK), (1, 9, "fault", ERROR)]:
        for stamp in itertools.islice(stamps, 10):
            commands.publish(joints(stamp, ["duty"], [duty]))
            sensors.publish(joints(stamp, ["current"], [current]))
            driver.step_at(stamp)
        assert driver.modes[-1].status == status
        assert level(driver.saying("verdict", status)) == expected
        assert level(driver.saying("fault shunt", status)) == expected
        assert lock[-1] is (expected == ERROR)


def test_a_lost_sensor_is_a_warning_that_names_its_fault(driver, robot):
    gains, model, samples = robot("drive", "healthy", steps=750)
    driver.start({"gains": gains, "signals.gyro.topic": "imu", "stale_after": 2.0})
    findings = driver.listen("~/findings", decode_findings)
    commands, measurements = driver.publisher("commands"), driver.publisher("measurements")
    for sample in samples:
        commands.publish(joints(stamp_of(sample), model.inputs, sample.u))
        measurements.publish(joints(stamp_of(sample), model.outputs, sample.y))
        driver.pause(model.period)
        said = [s for m in driver.diagnostics for s in m.status if "blind to" in s.message]
        if said and len(driver.modes[-1].warnings) == 2:
            break
    assert (level(said[0]), values(said[0])["status"]) == (WARN, "ok")
    assert re.search(r"blind to gyro for [\d.]+ s: imu", said[0].message)
    assert driver.modes[-1].warnings == ("blind to gyro", "no value of gyro")
    assert "gyro" in findings[-1].unwatched
    assert level(driver.saying("fault gyro", "unwatched for")) == WARN


def test_watch_shows_the_running_node(driver, robot):
    pytest.importorskip("rich")
    gains, model, samples = robot("drive", "gyro", steps=5000)
    driver.start({"gains": gains, "hardware_id": "x", **PATIENT})
    driver.play(model, samples[:30])
    words = [sys.executable, "-m", "smis_ros", "watch", f"/{driver.namespace}/smis", "--once"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as process:
        for sample in samples[30:]:
            if process.poll() is not None:
                break
            driver.send(model, sample)
            driver.pause(model.period)
        screen = process.communicate(timeout=PATIENCE)[0]
    assert f"/{driver.namespace}/smis  fault: compatible only with gyro" in screen
    assert re.search(r"^gyro +(fits|likely \(a guess\)) +#*\.*\|\.{5} ", screen, re.MULTILINE)
    assert re.search(r"^if gyro: mean of gyro [-\d.]+ to [\d.]+", screen, re.MULTILINE)
    assert re.search(r"^healthy +ruled out ", screen, re.MULTILINE)
    assert re.search(r"^measurements +\d", screen, re.MULTILINE)


def test_watch_gives_a_streams_trouble_the_whole_width():
    console = pytest.importorskip("rich.console").Console(width=80)
    from smis_ros.ros.watch_view import Part, view

    trouble = "imu: nothing has come for 4.9 s; its signals are absent"
    parts = {"verdict": Part(WARN, "waiting", {}), "imu": Part(WARN, trouble, {"signals": "gyro"})}
    with console.capture() as shown:
        console.print(view("smis", parts, {}, []))
    assert trouble in shown.get().splitlines()


def test_watch_shows_a_name_as_text():
    console = pytest.importorskip("rich.console").Console(width=200)
    from smis_ros.ros.watch_view import Part, view

    with console.capture() as shown:
        console.print(view("smis", {"verdict": Part(ERROR, "[/red]\x1b[2J", {})}, {}, []))
    assert shown.get() == "/smis  [/red]\\x1b[2J\n"

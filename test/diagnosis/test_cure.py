"""An episode ends, and the lock opens, only when a test that would show its fault has passed."""

import math

import numpy as np
import pytest
from support.live_burger import LiveBurger, warned

from smis_ros import Estimator, build_model, load_gains
from smis_ros.monitor import Monitor
from smis_ros.signals import Frame

AHEAD = (0.15, 0.0)


@pytest.mark.parametrize(
    ("fault", "mode"),
    [({"edit": lambda: {"left": 0.0}}, "left_encoder"), ({"motors": 0.0}, "both_motors")],
    ids=["encoder", "motors"],
)
def test_standing_still_cures_nothing_that_is_dead(fault, mode):
    robot = LiveBurger(obeys=True)
    robot.drive(6, AHEAD)
    assert not any(robot.locks[20:])
    last = robot.drive(25, AHEAD, **fault)[-1]
    assert all(robot.locks[25:])
    assert "healthy" in last.estimate.compatible and mode in warned(last, "uncleared")
    assert [event.end for event in robot.monitor.events] == [None]

    robot.obeys = False  # It is repaired, and driven by hand.
    assert not robot.drive(5, (0.15, 0.5))[-1].estimate.warnings
    assert not robot.locks[-1] and robot.monitor.events[-1].end is not None


def test_an_offset_that_ends_is_cured_at_rest():
    robot = LiveBurger(obeys=True)
    robot.drive(6, AHEAD)
    robot.drive(6, AHEAD, lambda: {"gyro": 0.6 + robot.rng.uniform(-0.02, 0.02)})
    assert robot.locks[-1]
    assert not robot.drive(10, AHEAD)[-1].estimate.warnings and not robot.locks[-1]


@pytest.mark.parametrize("value", [math.nan, 0.0123], ids=["lost", "frozen"])
def test_a_lost_or_frozen_sensor_locks_until_it_is_back(value):
    robot = LiveBurger(obeys=True)
    robot.drive(6, AHEAD)
    robot.drive(6, AHEAD, lambda: {"gyro": value})
    assert all(robot.locks[40:])
    robot.drive(3, AHEAD)
    assert not robot.locks[-1]


@pytest.mark.parametrize("slip", [0.01, 0.03, 0.1])
def test_a_position_that_slips_stays_an_alarm_of_its_size_until_it_slips_back(config, slip):
    monitor, rng = Monitor(load_gains(config / "joint" / "gains.yaml")), np.random.default_rng(0)
    angle, speed, frames = 0.0, 0.0, []
    for k in range(900):
        torque = 1.2 * math.sin(k / 50)
        y = [angle + slip * (100 < k < 550), speed] + rng.uniform(-1, 1, 2) * [5e-4, 0.01]
        frames.append(Frame(k, k / 100, k * 10**7, k / 100, y.tolist(), [torque]))
        for _ in range(40):
            change = (torque - 0.6 * speed - 2.943 * math.sin(angle)) / 0.15 * 2.5e-4
            angle, speed = angle + (speed + change / 2) * 2.5e-4, speed + change
    steps = list(monitor.diagnose(frames[:550]))
    assert all(step.status == "fault" or warned(step, "uncleared") for step in steps[101:])
    (event,) = monitor.events
    low, high = event.size["encoder"]
    assert event.likely == "encoder" and 0 < low < slip < high < slip + 0.015
    *_, last = monitor.diagnose(frames[550:])
    assert (last.status, last.estimate.warnings) == ("ok", ())


def test_an_alarm_that_an_enclosure_raised_clears_within_the_horizon():
    keys = {"period": 0.1, "window": 4, "switching": True, "states": ["x"], "inputs": ["u"]}
    keys |= {"outputs": ["y"], "next": {"x": "0.5 * x + u"}, "measure": {"y": "x^3 + x"}}
    keys |= {"ranges": {"x": 3}, "noise": {"process": 0.01, "measurement": 0.02}}
    keys["modes"] = {"healthy": {"nominal": True}, "pushed": {"disturbs": ["x"]}}
    gains = pytest.importorskip("smis_ros.design").design(build_model(keys))
    estimator, x, estimates = Estimator(gains), 0.0, []
    for k in range(25 + gains.horizon + 8):
        estimates.append(estimator.step([x**3 + x], [u := 0.5 * math.sin(k / 3)]))
        x = 0.5 * x + u + 0.1 * (20 <= k < 25)
    assert "enclosure" in estimates[25].eliminated["healthy"].test
    assert estimates[25 + gains.horizon].status == "ok" and not estimates[-1].warnings

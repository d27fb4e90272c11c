"""A node that stalls while unstamped commands change, on each middleware's times of receipt."""

import math
import signal
import time
from pathlib import Path

import numpy as np
import pytest

pytest.importorskip("rclpy")

import support.ros
from support.ros import joints, level

from smis_ros.messages.common import OK, WARN
from smis_ros.ros.publishers import Publisher

PROGRAM = Path(support.ros.__file__).with_name("stalling_node.py")
PERIOD, LAG, TRACK = 20_000_000, 0.25e9, 0.4
MS = 1_000_000


class Drive:
    """The robot of config/drive, which obeys a command from the moment that it is sent."""

    def __init__(self, driver, model):
        self.driver, self.model = driver, model
        self.commands, self.sensors = map(driver.publisher, ("commands", "measurements"))
        self.stamp = self.since = time.time_ns()
        self.start = self.target = np.zeros(2)
        self.bias = self.turns = 0

    def speeds(self, at):
        return self.target + (self.start - self.target) * math.exp((self.since - at) / LAG)

    def run(self, turns):
        """Each turn is a command and five periods."""
        for _ in range(turns):
            self.turns += 1
            target = np.array([0.3, -0.3]) * (-1) ** self.turns
            command = joints(0, self.model.inputs, target)
            self.measure(time.time_ns())
            now = time.time_ns()
            self.commands.publish(command)
            self.start, self.target, self.since = self.speeds(now), target, now
            for _ in range(5):
                self.driver.pause(PERIOD / 1e9)
                self.measure(time.time_ns())

    def measure(self, until):
        while self.stamp + PERIOD <= until:
            self.stamp += PERIOD
            left, right = self.speeds(self.stamp)
            y = left, right, (right - left) / TRACK + self.bias, (left + right) / 2
            self.sensors.publish(joints(self.stamp, self.model.outputs, y))


@pytest.mark.parametrize("timestamps", ["cyclone", "cyclone_humble", "fast_dds"])
def test_a_stall_is_no_fault_and_hides_none(driver, robot, monkeypatch, timestamps):
    gains, model, _ = robot("drive", "healthy", steps=0)
    monkeypatch.setenv("TIMESTAMPS", timestamps)
    unstamped = {f"signals.{name}.stamp": "received" for name in model.inputs}
    driver.start({"gains": gains, **unstamped}, program=PROGRAM)
    drive = Drive(driver, model)
    drive.run(10)
    for stall, resume in [(signal.SIGUSR1, signal.SIGCONT), (signal.SIGSTOP, signal.SIGCONT)]:
        driver.process.send_signal(stall)
        drive.run(4)
        driver.process.send_signal(resume)
        drive.run(8)
    healthy_until = drive.stamp
    drive.bias = 0.5
    while driver.modes[-1].compatible != ("gyro",) and drive.turns < 200:
        drive.run(1)
    before = [modes for modes in driver.modes if modes.stamp_ns <= healthy_until - PERIOD]
    assert sum(modes.status == "ok" for modes in before) > 50
    assert all("healthy" in modes.compatible for modes in before)
    assert driver.modes[-1].compatible == ("gyro",)


def test_late_verdicts_are_a_warning(driver, robot, monkeypatch):
    monkeypatch.setenv("TIMESTAMPS", "fast_dds")
    gains, model, samples = robot("drive", "healthy", steps=1)
    driver.start({"gains": gains, "stale_after": 0.3}, program=PROGRAM)
    driver.play(model, samples)
    assert level(driver.saying("node load", "keeping up")) == OK
    driver.process.send_signal(signal.SIGUSR1)
    assert level(driver.saying("node load", "over 0.3 s late")) == WARN


@pytest.mark.parametrize(("ahead", "after_a_stall"), [(0, 1299), (-5000, 1000), (5000, 1299)])
def test_the_senders_clock_narrows_a_wait_and_widens_a_delay(ahead, after_a_stall):
    def earliest(sent, low, high):
        return (
            publisher.earliest((10**6 + sent + ahead) * MS, (10**6 + low) * MS, (10**6 + high) * MS)
            // MS
            - 10**6
        )

    publisher = Publisher()
    assert earliest(900, 899, 901) == 899
    assert earliest(1300, 1000, 1400) == after_a_stall
    assert earliest(1500, 1800, 1800) == 1499
    assert earliest(1900, 1901, 1901) == 1901

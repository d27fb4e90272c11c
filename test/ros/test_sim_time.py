"""Simulated time, as from a simulator or a bag."""

import re

import pytest

pytest.importorskip("rclpy")

from support.ros import level, stamp_of

from smis_ros.messages.common import WARN, split_stamp
from smis_ros.ros.classes import make
from smis_ros.ros.reporter import DISCOVERY


class Player:
    def __init__(self, driver, gains, model):
        driver.start({"gains": gains, "use_sim_time": True})
        self.driver, self.model = driver, model
        self.clock = driver.publisher("/clock", "rosgraph_msgs/msg/Clock")
        driver.publisher("measurements")

    def tick(self, now_ns):
        sec, nanosec = split_stamp(now_ns)
        now = make("builtin_interfaces/msg/Time", sec=sec, nanosec=nanosec)
        self.clock.publish(make("rosgraph_msgs/msg/Clock", clock=now))

    def play(self, samples):
        for sample in samples:
            self.tick(stamp_of(sample))
            self.driver.send(self.model, sample)
        self.driver.step_at(stamp_of(samples[-1]))


def test_a_missing_clock_is_named_once_discovery_has_had_its_time(driver, robot):
    driver.start({"gains": robot("five_modes", "q1")[0], "use_sim_time": True})
    assert level(driver.saying("clock", "nothing has come on /clock")) == WARN
    driver.until(lambda: "nobody publishes" in driver.log)
    started, *warned = map(float, re.findall(r"(?:INFO|WARN)\] \[([\d.]+)", driver.log))
    assert min(warned) - started > DISCOVERY - 0.5


def test_the_clock_is_subscribed_to_once(driver, robot):
    player = Player(driver, *robot("five_modes", "q1")[:2])
    driver.saying("clock", "")
    driver.until(lambda: player.clock.get_subscription_count() == 1)


def test_a_paused_clock_is_no_silence_but_a_running_one_is(driver, robot):
    gains, model, samples = robot("five_modes", "q4")
    player = Player(driver, gains, model)
    player.play(samples[:15])
    driver.saying("clock", "paused")
    player.play(samples[15:])
    assert {modes.status for modes in driver.modes} == {"ok"}

    player.tick(stamp_of(samples[-1]) + 10**9)
    assert driver.until(lambda: driver.modes[-1].status == "stale")


def test_a_looping_bag_starts_again_with_one_message(driver, robot):
    gains, model, samples = robot("five_modes", "q4", steps=60)
    player = Player(driver, gains, model)
    player.play(samples)
    first = len(driver.modes)
    player.play(samples[:50])
    assert len(driver.modes[first].compatible) > 1
    assert driver.modes[first - 1].compatible == driver.modes[-1].compatible == ("q4",)
    driver.until(lambda: "starts again" in driver.log)
    assert driver.log.count("starts again") == 1

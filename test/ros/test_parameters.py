"""Parameters from other people's launch files, and a node that is extended."""

import subprocess

import pytest

pytest.importorskip("rclpy")

from rclpy.parameter import Parameter
from support.ros import PATIENCE, level

from smis_ros.messages.common import ERROR
from smis_ros.ros.classes import message_class
from smis_ros.ros.node import SmisNode
from smis_ros.ros.processes import command


def test_a_shared_file_and_global_parameters_are_sorted_out(driver, robot, tmp_path):
    (tmp_path / "shared.yaml").write_text(
        "/**: {ros__parameters: {wheel_base: 0.3}}\n"
        "smis: {ros__parameters: {use_sim_time: false, signals: {y1: {topic: elsewhere}}}}"
    )
    given = {"gains": robot("five_modes", "q1")[0], "robot_description": "<robot/>"}
    driver.start(given | {"use_sim_time": True}, tmp_path / "shared.yaml")
    driver.status("elsewhere")
    driver.status("clock")
    assert "ignored: " in driver.log

    for name, value in [("jitter", "banana"), ("queue_depth", 0), ("markers.axes", ["x9"])]:
        result = driver.try_to_set(name, value)
        assert (result.successful, name in result.reason) == (False, True)
    driver.set("jitter", 0.3)


def test_signals_for_another_node_alone_are_refused(driver, robot, tmp_path):
    (tmp_path / "other.yaml").write_text("/r9/smis: {ros__parameters: {signals: {y1: {topic: a}}}}")
    driver.start({"gains": robot("five_modes", "q1")[0]}, tmp_path / "other.yaml")
    assert level(driver.saying("verdict", "/r9/smis")) == ERROR


@pytest.mark.parametrize("wrong", [{"jiter": 0.3}, {"autostart": "maybe"}, {"use_sim_time": "a"}])
def test_a_node_that_must_start_and_cannot_exits(context, robot, wrong):
    words = command("node", {"gains": robot("five_modes", "q1")[0], **wrong})
    words.insert(4, "--exit-on-failure")
    done = subprocess.run(words, capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 2
    assert next(iter(wrong)) in done.stderr
    assert "Traceback" not in done.stderr


class Extended(SmisNode):
    def __init__(self, **options):
        super().__init__(**options)
        self.extra = self.create_lifecycle_publisher(message_class("std_msgs/Bool"), "extra", 1)
        self.volume = self.declare_parameter("volume", 1).value


@pytest.mark.parametrize("autostart", [True, "false"])
def test_a_subclass_has_working_publishers_and_parameters(context, robot, autostart):
    given = {"gains": str(robot("five_modes", "q1")[0]), "autostart": autostart, "volume": 3}
    overrides = [Parameter(name, value=value) for name, value in given.items()]
    node = Extended(context=context, namespace="extended", parameter_overrides=overrides)
    try:
        assert (node.extra.is_activated, node.volume) == (autostart is True, 3)
        if autostart is not True:
            node.trigger_configure()
            node.trigger_activate()
        assert node.extra.is_activated
        node.trigger_deactivate()
        assert not node.extra.is_activated
    finally:
        node.destroy_node()

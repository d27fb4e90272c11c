"""What was written for the node of commit fe7cbfe still works. The names here never change."""

import csv
from pathlib import Path

import pytest

pytest.importorskip("rclpy")

from rcl_interfaces.srv import ListParameters
from rclpy.qos import DurabilityPolicy, ReliabilityPolicy
from support.ros import PATIENT, joints, level, values

from smis_ros.messages.common import ERROR
from smis_ros.ros import launch_arguments, plant

FILES = Path(__file__).parents[1] / "compatibility" / "fe7cbfe"
TOPICS = {
    "~/modes": "diagnostic_msgs/msg/DiagnosticArray",
    "~/state_balls": "sensor_msgs/msg/PointCloud2",
    "~/input_balls": "sensor_msgs/msg/PointCloud2",
    "~/state_bounds": "std_msgs/msg/Float64MultiArray",
    "~/test_ratios": "std_msgs/msg/Float64MultiArray",
    "~/markers": "visualization_msgs/msg/MarkerArray",
    "/diagnostics": "diagnostic_msgs/msg/DiagnosticArray",
}
PARAMETERS = {
    "gains": FILES / "gains.yaml",
    "autostart": True,
    "use_sim_time": False,
    "queue_depth": 200,
    "frame_id": "odom",
    "hardware_id": 7,
    "markers.rate": 20,
    "markers.axes": ["speed"],
    **PATIENT,
}
MONITOR = dict.fromkeys(["robot", "gains", "params", "namespace", "use_sim_time", "autostart"], "")
MONITOR |= {"name": "smis", "rviz": "false"}
LAUNCH_DEFAULTS = {
    "MONITOR": MONITOR,
    "DEMO": MONITOR | {"robot": "five_modes", "mode": "", "size": "0.4", "seed": "0"},
    "BAG": MONITOR | {"bag": None, "rate": "1.0", "delay": "5.0"},
}


def play_the_released_run(driver):
    commands, sensors = driver.publisher("commands"), driver.publisher("measurements")
    for row in csv.DictReader((FILES / "run.csv").read_text().splitlines()):
        stamp = 10**9 + round(float(row["time"]) * 1e9)
        for publisher, names in (commands, ["force"]), (sensors, ["encoder", "tachometer"]):
            publisher.publish(joints(stamp, names, [row[name] for name in names]))
        driver.step_at(stamp)


def test_topics_services_and_parameters(driver):
    driver.start(PARAMETERS, FILES / "params.yaml")
    heard = {topic: driver.listen(topic) for topic in TOPICS}
    driver.saying("verdict", "waiting")
    play_the_released_run(driver)
    driver.until(lambda: all(heard.values()) and heard["~/modes"][-1].status[0].message == "fault")
    for topic, kind in TOPICS.items():
        name = topic.replace("~", f"/{driver.namespace}/smis")
        offer = driver.node.get_publishers_info_by_topic(name)[0]
        assert (offer.topic_type, offer.qos_profile.reliability) == (
            kind,
            ReliabilityPolicy.RELIABLE,
        )
        is_latched = offer.qos_profile.durability == DurabilityPolicy.TRANSIENT_LOCAL
        assert is_latched == (topic == "~/modes")

    (modes,) = heard["~/modes"][-1].status
    assert (heard["~/modes"][-1].header.frame_id, modes.hardware_id) == ("odom", "7")
    assert values(modes) == {
        "healthy": "eliminated",
        "motor": "compatible",
        "tachometer": "eliminated",
    }
    for topic, names in ("~/state_balls", "position speed"), ("~/input_balls", "force tachometer"):
        assert [f.name for f in heard[topic][-1].fields] == ["mode", "radius", *names.split()]
    assert [d.label for d in heard["~/state_bounds"][-1].layout.dim] == [
        "position,speed",
        "low,high",
    ]
    assert heard["~/test_ratios"][-1].layout.dim[0].label == "healthy,motor,tachometer"

    verdict = driver.saying("verdict", "fault: compatible only with motor")
    assert level(verdict) == ERROR
    assert {"status", "step", "compatible modes", "healthy"} <= values(verdict).keys()
    assert "latest" in values(driver.status("events"))
    stream = {"signals", "received", "rate (Hz)", "age (s)", "dropped", "lost"}
    assert stream <= values(driver.status("measurements")).keys()

    assert PARAMETERS.keys() <= set(driver.call(ListParameters, "list_parameters").result.names)
    assert driver.trigger("events").message.startswith("fault (motor")
    assert driver.trigger("reset").success
    assert all(map(driver.transition, ["deactivate", "cleanup", "configure", "activate"]))
    assert driver.state() == "active"


def test_the_parameters_of_the_plant():
    released = {"model", "mode", "size", "seed", "monitor", "viewer"}
    assert released <= {parameter.name for parameter in plant.PARAMETERS}


@pytest.mark.parametrize("file", LAUNCH_DEFAULTS)
def test_launch_arguments_keep_their_defaults(file):
    defaults = {name: default for name, (default, _) in getattr(launch_arguments, file).items()}
    assert LAUNCH_DEFAULTS[file].items() <= defaults.items()


def test_a_flag_is_written_as_launch_allows():
    texts = ["true", "True", "TRUE", "1", "false", "False", "0"]
    flags = [launch_arguments.is_true({"rviz": text}, "rviz") for text in texts]
    assert flags == [True] * 4 + [False] * 3

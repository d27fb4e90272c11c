"""The gate in the running node."""

import pytest

pytest.importorskip("rclpy")

from rclpy.duration import Duration
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from std_msgs.msg import String
from support import gated
from support.ros import DEPTH, PATIENT, joints, level, stamp_of

from smis_ros.messages.common import OK, WARN
from smis_ros.messages.decode import stamp_ns
from smis_ros.ros.classes import message_class
from smis_ros.signals import DEFAULT_TYPE


def trusted(driver, topic, kind, qos=DEPTH):
    """The messages of a trusted topic, once it exists."""
    messages, name = [], f"/{driver.namespace}/smis/trusted/{topic}"
    driver.node.create_subscription(kind, name, lambda message: messages.append(message), qos)
    driver.until(lambda: driver.node.count_publishers(name), f"for {name}")
    return messages


def test_a_blamed_topic_is_withheld_until_its_alarm_ends(driver, robot):
    gains, model, _ = robot("drive", "healthy")
    driver.start({"gains": gains, "gate.topics": ["imu", "wheels"], **gated.PARAMETERS, **PATIENT})
    publishers = {topic: driver.publisher(topic) for topic in ("commands", *gated.TOPICS)}
    passed = {t: trusted(driver, t, message_class(DEFAULT_TYPE)) for t in ("imu", "wheels")}
    assert level(driver.saying("gate", "passing imu, wheels")) == OK
    sent = {topic: [] for topic in publishers}
    for k, sample in enumerate(gated.samples(model, 200, gyro=(0.6, range(20, 60)))):
        for topic, names, values in gated.parts(model, sample):
            sent[topic].append(joints(stamp_of(sample), names, values))
            publishers[topic].publish(sent[topic][-1])
        driver.step_at(stamp_of(sample))
        if k in (10, 55):  # so that a busy machine's relay is not far behind
            driver.until(lambda: len(passed["wheels"]) == len(sent["wheels"]))
        if k == 50:
            assert level(driver.saying("gate", "withholding imu (proved: gyro)")) == WARN
    driver.until(lambda: all(passed[t] and passed[t][-1] == sent[t][-1] for t in passed))
    assert passed["wheels"] == sent["wheels"]
    stamps = set(map(stamp_ns, passed["imu"]))
    assert passed["imu"] == [message for message in sent["imu"] if stamp_ns(message) in stamps]
    assert stamps.issuperset(map(stamp_ns, sent["imu"][:10]))
    assert stamps.isdisjoint(map(stamp_ns, sent["imu"][35:55]))


def test_quality_of_service_is_kept_and_an_inactive_node_still_passes(driver, robot):
    gains, _, _ = robot("drive", "healthy")
    driver.start({"gains": gains, "gate.topics": ["fast", "map"], **PATIENT})
    hasty = QoSProfile(
        depth=5, reliability=ReliabilityPolicy.BEST_EFFORT, deadline=Duration(seconds=100)
    )
    latched = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
    fast = driver.node.create_publisher(String, "fast", hasty)
    driver.node.create_publisher(String, "map", latched).publish(String(data="once"))
    assert level(driver.saying("gate", "no fault mode blames fast")) == WARN
    assert driver.transition("deactivate")

    maps, heard = trusted(driver, "map", String, latched), trusted(driver, "fast", String, hasty)
    assert driver.until(lambda: maps) == [String(data="once")]
    driver.until(lambda: fast.publish(String(data="on")) or heard)
    (offered,) = driver.node.get_publishers_info_by_topic(f"/{driver.namespace}/smis/trusted/fast")
    assert offered.qos_profile.reliability == ReliabilityPolicy.BEST_EFFORT
    assert driver.transition("cleanup")
    driver.until(lambda: not fast.get_subscription_count())

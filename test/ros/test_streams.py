"""Publishers as robots have them."""

import signal
from importlib.util import find_spec

import pytest

pytest.importorskip("rclpy")

import rclpy
from support.ros import PATIENT, joints, level, stamp_of, values

from smis_ros.messages import decode_modes
from smis_ros.messages.common import ERROR, OK, STALE, WARN
from smis_ros.messages.decode import stamp_ns
from smis_ros.ros.classes import make, message_class

# Humble, which lacks this module, has no sequence numbers to count lost messages by.
COUNTS = find_spec("rclpy.event_handler") is not None
TWIST = {
    "signals.left_cmd.topic": "cmd_vel",
    "signals.left_cmd.field": "linear.x",
    "signals.right_cmd.topic": "cmd_vel",
    "signals.right_cmd.field": "linear.y",
}


def test_reliable_and_best_effort_publishers_are_both_heard(driver, robot):
    gains, model, samples = robot("five_modes", "q2")
    driver.start({"gains": gains, **PATIENT})
    reliable = driver.publisher("measurements")
    driver.play(model, samples[:10])
    (reader,) = driver.node.get_subscriptions_info_by_topic(reliable.topic_name)
    assert reader.qos_profile.reliability == reliable.qos_profile.reliability

    driver.publisher("measurements", reliable=False)
    driver.play(model, samples[10:20])
    for sample in samples[20:]:
        reliable.publish(joints(stamp_of(sample), model.outputs, sample.y))
        driver.step_at(stamp_of(sample))
    assert len(driver.modes) == len(samples)
    assert driver.modes[-1].compatible == ("q2",)


def test_twist_and_twist_stamped_feed_the_same_signals(driver, robot):
    gains, _, _ = robot("drive", "healthy")
    driver.start({"gains": gains, **TWIST, "signals.left_cmd.type": "geometry_msgs/Twist"})
    for count, kind in enumerate(["geometry_msgs/msg/Twist", "geometry_msgs/msg/TwistStamped"], 1):
        driver.forget_publishers()
        driver.publisher("cmd_vel", kind).publish(make(kind))
        status = driver.status("cmd_vel", lambda s, n=count: values(s)["received"] == str(n))
        assert "cannot be read" not in status.message
        assert "type" not in status.message


def test_of_two_types_the_one_that_the_robot_obeys_is_heard(driver, robot):
    driver.start({"gains": robot("drive", "healthy")[0], **TWIST})
    driver.publisher("cmd_vel", "geometry_msgs/msg/Twist")
    stamped = "geometry_msgs/msg/TwistStamped"
    context = rclpy.Context()  # one context cannot hold two types of a topic
    rclpy.init(args=[], context=context)
    try:
        base = rclpy.create_node("base", namespace=driver.namespace, context=context)
        base.create_subscription(message_class(stamped), "cmd_vel", lambda message: None, 1)
        base.create_publisher(message_class(stamped), "cmd_vel", 1)
        assert level(driver.saying("cmd_vel", f"only {stamped} is heard")) == WARN
        base.destroy_node()
    finally:
        rclpy.shutdown(context=context)


def test_a_command_topic_is_heard_from_its_very_first_message(driver, robot):
    gains, _, _ = robot("drive", "healthy")
    driver.start({"gains": gains, **TWIST})
    kind = "geometry_msgs/msg/Twist"
    base = driver.node.create_subscription(message_class(kind), "cmd_vel", lambda message: None, 1)
    assert driver.until(lambda: driver.node.count_subscribers(base.topic_name) == 2)
    assert driver.node.count_publishers(base.topic_name) == 0


def test_a_silent_topic_is_named_and_makes_the_status_stale(driver, robot):
    gains, model, samples = robot("five_modes", "q1")
    driver.start({"gains": gains})
    status = driver.saying("measurements", f"nobody publishes /{driver.namespace}/measurements")
    assert level(status) == WARN
    assert level(driver.saying("verdict", "waiting")) == WARN
    assert STALE not in {level(s) for message in driver.diagnostics for s in message.status}
    driver.until(lambda: driver.modes)
    assert [modes.status for modes in driver.modes] == ["stale"]

    for sample in samples:
        driver.send(model, sample)
    driver.until(lambda: "ok" in [modes.status for modes in driver.modes])
    driver.until(lambda: driver.modes[-1].status == "stale")
    assert "q1" in driver.modes[-1].compatible
    driver.status("verdict", lambda status: level(status) == STALE)


def test_a_wrong_type_and_a_wrong_field_are_named(driver, robot):
    gains, _, _ = robot("five_modes", "q1")
    first = {
        "signals.y1.topic": "a",
        "signals.y1.field": "data",
        "signals.y1.type": "std_msgs/Int8",
    }
    driver.start({"gains": gains, **first, "signals.y2.topic": "b", "signals.y2.field": "date"})
    for topic in "ab":
        driver.publisher(topic, "std_msgs/msg/Float64").publish(make("std_msgs/msg/Float64"))
    assert "std_msgs/msg/Int8" in driver.saying("a", "std_msgs/msg/Float64").message
    assert level(driver.saying("b", "date")) == WARN
    assert level(driver.status("verdict")) == STALE


def test_overload_is_bounded_and_counted_and_is_no_fault(driver, robot):
    gains, model, samples = robot("drive", "healthy", steps=200)
    driver.start({"gains": gains, "queue_depth": 5, **PATIENT})
    driver.play(model, samples[:10])
    driver.process.send_signal(signal.SIGSTOP)
    for sample in samples[10:190]:
        driver.send(model, sample)
    driver.process.send_signal(signal.SIGCONT)
    driver.step_at(stamp_of(samples[189]))
    driver.play(model, samples[190:])

    def adds_up(status):
        counts = [int(values(status)[key]) for key in ("received", "lost" if COUNTS else "dropped")]
        return sum(counts) == len(samples)

    assert int(values(driver.status("measurements", adds_up))["lost"]) > 0
    assert {modes.status for modes in driver.modes} == {"ok"}


def test_messages_that_dds_sends_again_keep_their_order(driver, robot):
    gains, model, samples = robot("five_modes", "q4", steps=400)
    driver.start({"gains": gains, **PATIENT})
    publisher = driver.publisher("measurements")
    balls = driver.listen("~/state_balls", stamp_ns)
    driver.play(model, samples[:10])
    driver.process.send_signal(signal.SIGSTOP)
    for sample in samples[10:300]:  # more than the socket of the stopped node can hold
        message = joints(stamp_of(sample), model.outputs, sample.y)
        message.header.frame_id = "x" * 40_000
        publisher.publish(message)
    driver.process.send_signal(signal.SIGCONT)
    driver.until(lambda: len(driver.modes) > 10)
    for sample in samples[300:]:
        driver.send(model, sample)
    driver.until(lambda: stamp_of(samples[-1]) in balls)
    assert balls[-390:] == list(map(stamp_of, samples[10:]))


def test_text_that_is_not_utf8_loses_one_message_and_not_the_node(driver, robot):
    from rclpy.serialization import serialize_message

    gains, model, samples = robot("five_modes", "q1", steps=4)
    driver.start({"gains": gains, **PATIENT})
    publisher = driver.publisher("measurements")
    driver.play(model, samples[:2])
    data = serialize_message(joints(stamp_of(samples[2]), model.outputs, samples[2].y))
    publisher.publish(data.replace(b"y1", b"\xff\xfe", 1))
    assert driver.play(model, samples[3:]).status == "ok"


def test_a_fault_is_explained_and_latched_and_kept_in_the_history(driver, robot):
    gains, model, samples = robot("drive", "gyro")
    driver.start({"gains": gains, "hardware_id": "unit 7", **PATIENT})
    verdict = driver.play(model, samples)
    status = driver.status("verdict", lambda s: values(s).get("step") == str(len(samples) - 1))
    assert (level(status), status.hardware_id) == (ERROR, "unit 7")
    assert status.message == "fault: compatible only with gyro"
    assert all(word in values(status)["healthy"] for word in ("step 0", "residual", "threshold"))
    assert {"rate (Hz)", "age (s)", "dropped", "lost"} <= set(values(driver.status("commands")))
    assert level(driver.status("events")) == OK
    assert driver.trigger("events").message.startswith("fault (gyro) from 1.000 s and still")
    late = driver.listen("~/modes", decode_modes, latched=True)
    assert driver.until(lambda: late) == [verdict]


def test_a_doubt_about_the_guarantee_is_published(driver, robot):
    gains, model, samples = robot("joint", "healthy", steps=100, hold={"torque": 3.0})
    driver.start({"gains": gains, **PATIENT})
    assert "angle may leave its declared range" in " ".join(driver.play(model, samples).warnings)
    assert level(driver.saying("verdict", "may leave its declared range")) >= WARN


def test_nodes_in_two_namespaces_do_not_mix(new_driver, robot):
    drivers = {"q2": new_driver(), "q4": new_driver()}
    for mode, driver in drivers.items():
        driver.start({"gains": robot("five_modes", mode)[0], **PATIENT})
    for mode, driver in drivers.items():
        _, model, samples = robot("five_modes", mode)
        driver.play(model, samples)
    for mode, driver in drivers.items():
        assert driver.saying("verdict", f"compatible with {mode}")
        assert (len(driver.modes), driver.modes[-1].compatible) == (30, (mode,))

"""Any numeric field of any message, from rosbags and from rclpy."""

import math

import pytest
from support.streams import EPOCH, PERIOD, Float64, aligner_for, cart, joints, play, problems

from smis_ros.signals import build_config
from smis_ros.signals.fields import Reader


@pytest.fixture(params=["rosbags", "rclpy"])
def make(request):
    """Builds a message of a named type, with zeros in its fields."""
    if request.param == "rclpy":
        pytest.importorskip("rclpy")
        return lambda name: getattr(
            pytest.importorskip(f"{name.split('/')[0]}.msg"), name.split("/")[1]
        )()
    pytest.importorskip("rosbags")
    from rosbags.typesys import Stores, get_typestore

    store = get_typestore(Stores.LATEST)

    def blank(name):
        return store.deserialize_cdr(_zeros(name), name.replace("/", "/msg/"))

    def _zeros(name):
        header = b"\0" * 8 + b"\1\0\0\0\0\0\0\0"
        sizes = {"Twist": 48, "TwistStamped": 48, "Imu": 296, "JointState": 16, "Bool": 1}
        kind = name.split("/")[1]
        return b"\0\1\0\0" + (b"" if kind in ("Twist", "Bool") else header) + b"\0" * sizes[kind]

    return blank


def reader_for(message, **keys):
    config = build_config(cart(), {"signals": {"u": {"topic": "t", **keys}}})
    return Reader(config.topics["t"].signals, message)


def read(message, **keys):
    return reader_for(message, **keys).read(message)[0]


@pytest.mark.parametrize("field", ["linear.x", "twist.linear.x", "/linear/x"])
def test_twist_and_twist_stamped_feed_the_same_signal(make, field):
    plain, stamped = make("geometry_msgs/Twist"), make("geometry_msgs/TwistStamped")
    plain.linear.x = stamped.twist.linear.x = 0.25
    assert read(plain, field=field) == read(stamped, field=field) == 0.25
    assert reader_for(plain, field=field).stamp(plain) is None
    assert reader_for(stamped, field=field).stamp(stamped) == 0


def test_fields_are_scaled_added_and_offset(make):
    twist = make("geometry_msgs/Twist")
    twist.linear.x, twist.angular.z = 1.0, 2.0
    assert read(twist, field=["linear.x", "angular.z"], scale=[2, -0.25], offset=10) == 11.5


def test_array_entries_and_booleans_are_numbers(make):
    assert read(make("sensor_msgs/Imu"), field="orientation_covariance[8]", offset=1) == 1
    assert math.isnan(read(make("sensor_msgs/Imu"), field="orientation_covariance[9]"))
    flag = make("std_msgs/Bool")
    flag.data = True
    assert read(flag, field="data", scale=3) == 3


def test_joints_are_found_by_name_in_every_message(make):
    message = make("sensor_msgs/JointState")
    reader = reader_for(message, joint="left", field="velocity")
    assert reader.read(message) == [None]
    for names, expected in ((["left", "right"], 1), (["right", "left"], 2), (["right"], None)):
        message.name, message.velocity = names, [1.0, 2.0][: len(names)]
        assert reader.read(message) == [expected]
    message.name, message.velocity = ["left"], []
    assert math.isnan(reader.read(message)[0])


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"field": "angular_velocty.z"}, "did you mean 'angular_velocity'"),
        ({"field": "angular_velocity"}, "it has the fields x, y, z"),
        ({"field": "header.frame_id"}, "is text"),
        ({"field": "orientation_covariance"}, "give an index"),
        ({"field": "orientation.x[0]"}, "not an array"),
        ({"field": "header.get_fields_and_field_types"}, "unknown field"),
        ({"joint": "left", "field": "orientation_covariance"}, "names no joints"),
        ({"joint": "left", "field": "orientation.x"}, "no entry for each joint"),
        ({"field": "angular_velocity.yaw"}, "unknown field 'yaw'"),
    ],
)
def test_a_wrong_field_is_explained(make, keys, cause):
    message = make("sensor_msgs/Imu")
    reader = reader_for(message, **keys)
    assert reader.read(message) == [None]
    assert cause in reader.errors["u"] and "sensor_msgs/msg/Imu" in reader.errors["u"]


def test_a_wrong_field_is_reported_and_the_other_signals_go_on():
    aligner = aligner_for(b={"field": "posture", "joint": "b"})
    times = [EPOCH + k * PERIOD for k in range(20)]
    frames = play(aligner, [(t, "measurements", joints(t, a=1, b=2)) for t in times])
    assert [frame.y[0] for frame in frames] == [1] * 20
    assert "'posture'" in problems(aligner)["measurements", "field"]


def test_a_type_other_than_the_declared_one_is_reported():
    aligner = aligner_for(a={"type": "sensor_msgs/JointState"})
    assert not play(aligner, [(EPOCH, "measurements", Float64(1.0))])
    assert "std_msgs/msg/Float64, but sensor_msgs" in problems(aligner)["measurements", "type"]

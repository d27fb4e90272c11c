"""Joints, frames, stamps, angles, fixes and invalid readings, as robots publish them."""

import math
from dataclasses import make_dataclass
from importlib import import_module

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support.streams import EPOCH, aligner_for, cart, play, problems

from smis_ros.errors import ConfigError
from smis_ros.recordings.flights.series import Series
from smis_ros.signals import build_config
from smis_ros.signals.fields import Reader
from smis_ros.signals.fields.tf_chain import Quaternion, Transform, Vector3


def custom(**fields):
    """A message of a type that no installed package defines."""
    return make_dataclass("Custom", fields)(**fields)


@pytest.fixture(params=["rosbags", "rclpy"])
def deliver(request):
    """Builds an rclpy message, and hands it over as the node or a bag would."""
    serialization = pytest.importorskip("rclpy.serialization")
    if request.param == "rclpy":
        return lambda message: message
    typesys = pytest.importorskip("rosbags.typesys")
    store = typesys.get_typestore(typesys.Stores.LATEST)

    def deliver(message):
        name = f"{type(message).__module__.partition('.')[0]}/msg/{type(message).__name__}"
        definition = store.get_msgdef(name)
        data = serialization.serialize_message(message)[4:]
        return definition.deserialize_cdr_le(data, 0, definition.cls, store)[0]

    return deliver


def new(name, **fields):
    package, kind = name.split("/")
    return getattr(import_module(f"{package}.msg"), kind)(**fields)


def reader_for(message, **keys):
    config = build_config(cart(), {"signals": {"u": {"topic": "t", **keys}}})
    return Reader(config.topics["t"].signals, message)


def read(*messages, **keys):
    reader = reader_for(messages[0], **keys)
    values = [reader.read(message)[0] for message in messages]
    assert not reader.errors
    return ["invalid" if value != value else value for value in values]


def test_a_magnitude_is_taken_after_the_offset():
    messages = custom(data=1.0), custom(data=9.0), custom(data=math.nan)
    assert read(*messages, field="data", offset=-3, magnitude=True) == [2, 6, "invalid"]


def test_a_trajectory_is_read_by_joint_whatever_the_order(deliver):
    def trajectory(names, *points):
        points = [new("trajectory_msgs/JointTrajectoryPoint", velocities=v) for v in points]
        return deliver(new("trajectory_msgs/JointTrajectory", joint_names=names, points=points))

    messages = [
        trajectory([]),
        trajectory(["l", "r"], [1.0, 2.0]),
        trajectory(["r", "l"], [3.0, 4.0]),
        trajectory(["r"], [5.0]),
        trajectory(["l"], []),
    ]
    found = read(*messages, joint="l", field="points[0].velocities")
    assert found == ["invalid", 1, 4, None, "invalid"]


def test_names_may_stand_above_beside_or_inside_an_array():
    speeds = custom(velocities=np.array([1.0, 2.0]))
    above = custom(joint_names=["r", "l"], feedback=speeds)
    assert read(above, joint="l", field="feedback.velocities") == [2]
    beside = custom(name=["x"], arm=custom(motors=["l", "r"], amps=np.array([3.0, 4.0])))
    assert read(beside, joint="l", field="arm.amps") == [3]
    inside = custom(dof_states=[custom(name="r", error=5.0), custom(name="l", error=6.0)])
    assert read(inside, joint="l", field="dof_states.error") == [6]


def test_a_dynamic_joint_state_is_read_by_joint_and_interface():
    def state(**joints):
        entries = [custom(interface_names=[*v], values=[*v.values()]) for v in joints.values()]
        return custom(joint_names=[*joints], interface_values=entries)

    first = state(r={"velocity": 1.0}, l={"effort": 2.0, "velocity": 3.0})
    later = [state(l={"velocity": 4.0, "effort": 5.0}), state(l={"effort": 6.0}), state(r={})]
    assert read(first, *later, joint="l", field="velocity") == [3, 4, None, None]


def test_a_tf_entry_is_picked_by_frame_with_its_own_stamp(deliver):
    def tf(**frames):
        entries = [new("geometry_msgs/TransformStamped", child_frame_id=name) for name in frames]
        for entry, number in zip(entries, frames.values(), strict=True):
            entry.header.stamp.sec, entry.transform.translation.x = number, float(number)
        return custom(transforms=[deliver(entry) for entry in entries])

    messages = [tf(laser=1), tf(laser=2, base=3), tf(), tf(**{"/base": 4})]
    assert read(*messages, frame="base", field="transform.translation.x") == [None, 3, None, 4]
    assert read(messages[1], frame="base", field="rotation.yaw") == [0]
    reader = reader_for(messages[0], frame="base", field="transform.translation.x")
    assert [reader.stamp(message) for message in messages] == [None, 3 * 10**9, None, 4 * 10**9]
    signal = build_config(cart(), {"signals": {"u": {"frame": "base", "field": "x"}}}).signals[-1]
    assert "frame 'base', which is missing (there are: 'laser')" in reader.missing(signal)


def test_a_timestamp_field_counts_microseconds():
    message = custom(timestamp=83_000_001, x=1.0)
    assert reader_for(message, field="x").stamp(message) == 83_000_001_000


@pytest.mark.parametrize("angles", [(0.1, -0.2, 3.1), (-2.5, 1.2, -3.0)])
def test_roll_pitch_and_yaw_of_any_quaternion(deliver, angles):
    x, y, z, w = 1.5 * Rotation.from_euler("xyz", angles).as_quat()
    quaternion = new("geometry_msgs/Quaternion", x=x, y=y, z=z, w=w)
    for message, parent in [
        (deliver(new("sensor_msgs/Imu", orientation=quaternion)), "orientation."),
        (deliver(new("geometry_msgs/QuaternionStamped", quaternion=quaternion)), ""),
        (custom(timestamp=0, q=np.array([w, x, y, z])), "q."),
    ]:
        found = [read(message, field=parent + name)[0] for name in ("roll", "pitch", "yaw")]
        assert found == pytest.approx(angles)


def test_a_quaternion_of_zeros_has_no_angle_and_a_real_field_comes_first():
    assert read(custom(x=0.0, y=0.0, z=0.0, w=0.0), field="yaw") == ["invalid"]
    assert read(custom(x=0.0, y=0.0, z=0.0, w=1.0, yaw=7.0), field="yaw") == [7]


def test_a_range_outside_the_messages_own_limits_is_invalid(deliver):
    beams = [0.0, 0.0625, 0.125, 8.0, 9.0, math.inf]
    expected = ["invalid", "invalid", 0.125, 8, "invalid", "invalid"]
    scans = [
        new("sensor_msgs/LaserScan", range_min=0.125, range_max=8.0, ranges=[r]) for r in beams
    ]
    assert read(*map(deliver, scans), field="ranges[0]") == expected
    sonar = [new("sensor_msgs/Range", min_range=0.125, max_range=8.0, range=r) for r in beams]
    assert read(*map(deliver, sonar), field="range") == expected
    assert read(deliver(new("sensor_msgs/Range", range=3.0)), field="range") == [3]


def test_a_covariance_of_minus_one_marks_its_own_reading_alone(deliver):
    imu, odometry = new("sensor_msgs/Imu"), new("nav_msgs/Odometry")
    imu.orientation_covariance[0] = odometry.twist.covariance[0] = -1.0
    for message, marked, other in [
        (imu, "orientation.yaw", "angular_velocity.z"),
        (odometry, "twist.twist.linear.x", "pose.pose.position.x"),
    ]:
        assert read(deliver(message), field=marked) == ["invalid"]
        assert read(deliver(message), field=other) == [0]
    assert read(deliver(imu), field="orientation_covariance[0]") == [-1]


def test_valid_bounds_the_reading_before_it_is_scaled():
    messages = [custom(data=value) for value in (0, 1, 100, 65535)]
    found = read(*messages, field="data", valid=[1, 100], scale=2, offset=1)
    assert found == ["invalid", 3, 201, "invalid"]


def test_a_fix_is_metres_from_the_origin_or_from_the_first_fix(deliver):
    def fix(latitude, longitude, status=0):
        message = new("sensor_msgs/NavSatFix", latitude=latitude, longitude=longitude)
        message.status.status = status
        return deliver(message)

    # At 45 degrees, a degree is 111,132 m northward and 78,847 m eastward.
    fixes = [fix(10.0, 10.0, -1), fix(45.0, 179.9995), fix(45.001, -179.9995), fix(math.nan, 0.0)]
    for field, metres in (("east", 78.846), ("north", 111.132)):
        assert read(*fixes, field=field) == [
            "invalid",
            0,
            pytest.approx(metres, abs=2e-3),
            "invalid",
        ]
    assert read(fixes[1], field="north", origin=[45.001, 179.9995]) == [
        pytest.approx(-111.13, 1e-4)
    ]
    assert read(*fixes[:2], field="latitude") == ["invalid", 45]


@pytest.mark.parametrize(
    "keys", [{"valid": [2, 1]}, {"valid": 3}, {"origin": [100, 0]}, {"frame": "base"}]
)
def test_a_senseless_key_is_refused(keys):
    with pytest.raises(ConfigError, match=r"expected \[|needs a field"):
        build_config(cart(), {"signals": {"u": keys}})


@pytest.mark.parametrize("field", ["north", "latitude_deg", "vel_n_m_s"])
def test_a_fix_type_below_two_is_no_fix(field):
    def gps(fix_type, latitude):
        return custom(fix_type=fix_type, latitude_deg=latitude, longitude_deg=8.0, vel_n_m_s=1.0)

    found = read(gps(1, 10.0), gps(3, 47.0), gps(0, 47.0), field=field)
    assert found == ["invalid", {"north": 0, "latitude_deg": 47}.get(field, 1), "invalid"]


def test_an_index_follows_the_name_that_stood_there_first():
    kind = make_dataclass("State", ["name", "velocity"])

    def state(**speeds):
        return kind([*speeds], [*speeds.values()])

    messages = [state(l=1.0, r=2.0), state(r=3.0, l=4.0), state(gripper=5.0)]
    messages.append(kind([], [6.0, 7.0]))
    assert read(*messages, field="velocity[0]") == [1, 4, None, 6]
    aligner = aligner_for(u={"topic": "t", "field": "velocity[0]"})
    play(aligner, [(EPOCH + k, "t", message) for k, message in enumerate(messages)])
    assert "was 'l' and is now 'r'" in problems(aligner)["t", "names"]
    assert "joint:" in problems(aligner)["t", "names"]


def link(parent, child, second, shift, angles):
    x, y, z, w = Rotation.from_euler("xyz", angles).as_quat()
    pose = Transform(Vector3(*shift), Quaternion(x, y, z, w))
    header = custom(stamp=custom(sec=second, nanosec=0), frame_id=parent)
    return custom(transforms=[custom(header=header, child_frame_id=child, transform=pose)])


def test_a_pose_is_read_through_the_chain_with_the_newest_link_however_that_is_dated():
    outer, inner = ([1, 2, 3], [0.1, -0.2, 2.0]), ([4, -5, 6], [0.3, 0.1, -0.5])
    base = [link("odom", "base", second, *inner) for second in (10, 11, 12, 30)]
    messages = [base[0], link("/map", "odom", 99, *outer), *base[1:]]
    turn = Rotation.from_euler("xyz", outer[1])
    yaw = (turn * Rotation.from_euler("xyz", inner[1])).as_euler("xyz")[2]
    fields = [*(f"translation.{axis}" for axis in "xyz"), "rotation.yaw"]
    for field, value in zip(fields, [*(outer[0] + turn.apply(inner[0])), yaw], strict=True):
        keys = {"frame": "base", "parent": "map", "field": f"transform.{field}"}
        assert read(*messages, **keys) == [None, None, *[pytest.approx(value)] * 2, None]
    reader = reader_for(messages[0], **keys)
    assert [reader.stamp(m) for m in messages[1:]] == [None, 11 * 10**9, 12 * 10**9, None]
    signal = build_config(cart(), {"signals": {"u": keys}}).signals[-1]
    assert "link 'odom' to 'map'" in reader.missing(signal)


def test_a_chains_links_may_come_in_messages_of_two_types():
    outer = link("map", "odom", 10, [1, 0, 0], [0, 0, 0])
    inner = link("odom", "base", 10, [2, 0, 0], [0, 0, 0])
    keys = {"topic": "tf", "frame": "base", "parent": "map", "field": "transform.translation.x"}
    aligner = aligner_for(**{cart().outputs[0]: keys})
    frames = [frame for message in (outer, inner) for frame in aligner.push("tf", message, EPOCH)]
    assert [*frames, *aligner.finish()][0].y[0] == 3


@pytest.mark.parametrize("form", ["pose", "planar"])
def test_forward_and_sideways_are_the_way_along_and_across_the_heading(form):
    def pose(yaw):  # backward round a circle of 2 m
        x, y = 2 * math.sin(yaw), -2 * math.cos(yaw)
        if form == "planar":
            return custom(x=x, y=y, theta=math.remainder(yaw, math.tau))
        rotation = Quaternion(0, 0, math.sin(yaw / 2), math.cos(yaw / 2))
        return custom(position=Vector3(x, y, 0), orientation=rotation)

    poses = [pose(-k / 20) for k in range(101)]
    assert read(*poses, field="forward")[-1] == pytest.approx(-10, abs=2e-3)
    assert read(*poses, field="sideways")[-1] == pytest.approx(0, abs=1e-9)


def test_distance_is_the_way_gone_in_any_direction():
    points = [custom(position=Vector3(x, y, 0)) for x, y in [(1, 1), (4, 5), (math.nan, 0), (1, 1)]]
    assert read(*points, field="distance") == [0, 5, "invalid", 10]
    fixes = [custom(latitude=45 + north, longitude=8.0) for north in (0, 0.001, 0)]
    assert read(*fixes, field="distance")[-1] == pytest.approx(2 * 111.132, abs=0.01)


def logged(**fields):
    columns = {name: np.array([value]) for name, value in fields.items()}
    return next(Series("ardupilot/msg/A", np.array([0]), columns).messages())[1]


def test_a_bodys_turns_are_the_integrals_of_its_rates():
    start, step = Rotation.from_euler("xyz", [1, -0.5, 3]), np.array([0.3, -0.2, 0.1])
    attitudes = [start * Rotation.from_rotvec(k * step) for k in range(30)]
    px4 = [custom(q=[*np.roll(a.as_quat(), 1) * (-1) ** k]) for k, a in enumerate(attitudes)]
    angles = (attitude.as_euler("xyz", degrees=True) for attitude in attitudes)
    ardupilot = [logged(Roll=roll, Pitch=pitch, Yaw=yaw) for roll, pitch, yaw in angles]
    for axis, angle in zip("xyz", step, strict=True):
        assert read(*px4, field=f"q.about_{axis}") == pytest.approx(angle * np.arange(30))
        assert read(*ardupilot, field=f"about_{axis}") == pytest.approx(angle * np.arange(30))


def test_a_variation_adds_up_the_changes():
    messages = [custom(control=[value]) for value in (1.0, 3.0, float("nan"), 2.0)]
    assert read(*messages, field="control[0].variation") == [0, 2, "invalid", 3]


def test_the_fixes_of_ardupilot_and_of_older_px4():
    def ardupilot(status, latitude):
        return logged(Status=status, NSats=9, Lat=latitude, Lng=8.0, Alt=400.0)

    fixes = ardupilot(1, 10.0), ardupilot(3, 47.0), ardupilot(3, 47.0001)
    counted = [custom(lat=470_000_000 + north, lon=80_000_000) for north in (0, 1000)]
    assert read(*fixes, field="Alt") == ["invalid", 400, 400]
    assert read(*fixes, field="north")[1:] == pytest.approx([0, 11.117], abs=0.001)
    assert read(*counted, field="north") == pytest.approx([0, 11.117], abs=0.001)

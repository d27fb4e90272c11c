"""Kinds, fields, signs, units, geometry and timing are found from the data."""

import re

import numpy as np
import pytest
from support import vehicles
from support.vehicles import DIFFERENTIAL, DT, MECANUM, SKID, Wiring, record, wheeled

from smis_ros.calibration import Excerpt
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.init import Survey, Wishes, propose
from smis_ros.model import parse_model

CORNERS = ("front_left", "front_right", "rear_left", "rear_right")


def proposed(*paths, **wishes):
    proposal = propose(Survey([paths]), Wishes(**wishes))
    parse_model(proposal.model)
    return proposal


def value(proposal, name):
    return float(re.search(rf"\b{name} = ([\d.]*\d)", " ".join(proposal.assumed))[1])


def table(path, motion, names, rate=20, **more):
    """The wheels and the gyro, and other columns as they are."""
    exact = np.c_[motion.wheels, motion.gyro[:, 2]]
    times, values = vehicles.sampled(exact, rate, 0.003, np.random.default_rng(0))
    columns = {name: column[(times / DT).astype(int)] for name, column in more.items()}
    return vehicles.write_table(path, times, **dict(zip(names, values.T, strict=True)), **columns)


@pytest.fixture(scope="module")
def uncommanded(tmp_path_factory):
    path = tmp_path_factory.mktemp("table") / "run.csv"
    return table(path, wheeled(1, DIFFERENTIAL, 0.2, 30), ["vel_left", "vel_right", "gyro_z"])


def test_a_drive_whose_names_say_nothing(tmp_path):
    topics = "/r1/joints", "/r1/imu/data", "/r1/cmd_vel"
    wiring = Wiring(("b", "a"), (-20, 20), topics, (29.41, 70, 10), -1, True, {"arm": 1.0})
    motion = wheeled(1, DIFFERENTIAL, 0.2, 30, delay=0.2, lag=0.15)
    found = proposed(record(tmp_path / "bag", motion, wiring))
    left, right, gyro = (found.signals[n] for n in ("left_encoder", "right_encoder", "gyro"))
    assert found.kind == "differential"
    assert (left["topic"], left["joint"], right["joint"]) == ("r1/joints", "b", "a")
    assert (left["scale"], right["scale"]) == pytest.approx((-0.05, 0.05), rel=0.03)
    assert (gyro["field"], gyro["scale"]) == ("angular_velocity.z", -1)
    assert value(found, "track") == pytest.approx(0.4, rel=0.03)
    assert value(found, "motor_delay") == pytest.approx(0.2, abs=0.05)
    assert value(found, "motor_lag") == pytest.approx(0.15, abs=0.05)
    assert parse_model(found.model).period == pytest.approx(3 / 29.41, rel=0.01)


@pytest.mark.parametrize(
    ("kind", "rows", "joints", "scales"),
    [
        ("skid", SKID, [f"{corner}_wheel" for corner in CORNERS], (1, 1, 1, 1)),
        ("mecanum", MECANUM, ["w3", "w1", "w0", "w2"], (20, -20, 20, -20)),
    ],
)
def test_four_wheels(tmp_path, kind, rows, joints, scales):
    wiring = Wiring(joints, scales, rates=(20, 20, 10))
    found = proposed(record(tmp_path / "bag", wheeled(2, rows, 0.3, 30), wiring))
    wheels = [found.signals[f"{corner}_encoder"] for corner in CORNERS]
    assert found.kind == kind and [keys["joint"] for keys in wheels] == joints
    assert [keys.get("scale", 1) for keys in wheels] == pytest.approx(1 / np.array(scales), 0.03)
    assert value(found, "track") == pytest.approx(0.6, rel=0.03)


def test_a_car(tmp_path):
    motion, names = vehicles.car(1, 30), ["wheel_fl", "wheel_fr", "wheel_rl", "wheel_rr", "gyro_z"]
    commands = dict(zip(["speed_cmd", "steer_cmd"], motion.commands.T, strict=True))
    degrees = -np.degrees(motion.steering)
    found = proposed(table(tmp_path / "car.csv", motion, names, 25, steer_deg=degrees, **commands))
    assert found.kind == "car" and found.signals["rear_left_encoder"]["column"] == "wheel_rl"
    assert found.signals["steering"]["scale"] == pytest.approx(-np.pi / 180, rel=0.001)
    assert value(found, "wheelbase") == pytest.approx(0.33, rel=0.05)


def test_encoders_that_count_ticks(tmp_path):
    motion = wheeled(1, DIFFERENTIAL, 0.2, 30)
    motion.wheels = np.round(np.cumsum(motion.wheels, axis=0) * DT * [4000, -4000])
    commands = {"v_cmd": motion.commands[:, 0], "w_cmd": motion.commands[:, 2]}
    found = proposed(
        table(tmp_path / "run.csv", motion, ["lwheel_ticks", "rwheel_ticks", "gz"], **commands)
    )
    assert found.signals["right_encoder"]["scale"] == pytest.approx(-1 / 4000, rel=0.03)
    assert found.signals["right_encoder"]["derivative"] == 1


def test_a_tricycle_with_one_drive(tmp_path):
    motion = vehicles.car(1, 30)
    motion.wheels = 200 * motion.wheels[:, 2:].mean(axis=1)
    found = proposed(table(tmp_path / "run.csv", motion, ["rpm", "gyro_z"], angle=motion.steering))
    assert found.kind == "car" and found.signals["steering"]["column"] == "angle"
    assert parse_model(found.model).units["odom_speed"] == "wheel units"


def test_a_table_of_wheels_and_a_precise_pose(tmp_path):
    motion, noise = wheeled(1, DIFFERENTIAL, 0.2, 30), np.random.default_rng(1).normal
    heading = np.cumsum(motion.gyro[:, 2]) * DT
    place = np.cumsum(motion.wheels.mean(axis=1) * np.exp(1j * heading)) * DT
    x, y = np.array([place.real, place.imag]) + noise(0, 0.0002, (2, len(place)))
    motion.wheels *= 20
    pose = {"robot_x [m]": x, "robot_y [m]": y, "robot_theta": heading}
    motion.gyro *= 0
    found = proposed(table(tmp_path / "run.csv", motion, ["w1", "w2", "gyro_z"], **pose))
    assert "gyro" not in found.signals
    assert found.signals["pose_speed"]["column"] == "robot/forward"
    assert value(found, "radius") == pytest.approx(0.05, rel=0.02)


def test_only_the_given_seconds_count(tmp_path):
    motion = wheeled(1, DIFFERENTIAL, 0.2, 60)
    motion.gyro[: round(30 / DT)] *= 3
    path = table(tmp_path / "run.csv", motion, ["vel_left", "vel_right", "gyro_z"])
    found = propose(Survey([Excerpt(path, [(31, 45), (50, 60)])]), Wishes(values={"radius": 1}))
    assert value(found, "track") == pytest.approx(0.4, rel=0.03)


def test_an_input_is_told_by_its_jumps_and_noise_is_left_out(tmp_path):
    load = vehicles.steps(np.random.default_rng(1), 30, [1.0])
    coarse = np.round(vehicles.follow(load, 0, 0.5), 2)
    columns = {"load": load[::10, 0], "level": coarse[::10, 0]}
    columns["hiss"] = np.random.default_rng(2).normal(size=600)
    path = vehicles.write_table(tmp_path / "run.csv", 0.05 * np.arange(600), **columns)
    model = parse_model(proposed(path, kind="linear").model)
    assert (model.inputs, model.outputs) == (("load",), ("level",))


def test_an_open_choice_names_the_option_that_settles_it(uncommanded):
    assert any("--set radius=NUMBER" in text for text in proposed(uncommanded).choices)
    settled = proposed(uncommanded, values={"radius": 0.05})
    assert not any("radius" in text for text in settled.choices)
    assert settled.signals["left_encoder"]["scale"] == 0.05


def test_a_signal_may_be_given_with_its_sign(uncommanded):
    given = {"left_encoder": "vel_right", "right_encoder": "vel_left", "gyro": "-gyro_z"}
    found = proposed(uncommanded, signals=given)
    assert found.signals["left_encoder"] == {"column": "vel_right", "derivative": 0}
    assert found.signals["gyro"] == {"column": "gyro_z", "scale": -1, "derivative": 0}


@pytest.mark.parametrize(
    ("wishes", "error", "words"),
    [
        ({"kind": "mechanum"}, ConfigError, "mecanum"),
        ({"kind": "car"}, RecordingError, "steering"),
        ({"signals": {"giro": "gyro_z"}}, ConfigError, "gyro"),
        ({"signals": {"gyro": "vel"}}, ConfigError, "vel_left.*vel_right"),
        ({"period": 0.01}, ConfigError, "from 0.033 to 1 s"),
        ({"values": {"radios": 1}}, ConfigError, "radius"),
    ],
)
def test_a_wish_that_cannot_be_met_is_explained(uncommanded, wishes, error, words):
    with pytest.raises(error, match=words):
        proposed(uncommanded, **wishes)


def test_the_real_turtlebot3(data):
    found = proposed(data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55")
    assert (found.kind, value(found, "radius")) == ("differential", 1)
    assert found.signals["gyro"]["topic"] == "imu" and parse_model(found.model).period == 0.1


def test_a_robot_that_stands_still_is_refused(data):
    with pytest.raises(RecordingError, match="must move"):
        proposed(data / "tb3_mtu_jazzy" / "rosbag2_2026_02_13-17_53_18")


@pytest.mark.parametrize(
    ("pattern", "kind"),
    [
        ("husky_borealtc/FLOORING/*_09.csv", "differential"),
        ("comma2k19/*.csv", "car"),
    ],
)
def test_the_other_real_robots(data, pattern, kind):
    assert proposed(*sorted(data.glob(pattern))).kind == kind

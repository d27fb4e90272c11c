"""Any two sources of motion make a monitor, and one that is computed from another is no witness."""

import math
import re

import numpy as np
import pytest
from support import bases
from support.bases import Drive, amcl, commands, gps, imu, motion_capture, odometry, odometry_tf
from support.vehicles import follow

from smis_ros.errors import RecordingError
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.bounds import calibrated
from smis_ros.model import parse_model


@pytest.fixture
def proposed(tmp_path):
    def propose_from(*publishers, **wishes):
        bag = bases.record(tmp_path / "run.mcap", *publishers)
        return propose(Survey([[bag]]), Wishes(**wishes))

    return propose_from


def faults(proposal):
    return {mode.name for mode in parse_model(proposal.model).modes} - {"healthy"}


def test_odometry_and_commands_are_enough(proposed):
    drive = Drive(1)
    found = proposed(odometry(drive), commands(drive))
    assert faults(found) == {"all_motors", "odometry"}
    assert found.signals["odom_speed"]["field"] == "twist.twist.linear.x"
    assert any("stuck" in choice for choice in found.choices)


@pytest.mark.parametrize("publish", [{"has_twist": False}, {"in_world": True}, None])
def test_odometry_whose_pose_must_do(proposed, publish):
    drive = Drive(1, 20)
    found = proposed(odometry(drive, **publish) if publish else odometry_tf(drive), imu(drive))
    assert found.kind == "differential" and {"gyro", "odometry"} <= faults(found)
    assert found.signals["odom_turn"]["derivative"] == 1 and "localization" not in faults(found)


@pytest.mark.parametrize("by_tf", [True, False])
def test_a_localiser_adds_its_modes(proposed, by_tf):
    drive = Drive(1)
    found = proposed(odometry(drive), odometry_tf(drive), amcl(drive, by_tf), imu(drive))
    assert faults(found) == {"gyro", "slip", "localization", "odometry", "lifted", "imu"}
    assert found.signals["pose_speed"]["topic"] == ("tf" if by_tf else "amcl_pose")
    assert found.signals["pose_speed"].get("parent") == ("map" if by_tf else None)
    assert found.signals["pose_speed"].get("on_change", False) is not by_tf


def test_a_localiser_that_starts_late_is_calibrated(tmp_path):
    drive = Drive(1, 20)
    late = (entry for entry in amcl(drive, by_tf=True) if entry[0] > 4)
    survey = Survey([[bases.record(tmp_path / "run.mcap", odometry_tf(drive), late)]])
    found, params = propose(survey, Wishes()), tmp_path / "params.yaml"
    params.write_text(found.params(), encoding="utf-8")
    model = calibrated(found, survey.recordings, params, {}, lambda stage: None).model
    assert {"odom_speed", "pose_speed"} <= set(model.outputs)


def test_mecanum_wheels_of_a_makers_own_and_motion_capture(proposed):
    drive = Drive(2, sizes=(0.4, 0.4, 1.0))
    rows = {"/m1": (1, -1, -0.3), "/m2": (-1, -1, -0.3), "/m3": (1, 1, -0.3), "/m4": (-1, 1, -0.3)}
    found = proposed(bases.wheels(drive, rows, 4000), motion_capture(drive))
    wheels = {n.removesuffix("_encoder"): k for n, k in found.signals.items() if "encoder" in n}
    topics = {"front_left": "m1", "front_right": "m2", "rear_left": "m3", "rear_right": "m4"}
    assert found.kind == "mecanum" and {n: k["topic"] for n, k in wheels.items()} == topics
    assert wheels["front_right"]["scale"] == pytest.approx(-1 / 4000, rel=0.03)
    assert {"slip", "localization", "rear_left_encoder"} <= faults(found)


def test_motion_capture_in_millimetres_and_turned_against_the_robot(proposed):
    drive = Drive(1, 20)
    found = proposed(odometry(drive), motion_capture(drive, askew=math.pi / 2, per_metre=1000))
    keys = found.signals["pose_speed"]
    scales = dict(zip(keys["field"], keys["scale"], strict=True))
    assert scales == pytest.approx({"pose.forward": 0, "pose.sideways": -0.001}, abs=2e-5)


def test_gps_gives_the_size_of_the_wheels(proposed):
    drive = Drive(1, 40, sizes=(2.0, 0.0, 0.6))
    rows = {"/left_rpm": (1, 0, -0.3), "/right_rpm": (1, 0, 0.3)}
    found = proposed(bases.wheels(drive, rows, 60), imu(drive), gps(drive))
    assert found.signals["left_encoder"]["scale"] == pytest.approx(1 / 60, rel=0.1)
    assert {"gps", "slip", "gyro"} <= faults(found)


def test_only_a_fault_of_the_gps_explains_its_jump(proposed):
    drive = Drive(1, 40, sizes=(2.0, 0.0, 0.6))
    model = parse_model(proposed(odometry(drive), imu(drive), gps(drive)).model)
    place = model.outputs.index("gps_speed")
    assert [mode.name for mode in model.modes if mode.H[place].any()] == ["gps"]
    assert all(mode.high[model.states.index("speed")] < 50 for mode in model.modes)


def test_an_imu_that_leans_and_counts_in_degrees_and_g(proposed):
    drive, axes = Drive(1, 20), ((1, 0, 0), (0, 0.6, -0.8), (0, 0.8, 0.6))
    found = proposed(odometry(drive), imu(drive, axes, (math.degrees(1), 1 / 9.81)))
    gyro, force = found.signals["gyro"], found.signals["vertical_accel"]
    assert gyro["field"] == ["angular_velocity.y", "angular_velocity.z"]
    assert gyro["scale"] == pytest.approx(np.radians([-0.8, 0.6]), rel=0.02)
    assert force["scale"] == pytest.approx([-0.8 * 9.81, 0.6 * 9.81], rel=0.02)


def test_a_turn_rate_from_the_gyro_does_not_check_the_gyro(proposed):
    drive = Drive(1, 20)
    turn = drive.true[:, 2] + drive.noise(0.005, len(drive.true))
    reckoned = np.c_[drive.twist[:, :2], turn]
    found = proposed(odometry(drive, reckoned), imu(drive, turn=turn), commands(drive))
    assert "odom_turn" not in found.signals and "gyro" in found.signals
    assert any("computed from the IMU" in sentence for sentence in found.unused)


def test_a_gyros_fault_may_show_in_a_pose_that_a_filter_carries(proposed):
    drive = Drive(1, 20)
    turn = drive.true[:, 2] + np.repeat(drive.noise(0.005, len(drive.true) // 10), 10)
    filtered = odometry_tf(drive, np.c_[drive.twist[:, :2], turn])
    found = proposed(odometry(drive), filtered, amcl(drive, True), imu(drive, turn=turn))
    healthy, gyro = parse_model(found.model).modes[:2]
    wider = np.array(parse_model(found.model).outputs)[
        gyro.measurement.peak > healthy.measurement.peak
    ]
    assert wider.tolist() == ["pose_turn"] and "odom_turn" in found.signals


def test_a_pose_may_be_chosen_or_left_out(tmp_path):
    drive = Drive(1, 20)
    publishers = odometry(drive), commands(drive), amcl(drive, False), motion_capture(drive)
    survey = Survey([[bases.record(tmp_path / "run.mcap", *publishers)]])
    chosen = propose(survey, Wishes(signals={"pose": "amcl"}))
    assert chosen.signals["pose_turn"]["topic"] == "amcl_pose" and "/body" in chosen.unused[0]
    assert "localization" not in faults(propose(survey, Wishes(signals={"pose": "none"})))


def test_odometry_from_the_wheels_does_not_check_the_wheels(proposed):
    drive, rows = Drive(1, 20), {"/a": (1, 0, -0.2), "/b": (1, 0, 0.2)}
    with pytest.raises(RecordingError, match=r"only the wheels.* computed from the wheels.*IMU"):
        proposed(bases.wheels(drive, rows, 20), odometry(drive))


def test_odometry_from_the_commands_does_not_check_the_motors(proposed):
    drive = Drive(1, 20)
    with pytest.raises(RecordingError, match="computed from the commands"):
        proposed(odometry(drive, drive.commands), commands(drive))


def test_a_base_that_stays_below_its_command_has_a_limit(proposed):
    drive = Drive(4, limit=0.2)
    found = proposed(odometry(drive), commands(drive))
    assert "The base limits its speed to 0.2 m/s." in found.assumed
    assert "scale" not in found.signals["linear_cmd"]


@pytest.mark.parametrize("keeps_curve", [True, False])
def test_a_limit_on_the_wheels_takes_from_speed_and_turn(proposed, keeps_curve):
    drive = Drive(3, sizes=(0.4, 0.0, 1.8))
    rims = drive.commands @ np.array([[1, 1], [0, 0], [-0.12, 0.12]])
    slowed = rims * 0.3 / np.maximum(np.abs(rims).max(axis=1, keepdims=True), 0.3)
    left, right = (slowed if keeps_curve else np.clip(rims, -0.3, 0.3)).T
    twist = follow(np.c_[(left + right) / 2, 0 * left, (right - left) / 0.24], 0.05, 0.15)
    found = proposed(odometry(drive, twist), commands(drive))
    limit = re.search(r"limits each wheel to (\S+)", " ".join(found.assumed))
    assert float(limit[1]) == pytest.approx(0.3, rel=0.05) and faults(found)
    assert ("left_allowed" not in found.model) == keeps_curve


def test_a_glitch_of_the_odometry_counts_as_absent(proposed):
    drive = Drive(1, 20)
    reported = drive.twist.copy()
    reported[[1000, 2000], 2] = math.tau / 0.05
    found = proposed(odometry(drive, reported), commands(drive))
    assert found.signals["odom_turn"]["valid"] == [-25, 25] and "angular_cmd" in found.signals


def test_a_stall_in_the_recording_does_not_lower_the_gain(proposed):
    drive = Drive(1)
    drive.twist[len(drive.twist) * 3 // 4 :, 0] = 0
    found = proposed(odometry(drive), commands(drive))
    assert parse_model(found.model).modes[0].B[0, 0] == pytest.approx(
        1 - parse_model(found.model).modes[0].A[0, 0], rel=0.03
    )


def test_a_straight_drive_gives_a_monitor_of_forward_motion_only(proposed):
    drive = Drive(1, 20, sizes=(0.5, 0.0, 0.0))
    found = proposed(odometry(drive), commands(drive), imu(drive))
    assert set(found.signals) == {"odom_speed", "linear_cmd"}
    assert "never turned" in found.choices[0] and "/imu" in found.unused[0]


def test_commands_that_the_base_ignores_are_named_in_the_refusal(proposed):
    with pytest.raises(RecordingError, match=r"only the odometry.*/cmd_vel: at odds"):
        proposed(odometry(Drive(1, 20)), commands(Drive(12, 20, sizes=(0.0, 0.0, 1.0))))

"""What other teams' recordings have, each in a small simulated one."""

import math

import numpy as np
import pytest
from support import bases
from support.bases import Drive, commands, imu, motion_capture, odometry
from support.vehicles import DT, START, follow, write_table

from smis_ros.errors import RecordingError
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.bounds import calibrated
from smis_ros.offline.replay import Replay
from smis_ros.recordings import write_bag

SIDES = {"/left": (1, 0, -0.08), "/right": (1, 0, 0.08)}


@pytest.fixture
def proposed(tmp_path):
    return lambda *publishers: propose(surveyed(tmp_path, *publishers), Wishes())


def surveyed(folder, *publishers):
    return Survey([[bases.record(folder / "run.mcap", *publishers)]])


def fitted(folder, *publishers):
    survey, params = surveyed(folder, *publishers), folder / "params.yaml"
    found = propose(survey, Wishes())
    params.write_text(found.params(), encoding="utf-8")
    return calibrated(found, survey.recordings, params, {}, lambda stage: None).model, params


def from_own_types(folder, topics):
    """Each topic has its type's name, and the values of each field at each step of a `Drive`."""
    with write_bag(folder / "run.mcap") as bag:
        for topic, (kind, fields) in topics.items():
            bag.define(topic, kind, "\n".join(f"float64 {name}" for name in fields))
            for k, row in list(enumerate(np.column_stack(list(fields.values()))))[::10]:
                data = b"\0\1\0\0" + row.astype("<f8").tobytes()
                bag.write_serialised(topic, int((START + k * DT) * 1e9), kind, data)
    return propose(Survey([[folder / "run.mcap"]]), Wishes()).signals


def rims(twist, noise=0.0):
    speeds = twist @ np.transpose(list(SIDES.values()))
    return (speeds + np.random.default_rng(0).normal(0, noise, speeds.shape)).T


def test_a_base_that_is_carried_off_at_the_end_keeps_its_imu(proposed):
    drive = Drive(1, 30, sizes=(0.2, 0.0, 0.3))
    readings = list(imu(drive))
    for time, _, message in readings[-120:]:
        message.angular_velocity.x += 0.6 * math.sin(3 * time)
        message.angular_velocity.z += 2.5 * math.sin(time)
    found = proposed(odometry(drive), commands(drive), readings)
    assert found.signals["gyro"]["field"] == "angular_velocity.z"


def test_a_command_that_answers_a_glitch_of_the_odometry(proposed):
    drive = Drive(1, 30)
    drive.twist[2000:2010, 2], drive.twist[2010:2020, 2] = 125, -125
    drive.commands[2020:2080, 2] = 95
    found = proposed(odometry(drive), commands(drive))
    assert found.signals["odom_turn"]["valid"] == found.signals["angular_cmd"]["valid"] == [-25, 25]


def test_an_input_of_the_mux_that_covers_only_a_part_of_the_drive(proposed):
    drive = Drive(1, 30)
    joystick = [entry for entry in commands(drive, "/joy_vel") if entry[0] < 12]
    drive.commands[round(12 / DT) :] *= 1.3
    found = proposed(odometry(drive), joystick, commands(drive))
    assert found.signals["linear_cmd"]["topic"] == "cmd_vel"


def test_counters_on_a_straight_drive_are_refused_for_want_of_a_turn(tmp_path):
    drive = Drive(1, 20, sizes=(0.2, 0.0, 0.0))
    left, right = np.cumsum(rims(drive.twist, 0.002), axis=1).round(2) * 100
    counts = {"left_encoder": left + 300, "right_encoder": right + 20_000}
    topics = {
        "/state": ("maker/msg/State", counts),
        "/cmd": ("maker/msg/Speed", {"speed": drive.commands[:, 0]}),
    }
    with pytest.raises(RecordingError, match="never turned"):
        from_own_types(tmp_path, topics)


def test_a_makers_own_imu_and_twist(tmp_path):
    drive = Drive(1, 20)
    left, right = rims(drive.twist, 0.002)
    twist = {"linear_velocity": (left + right) / 2, "angular_velocity": (right - left) / 0.16}
    gyro = {"gyro_z": drive.true[:, 2] + drive.noise(0.05, len(left))}
    topics = {
        "/status": ("maker/msg/Status2", {**twist, "left_rpm": 99 * left, "right_rpm": 99 * right}),
        "/imu": ("maker/msg/Imu", gyro),
    }
    assert from_own_types(tmp_path, topics)["gyro"]["field"] == "gyro_z"


def test_a_twist_beside_the_wheels_is_no_gyro(tmp_path):
    left, right = rims(Drive(1, 20).twist, 0.002)
    twist = {"linear_velocity": (left + right) / 2, "angular_velocity": (right - left) / 0.16}
    status = "maker/msg/Status2", {**twist, "left_rpm": 99 * left, "right_rpm": 99 * right}
    with pytest.raises(RecordingError, match="only the wheels"):
        from_own_types(tmp_path, {"/status": status})


def test_setpoints_are_preferred_to_duties_and_are_no_twist(tmp_path):
    drive = Drive(1, 30)
    pairs = {
        "encoder": rims(drive.twist, 0.002),
        "requested_velocity": rims(drive.commands),
        "pwm": rims(drive.twist, 0.01),
    }
    fields = {
        f"{side}_{name}": values
        for name, pair in pairs.items()
        for side, values in zip(("left", "right"), pair, strict=True)
    }
    fields["requested_turn"] = drive.commands[:, 2]
    signals = from_own_types(tmp_path, {"/state": ("maker/msg/State", fields)})
    assert signals["left_cmd"]["field"] == "left_requested_velocity"


def test_a_base_with_a_limit_that_is_mostly_parked_without_commands(tmp_path):
    drive = Drive(4, 70, limit=0.2)
    drive.twist[round(30 / DT) :] = 0
    model, _ = fitted(tmp_path, odometry(drive), (e for e in commands(drive) if e[0] < 30))
    assert model.modes[0].terms


def veering(drive, per_metre=0.07):
    return drive.twist + np.outer(drive.twist[:, 0], [0, 0, per_metre])


def with_commands(drive, is_new):
    return odometry(drive, veering(drive, 0.03) if is_new else None), commands(drive)


def with_a_caster(drive, is_new):
    turn = (
        veering(drive)[:, 2]
        + 0.2 * follow(np.gradient(drive.twist[:, :1], DT, axis=0), 0, 0.2)[:, 0]
    )
    noisy = turn + drive.noise(0.005, len(turn))
    return (
        bases.wheels(drive, SIDES, 1),
        odometry(drive),
        imu(drive, turn=noisy if is_new else None),
    )


def with_a_late_pose(drive, is_new):
    drive.true = np.roll(drive.true, round(0.03 / DT) * is_new, axis=0)
    return odometry(drive), motion_capture(drive)


@pytest.mark.parametrize("publish", [with_commands, with_a_caster, with_a_late_pose])
def test_errors_that_the_first_recording_did_not_show(tmp_path, publish):
    pytest.importorskip("cvxpy")
    from smis_ros.design.alarm import design_alarm

    sizes = 0.5, 0.0, 0.3
    model, params = fitted(tmp_path, *publish(Drive(1, 60, sizes), is_new=False))
    other = bases.record(tmp_path / "other.mcap", *publish(Drive(1, 60, sizes), is_new=True))
    assert {step.status for step in Replay(design_alarm(model), other, params)} <= {"ok", "stale"}


def test_one_speed_asked_for_throughout(proposed):
    drive = Drive(1, 20)
    drive.commands[:] = 0.2, 0, 0
    drive.twist = drive.commands + drive.noise(0.003, drive.twist.shape) * [1, 0, 0]
    assert "linear_cmd" in proposed(odometry(drive), commands(drive)).signals


def test_a_position_that_follows_the_turns_by_chance_is_no_steering(tmp_path):
    drive = Drive(6, 20, sizes=(0.3, 0.0, 0.3))
    left, right = rims(drive.twist, 0.002)
    topics = {
        "/wheels": ("maker/msg/Wheels", {"left_rpm": 99 * left, "right_rpm": 99 * right}),
        "/imu": ("maker/msg/Imu", {"gyro_z": drive.true[:, 2] + drive.noise(0.005, len(left))}),
        "/mouse": ("maker/msg/Mouse", {"integrated_y": bases.path(drive.true)[0].imag}),
    }
    assert set(from_own_types(tmp_path, topics)) == {"left_encoder", "right_encoder", "gyro"}


def test_a_turn_counted_in_the_wheels_message_is_no_gyro(tmp_path):
    drive = Drive(1, 20, sizes=(0.2, 0.0, 2.0))
    (left, right), (asked_left, asked_right) = rims(drive.twist, 0.002), rims(drive.commands)
    fields = {"left_rpm": left, "right_rpm": right, "angle": (right - left) / 0.16}
    fields |= {"left_cmd": asked_left, "right_cmd": asked_right}
    assert "gyro" not in from_own_types(tmp_path, {"/state": ("maker/msg/State", fields)})


def test_an_exported_twist_is_read_as_in_its_bag(tmp_path):
    drive = Drive(1, 20)
    twist, asked = drive.twist[::10].copy(), drive.commands[::10]
    times, heading = np.arange(len(twist)) * 10 * DT, bases.path(drive.twist)[1][::10]
    twist[[100, 101], 2] = 125, -125
    odom = {"pose.pose.orientation.w": np.cos(heading / 2)}
    odom |= {"twist.twist.linear.x": twist[:, 0], "twist.twist.angular.z": twist[:, 2]}
    files = [
        write_table(tmp_path / "odom.csv", times, **odom),
        write_table(
            tmp_path / "cmd.csv", times, **{"linear.x": asked[:, 0], "angular.z": asked[:, 2]}
        ),
    ]
    signals = propose(Survey([files]), Wishes()).signals
    assert signals["odom_turn"] == {
        "column": "twist.twist.angular.z",
        "valid": [-25, 25],
        "derivative": 0,
    }
    assert signals["angular_cmd"]["column"] == "angular.z"


def test_columns_that_share_a_heading_are_passed_over(tmp_path):
    (tmp_path / "log.csv").write_text("time,note,speed,note\n0,1,2,3\n1,2,3,4\n")
    survey = Survey([[tmp_path / "log.csv"]])
    assert [track.field.label for track in survey.read(survey.fields)] == ["speed"]
    assert "several columns are called note" in survey.warnings[0]

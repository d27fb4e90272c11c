"""A wrong signal or a spoilt recording is named, and never silently absorbed."""

import numpy as np
import pytest
from support import plain_drive
from support.trolley import FITTED, MODEL, drive

from smis_ros.calibration import calibrate
from smis_ros.errors import RecordingError
from smis_ros.recordings import open_recording, write_bag

SWAP = [("wheel_left", "?"), ("wheel_right", "wheel_left"), ("?", "wheel_right")]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ([("1.0}\n      right_e", "-1.0}\n      right_e")], "sign of left_encoder is"),
        (SWAP, "order of left_encoder and right_encoder"),
        ([("scale: 1.0", "scale: 30.3")], "units of left_encoder and right_encoder .* 0.03[34]"),
        ([("cmd_vel", "cmd_val")], "did you mean '/cmd_vel'"),
    ],
)
def test_a_wrong_parameter_file_is_named_on_the_real_drive(bag, tmp_path, changes, cause):
    with pytest.raises(RecordingError, match=cause):
        calibrate(plain_drive.model(), [bag], plain_drive.params(tmp_path, changes))


def test_a_real_robot_that_stands_still_is_refused(bag, tmp_path):
    still = bag.parent / "rosbag2_2026_02_13-17_53_18"
    with pytest.raises(RecordingError, match="stands still"):
        calibrate(plain_drive.model(), [still], plain_drive.params(tmp_path))


def test_a_spike_and_a_dead_encoder_in_the_real_drive_widen_nothing(bag, tmp_path):
    with open_recording(bag) as whole, write_bag(tmp_path / "spoilt.mcap") as copy:
        for topic, received, message in whole.messages(["/imu", "/joint_states", "/cmd_vel"]):
            time = (received - whole.start_ns) / 1e9
            if topic == "/imu" and 31.8 <= time < 31.85:
                message.angular_velocity.z = -143.6
            if topic == "/joint_states" and 12 <= time < 14:
                message.velocity = message.velocity * [0, 1]
            copy.write(topic, received, message)
    clean, spoilt = (
        calibrate(plain_drive.model(), [path], plain_drive.params(tmp_path))
        for path in (bag, tmp_path / "spoilt.mcap")
    )
    assert not clean.notes
    times = [(event.start, event.end) for event in spoilt.set_aside]
    assert np.allclose(times, [(12, 14), (31.8, 31.8)], atol=0.3)
    for before, after in zip(clean.channels[2:], spoilt.channels[2:], strict=True):
        assert after.needed.means[20] == pytest.approx(before.needed.means[20], rel=0.2)


@pytest.mark.parametrize(
    ("factors", "cause"), [([1, -1, 1, 1, 1], "sign of command"), ([1, 1, 30, 30, 1], "units of")]
)
def test_a_wrong_sign_or_unit_is_not_taken_for_a_lag(run, factors, cause):
    with pytest.raises(RecordingError, match=cause):
        run(MODEL, drive(0) * factors)


def test_a_wrong_sign_that_a_free_gain_takes_up_is_still_named(run):
    assert "sign of radar" in run(MODEL, drive(0) * [1, 1, 1, -1, 1]).notes[0]


def test_noise_alone_is_refused(run):
    rows = drive(0)
    rows[:, 1], rows[:, 2:] = 0.0, rows[:, 2:] - rows[:, [4]]
    with pytest.raises(RecordingError, match="stands still"):
        run(FITTED, rows)


@pytest.mark.parametrize(("length", "size"), [(1, 100.0), (40, 1.0)])
def test_an_event_is_set_aside_unless_all_is_to_be_kept(run, length, size):
    rows = drive(1)
    rows[200 : 200 + length, 3] += size
    robust, whole = (run(FITTED, rows, keep_all=keep) for keep in (False, True))
    (event,) = robust.set_aside
    assert 9.7 < event.start <= 10 <= event.end + 0.05 - length / 20 + 0.01 < 10.4
    assert "radar" in robust.notes[0] and "expect an alarm" in robust.notes[0]
    assert robust.channels[1].written.peak < 0.1 and whole.channels[1].written.peak > size
    assert 200 <= whole.channels[1].rows[1] < 200 + length


def test_a_fault_too_long_to_be_rare_is_pointed_at(run):
    rows = drive(1)
    rows[100:400, 3] += 2
    (note,) = (note for note in run(FITTED, rows).notes if "may go unseen" in note)
    assert "radar" in note and 5 <= float(note.split("largest at ")[1].split()[0]) < 20

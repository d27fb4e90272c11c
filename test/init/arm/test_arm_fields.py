"""The joints are found in tables and bags as their drivers write them."""

import numpy as np
import pytest
from support.arms import CHAIN, move, proposed, urdf

from smis_ros.errors import SmisError
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.arm.description import arm_description
from smis_ros.recordings.bags.writer import message_types, write_bag


@pytest.fixture(scope="module")
def log():
    return move(CHAIN, seconds=5)


def read(proposal, key="column"):
    return [proposal.signals[f"lift_{part}"][key] for part in ("position", "velocity", "effort")]


@pytest.mark.parametrize(
    ("stems", "decoys"),
    [
        (("q{}", "dq{}", "tau_J{}"), ("q_d{}", "tau_ext{}", "tau_J_d{}")),
        (
            ("actual_q_{}", "actual_qd_{}", "actual_current_{}"),
            ("target_q_{}", "target_current_{}"),
        ),
        (("Joint{}_Pos", "Joint{}_Vel", "Joint{}_Torque"), ("Joint{}_Temp",)),
    ],
)
def test_numbered_columns_go_to_the_joints_in_order(tmp_path, log, stems, decoys):
    blocks = {**dict.fromkeys(decoys, log.position), **dict(zip(stems, log[2:], strict=True))}
    columns = {stem.format(i): values[:, i] for stem, values in blocks.items() for i in range(3)}
    proposal = proposed(tmp_path, urdf(CHAIN), log.write(tmp_path / "run.csv", **columns))
    assert read(proposal) == [stem.format(1) for stem in stems]


def test_a_table_without_a_header_is_read_by_its_values(tmp_path, log):
    rows = np.column_stack([log.times, log.position, log.position + 0.01, *log[3:], log.effort / 2])
    np.savetxt(tmp_path / "run.csv", rows, delimiter=",")
    proposal = proposed(tmp_path, urdf(CHAIN), tmp_path / "run.csv")
    assert read(proposal) == ["column3", "column9", "column12"]


def test_a_gripper_and_a_wheel_are_no_part_of_the_arm(tmp_path):
    joints = [*CHAIN, ("left_finger", "prismatic", 3), ("left_wheel", "continuous", 0)]
    proposal = proposed(tmp_path, urdf(joints), move(joints, seconds=5))
    assert not any("left" in name for name in proposal.signals)
    assert any("left_finger" in text and "left_wheel" in text for text in proposal.unused)


def test_a_field_may_be_given(tmp_path, log):
    columns = log.columns()
    columns["strain"] = columns.pop("/joint_states/lift/effort")
    path = log.write(tmp_path / "run.csv", **columns)
    assert (
        read(proposed(tmp_path, urdf(CHAIN), path, signals={"lift_effort": "strain"}))[2]
        == "strain"
    )


def test_a_refusal_says_what_is_lacking(tmp_path, log):
    with pytest.raises(SmisError, match="neither changing efforts nor position commands"):
        proposed(tmp_path, urdf(CHAIN), log._replace(effort=None))
    with pytest.raises(SmisError, match=r"arm\.urdf.*--signal other_position=FIELD"):
        proposed(tmp_path, urdf([("other", "revolute", 0)]), log)


def bag(path, log, description):
    """The joints are listed in another order than the URDF's, as most drivers do."""
    pytest.importorskip("rosbags")
    types, order = message_types(), [2, 0, 1]
    with write_bag(path) as writer:
        writer.write("/robot_description", 10**9, types["std_msgs/msg/String"](description), True)
        for time, *row in zip(*log[1:], strict=True):
            stamp = round((time + 1) * 1e9)
            header = types["std_msgs/msg/Header"](
                types["builtin_interfaces/msg/Time"](*divmod(stamp, 10**9)), ""
            )
            names, values = [log.names[i] for i in order], (part[order] for part in row)
            message = types["sensor_msgs/msg/JointState"](header, names, *values)
            writer.write("/joint_states", stamp + 10**6, message)
    return Survey([[path]])


def test_a_bag_gives_its_own_urdf(tmp_path, log):
    proposal = propose(bag(tmp_path / "run.mcap", log, urdf(CHAIN)), Wishes())
    assert proposal.kind == "arm" and read(proposal, "joint") == ["lift"] * 3


def test_a_robot_whose_wheels_turn_is_no_arm(tmp_path, log):
    text = urdf(CHAIN).replace("pan-1", "left_wheel")
    survey = bag(tmp_path / "run.mcap", log._replace(names=["left_wheel", *log.names[1:]]), text)
    assert arm_description(survey, Wishes()) is None
    assert arm_description(survey, Wishes(kind="arm")).text == text

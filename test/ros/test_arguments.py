"""Which of the ROS arguments a node takes, and which wins."""

import pytest

from smis_ros.ros.arguments import Arguments, resembles


def arguments(tmp_path, text, name, *more):
    (tmp_path / "params.yaml").write_text(text)
    return Arguments(["--ros-args", "--params-file", str(tmp_path / "params.yaml"), *more], name)


def section(key, body):
    return f"{key}: {{ros__parameters: {{{body}}}}}\n"


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("smis", "/r1/smis"),
        ("smis", "/guard"),
        ("/smis", "/r1/guard"),
        ("/**/smis", "/r1/guard"),
        ("guard", "/r1/guard"),
    ],
)
def test_a_section_follows_a_node_that_is_renamed_or_namespaced(tmp_path, key, name):
    text = section("/**", "history: 5") + section(key, "jitter: 0.3")
    assert arguments(tmp_path, text, name).corrections == {"jitter": 0.3}


def test_a_node_with_a_section_of_its_own_takes_no_other(tmp_path):
    text = section("smis", "signals: {y: {topic: a}}") + section("/r2/smis", "jitter: 0.3")
    given = arguments(tmp_path, text, "/r2/smis")
    assert (given.corrections, given.addressed) == ({}, {"jitter"})
    assert given.strangers == [f"/smis in {tmp_path / 'params.yaml'}"]


def test_the_last_argument_wins(tmp_path):
    text = section("/**", "history: 5") + section("smis", "use_sim_time: false")
    given = arguments(tmp_path, text, "/smis", "-p", "use_sim_time:=true", "-p", "x:history:=7")
    assert given.corrections == {"use_sim_time": True}


def test_a_slip_is_told_from_a_parameter_of_another_node():
    known = ["signals", "jitter", "stale_after", "frame_id", "markers.rate"]
    slips = ["jiter", "Stale_After", "signal.gyro.topic", "markers.speed"]
    others = ["robot_description", "base_frame_id", "publish_rate", "qos_overrides./tf.depth"]
    assert [name for name in slips + others if resembles(name, known)] == slips

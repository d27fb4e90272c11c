"""Files from ``ros2 topic echo --csv``, which have no header row."""

import pytest

from smis_ros.errors import RecordingError
from smis_ros.recordings import open_recording

pytest.importorskip("rosbags")


def echoed(tmp_path, kind, text):
    (tmp_path / "robot-topic.csv").write_text(text)
    files = open_recording(tmp_path)
    files.declare({"/robot/topic": kind} if kind else {})
    return files, [message for *_, message in files.messages(list(files.topics))]


def test_arrays_may_be_empty_and_change_their_length(tmp_path):
    rows = ["5,1,,l,r,1.0,2.0,3.0,4.0,", "5,2,base,r,,nan,6.0", "A message was lost!!!", "5,3,,r,7"]
    files, (both, one) = echoed(tmp_path, "sensor_msgs/msg/JointState", "\n".join(rows))
    assert (both.name, list(both.velocity), list(both.effort)) == (["l", "r"], [3, 4], [])
    assert (one.name, list(one.position), list(one.effort)) == (["r"], [], [6])
    assert (files.start_ns, files.end_ns) == (5 * 10**9 + 1, 5 * 10**9 + 2)
    assert len(files.warnings) == 2


@pytest.mark.parametrize(
    "row",
    [
        "5;0;base;1.5;2;3",
        "5;0;base;1,5;2;3e-1",
        '"5","0","base","1.5","2","3",',
        "5, 0, , 1.5, 2, 3",
        "5,0,,1.5,2,3",
        "sep=,\nRun 3,,,,,\n5,0,base,1.5,2,3",
    ],
)
def test_a_file_saved_again_reads_the_same(tmp_path, row):
    _, (message,) = echoed(tmp_path, "geometry_msgs/msg/PointStamped", f"{row}\r\n")
    assert (message.header.stamp.sec, message.point.x) == (5, 1.5)


def test_lists_of_messages_and_shortened_arrays(tmp_path):
    entry = "5,0,odom,{},1.0,2.0,3.0,0.0,0.0,0.0,1.0".format
    text = f"{entry('a')}\n{entry('b')},{entry('c')}\n"
    _, messages = echoed(tmp_path, "tf2_msgs/msg/TFMessage", text)
    assert [[e.child_frame_id for e in m.transforms] for m in messages] == [["a"], ["b", "c"]]
    text = "5,0,laser," + "0.5," * 7 + "2.0," * 128 + "...," + "9.0," * 128 + "...\n"
    _, (scan,) = echoed(tmp_path, "sensor_msgs/msg/LaserScan", text)
    assert list(scan.ranges) == [2] * 128


@pytest.mark.parametrize(
    ("kind", "cause"),
    [
        ("", "declare the `type` of /robot-topic"),
        ("sensor_msgs/msg/Imu", "line 1: these cells are not a sensor_msgs/msg/Imu"),
        ("acme_msgs/msg/Odd", "is unknown; source the workspace"),
    ],
)
def test_a_missing_or_wrong_type_is_named(tmp_path, kind, cause):
    with pytest.raises(RecordingError, match=cause):
        echoed(tmp_path, kind, "5,0,base,1.0,2.0,3.0\n")

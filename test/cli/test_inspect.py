"""``smis inspect`` on bags and tables."""

import json

import numpy as np
import pytest
from support.bags import CUSTOM, write_wheel_bag

from smis_ros.cli.main import main
from smis_ros.offline.inspection import suggest_period
from smis_ros.recordings import message_types, open_recording, write_bag
from smis_ros.signals.fields.reader import Reader
from smis_ros.signals.settings.config import Part, Signal


@pytest.fixture
def inspect(capsys):
    def inspect(*paths):
        assert main(["inspect", *map(str, paths)]) == 0
        text = capsys.readouterr().out
        assert main(["inspect", *map(str, paths), "--json"]) == 0
        output = capsys.readouterr()
        return json.loads(output.out, parse_constant=pytest.fail), text, output.err

    return inspect


def test_bag_has_rates_gaps_offsets_and_fields(tmp_path, inspect):
    kept = [k for k in range(10_000) if k != 5 and not 9000 <= k < 9100]
    summary, text, _ = inspect(write_wheel_bag(tmp_path / "run", "mcap", kept, padding=9))
    about = summary["topics"]["/wheel"]
    assert (about["type"], about["count"], about["period"]) == (CUSTOM, len(kept), 0.01)
    assert about["rate"] == pytest.approx((len(kept) - 1) / 99.99)
    assert about["longest_gaps"] == [{"at": 89.99, "length": 1.01}, {"at": 0.04, "length": 0.02}]
    assert about["stamp_offset"] == {"median": -1, "min": -1, "max": -1}
    assert about["fields"] == ["speed", "padding[0..8]"]
    assert "1.000 s behind receive time" in text


def test_warnings_go_to_stderr_and_into_the_json(tmp_path, inspect):
    path = write_wheel_bag(tmp_path / "run", "mcap", range(3), topic="/a\x1b[2J")
    (path / "metadata.yaml").unlink()
    summary, text, errors = inspect(path)
    assert errors == f"smis: warning: {summary['warnings'][0]}\n"
    assert "\x1b" not in text


def test_table_lists_sparse_and_text_columns(tmp_path, inspect):
    (tmp_path / "log.csv").write_text("time,x,y,note\n0,1,,a\n1,oops,2,b\n1,3,,c\n0.5,inf,,d\n")
    summary, _, errors = inspect(tmp_path / "log.csv")
    x, y, note = summary["topics"].values()
    assert (x["count"], x["not_numbers"], x["min"], x["max"]) == (4, 2, 1, 3)
    assert (x["repeated"], x["out_of_order"]) == (1, 1)
    assert (y["count"], y["rate"], note["type"]) == (1, None, "text")
    assert "line 3, column 'x'" in errors


def test_every_shared_format_is_counted(data, inspect):
    pytest.importorskip("rosbags")
    counts = [
        sum(about["count"] for about in inspect(path.parent)[0]["topics"].values())
        for path in sorted((data / "rosbag2_formats").glob("*/metadata.yaml"))
    ]
    assert counts == [7, 7, 7, 6, 6, 0, 10, 20, 6074, 10, 20, 6074]


def test_listed_fields_of_a_real_bag_can_feed_a_signal(data, inspect):
    pytest.importorskip("rosbags")
    path = data / "tb3_mtu_jazzy" / "rosbag2_2026_02_02-14_33_55"
    topics = inspect(path)[0]["topics"]
    assert topics["/imu"]["stamp_offset"]["median"] == pytest.approx(0.775, abs=0.005)
    assert topics["/joint_states"]["joints"] == ["wheel_left_joint", "wheel_right_joint"]
    for name in ("/imu", "/joint_states", "/cmd_vel", "/sensor_state"):
        message = next(open_recording(path).messages([name]))[2]
        joint = next(iter(topics[name]["joints"]), None)
        fields = [field for field in topics[name]["fields"] if ".." not in field]
        signals = [Signal(field, 0, False, name, (Part(field, joint, 1.0),)) for field in fields]
        assert fields and None not in Reader(signals, message).read(message)


def test_a_held_value_changes_less_often_than_it_is_sent(tmp_path, inspect):
    times = [k / 19 for k in range(3000) if not 500 < k < 700]
    rows = [f"{t},{t},{int(2.5 * max(t, 60))},7" for t in times]
    (tmp_path / "log.csv").write_text("\n".join(["time,fresh,held,fixed", *rows, ""]))
    summary, text, _ = inspect(tmp_path / "log.csv")
    rates = [about["change_rate"] for about in summary["topics"].values()]
    assert rates == [pytest.approx(19), pytest.approx(2.5, 0.01), None]
    assert "changes: 2.5 Hz, which suits a period of 0.4 s" in text
    assert suggest_period(summary, ["fresh"]) == 0.06
    assert suggest_period(summary, ["fresh", "held", "fixed"]) == summary["suggested_period"] == 0.4


def test_each_joint_has_its_own_change_rate_and_frames_are_listed(tmp_path, inspect):
    pytest.importorskip("rosbags")
    types, none = message_types(), np.zeros(0)
    header = types["std_msgs/msg/Header"](types["builtin_interfaces/msg/Time"](0, 0), "")
    parts = (
        types["geometry_msgs/msg/Vector3"](0, 0, 0),
        types["geometry_msgs/msg/Quaternion"](0, 0, 0, 1),
    )
    entry = types["geometry_msgs/msg/TransformStamped"](
        header, "base", types["geometry_msgs/msg/Transform"](*parts)
    )
    with write_bag(tmp_path / "run") as bag:
        for k in range(1200):
            if k % 10 == 0:
                entry.transform.translation.x = k // 20
                bag.write("/tf", k * 10**7, types["tf2_msgs/msg/TFMessage"]([entry]))
            order, fast = (-1) ** k, np.nan if 300 < k < 600 else k
            fields = (
                ["fast", "slow"][::order],
                np.array([fast, k // 10][::order], float),
                none,
                none,
            )
            bag.write("/joints", k * 10**7, types["sensor_msgs/msg/JointState"](header, *fields))
    summary, text, _ = inspect(tmp_path / "run")
    joints, tf = summary["topics"].values()
    assert joints["change_rates"] == pytest.approx({"fast/position": 100, "slow/position": 10})
    assert "slower: slow/position 10 Hz" in text
    assert tf["frames"] == ["base"] and "transform.rotation.yaw" in tf["fields"]
    assert tf["change_rates"] == pytest.approx({"base": 5})


def test_a_headers_columns_have_no_say_in_the_period(tmp_path, inspect):
    rows = "".join(f"{k * 10**7},{k},{k * 10**7},{k // 10}\n" for k in range(200))
    (tmp_path / "t.csv").write_text(f"%time,field.header.seq,field.header.stamp,field.x\n{rows}")
    assert inspect(tmp_path / "t.csv")[0]["suggested_period"] == 0.1


def test_a_held_setpoint_is_no_slow_sensor(tmp_path, inspect):
    rows = "".join(f"{k / 10},{k},{k // 30},{k // 40}\n" for k in range(400))
    (tmp_path / "t.csv").write_text(f"time,speed,left,right\n{rows}")
    assert inspect(tmp_path / "t.csv")[0]["suggested_period"] == 0.1

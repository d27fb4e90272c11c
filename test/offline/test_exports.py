"""An export of a bag's messages gives the frames that the bag gives."""

import numpy as np
import pytest
from support.streams import EPOCH, MS, PERIOD, cart

from smis_ros.offline.replay import aligned_samples
from smis_ros.recordings import message_types, write_bag

pytest.importorskip("rosbags")
COUNT = 60
PARAMS = {
    "signals.a": {"topic": "a", "field": "point.x", "type": "geometry_msgs/msg/PointStamped"},
    "signals.b": {"topic": "b", "field": "point.x", "type": "geometry_msgs/msg/PointStamped"},
    "signals.u": {"topic": "u", "field": "point.x", "type": "geometry_msgs/msg/PointStamped"},
}


def messages(topic, behind=0):
    """Stamp, time of receipt and value. The sensors arrive four at a time."""
    for k in range(COUNT):
        stamp = EPOCH + k * PERIOD + 13 * MS * (topic == "u")
        burst = EPOCH + (k // 4 + 1) * 4 * PERIOD + k % 4 * 1000 + 100 * (topic == "b")
        yield stamp - behind * (topic == "b"), stamp + MS if topic == "u" else burst, k / 8


def seconds(time_ns):
    return "{}.{:09}".format(*divmod(time_ns, 10**9))


def bag(folder, behind):
    types = message_types()
    records = sorted((at, t, stamp, x) for t in "abu" for stamp, at, x in messages(t, behind))
    with write_bag(folder / "run.mcap") as writer:
        for received, topic, stamp, x in records:
            time = types["builtin_interfaces/msg/Time"](*divmod(stamp, 10**9))
            parts = (
                types["std_msgs/msg/Header"](time, ""),
                types["geometry_msgs/msg/Point"](x, 0, 0),
            )
            writer.write(f"/{topic}", received, types["geometry_msgs/msg/PointStamped"](*parts))
    return folder / "run.mcap"


def rostopic(folder, behind):
    for topic in "abu":
        rows = [f"{at},{stamp},{x}\n" for stamp, at, x in messages(topic, behind)]
        header = "%time,field.header.stamp,field.point.x\n"
        (folder / f"{topic}.csv").write_text(header + "".join(rows))
    return sorted(folder.glob("*.csv"))


def plotjuggler(folder, behind):
    rows = [
        f"{seconds(at)}{',,' * place},{seconds(stamp)},{x}{',,' * (2 - place)}\n"
        for place, topic in enumerate("abu")
        for stamp, at, x in messages(topic, behind)
    ]
    header = "".join(f",/{topic}/header/stamp,/{topic}/point/x" for topic in "abu")
    (folder / "run.csv").write_text(f"__time{header}\n" + "".join(sorted(rows)))
    return folder / "run.csv"


def frames(recording, **more):
    overrides = {f"{s}.{key}": value for s, keys in PARAMS.items() for key, value in keys.items()}
    found = aligned_samples(cart(), recording, overrides=overrides | more)
    return np.array([[frame.stamp_ns - EPOCH, *frame.y, *frame.u] for frame in found])


@pytest.mark.parametrize("export", [rostopic, plotjuggler])
@pytest.mark.parametrize("declared", [{}, {"signals.b.time_offset": 30.0}])
def test_stamps_and_times_of_receipt_count_as_in_a_bag(tmp_path, export, declared):
    behind = 30 * 10**9 if declared else 0
    expected = frames(bag(tmp_path, behind), **declared)
    assert expected[:, 1:3].tolist() == [[k / 8] * 2 for k in range(COUNT)]
    np.testing.assert_array_equal(frames(export(tmp_path, behind), **declared), expected)


def test_echoed_topics_are_read_by_their_declared_types(tmp_path):
    for topic in "abu":
        rows = [f"{s // 10**9},{s % 10**9},base,{x},0.0,0.0\n" for s, _, x in messages(topic)]
        (tmp_path / f"{topic}.csv").write_text("".join(rows))
    np.testing.assert_array_equal(frames(tmp_path)[:, :3], frames(bag(tmp_path, 0))[:, :3])

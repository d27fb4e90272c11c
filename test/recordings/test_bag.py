"""Bags that are whole, in every format and arrangement."""

import shutil
import sqlite3
import struct
import tracemalloc
from contextlib import closing

import pytest
import yaml
from support.bags import (
    CUSTOM,
    CUSTOM_TEXT,
    PERIOD_NS,
    START_NS,
    speeds,
    wheel_store,
    write_wheel_bag,
)

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.recordings import Topic, message_types, open_recording, write_bag

highlevel = pytest.importorskip("rosbags.highlevel")

FORMATS = [
    *(("mcap", mode) for mode in (None, "STORAGE", "MESSAGE", "FILE")),
    *(("sqlite3", mode) for mode in (None, "MESSAGE", "FILE")),
    *(("ros1", mode) for mode in (None, "BZ2", "LZ4")),
]


def test_every_shared_format_reads_in_full(data):
    folders = sorted((data / "rosbag2_formats").glob("*/metadata.yaml"))
    assert len(folders) == 12
    for metadata in folders:
        promised = yaml.safe_load(metadata.read_text())["rosbag2_bagfile_information"]
        with open_recording(metadata.parent) as bag:
            counted = sum(topic.count for topic in bag.topics.values())
            assert len(list(bag.messages())) == counted == promised["message_count"], metadata


def test_real_bag_equals_what_rosbags_reads(data):
    path = data / "tb3_mtu_jazzy" / "rosbag2_2026_02_13-17_53_18"
    with highlevel.AnyReader([path]) as reader:
        expected = [
            (connection.topic, time, repr(reader.deserialize(raw, connection.msgtype)))
            for connection, time, raw in reader.messages()
            if connection.topic in ("/cmd_vel", "/battery_state", "/joint_states")
        ][:200]
    messages = open_recording(path).messages(["/cmd_vel", "/battery_state", "/joint_states"])
    assert [(topic, time, repr(m)) for topic, time, m in messages][:200] == expected


@pytest.mark.parametrize(("kind", "compression"), FORMATS)
def test_custom_type_reads_in_receive_order(tmp_path, kind, compression):
    order = [*range(5, 60), *range(5)]
    path = write_wheel_bag(tmp_path / "run", kind, order, compression, padding=30_000)
    path = path.rename(tmp_path / "a?b [c]#")
    lone = [file for file in path.glob("*") if file.name != "metadata.yaml"]
    before = set(tmp_path.rglob("*"))
    for source in (path, *lone):
        with open_recording(source) as bag:
            assert bag.topics == {"/wheel": Topic(CUSTOM, 60)}
            assert (bag.start_ns, bag.end_ns) == (START_NS, START_NS + 59 * PERIOD_NS)
            assert speeds(bag) == list(range(60))
            assert bag.warnings == []
    assert set(tmp_path.rglob("*")) == before


@pytest.mark.parametrize("metadata", [None, "{[", "rosbag2_bagfile_information: 3", "stale"])
def test_splits_follow_in_natural_order_whatever_the_metadata(tmp_path, metadata):
    folder = tmp_path / "run"
    folder.mkdir()
    for n in range(12):
        part = write_wheel_bag(tmp_path / f"run_{n}", "mcap", [2 * n, 2 * n + 1])
        shutil.move(part / f"run_{n}.mcap", folder)
    (folder / "run_12.mcap").touch()
    if metadata == "stale":
        shutil.copy(tmp_path / "run_0" / "metadata.yaml", folder)
    elif metadata:
        (folder / "metadata.yaml").write_text(metadata)
    bag = open_recording(folder)
    assert speeds(bag) == list(range(24))
    assert "metadata.yaml" in " ".join(bag.warnings)
    assert "run_12.mcap holds no data" in " ".join(bag.warnings)


def test_separate_bags_are_merged_by_time(tmp_path):
    even = write_wheel_bag(tmp_path / "even.bag", "ros1", range(0, 20, 2))
    odd = write_wheel_bag(tmp_path / "odd", "sqlite3", range(1, 20, 2))
    assert speeds(open_recording([odd, even, even])) == list(range(20))


def test_unknown_type_is_counted_and_an_installed_definition_is_used(tmp_path, monkeypatch):
    path = write_wheel_bag(tmp_path / "old", "sqlite3", range(3))
    with closing(sqlite3.connect(path / "old.db3")) as database:
        database.execute("DROP TABLE message_definitions")
    bag = open_recording(path)
    assert [message for _, _, message in bag.messages()] == [None] * 3
    with pytest.raises(RecordingError, match=r"/wheel .* does not hold its definition"):
        speeds(bag)
    installed = tmp_path / "share" / f"{CUSTOM}.msg"
    installed.parent.mkdir(parents=True)
    installed.write_text(CUSTOM_TEXT)
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path))
    assert speeds(open_recording(path)) == [0, 1, 2]


@pytest.mark.parametrize("kind", ["mcap", "sqlite3", "ros1"])
def test_memory_does_not_grow_with_the_bag(tmp_path, kind):
    peaks = []
    for count in (100, 400):
        bag = open_recording(
            write_wheel_bag(tmp_path / f"b{count}", kind, range(count), None, 50_000)
        )
        next(bag.messages())
        tracemalloc.start()
        assert sum(1 for _ in bag.messages()) == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]


@pytest.mark.parametrize("name", ["folder", "lone.mcap", "lone.db3"])
def test_written_bag_is_read_by_rosbags(tmp_path, name):
    with write_bag(tmp_path / name) as bag:
        bag.write("/x", 7, message_types()["std_msgs/msg/Float64"](1.5), latched=True)
    assert [path.name for path in tmp_path.iterdir()] == [name]
    with highlevel.AnyReader([tmp_path / name]) as reader:
        ((connection, time, raw),) = reader.messages()
        assert (time, reader.deserialize(raw, connection.msgtype).data) == (7, 1.5)
        assert connection.ext.offered_qos_profiles[0].durability.name == "TRANSIENT_LOCAL"
    with pytest.raises(ConfigError), write_bag(tmp_path / name, inputs=[tmp_path / name]):
        pass


def test_failed_write_leaves_nothing(tmp_path):
    with pytest.raises(ConfigError, match="negative"), write_bag(tmp_path / "out") as bag:
        bag.write("/x", -1, message_types()["std_msgs/msg/Float64"](1.5))
    assert list(tmp_path.iterdir()) == []


def test_what_is_no_recording_is_named(tmp_path):
    (tmp_path / "notes.mcap").write_text("hello")
    (tmp_path / "days").mkdir()
    write_wheel_bag(tmp_path / "days" / "monday", "mcap", [0])
    (tmp_path / "log.csv").write_text("time,x\n0,1\n")
    for source, cause in [
        ("absent", "no such file"),
        ("notes.mcap", "not an MCAP"),
        ("days", "name one of the bags in it: monday"),
        ("*.*", "either bags or CSV"),
    ]:
        with pytest.raises(RecordingError, match=cause):
            open_recording(tmp_path / source)


def test_chunks_without_the_wanted_topic_hide_nothing(tmp_path):
    types = message_types()
    text, path = types["std_msgs/msg/String"], tmp_path / "run.mcap"
    with write_bag(path) as bag:
        for k in range(12):
            bag.write("/large", k, text("x" * 600_000))
            if k % 5 == 0:
                bag.write("/small", k, text(str(k)))
    with open_recording(path) as bag:
        assert [message.data for *_, message in bag.messages(["/small"])] == ["0", "5", "10"]
        assert [time for _, time, _ in bag.messages(["/large"])] == list(range(12))


def write_raw(path, name, messages, **definition):
    from rosbags.rosbag2 import StoragePlugin, Writer

    with Writer(path, version=9, storage_plugin=StoragePlugin.SQLITE3) as writer:
        connection = writer.add_connection("/wheel", name, **definition)
        for k, data in enumerate(messages):
            writer.write(connection, k, data)
    return next(path.glob("*.db3"))


@pytest.mark.parametrize("defined", [True, False])
def test_bytes_after_a_message_are_ignored_unless_its_type_is_in_doubt(tmp_path, defined):
    whole = b"\0\1\0\0" + struct.pack("<d", 1.5)
    messages = [whole + b"\7" * spare for spare in (0, 4, 8, 12, 40)]
    path = write_raw(tmp_path / "run", "std_msgs/msg/Float64", messages, typestore=wheel_store())
    if not defined:
        with closing(sqlite3.connect(path)) as database:
            database.execute("DROP TABLE message_definitions")
    bag = open_recording(path)
    assert [message.data for *_, message in bag.messages()] == [1.5] * (5 if defined else 4)
    assert bool(bag.warnings) != defined


def test_an_idl_definition_may_have_include_lines(tmp_path):
    parts = {
        CUSTOM: '#include "acme_msgs/msg/Id.idl"\n'
        "module acme_msgs { module msg { struct Wheel { "
        "double speed; acme_msgs::msg::Id id; }; }; };",
        "acme_msgs/msg/Id": "module acme_msgs { module msg { struct Id { uint8 number; }; }; };",
    }
    text = "".join(f"{'=' * 80}\nIDL: {name}\n{part}\n" for name, part in parts.items())
    data = b"\0\1\0\0" + struct.pack("<dB", 3, 1)
    path = write_raw(tmp_path / "run", CUSTOM, [data], msgdef=text, rihs01="RIHS01_")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE message_definitions SET encoding = 'ros2idl'")
    assert speeds(open_recording(path)) == [3]


@pytest.mark.parametrize("profile", [b"ros2", b""])
@pytest.mark.parametrize("late", [0, 3])
def test_an_mcap_without_chunks_or_profile_is_whole(tmp_path, profile, late):
    def record(opcode, head, *texts):
        body = head + b"".join(struct.pack("<I", len(text)) + text for text in texts)
        return struct.pack("<BQ", opcode, len(body)) + body

    order = [*range(20), *range(20 + late, 25), *range(20, 20 + late), *range(25, 40)]
    records = [
        record(1, b"", profile, b""),
        record(3, b"\1\0", CUSTOM.encode(), b"ros2msg", b"float64 speed"),
        record(4, b"\1\0\1\0", b"/wheel", b"cdr", b""),
        *(record(5, struct.pack("<HIQQ4sd", 1, 0, k, k, b"\0\1\0\0", k)) for k in order),
        record(15, bytes(4)),
        record(2, bytes(20)),
    ]
    magic = b"\x89MCAP0\r\n"
    (tmp_path / "run.mcap").write_bytes(magic + b"".join(records) + magic)
    bag = open_recording(tmp_path / "run.mcap")
    assert (speeds(bag), bag.warnings) == (list(range(40)), [])


def test_ackermann_commands_need_no_definition_and_no_workspace(tmp_path, monkeypatch):
    monkeypatch.delenv("AMENT_PREFIX_PATH", raising=False)
    data = b"\0\1\0\0" + struct.pack("<iII4s5f", 7, 0, 4, b"car", 0.25, 0, 1.5, 0, 0)
    kind = "ackermann_msgs/msg/AckermannDriveStamped"
    path = write_raw(tmp_path / "run", kind, [data], msgdef="", rihs01="RIHS01_")
    ((_, _, message),) = open_recording(path).messages(["/wheel"])
    assert (message.header.stamp.sec, message.drive.steering_angle) == (7, 0.25)
    assert message.drive.speed == 1.5

"""Small bags written by rosbags itself, whose content is known."""

import pytest

START_NS = 1_700_000_000 * 10**9
PERIOD_NS = 10**7
CUSTOM = "acme_msgs/msg/Wheel"
CUSTOM_TEXT = "std_msgs/Header header\nfloat64 speed\nuint8[] padding\n"


def wheel_store(ros1=False):
    typesys = pytest.importorskip("rosbags.typesys")
    store = typesys.get_typestore(typesys.Stores["ROS1_NOETIC" if ros1 else "ROS2_JAZZY"])
    store.register(typesys.get_types_from_msg(CUSTOM_TEXT, CUSTOM))
    return store


def write_wheel_bag(path, kind, indices, compression=None, padding=0, topic="/wheel"):
    """Message k has speed k, is received k periods after the start, and is stamped 1 s earlier."""
    store = wheel_store(ros1=kind == "ros1")
    serialize = store.serialize_ros1 if kind == "ros1" else store.serialize_cdr
    with _writer(path, kind, compression) as writer:
        connection = writer.add_connection(topic, CUSTOM, typestore=store)
        for k in indices:
            received = START_NS + k * PERIOD_NS
            writer.write(connection, received, serialize(_wheel(store, k, padding), CUSTOM))
    return path


def speeds(bag):
    return [int(message.speed) for _, _, message in bag.messages(["/wheel"])]


def _wheel(store, k, padding):
    import numpy as np

    stamp_ns = START_NS + k * PERIOD_NS - 10**9
    stamp = store.types["builtin_interfaces/msg/Time"](*divmod(stamp_ns, 10**9))
    header = store.types["std_msgs/msg/Header"]
    sequence = {"seq": k} if "seq" in header.__dataclass_fields__ else {}
    noise = np.random.default_rng(k).integers(0, 256, padding, np.uint8)
    return store.types[CUSTOM](header(stamp=stamp, frame_id="", **sequence), float(k), noise)


def _writer(path, kind, compression):
    from rosbags import rosbag1, rosbag2

    if kind == "ros1":
        writer = rosbag1.Writer(path)
        if compression:
            writer.set_compression(writer.CompressionFormat[compression])
        return writer
    writer = rosbag2.Writer(path, version=9, storage_plugin=rosbag2.StoragePlugin[kind.upper()])
    if compression:
        writer.set_compression(rosbag2.CompressionMode[compression], rosbag2.CompressionFormat.ZSTD)
    return writer

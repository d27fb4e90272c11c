"""Logs of PX4 and ArduPilot, whole and damaged."""

import struct

import numpy as np
import pytest
from support.flights import write_dataflash, write_ulog

from smis_ros.errors import RecordingError
from smis_ros.offline.grouping import split_recordings
from smis_ros.recordings import Topic, open_recording
from smis_ros.recordings.flights.series import Series

pytest.importorskip("pyulog")
pytest.importorskip("pymavlink")

TIMES = 5_000_000 + 10_000 * np.arange(200)
FORMATS = {"IMU": ("QBf", "TimeUS,I,GyrX"), "GPS": ("QLc", "TimeUS,Lat,VZ"), "EV": ("B", "Id")}


def px4(path):
    gyro = {"timestamp": TIMES, "xyz": np.arange(200.0)[:, None] * [1, 0, -1]}
    old = {"timestamp": [1, TIMES[-1]], "landed": [True, False]}
    topics = {"gyro": gyro, ("gyro", 1): gyro, "vehicle_land_detected": old}
    return write_ulog(path, topics, {"MAV_TYPE": 2}, start_us=TIMES[0])


def ardupilot(path, text=False):
    messages = [("IMU", (int(t), i, k * (1 - 2 * i))) for k, t in enumerate(TIMES) for i in (0, 1)]
    messages[2:2] = [("GPS", (5_000_500, 47.1234567, -0.25)), ("EV", (28,))]
    return write_dataflash(path, FORMATS, messages, {"FRAME_CLASS": 1}, text)


def gyro(log):
    if "/IMU" in log.topics:
        return [message.GyrX for *_, message in log.messages(["/IMU"])]
    return [message.xyz[0] for *_, message in log.messages(["/fmu/out/gyro"])]


def test_a_ulog_has_the_topics_that_px4_gives_ros(tmp_path):
    log = open_recording(px4(tmp_path / "unnamed"))
    assert log.topics == {
        "/fmu/out/gyro": Topic("px4_msgs/msg/Gyro", 200),
        "/fmu/out/gyro_1": Topic("px4_msgs/msg/Gyro", 200),
        "/fmu/out/vehicle_land_detected": Topic("px4_msgs/msg/VehicleLandDetected", 2),
    }
    assert (log.start_ns, log.end_ns) == (TIMES[0] * 1000, TIMES[-1] * 1000)
    assert (log.parameters, log.warnings) == ({"MAV_TYPE": 2}, [])
    times = [time for _, time, _ in log.messages()]
    assert times == sorted(times) and len(times) == 402
    *_, (_, time, last) = log.messages(["/fmu/out/gyro_1"])
    assert (time, last.timestamp, last.xyz) == (TIMES[-1] * 1000, TIMES[-1], [199, 0, -199])


def test_paths_become_arrays_and_inner_messages():
    columns = {"esc[0].rpm": [1], "esc[1].rpm": [2], "current.q[0]": [3], "current.q[1]": [4]}
    series = Series("a/msg/B", np.array([7]), {n: np.array(v) for n, v in columns.items()})
    ((_, message),) = series.messages()
    assert ([esc.rpm for esc in message.esc], message.current.q) == ([1, 2], [3, 4])


@pytest.mark.parametrize("text", [False, True])
def test_an_ardupilot_log_has_a_topic_for_each_sensor(tmp_path, text):
    log = open_recording(ardupilot(tmp_path / "1.log", text))
    counts = {name: topic.count for name, topic in log.topics.items()}
    assert counts == {"/EV": 1, "/GPS": 1, "/IMU": 200, "/IMU_1": 200}
    assert [m.GyrX for *_, m in log.messages(["/IMU_1"])] == [-k for k in range(200)]
    (_, event_ns, event), (_, fix_ns, fix) = log.messages(["/GPS", "/EV"])
    assert (fix.Lat, fix.VZ, fix.timestamp, event.Id) == (47.1234567, -0.25, 5_000_500, 28)
    assert event_ns == fix_ns == 5_000_500_000
    assert (log.parameters, log.warnings) == ({"FRAME_CLASS": 1}, [])


def test_an_old_gps_message_goes_by_the_time_since_boot(tmp_path):
    formats = {"GPS": ("IHI", "TimeMS,Week,T"), "BARO": ("If", "TimeMS,Alt")}
    messages = [("BARO", (7000, 1.5)), ("GPS", (400_000_000, 1800, 7100))]
    log = open_recording(write_dataflash(tmp_path / "1.bin", formats, messages))
    assert [time for _, time, _ in log.messages()] == [7_000_000_000, 7_100_000_000]


@pytest.mark.parametrize(("write", "lost"), [(px4, 46), (ardupilot, 21)])
def test_a_cut_off_log_gives_every_whole_message(tmp_path, write, lost):
    path = write(tmp_path / "log")
    path.write_bytes(path.read_bytes()[:-lost])
    log = open_recording(path)
    assert gyro(log) == list(range(199))
    assert ["ends within a message" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize("write", [px4, ardupilot])
def test_damage_loses_only_itself_and_prints_nothing(tmp_path, capfd, write):
    path = write(tmp_path / "log")
    data, header = path.read_bytes(), 5 if write is px4 else 3
    start, end = (data.index(struct.pack("<Q", TIMES[k])) - header for k in (101, 119))
    path.write_bytes(data[:start] + bytes(end - start) + data[end:])
    log = open_recording(path)
    resumed = 120 if write is px4 else 119  # A ULog goes on at its next mark.
    assert gyro(log) == [*range(101), *range(resumed, 200)]
    assert ["is damaged" in warning for warning in log.warnings] == [True]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("write", [px4, ardupilot])
def test_a_time_that_damage_made_up_is_left_out(tmp_path, write):
    path = write(tmp_path / "log")
    true, false = (struct.pack("<Q", time) for time in (TIMES[50], 2**60))
    path.write_bytes(path.read_bytes().replace(true, false, 1))
    log = open_recording(path)
    assert gyro(log) == [k for k in range(200) if k != 50]
    assert log.end_ns == TIMES[-1] * 1000
    assert ["far from all others" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "holds no data"),
        (b"firmware\0", "does not start as a log"),
        (b"ULog\x01\x12\x35", "too damaged"),
        (b"ULog\x01\x12\x35" + bytes(40) + b"\x20\0\0" + bytes(9), "(no messages|damaged)"),
        (b"\xa3\x95\x80\x80", "holds no messages"),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, content, cause):
    (tmp_path / "1.BIN").write_bytes(content)
    with pytest.raises(RecordingError, match=f"1.BIN .*{cause}"):
        open_recording(tmp_path / "1.BIN")


def test_logs_are_never_joined_though_their_times_overlap(tmp_path):
    first = px4(tmp_path / "1.ulg")
    assert open_recording(tmp_path).paths == (first,)
    second = ardupilot(tmp_path / "2.bin")
    assert split_recordings([tmp_path]) == split_recordings([first, second]) == [[first], [second]]
    with pytest.raises(RecordingError, match="name one alone"):
        open_recording(tmp_path)


@pytest.mark.parametrize(
    ("events", "states"),
    [({1: 10, 2: 28, 3: 62, 4: 18}, [1, 1, 0, 0, 1]), ({2: 18}, [0, 0, 1, 1, 1]), ({2: 11}, [])],
)
def test_a_copters_events_become_its_state(tmp_path, events, states):
    formats = {"RCOU": ("Qf", "TimeUS,C1"), "EV": ("QB", "TimeUS,Id")}
    messages = [("RCOU", (second * 10**6, 1500)) for second in range(5)]
    messages += [("EV", (second * 10**6, event)) for second, event in events.items()]
    log = open_recording(write_dataflash(tmp_path / "a.bin", formats, messages))
    assert [message.landed for *_, message in log.messages(["/landed"])] == states

"""CSV files as people save them give the clean result, or a message with line and cause."""

import math
import tracemalloc

import numpy as np
import pytest

from smis_ros.errors import RecordingError
from smis_ros.recordings import Block, open_recording, write_table

CLEAN = "time,left_cmd,gyro\n0.0,1.5,-0.25\n0.02,1.125,0.001\n0.04,2,3\n"
VALUES = [[1.5, -0.25], [1.125, 0.001], [2, 3]]
HEADER, BODY = CLEAN.split("\n", 1)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
LONG = "time,left_cmd,gyro\n" + "".join(f"{k / 50},{k},0.123456789\n" for k in range(20_000))


@pytest.fixture
def read(tmp_path):
    def read(content, names=("left_cmd", "gyro")):
        path = tmp_path / "log.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return whole(open_recording(path), names)

    return read


def whole(table, names):
    return Block(*map(np.concatenate, zip(*table.blocks(names), strict=True))), table.warnings


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("\n", "\n\n,,\n"),
        CLEAN.replace("-", "\u2212").replace("0.001", "1E-3"),
        EUROPEAN,
        "sep=;\n" + EUROPEAN,
        '"' + EUROPEAN.strip().replace(";", '","').replace("\n", '"\n"') + '"\n',
        ("Prüfstand; Lauf 3\n\n" + CLEAN).encode("cp1252"),
        "Date,2024-05-17,\nTime,12:30:00,\nRobot,7,\n" + CLEAN,
        "# " + CLEAN.replace("0.04", "# a remark\n0.04"),
        " Time (s), Left Cmd ,GYRO [rad/s]\n" + BODY,
        f"{HEADER}\ns,m/s,rad/s\n{BODY}",
        CLEAN.replace("0.04", f"{HEADER}\n0.04"),
        ',t,note,left_cmd,gyro\n0,0,"a,\nb",1.5,-.25\n1,.02,,1.125,.001\n2,.04,x,2,3\n',
        "time_ms,left_cmd,gyro\n0,1.5,-0.25\n20,1.125,0.001\n40,2,3\n",
    ],
)
def test_form_gives_the_clean_result(read, content):
    block, warnings = read(content)
    assert block.times.tolist() == [0, 0.02, 0.04]
    assert block.stamps.tolist() == [0, 20_000_000, 40_000_000]
    assert block.values.tolist() == VALUES
    assert warnings == []


@pytest.mark.parametrize(
    ("heading", "cell", "guessed"),
    [
        ("time", "1700000000.123456789", False),
        ("time", "1700000000123456789", True),
        ("%time", "1700000000123456789", True),
        ("timestamp", "1700000000123456.789", True),
        ("timestamp", "1700000000123.456789", True),
        ("time [ns]", "1700000000123456789", False),
        ("time", "2023-11-14T22:13:20.123456789Z", False),
        ("time", "2023-11-15 00:13:20.123456789+02:00", False),
        ("time", "11/14/2023 10:13:20.123456789 PM", False),
        ("date,time", "14.11.2023,22:13:20.123456789", False),
        ("header.stamp.sec,header.stamp.nanosec", "1700000000,123456789", False),
        (",s,ns", "0,1700000000,123456789", False),
        ("nsecs,secs", "123456789,1700000000", False),
        ("tv_sec,tv_usec", "1700000000,123456.789", False),
        ("Time (ns),Time (s)", "123456789,1700000000", False),
        ("time_s,time_ns", "1700000000.123456789,1700000000123456789", False),
    ],
)
def test_no_digit_of_a_timestamp_is_lost(read, heading, cell, guessed):
    block, warnings = read(f"{heading},gyro\n{cell},1\n", ["gyro"])
    assert block.stamps.tolist() == [1_700_000_000_123_456_789]
    assert bool(warnings) == guessed


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (BODY.replace("0.02,", "7,"), "no row names a time column"),
        (CLEAN + "\0" * 50, "line 5: it has zero bytes"),
        (CLEAN.replace("time", "s"), "no row names a time column"),
        (CLEAN.replace("1.125", "fast"), "line 3, column 'left_cmd': 'fast' is not a number"),
        (CLEAN.replace("0.02,", "noon,"), "line 3, column 'time': 'noon' is not a"),
        (CLEAN.replace(",1.125", ""), "line 3: 2 cells under a header of 3"),
        (CLEAN.replace(".", ","), "line 2: .* decimal commas need semicolons"),
        (CLEAN.replace("1.125", '"1,125"'), "line 3, .* fraction or thousands"),
        (EUROPEAN.replace("1,125", "1.125"), "line 3, .* fraction or thousands"),
        (CLEAN.replace("1.125", '"1.125'), "line 3: .* quote"),
        (CLEAN.replace("gyro", "giro"), "unknown column 'gyro' .did you mean 'giro'"),
        ("time,gyro,gyro\n0,1,2\n", "column 2 of log.csv and column 3"),
        (CLEAN + "time,gyro,left_cmd\n1,2,3\n", "line 5: a second header"),
        ("time,left_cmd,gyro\n01/02/2024 10:00:00,1,2\n", "line 2, .* day or the month"),
        ("time,left_cmd,gyro\n0,1,2\n20000,1,2\n", "unknown unit; rename"),
        ("time (days),left_cmd,gyro\n0,1,2\n", "unknown unit; use"),
        ("time,left_cmd,gyro\n45429.41666,1,2\n45429.41667,1,2\n", "day number"),
        (LONG.replace(",9000,", ",oops,"), "line 9002, column 'left_cmd'"),
        (LONG.replace(",9000,", ',"9000,'), "line 9002: .* quote"),
    ],
    ids=lambda text: text[:30],
)
def test_doubt_is_an_error_with_its_place(read, content, message):
    with pytest.raises(RecordingError, match=message):
        read(content)


@pytest.mark.parametrize("end", ["400.0", "400.0,1", "400.0,1,", "400.0,1,0.1", "Total,5,6\n"])
def test_unfinished_end_is_left_out_with_a_warning(read, end):
    block, warnings = read(LONG + end)
    assert block.values[:, 0].tolist() == list(range(20_000))
    assert len(warnings) == 1
    assert "line 20002" in warnings[0]


def test_quoted_lines_may_straddle_blocks(read):
    content = "time,gyro,note\n" + "".join(f'{k},{k},"a\nb\nc"\n' for k in range(9000))
    assert read(content, ["gyro"])[0].values[:, 0].tolist() == list(range(9000))


def test_sparse_export_tells_blank_from_nan(read):
    content = "__time,/imu/header/stamp,/imu/angular_velocity/z,/j/position[1],/j/position[0]\n"
    content += "1.0,1.0,0.5,,\n1.1,,,nan,2\n"
    block, _ = read(content, ["/imu/angular_velocity.z", "/j/position[1]"])
    assert block.times.tolist() == [1.0, 1.1]
    assert block.blank.tolist() == [[False, True], [True, False]]
    assert math.isnan(block.values[1, 1])


def test_bag2csv_gives_each_number_the_name_of_its_part(tmp_path):
    heading = "rosbagTimestamp,header,seq,stamp,secs,nsecs,twist,twist,linear,x,z,angular,x,z\n"
    (tmp_path / "_slash_odom.csv").write_text(f"{heading}2500000000,,7,,2,400,,,,0.1,0,,0,0.3\n")
    table = open_recording(tmp_path)
    (block,) = table.blocks(["linear.x", "angular.z"], [table.stamp_of("linear.x")])
    assert block.times.tolist() == [2.5] and block.values.tolist() == [[0.1, 0.3, 2, 400]]


def test_name_is_not_lent_to_its_other_case(tmp_path):
    (tmp_path / "log.csv").write_text("time,V,T\n0,1,2\n")
    assert open_recording(tmp_path).match(["v", "V", "T"]) == {"V": "V", "T": "T"}


def test_text_column_gives_its_changes(tmp_path):
    write_table(tmp_path / "log.csv", ["time", "mode"], enumerate(["a", "a ", None, "-b", "a"]))
    labels = open_recording(tmp_path).labels("Mode")
    assert list(labels) == [(0, "a"), (3 * 10**9, "-b"), (4 * 10**9, "a")]


def test_unit_that_ros_does_not_use_is_pointed_out(read):
    assert "deg/s" in read(CLEAN.replace("gyro", "gyro (deg/s)"))[1][0]


def test_files_are_joined_by_time(tmp_path):
    write_table(tmp_path / "a.csv", ["time", "x"], ([k, k] for k in range(0, 60_000, 2)))
    write_table(tmp_path / "b.csv", ["time", "x"], ([k, -k] for k in [0, *range(0, 60_000, 3)]))
    table = open_recording(tmp_path)
    assert table.columns == ("a/x", "b/x")
    block, _ = whole(table, ["b/x", "a/x"])
    times = [0, *(k for k in range(60_000) if k % 2 == 0 or k % 3 == 0)]
    assert block.times.tolist() == times
    assert block.values[~block.blank[:, 0], 0].tolist() == [-k for k in times if k % 3 == 0]
    assert block.values[~block.blank[:, 1], 1].tolist() == list(range(0, 60_000, 2))


def test_husky_run_is_one_table_and_two_runs_are_not_mixed(data):
    folder = data / "husky_borealtc" / "FLOORING"
    block, _ = whole(open_recording(folder / "*_07.csv"), ["wz", "velL"])
    wheels = np.loadtxt(folder / "pro_07.csv", delimiter=",", skiprows=1)
    assert np.array_equal(block.values[~block.blank[:, 1], 1], wheels[:, 3])
    with pytest.raises(RecordingError, match="one run's files"):
        open_recording(folder).blocks(["wz"])


def test_written_table_keeps_every_digit_and_escapes_formulas(tmp_path):
    path = tmp_path / "out.csv"
    write_table(
        path, ["time", "=x", "mode"], [[0.1, np.float64(-1 / 3), "@cmd"], [0.2, None, "ok"]]
    )
    assert path.read_text() == f"time,'=x,mode\n0.1,{-1 / 3},'@cmd\n0.2,,ok\n"
    assert whole(open_recording(path), ["=x"])[0].values[0, 0] == -1 / 3


def test_memory_does_not_grow_with_the_rows(tmp_path):
    peaks = []
    for repeats in (2, 6):
        (tmp_path / "log.csv").write_text(HEADER + "\n" + LONG.split("\n", 1)[1] * repeats)
        tracemalloc.start()
        rows = sum(len(block.times) for block in open_recording(tmp_path).blocks(["gyro"]))
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert rows == 20_000 * repeats
    assert peaks[1] < 1.2 * peaks[0]


@pytest.mark.parametrize("nothing", ["", "NaN", "N/A"])
@pytest.mark.parametrize("row", [0, 1])
def test_a_row_without_a_time_is_left_out(read, nothing, row):
    block, warnings = read(CLEAN.replace(("0.0,", "0.02,")[row], f"{nothing},"))
    assert block.values.tolist() == VALUES[:row] + VALUES[row + 1 :]
    assert len(warnings) == 1 and f"line {row + 2}: a row without a time" in warnings[0]


def test_all_files_of_a_ulog_count_microseconds(tmp_path):
    for name, spacing, count in [("fast", 4000, 9), ("slow", 2_000_000, 3), ("once", 0, 1)]:
        rows = [f"{83_000_000 + k * spacing},1\n" for k in range(count)]
        (tmp_path / f"log_{name}_0.csv").write_text(f"timestamp,{name}\n" + "".join(rows))
    table = open_recording(tmp_path)
    block, (warning,) = whole(table, ["fast", "slow", "once"])
    assert (table.start_ns, block.times[1], block.times[-1]) == (83 * 10**9, 83.004, 87)
    assert "and 2 more: times are read as microseconds" in warning


@pytest.mark.parametrize(
    "content",
    [
        "%time,field.header.stamp,field.x\n9000000000,7000000001,1\n",
        "__time,/a/header/stamp,/a/x,/b/header/stamp\n9,7.000000001,1,3\n",
        "__time,/a/header/stamp/sec,/a/header/stamp/nanosec,/a/x\n9,7,1,1\n",
        "Time (s),Imu Header Stamp (s),Imu x\n9,7.000000001,1\n",
        "Time,header.stamp.secs,header.stamp.nsecs,x\n9,7,1,1\n",
        "__time,/fmu/out/a/timestamp,/fmu/out/a/x\n9,7000000.001,1\n",
    ],
)
def test_a_column_knows_the_stamps_of_its_messages(tmp_path, content):
    (tmp_path / "log.csv").write_text(content)
    table = open_recording(tmp_path)
    (name,) = (name for name in table.columns if name.endswith("x"))
    (block,) = table.blocks([name], [table.stamp_of(name)])
    assert (block.times.tolist(), block.values.tolist()) == ([9], [[1, 7, 1]])
    assert table.warnings == []


@pytest.mark.parametrize(
    ("heading", "seconds", "doubted"), [("time", 50, 1), ("time_s", 50, 0), ("millis", 0.05, 0)]
)
def test_times_that_may_be_milliseconds_are_pointed_out(tmp_path, heading, seconds, doubted):
    (tmp_path / "log.csv").write_text(f"{heading},gyro\n0,1\n50,2\n100,3\n")
    table = open_recording(tmp_path)
    assert next(table.blocks(["gyro"])).times[1] == seconds
    assert ["time_ms" in text for text in table.warnings] == [True] * doubted


@pytest.mark.parametrize(
    "content", [BODY, EUROPEAN.split("\n", 1)[1], BODY.replace(",", " "), f"sep=,\nRun 3,,\n{BODY}"]
)
def test_columns_without_a_header_are_numbered(read, content):
    block, (warning,) = read(content, ["column2", "column3"])
    assert (block.times.tolist(), block.values.tolist()) == ([0, 0.02, 0.04], VALUES)
    assert "has no header" in warning


PLOT = """elapsed time,receive time,header.stamp,topic,value
0.1,1760000000.100000000,1760000000.050000000,/imu/data.angular_velocity.z,0.5
0.2,1760000000.200000000,1760000000.150000000,/imu/data.angular_velocity.z,0.75
0.0,1760000000.000000000,,/cmd_vel.linear.x,1
0.2,1760000000.200000000,,/cmd_vel.linear.x,2
0.2,1760000000.200000000,,/cmd_vel.linear.x,3
"""


@pytest.mark.parametrize("content", [PLOT, PLOT.replace("\n", ",remark\n")], ids=["bare", "noted"])
def test_a_plot_exported_by_foxglove_has_a_column_for_each_series(tmp_path, content):
    (tmp_path / "plot_data.csv").write_text(content)
    table = open_recording(tmp_path)
    assert table.columns == ("/cmd_vel.linear.x", "/imu/data.angular_velocity.z")
    assert table.stamp_of("/cmd_vel/linear/x") is None
    (block,) = table.blocks(table.columns, [table.stamp_of("/imu/data/angular_velocity/z")])
    assert ((block.stamps - table.start_ns) / 1e9).tolist() == [0, 0.1, 0.2, 0.2]
    assert np.nan_to_num(block.values[:, [0, 1, 3]], nan=-1).tolist() == [
        [1, -1, -1],
        [-1, 0.5, 50_000_000],
        [2, 0.75, 150_000_000],
        [3, -1, -1],
    ]
    assert table.warnings == []


def test_parquet_lists_are_columns_and_episodes_follow_each_other(tmp_path):
    pyarrow, parquet = map(pytest.importorskip, ["pyarrow", "pyarrow.parquet"])
    columns = {
        "action": pyarrow.array([[1, 0.1], [2, 3], None], pyarrow.list_(pyarrow.float32())),
        "camera": [{"bytes": b"\xff", "gain": True}] * 3,
        "timestamp": [0, 0.5, 0],
        "episode_index": [0, 0, 1],
    }
    parquet.write_table(pyarrow.table(columns), path := tmp_path / "run.parquet")
    table = open_recording(tmp_path)
    assert table.columns == ("action[0]", "action[1]", "camera.gain", "episode_index")
    block, _ = whole(table, ["action[1]", "camera.gain"])
    assert block.times.tolist() == [0, 0.5, 5.5]
    assert (block.values[:2].tolist(), block.blank[2, 0]) == ([[0.1, 1], [3, 1]], True)
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(RecordingError, match="cannot be read as Parquet"):
        open_recording(path)

"""Bags as a crash or a bad disk leaves them."""

import random
import shutil
import sqlite3
import struct
from contextlib import closing, suppress

import pytest
from support.bags import PERIOD_NS, START_NS, speeds, write_wheel_bag

from smis_ros.errors import RecordingError
from smis_ros.recordings import open_recording

pytest.importorskip("rosbags")


def storage_file(tmp_path, kind, count, compression=None, padding=0):
    path = write_wheel_bag(tmp_path / "run", kind, range(count), compression, padding)
    return path if kind == "ros1" else next(path.glob("run.*"))


@pytest.mark.parametrize(
    ("kind", "compression", "padding"),
    [
        ("mcap", None, 1000),
        ("mcap", "STORAGE", 1000),
        ("mcap", "FILE", 1000),
        ("sqlite3", None, 1000),
        ("sqlite3", None, 9000),
        ("sqlite3", "FILE", 1000),
        ("ros1", None, 1000),
        ("ros1", "LZ4", 1000),
    ],
)
def test_cut_bag_gives_what_precedes_the_cut(tmp_path, kind, compression, padding):
    count = 3_000_000 // padding
    path = storage_file(tmp_path, kind, count, compression, padding)
    whole = path.read_bytes()
    for share in (0.2, 0.63, 0.999):
        path.write_bytes(whole[: int(share * len(whole))])
        with open_recording(tmp_path / "run") as bag:
            found = speeds(bag)
            # SQLite fills a page from its end, so a cut takes the older rows of the last one.
            assert found[:-3] == list(range(len(found) - 3))
            assert len(found) == bag.topics["/wheel"].count > (share - 0.06) * count
            assert "cut off" in " ".join(bag.warnings)


def test_ros1_chunk_left_open_is_read(tmp_path):
    path = storage_file(tmp_path, "ros1", 20)
    data = bytearray(path.read_bytes())
    index, size = data.index(b"index_pos=") + 10, data.index(b"size=") + 5
    chunk = data.index(b"compression=") - 16
    length = chunk + 4 + struct.unpack_from("<I", data, chunk)[0]
    end = length + 4 + struct.unpack_from("<I", data, length)[0]
    data[index : index + 8] = bytes(8)
    data[size : size + 4] = data[length : length + 4] = bytes(4)
    path.write_bytes(data[: end - 5])
    assert speeds(open_recording(path)) == list(range(19))


def test_messages_still_in_the_write_ahead_log_are_read(tmp_path):
    path = storage_file(tmp_path, "sqlite3", 5)
    with closing(sqlite3.connect(path)) as recorder:
        recorder.execute("PRAGMA journal_mode = WAL")
        recorder.execute("INSERT INTO messages SELECT NULL, 1, timestamp + 1, data FROM messages")
        recorder.commit()
        crashed = shutil.copytree(path.parent, tmp_path / "crashed")
    before = {file: file.read_bytes() for file in crashed.iterdir()}
    with open_recording(crashed) as bag:
        assert speeds(bag) == sorted([*range(5)] * 2)
        assert "never closed" in bag.warnings[0]
    assert {file: file.read_bytes() for file in crashed.iterdir()} == before


def test_damaged_chunk_loses_only_itself(tmp_path):
    path = storage_file(tmp_path, "mcap", 100, "STORAGE", 30_000)
    data = bytearray(path.read_bytes())
    second = data.index(b"\x28\xb5\x2f\xfd", 500_000)
    data[second : second + 4] = b"oops"
    path.write_bytes(data)
    bag = open_recording(path)
    # The chunk's record begins with the times of its first and last message.
    first, last = (
        (t - START_NS) // PERIOD_NS for t in struct.unpack_from("<QQ", data, second - 44)
    )
    assert 0 < first < last < 99
    assert speeds(bag) == [*range(first), *range(last + 1, 100)]
    assert "damaged at byte" in bag.warnings[0]


@pytest.mark.parametrize("kind", ["mcap", "sqlite3", "ros1"])
def test_any_damage_is_a_warning_or_a_recording_error(tmp_path, kind):
    path = storage_file(tmp_path, kind, 30)
    whole, rng, readable = path.read_bytes(), random.Random(0), 0
    places = [n for n, byte in enumerate(whole) if byte not in b"\0 "]
    for _ in range(150):
        data = bytearray(whole)
        for place in rng.sample(places, 4):
            data[place] = rng.randrange(256)
        path.write_bytes(data[: rng.choice([len(data), rng.choice(places)])])
        with suppress(RecordingError), open_recording(path) as bag:
            readable += bool(list(bag.messages()))
    assert readable > 30


@pytest.mark.parametrize("kind", ["mcap", "sqlite3", "ros1"])
@pytest.mark.parametrize("where", ["inside", "chunk header"])
def test_zeroed_sector_is_counted_and_gives_no_wrong_message(tmp_path, kind, where):
    path = storage_file(tmp_path, kind, 2500, None, 1000)
    data = bytearray(path.read_bytes())
    start = 4096 * 100
    if where == "chunk header":  # The second chunk starts just before its first message.
        per_chunk = {"mcap": 988, "ros1": 978, "sqlite3": 990}[kind]
        start = (data.index(struct.pack("<d", per_chunk)) - 20_000) // 4096 * 4096
    size = 4096 if where == "inside" else 4096 * 12
    data[start : start + size] = bytes(size)
    path.write_bytes(data)
    with open_recording(path) as bag:
        messages = [message for *_, message in bag.messages(["/wheel"])]
    found = [int(message.speed) for message in messages]
    assert found == sorted(set(found)) and (found[0], found[-1]) == (0, 2499)
    assert all(message.padding[-8:].any() for message in messages)
    (warning,) = bag.warnings
    assert f"{path.name} is damaged" in warning
    index_lost_too = where == "chunk header" and kind != "mcap"
    lost = f"{2500 - len(found)} of its 2500 messages are lost"
    assert (f"using the {len(found)} messages" if index_lost_too else lost) in warning
    assert kind == "ros1" or len(found) > 2440


def test_a_link_to_a_database_finds_its_write_ahead_log(tmp_path):
    path = storage_file(tmp_path, "sqlite3", 5)
    with closing(sqlite3.connect(path)) as recorder:
        recorder.execute("PRAGMA journal_mode = WAL")
        recorder.execute("INSERT INTO messages SELECT NULL, 1, timestamp + 1, data FROM messages")
        recorder.commit()
        crashed = shutil.copytree(path.parent, tmp_path / "crashed")
    (tmp_path / "latest.db3").symlink_to(crashed / path.name)
    with open_recording(tmp_path / "latest.db3") as bag:
        assert len(speeds(bag)) == 10
        assert "never closed" in bag.warnings[0]


@pytest.mark.parametrize("ending", [100, -100])
def test_deleted_rows_stay_deleted(tmp_path, ending):
    path = storage_file(tmp_path, "sqlite3", 300, None, 300)
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA secure_delete = OFF")
        database.execute("DELETE FROM messages WHERE id BETWEEN 51 AND 150")
        database.commit()
    whole = path.read_bytes()
    path.write_bytes((whole + b"x" * 100)[: len(whole) + ending])
    found = speeds(open_recording(path))
    assert found[:190] == [*range(50), *range(150, 290)]
    assert ending < 0 or len(found) == 200


def test_damaged_index_costs_no_message(tmp_path):
    path = storage_file(tmp_path, "sqlite3", 900)
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE INDEX IF NOT EXISTS timestamp_idx ON messages (timestamp)")
    data = bytearray(path.read_bytes())
    leaf = [start for start in range(4096, len(data), 4096) if data[start] == 0x0A][-2]
    data[leaf : leaf + 4096] = bytes(4096)
    path.write_bytes(data)
    bag = open_recording(path)
    assert speeds(bag) == list(range(900))
    assert "damaged index" in bag.warnings[0]

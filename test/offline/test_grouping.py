"""Which files make one recording."""

import pytest
from support.bags import speeds, write_wheel_bag
from support.streams import cart

from smis_ros import load_gains
from smis_ros.cli.main import main
from smis_ros.offline.grouping import split_recordings
from smis_ros.offline.replay import Replay
from smis_ros.recordings import open_recording
from smis_ros.signals import build_config


def split(paths, **signals):
    config = build_config(cart(), {"signals": signals}) if signals else None
    return [" ".join(path.stem for path in group) for group in split_recordings(paths, config)]


def tables(folder, **headings):
    for name, heading in headings.items():
        (folder / f"{name}.csv").write_text(f"time,{heading}\n0{',1' * len(heading.split(','))}\n")
    return [folder / f"{name}.csv" for name in headings]


@pytest.mark.parametrize("order", ["imu1 imu2 odo1 odo2", "imu1 odo1 imu2 odo2"])
@pytest.mark.parametrize("signals", [{}, {"a": {"column": "imu"}, "b": {"column": "odo"}}])
def test_files_of_different_sensors_are_paired(tmp_path, order, signals):
    paths = tables(tmp_path, **{name: name[:3] for name in order.split()})
    assert split(paths, **signals) == ["imu1 odo1", "imu2 odo2"]


@pytest.mark.parametrize("heading", ["data", "a"])
def test_equal_headings_picked_by_file_make_one_recording(tmp_path, heading):
    paths = tables(tmp_path, one=heading, two=heading, unused=heading, three=heading)
    files = {"a": "one", "b": "two", "u": "three"}
    signals = {name: {"column": f"{file}/{heading}"} for name, file in files.items()}
    assert split(paths, **signals) == ["one two unused three"]


def test_runs_stay_apart_whatever_else_they_hold(tmp_path):
    paths = tables(tmp_path, monday="a,b,u,rain", tuesday="a,u,wind")
    assert split(paths, a={"scale": 1}) == ["monday", "tuesday"]


def test_bags_belong_together_side_by_side_or_end_to_end(tmp_path):
    paths = [
        write_wheel_bag(tmp_path / name, "mcap", indices, topic=topic)
        for name, indices, topic in [
            ("sensors", [0, 9], "/wheel"),
            ("again", [0, 9], "/wheel"),
            ("commands", [1, 8], "/commands"),
            ("split", [10, 19], "/wheel"),
            ("later", [900, 909], "/wheel"),
        ]
    ]
    for signals in ({}, {"a": {"topic": "wheel", "field": "speed"}}):
        assert split(paths, **signals) == ["sensors commands split", "again", "later"]


@pytest.mark.parametrize("signals", [{}, {"a": {"column": "imu"}, "b": {"column": "odo"}}])
@pytest.mark.parametrize("given", [[""], ["*.csv"], ["imu*", "odo*"]])
def test_folders_and_patterns_follow_the_same_rule(tmp_path, given, signals):
    tables(tmp_path, imu1="imu", odo1="odo", imu2="imu", odo2="odo")
    assert split([tmp_path / path for path in given], **signals) == ["imu1 odo1", "imu2 odo2"]


def test_a_folder_with_one_run_stays_whole(tmp_path):
    tables(tmp_path, imu="wz", left="speed", right="speed")
    assert split_recordings([tmp_path]) == [[tmp_path]]


def test_dated_tables_go_by_their_times_where_no_signals_are_known(tmp_path):
    starts = {"roll1": 0.1, "pitch1": 0.2, "roll2": 50.1, "pitch2": 50.2, "copy": 0.1}
    for name, start in starts.items():
        (tmp_path / f"{name}.csv").write_text(f"time,x\n{1.7e9 + start},0\n{1.7e9 + start + 9},0\n")
    paths = [tmp_path / f"{name}.csv" for name in starts]
    assert split(paths) == ["roll1 pitch1", "roll2 pitch2", "copy"]


def test_all_that_is_in_a_bags_folder_is_that_bag_once(tmp_path):
    paths = sorted(write_wheel_bag(tmp_path / "bag", "mcap", range(3)).iterdir())
    (recording,) = split_recordings(paths)
    for given in (recording, paths, tmp_path / "bag" / "*"):
        assert speeds(open_recording(given)) == [0, 1, 2]


def test_replay_says_when_it_is_given_two_recordings(tmp_path, config):
    pytest.importorskip("rosbags")
    for name in "ab":
        words = "simulate", config / "drive" / "model.yaml", "--steps", 5, "-o", tmp_path / name
        assert main([*map(str, words)]) == 0
    for given, count in (tmp_path / "[ab]", 1), (tmp_path / "a", 0):
        replay = Replay(load_gains(config / "drive" / "gains.yaml"), given)
        assert list(replay)
        assert sum("separate recordings" in text for text in replay.warnings) == count

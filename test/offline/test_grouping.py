"""Which files make one recording."""

import pytest
from support.bags import write_wheel_bag
from support.streams import cart

from smis_ros.offline.grouping import split_recordings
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

"""``smis replay``, as a user runs it."""

import json

import pytest
from support.drives import rows, run, save

from smis_ros.cli.main import main


@pytest.fixture
def replay(config, capsys):
    def replay(*words):
        code = main(["replay", str(config / "drive" / "gains.yaml"), *map(str, words)])
        return code, *capsys.readouterr()

    return replay


@pytest.fixture
def healthy(tmp_path):
    return save(tmp_path / "run.csv", rows(run(100)))


def test_the_timeline_and_the_steps_file(replay, healthy, tmp_path):
    code, out, _ = replay(healthy, "--inject", "gyro:bias=0.5@1", "-o", tmp_path / "steps.jsonl")
    assert code == 0
    assert out.splitlines()[1].split()[:4] == ["1.00", "s", "fault", "gyro"]
    lines = (tmp_path / "steps.jsonl").read_text().splitlines()
    steps = [json.loads(line, parse_constant=pytest.fail) for line in lines]
    assert [(step["step"], step["time"]) for step in steps] == [(k, k / 50) for k in range(100)]
    assert steps[0]["modes"]["gyro"]["input"] is steps[0]["modes"]["gyro"]["input_radius"] is None
    (gyro,) = steps[-1]["modes"].values()
    assert abs(gyro["input"][0] - 0.5) <= gyro["input_radius"] < 0.5
    assert steps[-1]["evidence"]["healthy"]["step"] == 50


def test_the_timeline_stays_short_and_shows_stream_problems(replay, tmp_path):
    table = rows(run(120))
    for row in table[2::2]:
        row[3:] = ["nan"] * 4
    _, out, _ = replay(save(tmp_path / "holes.csv", table))
    assert len(out.splitlines()) < 30
    assert "100 more changes" in out and "gyro is invalid" in out and "60 ok, 60 stale" in out


def test_sensors_that_stop_early_end_in_stale(replay, healthy):
    outputs = ("left_encoder", "right_encoder", "gyro", "lidar_speed")
    _, out, _ = replay(healthy, *(f"--inject={name}:dropout@1" for name in outputs))
    assert "At the end: stale" in out


def test_blindness_leads_the_timeline_and_is_in_the_steps_file(replay, healthy, tmp_path):
    _, out, _ = replay(healthy, "--inject=gyro:dropout@0.5", "-o", tmp_path / "steps.jsonl")
    lines = out.splitlines()
    assert lines[0].startswith("warning: ") and "gyro" in lines[0]
    assert "warning: blind to gyro for 1.50 s (75% of the time, from 0.50 s), because of" in out
    assert lines[-1].startswith("At the end: ok, but blind to gyro;")
    steps = [json.loads(line) for line in (tmp_path / "steps.jsonl").read_text().splitlines()]
    assert list(steps[0])[:6] == ["step", "time", "status", "likely", "unwatched", "sees"]
    assert (steps[24]["unwatched"], steps[-1]["unwatched"]) == ([], ["gyro"])
    assert steps[24]["sees"]["gyro"] < 0.25 and steps[-1]["sees"]["gyro"] is None


def test_a_parameter_can_be_set_on_the_command_line(replay, healthy):
    assert "modes left: gyro" in replay(healthy, "-p", "signals.gyro.offset:=0.5")[1]


def test_an_input_is_never_overwritten(replay, healthy):
    before = healthy.read_bytes()
    for recording in (healthy, healthy.with_name("r*.csv")):
        code, _, error = replay(recording, "-o", healthy)
        assert code == 2 and "overwrite" in error
    assert healthy.read_bytes() == before


def test_a_bag_with_nothing_usable_is_refused_and_leaves_no_file(replay, config, tmp_path):
    pytest.importorskip("rosbags")
    bag, steps = tmp_path / "bag", tmp_path / "steps.jsonl"
    main(["simulate", str(config / "drive" / "model.yaml"), "--steps", "40", "-o", str(bag)])
    for key, named in (
        ("topic:=imu", "/measurements"),
        ("field:=speed", "'speed'"),
        ("joint:=j", "'j'"),
    ):
        outputs = ("left_encoder", "right_encoder", "gyro", "lidar_speed")
        code, _, error = replay(bag, "-o", steps, *(f"-psignals.{name}.{key}" for name in outputs))
        assert code == 2 and named in error
    assert not steps.exists()


@pytest.mark.parametrize(("steps", "bag"), [("out.mcap", "out.mcap"), ("out/steps.jsonl", "out")])
def test_one_output_never_replaces_the_other(replay, healthy, tmp_path, steps, bag):
    code, _, error = replay(healthy, "-o", tmp_path / steps, "--bag", tmp_path / bag)
    assert code == 2 and "overlap" in error
    assert list(tmp_path.iterdir()) == [healthy]


def test_a_single_row_is_one_step(replay, tmp_path):
    assert "1 step in 0.00 s: 1 ok" in replay(save(tmp_path / "row.csv", rows(run(1))))[1]

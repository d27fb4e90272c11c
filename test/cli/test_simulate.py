import csv

import pytest

from smis_ros.cli.main import main
from smis_ros.recordings import open_recording

SCHEDULE = ("--duration", "0.2", "--mode", "gyro@0.1")


@pytest.fixture
def simulate(config, tmp_path):
    def run(name, *flags):
        model = config / "drive" / "model.yaml"
        return main(["simulate", str(model), "-o", str(tmp_path / name), *flags])

    return run


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_the_seed_decides_the_file(simulate, tmp_path):
    assert simulate("a.csv") == simulate("b.csv") == simulate("c.csv", "--seed", "1") == 0
    a, b, c = (rows(tmp_path / f"{name}.csv") for name in "abc")
    assert a == b != c
    assert len(a) == 1000


def test_a_table_holds_the_truth(simulate, tmp_path):
    simulate("a.csv", *SCHEDULE, "--noise", "none")
    before, after = rows(tmp_path / "a.csv")[4:6]
    assert (before["true_mode"], before["true_d_gyro"]) == ("healthy", "")
    assert (after["time"], after["true_mode"], after["true_d_gyro"]) == ("0.1", "gyro", "0.4")
    turn = (float(after["true_right"]) - float(after["true_left"])) / 0.4
    assert float(after["gyro"]) == pytest.approx(turn + 0.4)


@pytest.mark.parametrize("name", ["bag", "lone.db3"])
def test_a_bag_holds_the_same_samples_as_a_table(simulate, tmp_path, name):
    pytest.importorskip("rosbags")
    assert simulate("a.csv", *SCHEDULE) == simulate(name, *SCHEDULE) == 0
    with open_recording(tmp_path / name) as bag:
        gyro = [m.position[m.name.index("gyro")] for _, _, m in bag.messages(["/measurements"])]
        assert [m.data for _, _, m in bag.messages(["/truth/mode"])] == ["healthy", "gyro"]
    assert gyro == [float(row["gyro"]) for row in rows(tmp_path / "a.csv")]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--mode giro", "did you mean 'gyro'"),
        ("--mode gyro@soon", "NAME@SECONDS"),
        ("--mode gyro@99", "longer --duration"),
        ("--hold left=1", "did you mean 'left_cmd'"),
        ("--steps 0", "1 to"),
        ("--duration nan", "1 to"),
        ("--seed -1", "zero or more"),
        ("--size inf", "finite"),
    ],
)
def test_unusable_flags_write_nothing(simulate, tmp_path, capsys, flags, message):
    assert simulate("a.csv", *flags.split()) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("distribution", "suffix"), [("humble", ".db3"), ("jazzy", ".mcap")])
def test_a_bag_folder_plays_in_the_sourced_ros(config, tmp_path, monkeypatch, distribution, suffix):
    monkeypatch.setenv("ROS_DISTRO", distribution)
    model = str(config / "drive" / "model.yaml")
    assert main(["simulate", model, "--steps", "5", "-o", str(tmp_path / "bag")]) == 0
    assert {path.suffix for path in (tmp_path / "bag").iterdir()} == {".yaml", suffix}

"""``smis calibrate`` as a user runs it."""

import numpy as np
import pytest
from support.trolley import FITTED, MODEL, drive, save, write

from smis_ros.cli.main import main
from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay

COMMAND = ["calibrate", "model.yaml", "run.csv", "-o", "new.yaml"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "model.yaml", FITTED)
    save(tmp_path / "run.csv", drive(0))


def test_the_new_model_is_quiet_holds_the_truth_and_sees_a_fault(tmp_path, capsys):
    pytest.importorskip("cvxpy")
    write(tmp_path / "model.yaml", MODEL)
    save("run.csv", drive(0, 1000, gain=0.9, delay=0.2))
    assert main([*COMMAND, "--gains", "gains.yaml"]) == 0
    said = capsys.readouterr().out
    assert "only for motion like the recorded one" in said and "add 25% or more" in said
    assert "the end of run.csv (250 steps): no alarm" in said
    assert (tmp_path / "model.yaml").read_text() == MODEL

    rows = drive(1, gain=0.9, delay=0.2)
    rows[500:, 3] += 0.05
    steps = list(Replay(load_gains("gains.yaml"), save("other.csv", rows)))
    assert {step.status for step in steps[:500]} == {"ok"}
    assert steps[-1].estimate.compatible == ("radar",)
    sets = [step.estimate.modes["healthy"] for step in steps[:500]]
    assert all(
        abs(s.state[0] - x) <= s.state_radius for s, x in zip(sets, rows[:, 4], strict=False)
    )


def test_an_alarm_on_held_out_data_fails_with_advice_that_works(capsys):
    pytest.importorskip("cvxpy")
    rows = drive(1, 300)
    rows[:, 3] += 0.1 * np.sin(rows[:, 0] * 20)
    save("rough.csv", rows)
    command = [*COMMAND, "--check", "rough.csv"]
    assert main(command) == 1
    said = capsys.readouterr().out
    assert "ALARM" in said
    assert main([*command, *said.rstrip(".\n").split()[-2:]]) == 0


def test_without_held_out_data_it_says_so(capsys):
    assert main([*COMMAND, "--hold-out", "0"]) == 0
    assert "unchecked" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("run.csv -o model.yaml", "would overwrite"),
        ("*.csv -o run.csv", "would overwrite"),
        ("run.csv -o new.yaml --gains model.yaml", "would overwrite"),
        ("run.csv -o new.yaml --gains new.yaml", "two different files"),
        ("run.csv -o new.yaml --check run.csv", "also calibrated on"),
        ("run.csv -o new.yaml --hold-out 1", "below 1"),
        ("missing.csv -o new.yaml", "missing.csv"),
    ],
)
def test_unusable_input_is_refused_and_nothing_is_written(tmp_path, capsys, words, cause):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main(["calibrate", "model.yaml", *words.split()]) == 2
    assert cause in capsys.readouterr().err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before

"""The files in `released` were written by, or for, commit fe7cbfe. Never write them again.

In run.csv the motor pushes 4 N too hard from step 60 on, and the scenario biases the tachometer
from step 20 to 40. That release passes these tests too.
"""

import json
from pathlib import Path

import pytest

from smis_ros import load_gains, load_model, save_gains
from smis_ros.checks import run_checks
from smis_ros.cli.main import main

FILES = Path(__file__).parent / "released"
MODEL, GAINS, RUN = FILES / "model.yaml", FILES / "gains.yaml", FILES / "run.csv"


def smis(*words):
    assert main([*map(str, words)]) == 0


def verdicts(tmp_path, gains=GAINS, recording=RUN):
    given = "--params", FILES / "params.yaml", "--scenario", FILES / "scenario.yaml"
    smis("replay", gains, recording, *given, "-o", tmp_path / "steps.jsonl")
    steps = map(json.loads, (tmp_path / "steps.jsonl").read_text().splitlines())
    return [" ".join(s["modes"]) if s["status"] == "fault" else s["status"] for s in steps]


def assert_right(found):
    assert found[:20] + found[58:61] == ["ok"] * 23
    assert "ok" not in found[20:40] + found[61:]
    assert found[23:40] == ["tachometer"] * 17
    assert found[63:] == ["motor"] * 17


def test_gains_parameters_and_scenario(tmp_path):
    assert_right(verdicts(tmp_path))


def test_gains_saved_again_give_the_same_verdicts(tmp_path):
    save_gains(load_gains(GAINS), tmp_path / "gains.yaml")
    assert verdicts(tmp_path, tmp_path / "gains.yaml") == verdicts(tmp_path)


def test_the_parameters_find_their_topics_in_a_bag(tmp_path):
    pytest.importorskip("rosbags")
    run = "--duration", 4, "--mode", "motor@3", "--size", 4, "--seed", 1
    smis("simulate", MODEL, *run, "-o", tmp_path / "run.mcap")
    assert_right(verdicts(tmp_path, recording=tmp_path / "run.mcap"))


def test_the_model_loads_whole():
    model = load_model(MODEL)
    assert [mode.name for mode in model.modes] == ["healthy", "motor", "tachometer"]
    assert (model.period, model.window, model.switching) == (0.05, 6, True)


def test_the_model_is_designed_again(tmp_path):
    pytest.importorskip("cvxpy")
    smis("design", MODEL, "-o", tmp_path / "gains.yaml", "--jobs", 1)
    assert_right(verdicts(tmp_path, tmp_path / "gains.yaml"))


def test_the_checks_pass():
    results = run_checks(FILES / "checks.yaml", jobs=1)
    assert [result.status for result in results] == ["passed"] * 4, results.text()

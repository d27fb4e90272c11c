"""Each folder's files were written by, or for, the release of that name. Never write them again.

In each run.csv the motor pushes too hard from step 60 on, and a sensor gets a bias from step 20 to
40. Each release passes the tests of its own files too.
"""

import json
from pathlib import Path
from typing import NamedTuple

import pytest

from smis_ros import load_gains, load_model, save_gains
from smis_ros.checks import run_checks
from smis_ros.cli.main import main


class Release(NamedTuple):
    folder: Path
    sensor: str
    push: float
    bias: tuple


HERE = Path(__file__).parent
RELEASES = [
    Release(HERE / "fe7cbfe", "tachometer", 4, ("--scenario", HERE / "fe7cbfe" / "scenario.yaml")),
    Release(HERE / "566a6c3", "gyro", 3, ("--inject", "gyro:bias=0.5@1..2")),
]
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.folder.name)


def smis(*words):
    assert main([*map(str, words)]) == 0


def verdicts(release, tmp_path, gains="gains.yaml", recording="run.csv"):
    folder, steps = release.folder, tmp_path / "steps.jsonl"
    given = "--params", folder / "params.yaml", *release.bias
    smis("replay", folder / gains, folder / recording, *given, "-o", steps)
    found = map(json.loads, steps.read_text().splitlines())
    return [" ".join(s["modes"]) if s["status"] == "fault" else s["status"] for s in found]


def assert_right(release, found):
    assert found[1:20] + found[58:61] == ["ok"] * 22
    assert "ok" not in found[20:40] + found[61:]
    assert found[23:40] == [release.sensor] * 17
    assert found[63:] == ["motor"] * 17


def test_gains_parameters_and_scenario(release, tmp_path):
    assert_right(release, verdicts(release, tmp_path))


def test_gains_saved_again_give_the_same_verdicts(release, tmp_path):
    save_gains(load_gains(release.folder / "gains.yaml"), tmp_path / "gains.yaml")
    assert verdicts(release, tmp_path, tmp_path / "gains.yaml") == verdicts(release, tmp_path)


def test_the_parameters_find_their_topics_in_a_bag(release, tmp_path):
    pytest.importorskip("rosbags")
    run = "--duration", 4, "--mode", "motor@3", "--size", release.push, "--seed", 1
    smis("simulate", release.folder / "model.yaml", *run, "-o", tmp_path / "run.mcap")
    assert_right(release, verdicts(release, tmp_path, recording=tmp_path / "run.mcap"))


def test_the_model_loads_whole(release):
    model = load_model(release.folder / "model.yaml")
    assert [mode.name for mode in model.modes] == ["healthy", "motor", release.sensor]
    assert (model.period, model.window, model.switching) == (0.05, 6, True)


def test_the_model_is_designed_again(release, tmp_path):
    pytest.importorskip("cvxpy")
    smis("design", release.folder / "model.yaml", "-o", tmp_path / "gains.yaml", "--jobs", 1)
    assert_right(release, verdicts(release, tmp_path, tmp_path / "gains.yaml"))


def test_the_checks_pass(release):
    results = run_checks(release.folder / "checks.yaml", jobs=1)
    assert {result.status for result in results} == {"passed"}, results.text()

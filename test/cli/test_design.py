"""`smis design` and `smis analyze`, as a user runs them."""

import json
import subprocess
import sys

import pytest
from support.cart import CART

from smis_ros import load_gains
from smis_ros.cli.main import main
from smis_ros.files.values import dump_yaml

MODES = {"healthy": {"nominal": True}, "lost": {"sensors": ["y"]}}


def model_file(tmp_path, **changes):
    pytest.importorskip("cvxpy")
    (path := tmp_path / "model.yaml").write_text(dump_yaml(CART | {"window": 3} | changes))
    return str(path)


def test_design_in_parallel_prints_progress_figures_and_causes(tmp_path):
    model, gains = model_file(tmp_path, modes=MODES), tmp_path / "gains.yaml"
    command = [sys.executable, "-m", "smis_ros", "design", model, "-o", gains, "--jobs", "2"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "[2/2]" in done.stderr
    assert f"{load_gains(gains).modes[0].threshold:.3g}" in done.stdout
    assert "Published as unbounded: x." in done.stdout


def test_a_failed_design_keeps_the_old_gains(tmp_path, capsys):
    model = model_file(tmp_path, modes=MODES, next={"x": "x + log(-1 - v^2)", "v": "v"})
    (gains := tmp_path / "gains.yaml").write_text("old")
    assert main(["design", model, "-o", str(gains), "--force"]) == 2
    assert model in capsys.readouterr().err
    assert gains.read_text() == "old"
    assert main(["design", model, "-o", model]) == 2


def test_analyze_takes_a_model(tmp_path, capsys):
    assert main(["analyze", model_file(tmp_path, modes=MODES), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["modes"]["lost"]["undetectable_states"] == ["x"]
    assert result["faults"]["lost"]["inputs"]["y"]["lasting"] is None


def test_analyze_takes_gains(config, capsys):
    assert main(["analyze", str(config / "drive" / "gains.yaml")]) == 0
    text = capsys.readouterr().out
    assert all(words in text for words in ("rank condition", "certain size", "not a guarantee"))

"""Replay the cases in offline/reported, which were rebuilt from public bug reports."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pytest

from smis_ros import load_model, save_gains
from smis_ros.cli.main import main

CASES = Path(__file__).resolve().parents[1] / "offline" / "reported"


class Run(NamedTuple):
    """The lines of the step file, with times from the first, and the warnings that were printed."""

    steps: list
    warnings: list

    def verdicts(self, start=0.0, end=1e9):
        """What was said from `start` to before `end`: a status, or at a fault the modes."""
        within = (step for step in self.steps if start - 1e-3 <= step["time"] < end - 1e-3)
        return {" ".join(s["modes"]) if s["status"] == "fault" else s["status"] for s in within}


def replay(tmp_path, capsys, name, model="drive", recording="run.mcap"):
    """`model` is a name or a gains file; `recording` a pattern in the case's folder, or a path."""
    pytest.importorskip("rosbags")
    gains, steps = model, tmp_path / "steps.jsonl"
    if isinstance(model, str):
        save_gains(_gains(model), gains := tmp_path / "gains.yaml")
    words = gains, CASES / name / recording, "--params", CASES / name / "params.yaml", "-o", steps
    assert main(["replay", *map(str, words)]) == 0
    printed = "\n".join(capsys.readouterr()).splitlines()
    warnings = [line for line in printed if line.startswith("warning")]
    lines = [json.loads(line) for line in steps.read_text().splitlines()]
    return Run([line | {"time": line["time"] - lines[0]["time"]} for line in lines], warnings)


@cache
def _gains(model):
    pytest.importorskip("cvxpy")
    from smis_ros.design import design

    return design(load_model(CASES / "models" / f"{model}.yaml"))

"""No command replaces a stranger's file, and a failed write leaves one message and no litter."""

import os
import resource
import signal
import subprocess
import sys
import time

import pytest

from smis_ros.cli.main import main

#: The words before the output's path, its name, and the library that it needs.
COMMANDS = {
    "design": ("design cart.yaml -o", "out.yaml", "cvxpy"),
    "table": ("simulate {drive}/model.yaml --steps 20 -o", "out.csv", "numpy"),
    "mcap": ("simulate {drive}/model.yaml --steps 20 -o", "out.mcap", "rosbags"),
    "sqlite": ("simulate {drive}/model.yaml --steps 20 -o", "out.db3", "rosbags"),
    "steps": ("replay {drive}/gains.yaml run.csv -o", "out.jsonl", "numpy"),
    "topics": ("replay {drive}/gains.yaml run.csv --bag", "out.mcap", "rosbags"),
    "report": ("report {drive}/gains.yaml run.csv -o", "out.html", "plotly"),
    "junit": ("check checks.yaml -j 1 --junit", "out.xml", "numpy"),
    "model": ("calibrate cart.yaml cart.csv -o", "out.yaml", "cvxpy"),
    "gains": ("calibrate cart.yaml cart.csv -o new.yaml --gains", "out.yaml", "cvxpy"),
}
CART = """
period: 0.1
window: 3
states: [x]
inputs: [u]
outputs: [y]
next: {x: 0.5 * x + u}
measure: {y: x}
noise: {process: 0.01, measurement: 0.01}
modes: {healthy: {nominal: true}}
"""


@pytest.fixture
def smis(tmp_path, monkeypatch, config):
    monkeypatch.chdir(tmp_path)
    drive = config / "drive"

    def run(line):
        return main([word.format(drive=drive) for word in line.split()])

    (tmp_path / "cart.yaml").write_text(CART)
    (tmp_path / "checks.yaml").write_text(
        f"gains: {drive}/gains.yaml\nchecks: [{{recording: run.csv, expect: no_alarm}}]"
    )
    assert run("simulate {drive}/model.yaml --steps 60 -o run.csv") == 0
    assert run("simulate cart.yaml --steps 400 -o cart.csv") == 0
    return run


@pytest.mark.parametrize(("words", "name", "library"), COMMANDS.values(), ids=COMMANDS)
def test_only_a_commands_own_output_is_replaced(smis, tmp_path, capsys, words, name, library):
    pytest.importorskip(library)
    (output := tmp_path / name).write_text("time,gyro\n0,precious\n")
    assert smis(f"{words} {name}") == 2
    assert f"{name} exists and is not" in capsys.readouterr().err
    assert "precious" in output.read_text()
    assert smis(f"{words} {name} --force") == 0
    assert b"precious" not in output.read_bytes()
    assert smis(f"{words} {name}") == 0


def test_a_split_recording_taken_for_the_bag_option_survives(smis, tmp_path):
    pytest.importorskip("rosbags")
    for part in (0, 1):
        smis(f"simulate {{drive}}/model.yaml --steps 20 -o run_{part}.mcap")
    before = (tmp_path / "run_0.mcap").read_bytes()
    assert smis("replay {drive}/gains.yaml --bag run_0.mcap run_1.mcap") == 2
    assert (tmp_path / "run_0.mcap").read_bytes() == before


def _simulating(config, output, steps, **options):
    words = "simulate", config / "drive/model.yaml", "--steps", steps, "-o", output
    command = [sys.executable, "-m", "smis_ros", *map(str, words)]
    return subprocess.Popen(
        command, cwd=config.parent, stderr=subprocess.PIPE, text=True, **options
    )


@pytest.mark.parametrize("name", ["full.csv", "full.mcap", "full.db3"])
def test_a_full_disk_names_the_file(config, tmp_path, name):
    pytest.importorskip("rosbags")

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1024, 1024))

    quiet = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    process = _simulating(config, tmp_path / name, 200, preexec_fn=limit, env=quiet)
    (message,) = process.communicate()[1].splitlines()
    assert process.returncode == 2
    assert message.startswith(f"smis: error: {tmp_path / name} cannot be written: ")
    assert list(tmp_path.iterdir()) == []


def test_a_command_that_is_ended_leaves_no_draft(config, tmp_path):
    process = _simulating(config, tmp_path / "big.csv", 10**7)
    while process.poll() is None and not list(tmp_path.glob(".smis-*/big.csv")):
        time.sleep(0.02)
    process.terminate()
    assert process.communicate()[1] == ""
    assert process.returncode == 128 + signal.SIGTERM
    assert list(tmp_path.iterdir()) == []


def test_an_escape_code_in_a_heading_does_not_reach_the_terminal(smis, tmp_path, capsys):
    (tmp_path / "odd.csv").write_text("time,a\x1b[31m\n0,1\n0.02,1\n")
    for line in ("calibrate cart.yaml odd.csv -o new.yaml", "inspect odd.csv"):
        smis(line)
        printed = "".join(capsys.readouterr())
        assert "\x1b" not in printed
        assert "a\\x1b[31m" in printed

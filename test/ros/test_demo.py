import subprocess
import sys

import pytest

from smis_ros.cli.main import main


@pytest.mark.parametrize(
    ("arguments", "conclusion"),
    [
        ("five_modes --mode q4 --duration 2", ": q4. The true mode is q4."),
        ("--duration 5", "The true mode is gyro.\nOf those, the node's guess is gyro."),
    ],
)
def test_the_demo_drops_the_false_modes_and_ends_by_itself(context, arguments, conclusion):
    words = [sys.executable, "-m", "smis_ros", "demo", *arguments.split()]
    result = subprocess.run(words, capture_output=True, text=True, timeout=180)
    assert (result.returncode, result.stderr) == (0, "")
    assert "ruled out" in result.stdout
    assert conclusion in result.stdout


@pytest.mark.parametrize(
    ("arguments", "valid"), [(["rover"], "five_modes"), (["drive", "--mode", "imu"], "gyro")]
)
def test_an_unknown_name_lists_the_valid_ones(context, capsys, arguments, valid):
    assert main(["demo", *arguments]) == 2
    assert valid in capsys.readouterr().err

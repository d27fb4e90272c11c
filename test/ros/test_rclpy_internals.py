"""A new rclpy can break us in one file only."""

import re
from pathlib import Path

import smis_ros

# A private attribute of another object than self, a handle, or the compiled module.
PRIVATE = re.compile(r"(?<!\bself)\._(?!_|replace\b)\w+|\.handle\b|rclpy\.impl|_rclpy\b")


def test_private_calls_are_in_one_file():
    files = (Path(smis_ros.__file__).parent / "ros").glob("*.py")
    users = {path.name for path in files if PRIVATE.search(path.read_text(encoding="utf-8"))}
    assert users == {"rclpy_internals.py"}

"""Which existing files a command may replace: those of its own making, or any with ``--force``."""

from __future__ import annotations

import argparse
import os
import re
from typing import NamedTuple

from smis_ros.errors import ConfigError

_ENDS = 2**20  # bytes read at each end of a file; a bag keeps its metadata at one or the other


class Output(NamedTuple):
    """A kind of file that a command writes, and a pattern that only such a file holds."""

    description: str
    signature: bytes


GAINS = Output("a gains file", rb"(?m)^kind: smis_ros gains\r?$")
CALIBRATED_MODEL = Output("a model that smis calibrate wrote", rb"\A# Calibrated on ")
STEPS = Output("a step file", rb'\A\{"step": \d+, "time": ')
REPORT = Output("a report", rb'<meta name="generator" content="smis report">')
JUNIT = Output("a JUnit file", rb"\A<\?xml [^>]*>\s*<testsuites ")
REPLAY_BAG = Output("a bag that smis replay wrote", rb"written_by: smis replay")
SIMULATION = Output(
    "a recording that smis simulate wrote",
    rb"\Atime,[^\n]*,true_mode(,true_[^,\n]*)*\n|written_by: smis simulate",
)


def add_force_argument(parser: argparse.ArgumentParser) -> None:
    """Declare ``--force``."""
    parser.add_argument(
        "--force", action="store_true", help="replace a file that is not this command's own output"
    )


def require_replaceable(path: str | None, output: Output, force: bool) -> None:
    """Refuse a path that holds a file of another kind. An empty file has nothing to lose."""
    if force or not path or not os.path.isfile(path) or path in ("/dev/stdout", "/dev/stderr"):
        return
    with open(path, "rb") as file:
        ends = file.read(_ENDS)
        file.seek(max(file.tell(), os.path.getsize(path) - _ENDS))
        ends += file.read()
    if ends and not re.search(output.signature, ends):
        raise ConfigError(
            f"{path} exists and is not {output.description}; "
            "choose another output, or add --force to overwrite it"
        )

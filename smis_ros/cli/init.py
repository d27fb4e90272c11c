"""``smis init``: make a robot's model, parameters, gains and checks from healthy recordings."""

from __future__ import annotations

import argparse
import math
import re
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from smis_ros.errors import ConfigError

if TYPE_CHECKING:
    from smis_ros.init import Wishes


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add(
        "recording",
        metavar="RECORDING",
        nargs="+",
        help="healthy bags or CSV files; BAG@5..30 takes those seconds",
    )
    add("-o", "--output", metavar="FOLDER", required=True, help="where to write the four files")
    add(
        "--kind",
        help="differential, skid, car, mecanum, multirotor or linear (default: from the data)",
    )
    add("--urdf", metavar="FILE", help="model the arm that this file describes")
    add(
        "--signal",
        metavar="NAME=FIELD",
        action="append",
        default=[],
        help="the field of a signal, as in gyro=/imu/angular_velocity.z; -FIELD negates it, "
        "and none leaves it out",
    )
    add(
        "--set",
        metavar="NAME=NUMBER",
        action="append",
        default=[],
        help="a value in place of the one found, as in radius=0.033",
    )
    add("--period", type=float, metavar="SECONDS", help="of the model (from the sensors' rates)")
    for name in ("inputs", "outputs"):
        help_text = f"the {name} of --kind linear, each FIELD or NAME=FIELD"
        add(f"--{name}", metavar="FIELD", nargs="+", action="extend", default=[], help=help_text)
    add("--risk", type=float, metavar="CHANCE", help="that an hour passes a bound (0.05)")
    add("--keep-all", action="store_true", help="set no wild sample or event aside")
    add("--force", action="store_true", help="replace those four files if they exist")


def run(arguments: argparse.Namespace) -> int:
    """Write the folder. The exit code is 1 if the new monitor fails its audit."""
    from smis_ros.calibration.runs import excerpts_from
    from smis_ros.cli.design import design_file
    from smis_ros.files.printable import printable
    from smis_ros.init import Survey, propose
    from smis_ros.init.account import account
    from smis_ros.init.folder import require_free, write_robot
    from smis_ros.offline.excerpts import split_ranges

    folder, wishes, start = Path(arguments.output), _wishes(arguments), time.monotonic()
    require_free(
        folder,
        [
            *(split_ranges(word)[0] for word in arguments.recording),
            arguments.urdf or "",
        ],
        arguments.force,
    )

    def progress(stage: str) -> None:
        print(f"[{time.monotonic() - start:3.0f} s] {stage} ...", file=sys.stderr, flush=True)

    progress("finding the signals, their signs and the geometry")
    survey = Survey(excerpts_from(arguments.recording))
    proposal = propose(survey, wishes)
    for warning in survey.warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    options: dict[str, Any] = {} if arguments.risk is None else {"risk": arguments.risk}
    options |= {"keep_all": True} if arguments.keep_all else {}
    robot = write_robot(proposal, survey.recordings, folder, design_file, options, progress)
    print(account(robot))
    return int(not robot.examination.passed)


def _wishes(arguments: argparse.Namespace) -> Wishes:
    from smis_ros.init import Wishes

    if arguments.period is not None and not 1e-4 <= arguments.period <= 1e4:
        raise ConfigError(f"--period is from 0.0001 to 10000 s, not {arguments.period:g}")
    name = re.sub(r"\W+", "_", Path(arguments.output).resolve().name, flags=re.ASCII).strip("_")
    return Wishes(
        name=name[:60] or "robot",
        kind=arguments.kind,
        signals=_pairs("--signal", arguments.signal),
        values={key: _number(key, text) for key, text in _pairs("--set", arguments.set).items()},
        period=arguments.period,
        inputs=arguments.inputs,
        outputs=arguments.outputs,
        urdf=arguments.urdf,
    )


def _pairs(option: str, texts: list[str]) -> dict[str, str]:
    pairs = [text.partition("=") for text in texts]
    for name, equals, value in pairs:
        if not (name and value):
            raise ConfigError(f"{option} takes NAME=VALUE, not {name + equals + value!r}")
    return {name: value for name, _, value in pairs}


def _number(name: str, text: str) -> float:
    try:
        if 0 <= (value := float(text)) < math.inf:
            return value
    except ValueError:
        pass
    raise ConfigError(f"--set {name!r} takes a number that is not negative, not {text!r}")

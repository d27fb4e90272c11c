"""``smis demo``: the node and a simulated robot, on this machine alone."""

from __future__ import annotations

import argparse
import os

from smis_ros.errors import ConfigError

_LONGEST = 3600


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the flags."""
    add = parser.add_argument
    add(
        "robot",
        nargs="?",
        default="base",
        metavar="ROBOT",
        help="a shipped robot, or a folder with model.yaml and gains.yaml (default %(default)s)",
    )
    add("--mode", default="", help="the true mode (default: the first that is not nominal)")
    add("--size", type=float, default=0.4, help="of the unknown input (default %(default)s)")
    add("--seed", type=int, default=0, help="(default %(default)s)")
    add("--duration", type=float, default=8.0, metavar="SECONDS", help="(default %(default)s)")


def run(arguments: argparse.Namespace) -> int:
    """Check everything that the two processes will need, then run them."""
    from smis_ros.examples import robot_folder
    from smis_ros.gains import load_gains
    from smis_ros.ros.demo import run_demo
    from smis_ros.ros.loopback import loopback_environment
    from smis_ros.ros.plant import demo_scenario
    from smis_ros.simulation import Simulation

    folder = robot_folder(arguments.robot)
    model = load_gains(folder / "gains.yaml").model
    scenario = demo_scenario(model, arguments.mode, arguments.size, arguments.seed)
    Simulation(model, scenario)
    if not (onset := scenario.modes[0][0]) < arguments.duration <= _LONGEST:
        raise ConfigError(f"--duration must be more than {onset:g} and at most {_LONGEST} seconds")
    os.environ.update(loopback_environment())
    return run_demo(folder, model, scenario, arguments.duration)

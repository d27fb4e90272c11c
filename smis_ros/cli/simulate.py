"""``smis simulate``: write a seeded recording of a model, with the truth."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence

from smis_ros.cli.outputs import SIMULATION, add_force_argument, require_replaceable
from smis_ros.errors import ConfigError
from smis_ros.files.names import quoted

_DEFAULT_STEPS = 1000
_MOST_STEPS = 10**9


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the flags."""
    from smis_ros.simulation.scenario import COMMANDS, FAULTS, NOISES, Scenario

    add = parser.add_argument
    add("model", metavar="MODEL", help="the model file")
    add(
        "-o",
        "--output",
        required=True,
        metavar="RECORDING",
        help="NAME.csv, or a bag: NAME.mcap, NAME.db3 or a new folder",
    )
    length = parser.add_mutually_exclusive_group()
    length.add_argument("--steps", type=int, help=f"samples to write (default {_DEFAULT_STEPS})")
    length.add_argument("--duration", type=float, metavar="SECONDS", help="the same, as a time")
    add(
        "--mode",
        action="append",
        default=[],
        metavar="NAME[@SECONDS]",
        help="the true mode, from the start or from a time on; repeat it for a schedule "
        "(default: the first nominal mode)",
    )
    add(
        "--fault",
        choices=FAULTS,
        default=Scenario.fault,
        help="the shape of the unknown input (default %(default)s); "
        "random is the paper's Scenario I, growing its Scenario II",
    )
    add(
        "--size",
        type=float,
        default=Scenario.size,
        help="of the unknown input; per second for a ramp (default %(default)s)",
    )
    add(
        "--frequency",
        type=float,
        default=Scenario.frequency,
        metavar="HZ",
        help="of a sine fault (default %(default)s)",
    )
    add(
        "--noise",
        choices=NOISES,
        default=Scenario.noise,
        help="how noise uses its bounds (default %(default)s)",
    )
    add(
        "--commands",
        choices=COMMANDS,
        default=Scenario.commands,
        help="the shape of the known inputs (default %(default)s)",
    )
    add(
        "--hold",
        action="append",
        default=[],
        metavar="INPUT=VALUE",
        help="keep a known input at one value; may be repeated",
    )
    add(
        "--substeps",
        type=int,
        default=Scenario.substeps,
        metavar="N",
        help="integrate a nonlinear derivative in N parts per period (default: hold its terms)",
    )
    add("--seed", type=int, default=Scenario.seed, help="(default %(default)s)")
    add("--storage", choices=("mcap", "sqlite3"), help="of a bag folder (mcap; Humble: sqlite3)")
    add_force_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    """Simulate and write."""
    from smis_ros.files.atomic import protect_inputs
    from smis_ros.model import load_model
    from smis_ros.simulation import Scenario, Simulation
    from smis_ros.simulation.recording import write_simulation

    protect_inputs(arguments.output, [arguments.model])
    require_replaceable(arguments.output, SIMULATION, arguments.force)
    model = load_model(arguments.model)
    names = [mode.name for mode in model.modes]
    scenario = Scenario(
        modes=[_scheduled(text, names) for text in arguments.mode],
        hold=dict(map(_held, arguments.hold)),
        **{
            key: getattr(arguments, key)
            for key in ("fault", "size", "frequency", "noise", "commands", "seed", "substeps")
        },
    )
    steps, simulation = _steps(arguments, model.period), Simulation(model, scenario)
    for seconds, name in scenario.modes:
        if round(seconds / model.period, 6) > steps - 1:
            raise ConfigError(
                f"{quoted(name)} would start at {seconds:g} s, after the last sample at "
                f"{(steps - 1) * model.period:g} s; give a longer --duration"
            )
    modes = ", ".join(mode.name for mode in simulation.modes)
    write_simulation(simulation, steps, arguments.output, arguments.storage)
    for warning in simulation.warnings:
        print(f"smis: warning: {warning}", file=sys.stderr)
    summary = (
        f"Wrote {steps} steps ({steps * model.period:g} s, true: {modes}) to {arguments.output}"
    )
    print(summary, file=sys.stderr if arguments.output == "/dev/stdout" else sys.stdout)
    return 0


def _steps(arguments: argparse.Namespace, period: float) -> int:
    steps = _DEFAULT_STEPS if arguments.steps is None else arguments.steps
    if arguments.duration is not None:
        steps = arguments.duration / period
    if not 0.5 < steps <= _MOST_STEPS:
        raise ConfigError(f"a simulation has 1 to {_MOST_STEPS:,} steps of {period:g} s")
    return round(steps)


def _scheduled(text: str, modes: Sequence[str]) -> tuple[float, str]:
    if text in modes or "@" not in text:
        return 0.0, text
    name, _, seconds = text.rpartition("@")
    return _number(seconds, f"--mode {quoted(text)}: expected NAME@SECONDS"), name


def _held(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    return name.strip(), _number(value, f"--hold {quoted(text)}: expected INPUT=VALUE")


def _number(text: str, complaint: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise ConfigError(complaint) from None

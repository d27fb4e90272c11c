"""``smis calibrate``: fit a model's parameters and noise bounds to healthy recordings."""

from __future__ import annotations

import argparse
import sys
from itertools import product
from typing import TYPE_CHECKING

from smis_ros.cli.outputs import CALIBRATED_MODEL, GAINS, add_force_argument, require_replaceable
from smis_ros.cli.recording_options import add_params_arguments, config_from
from smis_ros.errors import ConfigError

if TYPE_CHECKING:
    from smis_ros.calibration import Calibration, Excerpt


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add("model", metavar="MODEL", help="the model to start from; it is not changed")
    add(
        "recording",
        metavar="RECORDING",
        nargs="+",
        help="healthy bags or CSV files; BAG@5..30 takes those seconds",
    )
    add("-o", "--output", metavar="NEW_MODEL", required=True, help="the model to write")
    add("--gains", metavar="GAINS", help="also write the new model's gains")
    add_force_argument(parser)
    add_params_arguments(parser)
    add(
        "--risk",
        type=float,
        default=0.05,
        metavar="CHANCE",
        help="that an hour of such motion passes a bound (0.05)",
    )
    add(
        "--margin",
        type=float,
        default=0.25,
        metavar="SHARE",
        help="the least added to each bound (0.25)",
    )
    add("--keep-all", action="store_true", help="set no wild sample or event aside")
    add("--only-widen", action="store_true", help="write no bound below the declared one")
    add("--no-growth", action="store_true", help="add no bounds that grow with the motion")
    add("--mode", metavar="NAME", help="the mode that was recorded (the nominal one)")
    add(
        "--means",
        type=float,
        nargs="*",
        metavar="SECONDS",
        help="windows of the mean bounds to add, or none (three, up to 3 s)",
    )
    held = parser.add_mutually_exclusive_group().add_argument
    held("--check", nargs="+", metavar="RECORDING", help="other healthy recordings to check on")
    held(
        "--hold-out",
        type=float,
        default=0.25,
        metavar="SHARE",
        help="or check on this share at the end of each recording (0.25); 0 for no check",
    )


def run(arguments: argparse.Namespace) -> int:
    """Write the new model. The exit code is 1 if it raises an alarm on the held-out data."""
    from smis_ros.calibration import calibrate
    from smis_ros.calibration.runs import excerpts_from
    from smis_ros.files.atomic import atomic_write
    from smis_ros.model import load_model

    config = config_from(arguments, load_model(arguments.model))
    recordings, others = (
        excerpts_from(words, config) for words in (arguments.recording, arguments.check or ())
    )
    _protect(arguments, recordings, others)
    result = calibrate(
        arguments.model,
        recordings,
        config,
        margin=arguments.margin,
        means=arguments.means,
        hold_out=others or arguments.hold_out,
        mode=arguments.mode,
        risk=arguments.risk,
        grow=not arguments.no_growth,
        only_widen=arguments.only_widen,
        keep_all=arguments.keep_all,
        progress=lambda stage: print(f"{stage} ...", file=sys.stderr),
    )
    with atomic_write(arguments.output) as stream:
        stream.write(result.text)
    _describe(result, arguments)
    return _check(result, arguments)


def _protect(arguments: argparse.Namespace, used: list[Excerpt], held_out: list[Excerpt]) -> None:
    from smis_ros.calibration.runs import files_of
    from smis_ros.files.atomic import keep_apart, protect_inputs

    fitted, checked = ([(e, files_of(e)) for e in excerpts] for excerpts in (used, held_out))
    inputs = [path for _, files in fitted + checked for path in files]
    keep_apart(arguments.output, arguments.gains)
    for path in filter(None, (arguments.output, arguments.gains)):
        protect_inputs(path, [arguments.model, arguments.params, *inputs])
    require_replaceable(arguments.output, CALIBRATED_MODEL, arguments.force)
    require_replaceable(arguments.gains, GAINS, arguments.force)
    for (one, files), (other, others) in product(fitted, checked):
        if files & others and one.overlaps(other):
            raise ConfigError(f"{other.name} is also calibrated on, so it cannot serve as a check")


def _describe(result: Calibration, arguments: argparse.Namespace) -> None:
    from smis_ros.calibration import summary
    from smis_ros.calibration.notes import CAVEAT
    from smis_ros.cli.table import table
    from smis_ros.files.printable import printable

    for header, rows in (summary.value_table(result), summary.bound_table(result)):
        if rows:
            print(table(header, rows), end="\n\n")
    count, margin = len(result.samples.y), 100 * arguments.margin
    print(
        f"The needed bounds explain all {count} samples; the written ones add {margin:g}% or more."
    )
    if arguments.risk < 1:
        risk = 100 * arguments.risk
        print(f"An hour of such motion passes each with a chance of about {risk:g}%.")
    print(f"{CAVEAT} The monitor warns beyond these spans:")
    print("", table(*summary.motion_table(result)), "", sep="\n")
    for note in result.notes:
        print(printable(f"warning: {note}"), file=sys.stderr)
    print(f"wrote {arguments.output}", flush=True)


def _check(result: Calibration, arguments: argparse.Namespace) -> int:
    from smis_ros.calibration.summary import validation_lines
    from smis_ros.cli.design import design_file
    from smis_ros.files.printable import printable
    from smis_ros.gains import save_gains

    if not result.held_out:
        print("Nothing was held out, so the new model is unchecked.")
        if not arguments.gains:
            return 0
    gains = design_file(arguments.output)
    if arguments.gains:
        save_gains(gains, arguments.gains)
        print(f"wrote {arguments.gains}")
    checks = result.validate(gains)
    for check in checks:
        print(*map(printable, validation_lines(check)), sep="\n")
    return int(any(check.alarm for check in checks))

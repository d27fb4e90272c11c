"""``smis report``: diagnose a recording and draw the result as one HTML page."""

from __future__ import annotations

import argparse
import sys

from smis_ros.cli.injection import add_injection_arguments, injector_from
from smis_ros.cli.outputs import REPORT, add_force_argument, require_replaceable
from smis_ros.cli.recording_options import add_params_arguments, config_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("gains", metavar="GAINS", help="the file that smis design wrote")
    parser.add_argument(
        "recording", metavar="RECORDING", nargs="+", help="a bag, or one or more CSV files"
    )
    parser.add_argument("-o", "--output", metavar="PAGE.html", required=True, help="the page")
    parser.add_argument("--note", default="", metavar="TEXT", help="a line under the headline")
    add_force_argument(parser)
    add_params_arguments(parser)
    add_injection_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    """Write the page and print its headline. The exit code is 0 whatever the diagnosis."""
    from smis_ros.files.printable import printable
    from smis_ros.gains import load_gains
    from smis_ros.report import write_report

    require_replaceable(arguments.output, REPORT, arguments.force)
    gains = load_gains(arguments.gains)
    headline, warnings = write_report(
        arguments.output,
        gains,
        arguments.recording,
        config_from(arguments, gains.model),
        injector_from(arguments, gains.model),
        arguments.note,
        inputs=[arguments.gains, arguments.params, arguments.scenario, *arguments.recording],
    )
    for warning in warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    screen = sys.stderr if arguments.output == "/dev/stdout" else sys.stdout
    print(printable(f"{headline}. Wrote {arguments.output}"), file=screen)
    return 0

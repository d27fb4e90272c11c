"""``smis check``: replay recordings against a file of expectations."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from smis_ros.cli.main import UNUSABLE_INPUT
from smis_ros.cli.outputs import JUNIT, add_force_argument, require_replaceable
from smis_ros.files.printable import printable

if TYPE_CHECKING:
    from smis_ros.checks import Result

MISSED = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument("checks", metavar="CHECKS.yaml", help="recordings, faults and expectations")
    parser.add_argument("--junit", metavar="XML", help="also write the results as JUnit XML")
    parser.add_argument(
        "-j", "--jobs", type=int, metavar="N", help="processes to use (default: one for each core)"
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="also show the expectations that were met"
    )
    parser.add_argument("-q", "--quiet", action="store_true", help="show no progress")
    add_force_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    """Exit 0 if all passed, 1 on a miss, and 2 if a check could not be run."""
    from smis_ros.checks import run_checks

    require_replaceable(arguments.junit, JUNIT, arguments.force)
    progress = None if arguments.quiet else _show_progress
    results = run_checks(
        arguments.checks, junit=arguments.junit, jobs=arguments.jobs, progress=progress
    )
    print(results.text(arguments.verbose))
    if results.count("error"):
        return UNUSABLE_INPUT
    return 0 if results.passed else MISSED


def _show_progress(done: int, total: int, result: Result) -> None:
    """A terminal gets one line that is rewritten, and a log a line for each result."""
    if sys.stderr.isatty():
        text = f"\r\x1b[K{done} of {total} checks done" if done < total else "\r\x1b[K"
    else:
        text = f"[{done}/{total}] {result.status}: {printable(result.name)}\n"
    print(text, end="", file=sys.stderr, flush=True)

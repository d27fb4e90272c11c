"""``smis audit``: inject the standard faults into a healthy recording, and score the monitor."""

from __future__ import annotations

import argparse
import json
import math
import statistics
import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from smis_ros.cli.outputs import REPORT, add_force_argument, require_replaceable
from smis_ros.cli.recording_options import add_params_arguments, config_from
from smis_ros.cli.table import table
from smis_ros.files.names import counted, listed
from smis_ros.files.printable import printable
from smis_ros.threads import process_count

if TYPE_CHECKING:
    from smis_ros.audit import Audit, FaultScore
    from smis_ros.audit.results import Response

SILENT_MISS = 1
_MISSED: tuple[Response, ...] = ("blind", "silent")
_LEGEND = """\
A fraction is seen / tried, where it mattered. A number is the smallest size seen at every onset
(drift per second); with *, none was at some. The delay is the median. ! marks a silent miss."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add("gains", metavar="GAINS", help="the file that smis design wrote")
    add("recording", metavar="RECORDING", nargs="+", help="a healthy bag, or its CSV files")
    add_params_arguments(parser)
    add("--onsets", type=int, metavar="N", help="how many times each fault begins (3 to 12)")
    add("--only", nargs="+", metavar="NAME", help="the signals, topics or motors to try (all)")
    add("--json", action="store_true", help="print every trial as JSON, in place of the table")
    add("--report", metavar="PAGE.html", help="also write the report, with fault against time")
    add("-j", "--jobs", type=int, metavar="N", help="processes to use (default: the cores)")
    add("-v", "--verbose", action="store_true", help="print a line for each fault")
    add("-q", "--quiet", action="store_true", help="show no progress")
    add_force_argument(parser)


def run(arguments: argparse.Namespace) -> int:
    """Exit 1 on a silent miss."""
    from smis_ros.audit import Plan, audit
    from smis_ros.gains import load_gains

    jobs = process_count(arguments.jobs)
    plan = Plan(onsets=arguments.onsets, targets=arguments.only)
    if arguments.report:
        from smis_ros.report import write_report  # Without plotly, fail before the work.

        require_replaceable(arguments.report, REPORT, arguments.force)
    gains = load_gains(arguments.gains)
    config = config_from(arguments, gains.model)
    progress = None if arguments.quiet else show_progress
    result = audit(gains, arguments.recording, config, plan, progress, jobs)
    for warning in result.warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    if arguments.json:
        print(json.dumps(result.as_json(), indent=2))
    else:
        print("\n".join(map(printable, _lines(result, arguments.verbose))))
    if arguments.report:
        inputs = [arguments.gains, arguments.params, *arguments.recording]
        page = arguments.report
        write_report(page, gains, arguments.recording, config, inputs=inputs, audit=result)
        print(printable(f"wrote {page}"), file=sys.stderr)
    return SILENT_MISS if result.silent_misses else 0


def show_progress(done: int, total: int) -> None:
    """A terminal gets one line that is rewritten, and a log a line for each fifth of the work."""
    text = f"auditing: {done} of {total} faults done" if done < total else ""
    if sys.stderr.isatty():
        print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)
    elif text and done % math.ceil(total / 5) == 0:
        print(text, file=sys.stderr, flush=True)


def _lines(result: Audit, is_verbose: bool) -> Iterator[str]:
    from smis_ros.audit.wording import baseline_lines, miss_lines, untried_deaths

    onsets = counted(len(result.onsets), "onset")
    yield f"{result.model}: each fault at {onsets}, for {result.trial_seconds:.3g} s."
    yield from baseline_lines(result.baseline)
    scores = (_by_fault if is_verbose else _by_target)(result.scores)
    yield from ["", *scores.split("\n"), "", *_LEGEND.split("\n"), ""]
    if untried := untried_deaths(result.scores):
        yield f"Too little motion to try the death of {listed(untried, 'or', len(untried))}."
    if misses := len(result.silent_misses):
        yield f"Silent misses, with no alarm and no word of blindness: {misses}"
        yield from (f"  {line}" for line in miss_lines(result.scores))
    else:
        yield "No silent miss."


def _by_fault(scores: Sequence[FaultScore]) -> str:
    from smis_ros.audit.wording import details, fault_name

    rows = [
        [printable(fault_name(s)), *details(s), *(str(s.count(r) or "-") for r in _MISSED)]
        for s in scores
    ]
    return table(["", "seen", "smallest", "delay", "named", *_MISSED], rows)


def _by_target(scores: Sequence[FaultScore]) -> str:
    from smis_ros.audit.faults import KINDS
    from smis_ros.audit.wording import cell, subject

    targets: dict[tuple[str, str], dict[str, FaultScore]] = {}
    for score in scores:
        targets.setdefault((subject(score), score.role), {})[score.kind] = score
    rows = [
        [
            printable(name),
            printable(own["offset"].unit) if "offset" in own else "",
            *(cell(own[kind]) if kind in own else "" for kind in KINDS),
            *_totals(list(own.values())),
        ]
        for (name, _), own in targets.items()
    ]
    return table(["", "unit", *KINDS, "delay", "named", "blind"], rows)


def _totals(scores: Sequence[FaultScore]) -> list[str]:
    """The delay, the share of alarms that were named rightly, and the trials called blind."""
    delays = [t.delay for score in scores for t in score.trials if t.delay is not None]
    alarms = sum(score.count("alarm") for score in scores if score.modes)
    return [
        f"{statistics.median(delays):.2g} s" if delays else "-",
        f"{sum(score.named_rightly for score in scores) / alarms:.0%}" if alarms else "-",
        str(sum(score.count("blind") for score in scores) or "-"),
    ]

"""``smis audit``: inject the standard faults into a healthy recording, and score the monitor."""

from __future__ import annotations

import argparse
import json
import statistics
import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from smis_ros.cli.recording_options import add_params_arguments, config_from
from smis_ros.cli.table import table
from smis_ros.files.names import counted
from smis_ros.files.printable import printable

if TYPE_CHECKING:
    from smis_ros.audit import Audit, FaultScore

SILENT_MISS = 1
_LEGEND = """\
A fraction is seen / tried, where it mattered. A number is the smallest size seen at every onset
(drift per second). The delay is the median. ! marks a silent miss."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    add = parser.add_argument
    add("gains", metavar="GAINS", help="the file that smis design wrote")
    add("recording", metavar="RECORDING", nargs="+", help="a healthy bag, or its CSV files")
    add_params_arguments(parser)
    add("--onsets", type=int, metavar="N", help="how many times each fault begins (3 to 12)")
    add("--only", nargs="+", metavar="NAME", help="the signals, topics or motors to try (all)")
    add("--json", action="store_true", help="print every trial as JSON, in place of the table")
    add("-q", "--quiet", action="store_true", help="show no progress")


def run(arguments: argparse.Namespace) -> int:
    """Exit 1 on a silent miss."""
    from smis_ros.audit import Plan, audit
    from smis_ros.gains import load_gains

    plan = Plan(onsets=arguments.onsets, targets=arguments.only)
    gains = load_gains(arguments.gains)
    config = config_from(arguments, gains.model)
    progress = None if arguments.quiet else show_progress
    result = audit(gains, arguments.recording, config, plan, progress)
    for warning in result.warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    if arguments.json:
        print(json.dumps(result.as_json(), indent=2))
    else:
        print("\n".join(map(printable, _lines(result))))
    return SILENT_MISS if result.silent_misses else 0


def show_progress(done: int, total: int) -> None:
    """A terminal gets one line that is rewritten, and a log a line for each onset."""
    text = f"auditing: onset {done + 1} of {total}" if done < total else ""
    if sys.stderr.isatty():
        print(f"\r\x1b[K{text}", end="", file=sys.stderr, flush=True)
    elif text:
        print(text, file=sys.stderr, flush=True)


def _lines(result: Audit) -> Iterator[str]:
    from smis_ros.audit.faults import KINDS
    from smis_ros.audit.wording import baseline_lines, cell, miss_lines

    onsets = counted(len(result.onsets), "onset")
    yield f"{result.model}: each fault at {onsets}, for {result.trial_seconds:.3g} s."
    yield from baseline_lines(result.baseline)
    targets: dict[tuple[str, str], dict[str, FaultScore]] = {}
    for score in result.scores:
        targets.setdefault((score.target, score.role), {})[score.kind] = score
    rows = [
        [
            _label(name, role, scores["offset"].unit if "offset" in scores else ""),
            *(cell(scores[kind]) if kind in scores else "" for kind in KINDS),
            *_totals(list(scores.values())),
        ]
        for (name, role), scores in targets.items()
    ]
    yield ""
    yield from table(["", *KINDS, "delay", "named", "blind"], rows).split("\n")
    yield from ["", *_LEGEND.split("\n"), ""]
    if misses := len(result.silent_misses):
        yield f"Silent misses, with no alarm and no word of blindness: {misses}"
        yield from (f"  {line}" for line in miss_lines(result.scores))
    else:
        yield "No silent miss."


def _label(name: str, role: str, unit: str) -> str:
    note = "whole" if role == "topic" and name != "all sensors" else unit
    return printable(f"{name} ({note})" if note else name)


def _totals(scores: Sequence[FaultScore]) -> list[str]:
    """The delay, the share of alarms that were named rightly, and the trials called blind."""
    delays = [t.delay for score in scores for t in score.trials if t.delay is not None]
    alarms = sum(score.count("alarm") for score in scores if score.modes)
    return [
        f"{statistics.median(delays):.2g} s" if delays else "-",
        f"{sum(score.named_rightly for score in scores) / alarms:.0%}" if alarms else "-",
        str(sum(score.count("blind") for score in scores) or "-"),
    ]

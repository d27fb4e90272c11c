"""``smis inspect``: what a recording holds."""

from __future__ import annotations

import argparse
import json
import sys

from smis_ros.files.printable import printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument(
        "recording", nargs="+", metavar="RECORDING", help="a bag or CSV file, several, or a folder"
    )
    parser.add_argument("--json", action="store_true", help="print JSON instead of text")


def run(arguments: argparse.Namespace) -> int:
    """Print the summary, and its warnings on standard error."""
    from smis_ros.offline.inspection import format_summary, inspect_recording

    summary = inspect_recording(arguments.recording)
    print(json.dumps(summary, indent=2) if arguments.json else format_summary(summary))
    for warning in summary["warnings"]:
        print(f"smis: warning: {printable(warning)}", file=sys.stderr)
    return 0

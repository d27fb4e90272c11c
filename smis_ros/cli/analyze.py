"""``smis analyze``: tell what a model is certain to detect and to tell apart."""

from __future__ import annotations

import argparse
import json


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("source", metavar="MODEL_OR_GAINS", help="a model is designed first")
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")


def run(arguments: argparse.Namespace) -> int:
    """Print the analysis."""
    from smis_ros.analysis import analyze
    from smis_ros.cli.analysis_text import analysis_text
    from smis_ros.cli.design import design_file
    from smis_ros.gains.file import is_gains_file, load_gains

    source = arguments.source
    result = analyze(load_gains(source) if is_gains_file(source) else design_file(source))
    print(
        json.dumps(result, indent=2, allow_nan=False) if arguments.json else analysis_text(result)
    )
    return 0

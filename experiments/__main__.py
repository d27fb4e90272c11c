"""``python -m experiments``: print the tables, and write them with the figures to a folder."""

from __future__ import annotations

import argparse
import importlib
import sys
from collections.abc import Sequence
from pathlib import Path

from smis_ros.errors import SmisError
from smis_ros.files.atomic import atomic_write
from smis_ros.threads import use_one_blas_thread

PARTS = ("scoreboard", "paper", "comparison", "gate", "arm", "textbook", "picture")
DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


def main(argv: Sequence[str] | None = None) -> int:
    """Run the chosen parts, and return the exit code."""
    parser = argparse.ArgumentParser(prog="python -m experiments", description=__doc__)
    parser.add_argument("part", nargs="?", choices=PARTS, help="(default: all)")
    parser.add_argument("-o", "--output", type=Path, default=Path("out"), help="(default: out)")
    parser.add_argument("--bag", type=Path, help="the real TurtleBot3 drive, for the comparison")
    parser.add_argument(
        "--data", type=Path, nargs="+", default=[DATA], help="the folders of the real data sets"
    )
    parser.add_argument(
        "--rows",
        nargs="*",
        metavar="ROW",
        help="of the scoreboard; with none, only make its tables",
    )
    parser.add_argument("--quick", action="store_true", help="few runs, to see that it works")
    options = parser.parse_args(argv)
    use_one_blas_thread()
    try:
        for part in [options.part] if options.part else PARTS:
            with atomic_write(options.output / f"{part}.md") as stream:
                for text in importlib.import_module(f"experiments.{part}").run(options):
                    print(text, end="\n\n", flush=True)
                    print(text, end="\n\n", file=stream)
    except SmisError as error:
        print(f"experiments: error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())

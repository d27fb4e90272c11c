"""``smis init``, with no options, against a plain residual on every real recording.

Each module of `rows` has a list ``ROWS``. A row's result is kept in the output folder, and the
table is made of all that are there, so rows can be run one at a time.
"""

from __future__ import annotations

import importlib
import json
import pkgutil
import sys
from argparse import Namespace
from collections.abc import Iterator

from experiments.scoreboard import rows
from experiments.scoreboard.row import Row
from experiments.scoreboard.scoring import score_row
from experiments.scoreboard.table import tables
from smis_ros.errors import ConfigError
from smis_ros.files.atomic import atomic_write
from smis_ros.files.names import unknown_name


def all_rows() -> dict[str, Row]:
    """By name."""
    names = (f"{rows.__name__}.{module.name}" for module in pkgutil.iter_modules(rows.__path__))
    return {row.name: row for name in names for row in importlib.import_module(name).ROWS}


def run(options: Namespace) -> Iterator[str]:
    """Run the chosen rows, and yield the tables of docs/scoreboard.md."""
    known, folder = all_rows(), options.output / "scoreboard"
    chosen = list(known) if options.rows is None else options.rows
    for name in chosen:
        if name not in known:
            raise ConfigError(unknown_name("row", name, known))
    for name in chosen:
        print(f"{name} ...", file=sys.stderr, flush=True)
        result = score_row(known[name], options.data, folder / name)
        with atomic_write(folder / f"{name}.json") as stream:
            json.dump(result, stream, indent=1)
    results = {
        name: json.loads(path.read_text()) if path.exists() else {"skipped": "not run"}
        for name in known
        for path in [folder / f"{name}.json"]
    }
    yield from tables(results)

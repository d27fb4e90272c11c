"""Write a CSV file that is safe to open in a spreadsheet."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence

from smis_ros.files.atomic import atomic_write
from smis_ros.files.text import AnyPath

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_table(
    path: AnyPath,
    header: Sequence[str],
    rows: Iterable[Iterable[object]],
    inputs: Iterable[AnyPath | None] = (),
) -> None:
    """Write numbers with every digit, None as a blank cell, and text never as a formula."""
    with atomic_write(path, inputs=inputs) as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(map(_cell, header))
        writer.writerows(map(_cell, row) for row in rows)


def _cell(value: object) -> object:
    if isinstance(value, str):
        return f"'{value}" if value.lstrip(" ").startswith(_FORMULA_STARTS) else value
    return float(value) if isinstance(value, float) else value

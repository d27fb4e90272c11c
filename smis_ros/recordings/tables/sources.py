"""Tell which kind of table a file is."""

from __future__ import annotations

from functools import partial
from itertools import islice
from pathlib import Path

from smis_ros.recordings.base import Warn
from smis_ros.recordings.tables.layout import MOST_TITLE_LINES, find_layout
from smis_ros.recordings.tables.rows import Lines, Source, read_rows
from smis_ros.recordings.tables.series_rows import by_series, has_row_per_value


def is_parquet(path: Path) -> bool:
    """Whether a file is named so."""
    return path.suffix.lower() == ".parquet"


def open_source(path: Path, warn: Warn) -> Source:
    """The headings and rows of a file, with a column for each signal."""
    if is_parquet(path):
        from smis_ros.recordings.tables.parquet import parquet_source

        return parquet_source(path)
    layout = find_layout(list(islice(Lines(path), 2 * MOST_TITLE_LINES)), str(path))
    if layout.is_numbered:
        warn(f"{path} has no header: its first column is taken as the time, the next as column2")
    source = Source(layout, partial(read_rows, path, layout, warn))
    return by_series(path, source) if has_row_per_value(layout.headings) else source

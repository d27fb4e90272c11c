"""Read a Parquet file with pyarrow, as the rows that its CSV export would have."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow
from pyarrow import compute, parquet, types

from smis_ros.errors import RecordingError
from smis_ros.files.names import listed
from smis_ros.recordings.tables.layout import Layout
from smis_ros.recordings.tables.rows import Rows, Source
from smis_ros.recordings.tables.times import time_column

_ROWS_PER_BLOCK = 2048
_MOST_ITEMS = 64  # of a list; a longer one is a scan or an image
# LeRobot's time starts again with each episode, and the robot is put back between two. The pause
# must be a gap at any usual rate.
_EPISODE, _PAUSE_S = "episode_index", 5.0


def parquet_source(path: Path) -> Source:
    """A list has a column for each entry, as in ``action[0]``."""
    with _opened(path) as file:
        first = next(file.iter_batches(_ROWS_PER_BLOCK), None)
    headings = tuple(_cells(first)) if first else ()
    if time_column(headings) is None:
        cause = f"no column is a time; it has {listed(headings)}" if first else "it has no rows"
        raise RecordingError(f"{path}: {cause}")
    layout = Layout(",", headings, 0)
    return Source(layout, lambda: _one_time_axis(_rows(path, layout), layout))


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    try:
        with path.open("rb") as stream:
            yield parquet.ParquetFile(stream)
    except (pyarrow.ArrowException, OSError) as error:
        raise RecordingError(f"{path} cannot be read as Parquet: {error}") from None


def _rows(path: Path, layout: Layout) -> Iterator[Rows]:
    done = 0
    with _opened(path) as file:
        for batch in file.iter_batches(_ROWS_PER_BLOCK):
            cells, count = _cells(batch), batch.num_rows
            columns = [cells.get(heading, [""] * count) for heading in layout.headings]
            yield Rows(columns, range(done + 1, done + 1 + count))
            done += count


def _cells(batch: Any) -> dict[str, list[str]]:
    columns = zip(batch.schema.names, batch.columns, strict=True)
    return {path: cells for name, column in columns for path, cells in _flattened(name, column)}


def _flattened(name: str, column: Any) -> Iterator[tuple[str, list[str]]]:
    kind = column.type
    if types.is_struct(kind):
        for field, inner in zip(kind, column.flatten(), strict=True):
            yield from _flattened(f"{name}.{field.name}", inner)
    elif types.is_list(kind) or types.is_large_list(kind) or types.is_fixed_size_list(kind):
        lists = [entries or () for entries in column.to_pylist()]
        width = max(map(len, lists))
        for place in range(width if width <= _MOST_ITEMS else 0):
            entries = [row[place] if place < len(row) else None for row in lists]
            yield from _flattened(f"{name}[{place}]", pyarrow.array(entries, kind.value_type))
    elif not (types.is_binary(kind) or types.is_large_binary(kind) or types.is_nested(kind)):
        yield name, compute.cast(column, pyarrow.string()).fill_null("").to_pylist()


def _one_time_axis(blocks: Iterator[Rows], layout: Layout) -> Iterator[Rows]:
    """Lay episodes one after another."""
    if _EPISODE not in layout.headings or layout.headings[layout.time] != "timestamp":
        yield from blocks
        return
    current, offset, last = None, 0.0, float("-inf")
    for rows in blocks:
        columns, times = list(rows.columns), []
        episodes = columns[layout.headings.index(_EPISODE)]
        for episode, cell in zip(episodes, columns[layout.time], strict=True):
            try:
                if episode != current and float(cell) + offset <= last:
                    offset = last + _PAUSE_S - float(cell)
                current, last = episode, float(cell) + offset
                times.append(repr(last))
            except ValueError:  # a date, which does not start again
                times.append(cell)
        columns[layout.time] = times
        yield Rows(columns, rows.lines)

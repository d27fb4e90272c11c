"""The data rows of a CSV file: no blank rows, comments, repeated headers or half-written end."""

from __future__ import annotations

import csv
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from smis_ros.errors import RecordingError
from smis_ros.files.names import quoted
from smis_ros.files.text import MEGABYTE, open_text
from smis_ros.recordings.base import Warn
from smis_ros.recordings.tables.layout import Layout, is_filler, split
from smis_ros.recordings.tables.names import tidy
from smis_ros.recordings.tables.times import is_time

_CELLS_PER_BLOCK = 20_000
_LONGEST_LINE = 4 * MEGABYTE
_MOST_FOOTER_ROWS = 10

_Numbered = tuple[list[str], int]


class Rows(NamedTuple):
    """Cells by column, and the line on which each row ends."""

    columns: Sequence[Sequence[str]]
    lines: Sequence[int]


class Lines:
    """A file's lines. Once the last is read, `ended` tells whether it had its line end."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.ended = True

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self._batches())

    def _batches(self) -> Iterator[list[str]]:
        with open_text(self.path, RecordingError) as stream:
            rest = ""
            while text := stream.read(2**16):
                # A crash leaves zeros, and old Windows tools a Ctrl-Z.
                *lines, rest = (rest + text.replace("\0", "").replace("\x1a", "")).split("\n")
                if len(rest) > _LONGEST_LINE:
                    raise RecordingError(f"{self.path}: a line is longer than the limit of 4 MB")
                yield [line + "\n" for line in lines]
        if rest.strip():
            self.ended = False
            yield [rest]


def read_rows(path: Path, layout: Layout, warn: Warn) -> Iterator[Rows]:
    """Blocks of rows that are all as wide as the header."""
    width, time = len(layout.headings), layout.time
    for batch in _batches(path, layout, warn):
        if any(len(row) != width or not row[time][:1].isdigit() for row, _ in batch):
            batch = [pair for pair in batch if _is_data(*pair, layout, path)]
        if batch:
            rows, lines = zip(*batch, strict=True)
            yield Rows(list(zip(*rows, strict=False)), lines)


def _batches(path: Path, layout: Layout, warn: Warn) -> Iterator[list[_Numbered]]:
    """Rows with their lines. The last rows are held back until it is known that more follow."""
    lines = Lines(path)
    reader: Any = split(islice(lines, layout.skipped, None), layout.delimiter)
    size = max(_CELLS_PER_BLOCK // len(layout.headings), 10 * _MOST_FOOTER_ROWS)
    batch: list[_Numbered] = []
    try:
        for row in reader:
            batch.append((row, layout.skipped + reader.line_num))
            if len(batch) > size:
                yield batch[: -3 * _MOST_FOOTER_ROWS]
                del batch[: -3 * _MOST_FOOTER_ROWS]
    except csv.Error:
        line = batch[-1][1] + 1 if batch else layout.skipped + 1
        raise RecordingError(f"{path}, line {line}: a cell never ends; check its quotes") from None
    _trim_end(batch, layout, lines, warn)
    yield batch


def _trim_end(batch: list[_Numbered], layout: Layout, lines: Lines, warn: Warn) -> None:
    if batch and batch[-1][0] and batch[-1][0][-1].endswith("\n"):
        line = batch[-1][1] - "".join(batch[-1][0]).count("\n") + 1
        raise RecordingError(f"{lines.path}, line {line}: a quote is never closed")
    if batch and not lines.ended and _is_cut_off([row for row, _ in batch[-21:]], layout):
        warn(f"{lines.path}, line {batch.pop()[1]}: the last row is cut off, and is left out")
    for _ in range(_MOST_FOOTER_ROWS):
        while batch and is_filler(batch[-1][0]):
            batch.pop()
        if len(batch) < 2 or any(map(is_time, batch[-1][0][layout.time :][:1])):
            break
        warn(f"{lines.path}, line {batch.pop()[1]}: a closing row without a time is left out")


def _is_cut_off(rows: list[list[str]], layout: Layout) -> bool:
    """Without a line end, a row is cut if it lacks cells or its last is unlike those above."""
    *above, last = rows
    width = len(layout.headings)
    if len(last) != width:
        return len(last) < width and not is_filler(last) and any(len(r) >= width for r in above)
    cell = last[-1].strip()
    others = [row[-1].strip() for row in above if len(row) == width]
    if not others or not all(map(is_time, others)):
        return False
    much_shorter = len(others) >= 10 and len(cell) < min(map(len, others)) - 3
    return cell[-1:] in ("", "-", "+", "e", "E") or (much_shorter and is_time(cell))


def _is_data(row: list[str], line: int, layout: Layout, path: Path) -> bool:
    """Fit a row to the header's width, where only blank or unnamed cells differ."""
    width = len(layout.headings)
    if is_filler(row):
        return False
    time = tidy("".join(row[layout.time :][:1]))
    if time and not is_time(time) and layout.headings[layout.time].startswith(time):
        if all(h.startswith(tidy(cell)) for h, cell in zip(layout.headings, row, strict=False)):
            return False
        raise RecordingError(f"{path}, line {line}: a second header names other columns")
    if "".join(row[width:]).strip() or any(layout.headings[len(row) :]):
        commas = len(row) > width and layout.delimiter == ","
        raise RecordingError(
            f"{path}, line {line}: {len(row)} cells under a header of {width}"
            + ("; decimal commas need semicolons between the cells" if commas else "")
        )
    if not time:
        heading = quoted(layout.headings[layout.time])
        raise RecordingError(f"{path}, line {line}, column {heading}: the row has no time")
    row += [""] * (width - len(row))
    return True

"""The data rows of a CSV file: no blank rows, comments, repeated headers or half-written end."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from smis_ros.errors import RecordingError
from smis_ros.files.text import MEGABYTE, open_text
from smis_ros.recordings.base import Warn
from smis_ros.recordings.tables.layout import Layout, is_filler, split
from smis_ros.recordings.tables.names import tidy
from smis_ros.recordings.tables.times import is_time, lacks_time

_CELLS_PER_BLOCK = 20_000
_LONGEST_LINE = 4 * MEGABYTE
_MOST_FOOTER_ROWS = 10

_Numbered = tuple[list[str], int]


class Rows(NamedTuple):
    """Cells by column, and the line on which each row ends."""

    columns: Sequence[Sequence[str]]
    lines: Sequence[int]


class Source(NamedTuple):
    """A table's headings, its blocks of rows, and the places of columns that are not listed."""

    layout: Layout
    rows: Callable[[], Iterator[Rows]]
    hidden: frozenset[int] = frozenset()


class Lines:
    """A file's lines without their ends. After the last, `ended` tells whether it had one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.ended = True

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self._batches())

    def _batches(self) -> Iterator[list[str]]:
        with open_text(self.path, RecordingError) as stream:
            rest, done = "", 0
            while text := stream.read(2**16):
                if "\0" in text:
                    line = done + 1 + text.count("\n", 0, text.index("\0"))
                    raise RecordingError(
                        f"{self.path}, line {line}: it has zero bytes, as a crash leaves them; "
                        "delete this line"
                    )
                *lines, rest = (rest + text).split("\n")
                done += len(lines)
                if len(rest) > _LONGEST_LINE:
                    raise RecordingError(f"{self.path}: a line is longer than the limit of 4 MB")
                yield lines
        if rest.strip():
            self.ended = False
            yield [rest]


def rows_per_block(headings: Sequence[str]) -> int:
    """Enough to convert columns at speed, and few enough to keep memory small."""
    return max(_CELLS_PER_BLOCK // len(headings), 10 * _MOST_FOOTER_ROWS)


def read_rows(path: Path, layout: Layout, warn: Warn) -> Iterator[Rows]:
    """Blocks of rows that are all as wide as the header."""
    lines = Lines(path)
    source = islice(lines, layout.skipped, None)
    size = rows_per_block(layout.headings)
    done, ahead = layout.skipped, list(islice(source, size))
    untimed = 0
    while batch := ahead:
        ahead = list(islice(source, size))
        if len(ahead) < size:  # The last block is never short: its end is judged by its rest.
            batch, ahead = batch + ahead, []
        if ahead and (clean := _clean_rows(batch, layout, done)):
            yield clean
            done += len(batch)
            continue
        rows = _split_rows(batch, ahead, layout, done, path)
        done = rows[-1][1]
        if not ahead:
            _trim_end(rows, layout, lines, warn)
        rows = [(row, line) for row, line in rows if _is_data(row, line, layout, path)]
        if untimed := untimed or next((n for row, n in rows if lacks_time(row[layout.time])), 0):
            warn(f"{path}, line {untimed}: a row without a time is left out, as is any like it")
        if rows := [(row, line) for row, line in rows if not lacks_time(row[layout.time])]:
            cells, numbers = zip(*rows, strict=True)
            yield Rows(list(zip(*cells, strict=False)), numbers)


def _clean_rows(batch: list[str], layout: Layout, done: int) -> Rows | None:
    """Split a block at once, if it has no quotes and each line is a full row with a time."""
    delimiter, width = layout.delimiter, len(layout.headings)
    text = delimiter.join(batch)
    if '"' in text or "#" in text or "//" in text or delimiter == " ":
        return None
    if {line.count(delimiter) for line in batch} != {width - 1}:
        return None
    cells = text.split(delimiter)
    columns = [cells[start::width] for start in range(width)]
    if not all(cell.lstrip(" -")[:1].isdigit() for cell in columns[layout.time]):
        return None
    return Rows(columns, range(done + 1, done + 1 + len(batch)))


def _split_rows(
    batch: list[str], ahead: list[str], layout: Layout, done: int, path: Path
) -> list[_Numbered]:
    """Rows with their lines. A quoted cell may run on into `ahead`, and takes its lines from it."""
    reader: Any = split((line + "\n" for line in batch + ahead), layout.delimiter)
    rows: list[_Numbered] = []
    with suppress(csv.Error):
        for row in reader:
            spans_lines = done + reader.line_num > (rows[-1][1] if rows else done) + 1
            if spans_lines and reader.line_num == len(batch) + len(ahead) and row[-1][-1:] == "\n":
                break
            rows.append((row, done + reader.line_num))
            if reader.line_num >= len(batch):
                del ahead[: reader.line_num - len(batch)]
                return rows
    line = (rows[-1][1] if rows else done) + 1
    raise RecordingError(f"{path}, line {line}: a cell never ends; is a quote left open?")


def _trim_end(batch: list[_Numbered], layout: Layout, lines: Lines, warn: Warn) -> None:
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
    if last[-1].endswith("\n"):  # Its quote is still open.
        return True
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
    if len(row) == width and row[layout.time][:1].isdigit():
        return True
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
    row += [""] * (width - len(row))
    return True

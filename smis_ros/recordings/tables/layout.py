"""Find a CSV file's delimiter and its header among title rows, and split its lines."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from smis_ros.errors import RecordingError
from smis_ros.files.names import quoted
from smis_ros.recordings.tables.names import tidy, unnested
from smis_ros.recordings.tables.numbers import CellError, Notation
from smis_ros.recordings.tables.times import is_time, lacks_time, time_column

MOST_TITLE_LINES = 200
_ROWS_JUDGED = 50
_DELIMITERS = ",;\t| "


class Layout(NamedTuple):
    """The delimiter, the headings with their units, and how many lines precede the data.

    The columns of a file that has no header are numbered.
    """

    delimiter: str
    headings: tuple[str, ...]
    skipped: int
    is_numbered: bool = False

    @property
    def time(self) -> int:
        """The index of the time column."""
        return _time_of(self.headings)


@lru_cache(maxsize=256)
def _time_of(headings: tuple[str, ...]) -> int:
    return time_column(headings) or 0


def split(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    """Rows of cells. A space as delimiter stands for any run of spaces and tabs."""
    if delimiter == " ":
        lines = (line.expandtabs(1).strip() for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def is_filler(row: Sequence[str]) -> bool:
    """Whether a row is blank or a comment."""
    return not "".join(row).strip() or bool(re.match(r"\s*(#(?![A-Z/0]+[!?]?$)|//)", row[0]))


def is_title(line: str, delimiters: str = ",;\t") -> bool:
    """Whether a line has at most one cell that is not blank."""
    return sum(bool(cell.strip()) for cell in re.split(f"[{delimiters}]", line)) < 2


def find_layout(lines: Sequence[str], name: str) -> Layout:
    """The header is the row that names a time column and that has data under it."""
    options = [
        (option, has_data)
        for delimiter in _DELIMITERS
        for option, has_data in _options(lines, delimiter)
    ]
    followed = [option for option, has_data in options if has_data]
    if followed:
        # Titles such as "Date,2024-05-17" name a time too, but have no rows like them below.
        return max(followed, key=lambda option: _agreement(option, lines))
    if options and not any(line.strip() for line in lines[options[0][0].skipped :]):
        return options[0][0]
    if numbered := _numbered(lines):
        return numbered
    raise RecordingError(_no_header(lines, name, [option for option, _ in options]))


def _numbered(lines: Sequence[str]) -> Layout | None:
    """The layout of a file of numbers alone, if its first column rises as a time does."""
    for delimiter in ";\t|, ":  # The comma is late, since it may be a decimal mark.
        with suppress(csv.Error, CellError):
            titles = len(list(takewhile(partial(is_title, delimiters=delimiter), lines)))
            judged = split(lines[titles : titles + _ROWS_JUDGED], delimiter)
            rows = [row for row in judged if not is_filler(row) and not lacks_time(row[0])]
            cells = [cell for row in rows for cell in row]
            if len(rows) > 1 and all(is_time(cell) or lacks_time(cell) for cell in cells):
                steps = np.diff(Notation.of(cells, delimiter).column([row[0] for row in rows])[0])
                if (steps >= 0).all() and np.median(steps) > 0:
                    others = (f"column{place}" for place in range(2, len(rows[0]) + 1))
                    return Layout(delimiter, ("time", *others), titles, is_numbered=True)
    return None


def _options(lines: Sequence[str], delimiter: str) -> Iterator[tuple[Layout, bool]]:
    for start, line in enumerate(lines[:MOST_TITLE_LINES]):
        if delimiter not in line or re.match(r"[-\d.]+[,;\t| ]", line):
            continue
        with suppress(csv.Error):
            reader = split(
                [line.removeprefix("#"), *lines[start + 1 : start + MOST_TITLE_LINES]], delimiter
            )
            headings = unnested([tidy(cell) for cell in next(reader)])
            column = time_column(headings)
            if column is not None and len(headings) > 1:
                yield _below(Layout(delimiter, tuple(headings), start), column, reader)


def _below(layout: Layout, column: int, reader: Iterator[list[str]]) -> tuple[Layout, bool]:
    """Look for data below a header, past a row of units."""
    delimiter, headings, start, _ = layout
    skipped, units_seen = start + reader.line_num, False  # type: ignore[attr-defined]
    for row in reader:
        if is_filler(row):
            continue
        if column < len(row) and is_time(row[column]):
            return Layout(delimiter, headings, skipped), True
        if len(row) == len(headings) and lacks_time(row[column]) and any(map(is_time, row)):
            continue
        if units_seen or len(row) != len(headings) or any(map(is_time, row)):
            break
        if "time" in row[column].lower():
            break
        units = [tidy(cell).strip("[]()") for cell in row]
        headings = tuple(
            f"{h} [{u}]" if h and u else h for h, u in zip(headings, units, strict=True)
        )
        skipped, units_seen = start + reader.line_num, True  # type: ignore[attr-defined]
    return Layout(delimiter, layout.headings, skipped), False


def _agreement(layout: Layout, lines: Sequence[str]) -> tuple[int, int]:
    """How many of the next rows are as wide as the header, and how many names it has."""
    rows = (next(split([line[: 2**16]], layout.delimiter), []) for line in lines[layout.skipped :])
    widths = [len(row) for row, _ in zip(rows, range(5), strict=False)]
    names = sum(bool(heading) and not is_time(heading) for heading in layout.headings)
    return min(widths.count(len(layout.headings)), 1), names


def _no_header(lines: Sequence[str], name: str, options: Sequence[Layout]) -> str:
    written = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]
    if not written:
        return f"{name}: the file is empty"
    if options:
        number, line = next(pair for pair in written if pair[0] > options[0].skipped)
        heading = options[0].headings[options[0].time]
        cause = f"there is no number or date with a time of day in {quoted(line)}"
        return f"{name}, line {number}, column {quoted(heading)}: {cause}"
    number, line = written[0]
    return (
        f"{name}: no row names a time column (time, t, timestamp, stamp or __time) "
        f"beside other columns; line {number} is {quoted(line)}"
    )

"""Tables with a row for each value, as Foxglove and Lichtblick export a plot.

    elapsed time,receive time,header.stamp,topic,value

They are turned into a column for each series, as PlotJuggler would have written them. The series
follow each other in the file, so it is held in memory.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from smis_ros.errors import RecordingError
from smis_ros.files.names import quoted
from smis_ros.recordings.tables.layout import Layout
from smis_ros.recordings.tables.names import split_unit, squash, tidy
from smis_ros.recordings.tables.numbers import CellError, Notation
from smis_ros.recordings.tables.rows import Rows, Source, rows_per_block
from smis_ros.recordings.tables.times import find_clock, time_column

_TOPIC = re.compile(r"(/[\w/]+)\.")
_OTHER_AXES = ("index", "x", "xvalue", "publishtime")

_Row = tuple[int, dict[str, str]]  # its first line, and its cells by heading


def has_row_per_value(headings: Sequence[str]) -> bool:
    """Whether a table has a series' name and a value, beside times alone or the export's own."""
    others = set(_plain(h for h in headings if h and time_column([h]) is None)) - set(_OTHER_AXES)
    is_export = "receivetime" in _plain(headings)
    return others >= {"topic", "value"} and (len(others) == 2 or is_export)


def by_series(path: Path, source: Source) -> Source:
    """The same values with a column for each series, and a hidden one for each topic's stamps."""
    rows = _gathered(path, source)
    time = source.layout.headings[source.layout.time]
    names = sorted({name for _, cells in rows for name in cells} - {time})
    headings = (time, *names)

    def blocks() -> Iterator[Rows]:
        size = rows_per_block(headings)
        for start in range(0, len(rows), size):
            block = rows[start : start + size]
            columns = [[cells.get(name, "") for _, cells in block] for name in headings]
            yield Rows(columns, [line for line, _ in block])

    hidden = {place for place, name in enumerate(headings) if name.endswith("/header/stamp")}
    stamped = tuple(name.replace("/header/stamp", ".header.stamp") for name in headings)
    return Source(Layout(source.layout.delimiter, stamped, 0), blocks, frozenset(hidden))


def _gathered(path: Path, source: Source) -> list[_Row]:
    """The values that were received together, in order of time. A series' repeats stay apart."""
    headings, time = source.layout.headings, source.layout.time
    names = _plain(headings)
    series, value = names.index("topic"), names.index("value")
    stamp = names.index("headerstamp") if "headerstamp" in names else time
    rows: dict[tuple[int, int], dict[str, str]] = defaultdict(dict)
    lines: dict[tuple[int, int], int] = {}
    repeats: Counter[tuple[int, str]] = Counter()
    for times_ns, (columns, numbers) in _timed(path, source):
        for row, time_ns in enumerate(times_ns):
            name = tidy(columns[series][row])
            key = time_ns, repeats[time_ns, name]
            repeats[time_ns, name] += 1
            lines.setdefault(key, numbers[row])
            rows[key] |= {headings[time]: columns[time][row], name: columns[value][row]}
            if stamp != time and columns[stamp][row].strip() and (topic := _TOPIC.match(name)):
                rows[key][f"{topic[1]}/header/stamp"] = columns[stamp][row]
    return [(lines[key], rows[key]) for key in sorted(rows)]


def _timed(path: Path, source: Source) -> Iterator[tuple[list[int], Rows]]:
    layout, clock = source.layout, None
    for rows in source.rows():
        try:
            notation = Notation.of(rows.columns[layout.time][:200], layout.delimiter)
            clock = clock or find_clock(layout.headings, rows.columns, notation)
            yield clock.read(rows.columns)[1].tolist(), rows
        except CellError as error:
            cell = quoted(rows.columns[layout.time][error.row])
            raise RecordingError(f"{path}, line {rows.lines[error.row]}: {cell} {error}") from None


def _plain(headings: Iterable[str]) -> list[str]:
    return [squash(split_unit(heading)[0]) for heading in headings]

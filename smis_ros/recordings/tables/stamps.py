"""Columns that hold the messages' own stamps, beside the time at which they were received."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from smis_ros.arrays import Array
from smis_ros.recordings.tables.dates import is_moment
from smis_ros.recordings.tables.names import split_unit
from smis_ros.recordings.tables.numbers import CellError
from smis_ros.recordings.tables.times import ROSTOPIC_TIME, Clock, guess_unit, is_time

_STAMP = re.compile(r"(|.*?[./ ]|.*_(?=header))((?:header.)?stamp|timestamp)(.secs?)?")
_FRACTIONS = ("nanosec", "nsec", "nsecs")


def find_stamps(
    headings: Sequence[str], columns: Sequence[Sequence[str]], time: Clock
) -> dict[str, Clock]:
    """How to read each stamp, by the start that its message's headings share, in lower case."""
    found: dict[str, Clock] = {}
    headings = [split_unit(heading)[0].casefold() for heading in headings]
    matches = [(i, m) for i, heading in enumerate(headings) if (m := _STAMP.fullmatch(heading))]
    for index, match in sorted(matches, key=lambda pair: pair[1][2] == "timestamp"):
        prefix, name, seconds = match.groups()
        cells = [cell for cell in columns[index] if cell.strip()]
        px4 = name == "timestamp" and not seconds
        if (
            index == time.column
            or (px4 and prefix[-1:] not in ("/", "."))
            or not all(map(is_time, cells))
        ):
            continue
        partners = (f"{prefix}{name}{seconds[0]}{word}" for word in _FRACTIONS if seconds)
        partner = next((headings.index(other) for other in partners if other in headings), None)
        unit_ns = 10**9 if seconds else 10**3 if px4 else _unit(cells, headings, time)
        found.setdefault(prefix, Clock(index, unit_ns, partner, time.notation))
    return found


def read_stamps(clock: Clock, columns: Sequence[Sequence[str]]) -> Array:
    """Seconds and nanoseconds for each row, which floats hold exactly; NaN where there is none."""
    used = [column for column in (clock.column, clock.partner) if column is not None]
    rows = [row for row, cell in enumerate(columns[clock.column]) if is_time(cell)]
    stamps = np.full((len(columns[clock.column]), 2), np.nan)
    try:
        _, counts = clock.read({column: [columns[column][row] for row in rows] for column in used})
    except CellError as error:
        raise CellError(str(error), rows[error.row]) from None
    stamps[rows] = np.column_stack(np.divmod(counts, 10**9))
    return stamps


def _unit(cells: Sequence[str], headings: Sequence[str], time: Clock) -> int | None:
    if cells and is_moment(cells[0]):
        return None
    with suppress(CellError):
        if cells and headings[time.column] != ROSTOPIC_TIME:
            return guess_unit("stamp", cells, time.notation)
    return time.unit_ns

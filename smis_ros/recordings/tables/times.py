"""Find the time column and its unit, and read it without losing a digit."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

import numpy as np
from numpy.typing import NDArray

from smis_ros.arrays import Array
from smis_ros.recordings.tables.dates import is_moment, moment_ns
from smis_ros.recordings.tables.names import split_unit, squash
from smis_ros.recordings.tables.numbers import NO_NUMBER, CellError, Notation

Stamps = NDArray[np.int64]

_NAMES = (
    *("time", "timestamp", "stamp", "receivetime", "logtime", "headerstamp", "fieldheaderstamp"),
    *("datetime", "elapsedtime", "elapsed", "t", "tv", "date", ""),
)
_UNITS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), 10**9),
    **dict.fromkeys(("ms", "msec", "millis", "milliseconds"), 10**6),
    **dict.fromkeys(("us", "μs", "usec", "micros", "microseconds"), 10**3),
    **dict.fromkeys(("ns", "nsec", "nsecs", "nanos", "nanosec", "nanoseconds"), 1),
    **dict.fromkeys(("min", "minutes"), 60 * 10**9),
    **dict.fromkeys(("h", "hours"), 3600 * 10**9),
}
_UNITS_THAT_NAME_A_TIME = ("sec", "secs", "seconds", "millis", "micros")  # `s` may be a distance
MICROSECOND = 10**3
ROSTOPIC_TIME = "%time"
UNIT_NAMES = {10**6: "milliseconds", 10**3: "microseconds", 1: "nanoseconds"}
_TIME = re.compile(f"({'|'.join(_NAMES)})(?:in)?({'|'.join(_UNITS)}|utc|)")
_YEARS_2000_TO_2100 = (0.946e18, 4.102e18)
_PX4_SPACINGS = (501, 1e6)  # microseconds
_SPREADSHEET_DAYS = (36526, 73051)
# Below this many nanoseconds, a float64 product still rounds to the exact count.
_EXACT_NS = 1e15


def time_column(headings: Sequence[str]) -> int | None:
    """The column that is most plainly the time, if any is."""
    ranked = []
    for index, heading in enumerate(headings):
        if match := _TIME.fullmatch(squash(split_unit(heading)[0])):
            is_named = match[1] not in ("", "tv") or match[2] in _UNITS_THAT_NAME_A_TIME
            is_paired = _fraction_column(headings, index) is not None
            if is_named or is_paired:
                is_ours = heading in ("time", "__time")
                ranked.append((not is_ours, _NAMES.index(match[1]), not is_paired, index))
    return min(ranked)[-1] if ranked else None


def _fraction_column(headings: Sequence[str], index: int) -> tuple[int, int] | None:
    """The column that may complete one of seconds, as ``ns`` does ``s``, and its unit in ns."""
    own = _TIME.fullmatch(squash(headings[index]))
    if own and _UNITS.get(own[2]) == 10**9:
        for place, heading in enumerate(headings):
            other = _TIME.fullmatch(squash(heading))
            if other and other[1] == own[1] and _UNITS.get(other[2], 10**9) < 10**9:
                return place, _UNITS[other[2]]
    return None


def is_time(cell: str) -> bool:
    """Whether a cell could be a row's time."""
    return bool(re.fullmatch(r"\s*[-+\u2212]?[.,]?\d[\d\s.,'’eE+-]*", cell)) or is_moment(cell)


def lacks_time(cell: str) -> bool:
    """Whether a time cell says that there is none."""
    return cell.strip().lower() in ("", "nan", "nat", *NO_NUMBER)


@dataclass(frozen=True)
class Clock:
    """How to read a file's times.

    Attributes:
        column: Where they are.
        unit_ns: Nanoseconds per unit; None for dates and times of day.
        partner: A column that completes them: the date, or the fraction of the second.
        guessed: Whether the file does not state the unit.
        fraction_ns: Nanoseconds per unit of that fraction.
    """

    column: int
    unit_ns: int | None
    partner: int | None
    notation: Notation
    guessed: bool = False
    fraction_ns: int = 1

    def read(
        self, columns: Sequence[Sequence[str]] | Mapping[int, Sequence[str]]
    ) -> tuple[Array, Stamps]:
        """Seconds as floats, which are the file's own where it has seconds, and nanoseconds."""
        cells = columns[self.column]
        if self.unit_ns is None and self.partner is not None:
            cells = [
                f"{day} {cell}" for day, cell in zip(columns[self.partner], cells, strict=True)
            ]
        if self.unit_ns == 10**9 and self.partner is None:
            seconds, _ = self.notation.column(cells)
            if (np.abs(seconds) < _EXACT_NS / 1e9).all():
                return seconds, np.rint(seconds * 1e9).astype(np.int64)
            return seconds, np.array(self._exact(cells, self.unit_ns), np.int64)
        stamps = self._exact(cells, self.unit_ns)
        if self.unit_ns and self.partner is not None:
            parts = self._exact(columns[self.partner], self.fraction_ns)
            stamps = [whole + part for whole, part in zip(stamps, parts, strict=True)]
        return np.array([stamp / 10**9 for stamp in stamps]), np.array(stamps, np.int64)

    def _exact(self, cells: Sequence[str], unit_ns: int | None) -> list[int]:
        stamps = []
        for row, cell in enumerate(cells):
            try:
                stamps.append(self._count(cell, unit_ns) if unit_ns else moment_ns(cell))
            except CellError as error:
                raise CellError(str(error), row) from None
        return stamps

    def _count(self, cell: str, unit_ns: int) -> int:
        with suppress(InvalidOperation, ArithmeticError):
            simple = len(cell) > 9 and "," not in cell and cell.isascii() and " " not in cell
            count = Decimal(cell if simple else self.notation.plain(cell)) * unit_ns
            if abs(count) < 2**62:
                return round(count)
        raise CellError("is not a usable time")


def find_clock(
    headings: Sequence[str], columns: Sequence[Sequence[str]], notation: Notation
) -> Clock:
    """Take the unit from the heading, and failing that from the first rows."""
    index = time_column(headings)
    assert index is not None
    names = [squash(heading) for heading in headings]
    if columns[index] and is_moment(columns[index][0]):
        dated = "date" in names and names[index] != "date" and columns[index][0].find(":") <= 2
        return Clock(index, None, names.index("date") if dated else None, notation)
    name, unit = split_unit(headings[index])
    match = _TIME.fullmatch(squash(name))
    assert match
    if columns[index] and squash(unit) not in (*_UNITS, "", "utc", "unix", "epoch"):
        raise CellError("is in an unknown unit; use s, ms, us, ns, min or h")
    stated = _UNITS.get(squash(unit) or match[2])
    if name == ROSTOPIC_TIME and any(heading.startswith("field") for heading in headings):
        stated = 1
    unit_ns = stated or guess_unit(match[1], columns[index], notation)
    if fraction := _fraction_column(headings, index):
        partner, fraction_ns = fraction
        seconds, parts = (notation.mixed(columns[place])[0] for place in (index, partner))
        # Otherwise each column is the whole time, in a unit of its own.
        if not (seconds % 1 > 0).any() and not (parts * fraction_ns >= 10**9).any():
            return Clock(index, unit_ns, partner, notation, fraction_ns=fraction_ns)
    return Clock(index, unit_ns, None, notation, guessed=not stated)


def guess_unit(name: str, cells: Sequence[str], notation: Notation) -> int:
    """Seconds, unless that is absurd and just one other unit is not."""
    values = notation.column([cell for cell in cells if is_time(cell)])[0]
    values = np.unique(values[np.isfinite(values)])
    size = float(np.median(np.abs(values))) if len(values) else 0.0
    spacing = float(np.median(np.diff(values))) if len(values) > 1 else 0.0
    if _SPREADSHEET_DAYS[0] < size < _SPREADSHEET_DAYS[1] and 0 < spacing < 1e-4:
        raise CellError("may be a spreadsheet's day number; give seconds, in a column time_s")
    low, high = _YEARS_2000_TO_2100
    units = [unit for unit in UNIT_NAMES if low < size * unit < high and spacing * unit < 1e10]
    if not units and name == "timestamp" and _PX4_SPACINGS[0] <= spacing <= _PX4_SPACINGS[1]:
        return MICROSECOND
    if size < 1e11 and spacing < 1e4:
        return 10**9
    if not units and spacing <= 1e6:
        raise CellError("is in an unknown unit; rename the column time_s, _ms, _us or _ns")
    return units[0] if units else 1

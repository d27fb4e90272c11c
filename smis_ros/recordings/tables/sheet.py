"""One file of a table, read in blocks of rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.errors import RecordingError
from smis_ros.files.names import quoted
from smis_ros.recordings.base import Warn
from smis_ros.recordings.tables.names import tidy
from smis_ros.recordings.tables.numbers import CellError, Notation
from smis_ros.recordings.tables.rows import Rows
from smis_ros.recordings.tables.sources import open_source
from smis_ros.recordings.tables.stamps import find_stamps, read_stamps
from smis_ros.recordings.tables.times import Clock, Stamps, find_clock


class Block(NamedTuple):
    """Consecutive rows.

    Attributes:
        times: Seconds. A file's own value, where it is in seconds.
        stamps: The same in nanoseconds, exact.
        values: One column for each name asked for; NaN where a cell is blank.
        blank: Tells a blank cell (nothing was sampled) from a written NaN (a sample failed).
    """

    times: Array
    stamps: Stamps
    values: Array
    blank: Mask


class Sheet:
    """A file's headings, notation and clock, judged from its first rows."""

    def __init__(self, path: Path, warn: Warn) -> None:
        self.path = path
        self._warn = warn
        self._layout, self._rows, self.hidden = open_source(path, warn)
        self.headings = self._layout.headings
        first = next(self._rows(), None) or Rows([()] * len(self.headings), [])
        cells = chain.from_iterable(column[:200] for column in first.columns)
        self._notation = Notation.of(cells, self._layout.delimiter)
        try:
            self.clock = find_clock(self.headings, first.columns, self._notation)
        except CellError as error:
            raise self._refusal(error, first, self._layout.time) from None
        self.stamps = find_stamps(self.headings, first.columns, self.clock)
        stamps = np.unique(self._convert(first, []).stamps)
        self.start_ns = int(stamps[0]) if first.lines else None
        # Whole seconds, several apart, are as likely a microcontroller's milliseconds.
        whole = len(stamps) > 2 and not (stamps % 10**9).any()
        self.is_coarse = whole and np.median(np.diff(stamps)) > 10**9

    def set_unit(self, unit_ns: int) -> None:
        """Overrule a guess."""
        if self.start_ns is not None and self.clock.unit_ns:
            self.start_ns = self.start_ns * unit_ns // self.clock.unit_ns
        self.clock = replace(self.clock, unit_ns=unit_ns)

    def blocks(self, columns: Sequence[int | Clock], lenient: bool = False) -> Iterator[Block]:
        """The rows in the file's order. If `lenient`, text is NaN instead of an error.

        Clocks, from `stamps`, come last and give two columns each: seconds and nanoseconds.
        """
        plain = [column for column in columns if isinstance(column, int)]
        for rows in self._rows():
            block = self._convert(rows, plain, lenient)
            if stamps := [self._stamps(rows, c) for c in columns if isinstance(c, Clock)]:
                blank = np.hstack([block.blank, *map(np.isnan, stamps)])
                block = block._replace(values=np.hstack([block.values, *stamps]), blank=blank)
            yield block

    def texts(self, column: int) -> Iterator[tuple[int, str]]:
        """Each row's time in nanoseconds, and its cell as text."""
        for rows in self._rows():
            stamps = self._convert(rows, []).stamps.tolist()
            yield from zip(stamps, map(tidy, rows.columns[column]), strict=True)

    def _convert(self, rows: Rows, columns: Sequence[int], lenient: bool = False) -> Block:
        try:
            times, stamps = self.clock.read(rows.columns)
        except CellError as error:
            raise self._refusal(error, rows, self.clock.column) from None
        values = np.empty((len(rows.lines), len(columns)))
        blank = np.empty(values.shape, bool)
        for place, column in enumerate(columns):
            try:
                values[:, place], blank[:, place] = self._notation.column(rows.columns[column])
            except CellError as error:
                refusal = self._refusal(error, rows, column)
                if not lenient:
                    raise refusal from None
                values[:, place], blank[:, place] = self._notation.mixed(rows.columns[column])
                if np.isfinite(values[:, place]).any():
                    self._warn(str(refusal))
        return Block(times, stamps, values, blank)

    def _stamps(self, rows: Rows, clock: Clock) -> Array:
        try:
            return read_stamps(clock, rows.columns)
        except CellError as error:
            raise self._refusal(error, rows, clock.column) from None

    def _refusal(self, error: CellError, rows: Rows, column: int) -> RecordingError:
        place = f"{self.path}, line {rows.lines[error.row]}, column {quoted(self.headings[column])}"
        return RecordingError(f"{place}: {quoted(rows.columns[column][error.row])} {error}")

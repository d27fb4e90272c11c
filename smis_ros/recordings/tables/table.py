"""A table: one or more CSV or Parquet files, read as one."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from smis_ros.errors import RecordingError
from smis_ros.files.names import quoted, unknown_name
from smis_ros.recordings.base import Recording
from smis_ros.recordings.tables.merge import merge
from smis_ros.recordings.tables.names import SPELLINGS, is_unusual_unit, split_unit
from smis_ros.recordings.tables.sheet import Block, Sheet
from smis_ros.recordings.tables.times import MICROSECOND, UNIT_NAMES, Clock


class _Column(NamedTuple):
    sheet: Sheet
    position: int
    heading: str

    @property
    def qualified(self) -> str:
        return f"{self.sheet.path.stem}/{self.heading}"


class Table(Recording):
    """Columns of samples against time.

    Attributes:
        columns: All but the time. A heading that several files have is named ``file/heading``.
        start_ns: The time of the first row; 0 if there is none.
    """

    def __init__(self, name: str, paths: Sequence[Path]) -> None:
        super().__init__(name, paths)
        self._sheets = [Sheet(path, self.warn) for path in paths]
        self._settle_units()
        self._columns = [
            _Column(sheet, position, heading)
            for sheet in self._sheets
            for position, heading in enumerate(sheet.headings)
            if heading and position not in (sheet.clock.column, sheet.clock.partner)
        ]
        self._repeats = Counter(column.heading for column in self._columns)
        self.columns = tuple(name for own in self.by_file().values() for name in own.values())
        starts = [sheet.start_ns for sheet in self._sheets if sheet.start_ns is not None]
        self.start_ns = min(starts, default=0)

    def match(self, names: Iterable[str]) -> dict[str, str]:
        """The column of each name that has one, whatever its case, spacing and unit."""
        return {name: self._name(column) for name, column in self._find(names).items()}

    def stamp_of(self, name: str) -> str | None:
        """The column with the own stamps of the messages that a column is from, if there is one."""
        ((sheet, _, heading),) = self._require([name])
        prefix = max(filter(heading.casefold().startswith, sheet.stamps), key=len, default=None)
        if prefix is None:
            return None
        position = sheet.stamps[prefix].column
        return self._name(_Column(sheet, position, sheet.headings[position]))

    def blocks(self, names: Sequence[str], stamps: Sequence[str] = ()) -> Iterator[Block]:
        """The named columns. One file keeps its order; several are joined by time.

        Each of `stamps`, from `stamp_of`, adds two columns: its seconds and its nanoseconds.
        """
        chosen = self._require(names)
        for sheet, _, heading in chosen:
            if is_unusual_unit(split_unit(heading)[1]):
                self.warn(f"{sheet.path}: {quoted(heading)} is read as written, not as SI units")
        wanted: dict[Sheet, list[int | Clock]] = defaultdict(list)
        places: dict[Sheet, list[int]] = defaultdict(list)
        for place, (sheet, position, _) in enumerate(chosen):
            wanted[sheet].append(position)
            places[sheet].append(place)
        for place, (sheet, position, _) in enumerate(self._require(stamps)):
            wanted[sheet] += [clock for clock in sheet.stamps.values() if clock.column == position]
            places[sheet] += [len(chosen) + 2 * place, len(chosen) + 2 * place + 1]
        sheets = [sheet for sheet in self._sheets if sheet in wanted] or self._sheets
        streams = [sheet.blocks(wanted[sheet]) for sheet in sheets]
        return streams[0] if len(streams) == 1 else merge(streams, [places[s] for s in sheets])

    def labels(self, name: str) -> Iterator[tuple[int, str]]:
        """Each change of a text column, from its first cell that is not blank, with its stamp."""
        ((sheet, position, _),) = self._require([name])
        written = (pair for pair in sheet.texts(position) if pair[1])
        return (next(run) for _, run in groupby(written, key=itemgetter(1)))

    def by_file(self) -> dict[Sheet, dict[int, str]]:
        """Each file's columns: their names by position."""
        listed = [column for column in self._columns if column.position not in column.sheet.hidden]
        return {
            sheet: {c.position: self._name(c) for c in listed if c.sheet is sheet}
            for sheet in self._sheets
        }

    def _settle_units(self) -> None:
        """A ulog's slow topics count microseconds as its fast ones do, which alone can show it."""
        guessed = [sheet for sheet in self._sheets if sheet.clock.guessed]
        ulog = [sheet for sheet in guessed if _counts_from_boot(sheet)]
        if any(sheet.clock.unit_ns == MICROSECOND for sheet in ulog):
            for sheet in ulog:
                sheet.set_unit(MICROSECOND)
        for unit_ns, unit in UNIT_NAMES.items():
            if paths := [sheet.path for sheet in guessed if sheet.clock.unit_ns == unit_ns]:
                others = f" and {len(paths) - 1} more" if paths[1:] else ""
                self.warn(f"{paths[0]}{others}: times are read as {unit}, judging by their size")
        for sheet in guessed:
            if sheet.is_coarse and sheet.clock.unit_ns == 10**9:
                self.warn(
                    f"{sheet.path}: times are read as seconds, though rows are then far apart; "
                    "if they count milliseconds, rename the column time_ms"
                )

    def _name(self, column: _Column) -> str:
        shared = len(self._sheets) > 1 and self._repeats[column.heading] > 1
        return column.qualified if shared else column.heading

    def _require(self, names: Sequence[str]) -> list[_Column]:
        found = self._find(names)
        for name in names:
            if name not in found:
                raise RecordingError(f"{self.name}: {unknown_name('column', name, self.columns)}")
        return [found[name] for name in names]

    def _find(self, names: Iterable[str]) -> dict[str, _Column]:
        """A column that one name matches closely is not open to another's looser match."""
        found: dict[str, _Column] = {}
        wanted = list(names)
        for spell in SPELLINGS:
            free = [column for column in self._columns if column not in found.values()]
            for name in (name for name in wanted if name not in found):
                key = spell(name)
                matches = [c for c in free if key and key in (spell(c.heading), spell(c.qualified))]
                if len(matches) > 1:
                    raise RecordingError(self._ambiguity(name, matches))
                if matches:
                    found[name] = matches[0]
        return {name: found[name] for name in wanted if name in found}

    def _ambiguity(self, name: str, matches: list[_Column]) -> str:
        places = " and ".join(f"column {c.position + 1} of {c.sheet.path.name}" for c in matches)
        several = len({column.sheet for column in matches}) > 1
        advice = f"name one run's files only, or write {quoted(matches[0].qualified)}"
        return (
            f"{self.name}: {quoted(name)} could be {places}; {advice if several else 'rename one'}"
        )


def _counts_from_boot(sheet: Sheet) -> bool:
    """Whether its times are whole numbers under PX4's heading, and too small to count from 1970."""
    count, rest = divmod(sheet.start_ns or 0, sheet.clock.unit_ns or 1)
    return sheet.headings[sheet.clock.column] == "timestamp" and count < 10**11 and not rest

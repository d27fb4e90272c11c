"""Feed a table's rows to an aligner. Columns that are filled together count as one topic.

A row's time is that of its samples. But if any of them have stamps of their own, it is the time of
their receipt, and all are treated as a bag's messages.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import repeat
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.errors import RecordingError
from smis_ros.files.names import unknown_name
from smis_ros.model.system import Model
from smis_ros.offline.feeds.columns import read_signals
from smis_ros.offline.feeds.recipes import Recipe, find_recipes
from smis_ros.recordings import Table
from smis_ros.signals.aligner import Aligner, Edit
from smis_ros.signals.samples import Frame
from smis_ros.signals.settings.build import topic_of
from smis_ros.signals.settings.config import Config, Signal, Topic, nanoseconds

_NONE = np.array(None)
Cells = list[float | None]
# What `Aligner.push_row` takes: a source, its stamp, its values if any, and the stamp in seconds.
RowPart = tuple[str, int | None, Cells | None, float | None]


class _Group(NamedTuple):
    """Signals that are read as one source. `offset` is added to its stamps, or else its times."""

    name: str
    recipes: list[Recipe]
    offset: float | None

    @property
    def stamp(self) -> str | None:
        return self.recipes[0].stamp

    @property
    def shift(self) -> float:
        return 0.0 if self.stamp else self.offset or 0.0


class TableFeed:
    """Finds the signals among a table's columns, and plays its rows in order."""

    def __init__(self, table: Table, model: Model, config: Config, edit: Edit | None) -> None:
        self._table, self._period = table, model.period
        recipes = find_recipes(table, config)
        found = {recipe.signal.name for recipe in recipes}
        missing = [signal for signal in config.signals if signal.name not in found]
        if not any(name in found for name in model.outputs):
            cause = self._why_missing(next(s for s in missing if not s.is_input))
            raise RecordingError(f"{table.name} has no column for any output: {cause}")
        self._files = {
            name: sheet.path.name
            for sheet, names in table.by_file().items()
            for name in names.values()
        }
        self._receipts = any(recipe.stamp for recipe in recipes)
        self._groups = self._group(recipes)
        topics = [self._topic(group) for group in self._groups]
        topics += [Topic(f"column {s.name}", (replace(s, frame=None),)) for s in missing]
        self.config = replace(config, topics={topic.name: topic for topic in topics})
        shifted = any(group.shift for group in self._groups)
        self.aligner = Aligner(model, self.config, edit, None if shifted else table.start_ns)
        for signal in missing:
            self.aligner.note_missing(f"column {signal.name}", self._why_missing(signal))

    def frames(self) -> Iterator[Frame]:
        """All frames but those that the aligner gives when it is finished."""
        shifts = dict.fromkeys(group.shift for group in self._groups)
        streams = [self._rows([g for g in self._groups if g.shift == shift]) for shift in shifts]
        advance, push, collect = self.aligner.advance, self.aligner.push_row, self.aligner.collect
        for received, parts in heapq.merge(*streams, key=itemgetter(0)):
            now = advance(received)
            for name, stamp, values, seconds in parts:
                if values:
                    push(name, stamp, values, seconds)
            yield from collect(now)

    def _rows(self, groups: list[_Group]) -> Iterator[tuple[int, tuple[RowPart, ...]]]:
        recipes, shift = [recipe for group in groups for recipe in group.recipes], groups[0].shift
        ends = np.cumsum([len(group.recipes) for group in groups])[:-1]
        for block, values, blank, own_stamps in read_signals(self._table, recipes, self._period):
            times = (block.stamps + nanoseconds(shift)).tolist()
            nothing = [None] * len(times)
            seconds = nothing if self._receipts else (block.times + shift).tolist()
            cells = map(_cells, np.hsplit(values, ends), np.hsplit(blank, ends))
            parts: list[Iterator[RowPart]] = []
            for group, own in zip(groups, cells, strict=True):
                stamps = own_stamps.get(group.stamp or "", nothing) if self._receipts else times
                parts.append(zip(repeat(group.name), stamps, own, seconds))
            yield from zip(times, zip(*parts, strict=True), strict=True)

    def _group(self, recipes: list[Recipe]) -> list[_Group]:
        """Sort the signals by file, by stamp, and by the rows that they fill at the start."""
        first = next(read_signals(self._table, recipes, self._period), None)
        alike: dict[tuple[str, str | None, bytes], list[Recipe]] = {}
        for i, recipe in enumerate(recipes):
            pattern = first.blank[:, i].tobytes() if first else b""
            starts_later = first and first.blank[:, i].all()  # So it shows no pattern yet.
            if starts_later or (recipe.signal.on_change and not recipe.signal.is_input):
                pattern = recipe.signal.name.encode()
            alike.setdefault((self._file(recipe), recipe.stamp, pattern), []).append(recipe)
        files = [file for file, _, _ in alike]
        return [
            _Group(
                file if files.count(file) == 1 else ", ".join(r.signal.name for r in own),
                own,
                _offset(file, [r for r in recipes if (self._file(r), r.stamp) == (file, stamp)]),
            )
            for (file, stamp, _), own in alike.items()
        ]

    def _topic(self, group: _Group) -> Topic:
        signals = tuple(replace(recipe.signal, frame=None) for recipe in group.recipes)
        declared = None if self._receipts else 0.0
        return Topic(group.name, signals, time_offset=group.offset if group.stamp else declared)

    def _file(self, recipe: Recipe) -> str:
        return self._files.get(recipe.columns[0].column, Path(self._table.name).name)

    def _why_missing(self, signal: Signal) -> str:
        table = self._table
        lacking = [name for name, _ in signal.columns if not table.match([name])]
        return unknown_name("column", lacking[0] if lacking else signal.name, table.columns)


def _offset(file: str, recipes: Sequence[Recipe]) -> float | None:
    """An offset that one signal declares holds for all that have their times from one column."""
    signals = []
    for recipe in recipes:
        plain = replace(recipe.signal, type=None, stamp=None, origin=None)
        # A column in model units is not the topic that the offset was declared for.
        exported = recipe.stamp or "/" in recipe.columns[0].column
        if plain.mapped and not plain.columns and not exported:
            plain = replace(plain, time_offset=None)
        signals.append(plain)
    return topic_of(file, signals).time_offset


def _cells(values: Array, blank: Mask) -> list[Cells | None]:
    """Each row's values, with None for a blank one; None for a row that is all blank."""
    rows: list[Cells | None] = (np.where(blank, _NONE, values) if blank.any() else values).tolist()
    for row in np.flatnonzero(blank.all(axis=1)).tolist():
        rows[row] = None
    return rows

"""Feed a table's rows to an aligner. Columns that are filled together count as one topic."""

from __future__ import annotations

import dataclasses
import heapq
from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path

import numpy as np

from smis_ros.errors import RecordingError
from smis_ros.files.names import unknown_name
from smis_ros.model.system import Model
from smis_ros.offline.feeds.columns import Recipe, find_recipes, read_signals
from smis_ros.recordings import Table
from smis_ros.signals.aligner import Aligner, Edit
from smis_ros.signals.samples import Frame
from smis_ros.signals.settings.build import topic_of
from smis_ros.signals.settings.config import Config, Signal, Topic, nanoseconds

# The values of each source that has any in a row.
Parts = list[tuple[str, list[float | None]]]
# A stamp, the same in seconds, and those values.
Row = tuple[int, float, Parts]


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
        self._offsets = self._time_offsets(recipes)
        self._groups = self._group(recipes)
        signals = {
            name: [recipe.signal for recipe in group] for name, group in self._groups.items()
        }
        signals.update({f"column {signal.name}": [signal] for signal in missing})
        topics = {
            name: Topic(
                name, tuple(dataclasses.replace(s, frame=None) for s in own), time_offset=0.0
            )
            for name, own in signals.items()
        }
        self.config = dataclasses.replace(config, topics=topics)
        shifted = any(self._offsets.values())
        self.aligner = Aligner(model, self.config, edit, None if shifted else table.start_ns)
        for signal in missing:
            self.aligner.note_missing(f"column {signal.name}", self._why_missing(signal))

    def frames(self) -> Iterator[Frame]:
        """All frames but those that the aligner gives when it is finished."""
        by_offset: dict[float, list[str]] = {}
        for name, group in self._groups.items():
            by_offset.setdefault(self._offsets[self._file(group[0])], []).append(name)
        streams = [self._rows(names, offset) for offset, names in by_offset.items()]
        for row in heapq.merge(*streams, key=itemgetter(0)):
            yield from self._offer(*row)

    def _offer(self, stamp: int, seconds: float, parts: Parts) -> list[Frame]:
        now = self.aligner.advance(stamp)
        for name, values in parts:
            self.aligner.push_row(name, stamp, values, seconds)
        return self.aligner.collect(now)

    def _rows(self, names: list[str], offset: float) -> Iterator[Row]:
        spans = []
        recipes: list[Recipe] = []
        for name in names:
            start = len(recipes)
            recipes += self._groups[name]
            spans.append((name, slice(start, len(recipes))))
        shift = nanoseconds(offset)
        for block, values, blank in read_signals(self._table, recipes, self._period):
            cells = values.astype(object)
            cells[blank] = None
            filled = np.array([~blank[:, span].all(axis=1) for _, span in spans]).T.tolist()
            times = zip(block.stamps.tolist(), block.times.tolist(), strict=True)
            for (stamp, time), row, has in zip(times, cells.tolist(), filled, strict=True):
                parts = [
                    (s, row[span]) for (s, span), there in zip(spans, has, strict=True) if there
                ]
                yield stamp + shift, time + offset, parts

    def _group(self, recipes: list[Recipe]) -> dict[str, list[Recipe]]:
        """Sort the signals by file, and by the rows that they fill at the start."""
        first = next(read_signals(self._table, recipes, self._period), None)
        groups: dict[tuple[str, bytes], list[Recipe]] = {}
        for i, recipe in enumerate(recipes):
            pattern = first[2][:, i].tobytes() if first else b""
            # A column that starts later has no pattern to share yet.
            unseen = first is not None and first[2][:, i].all()
            key = recipe.signal.name.encode() if unseen else pattern
            groups.setdefault((self._file(recipe), key), []).append(recipe)
        files = [file for file, _ in groups]
        return {
            file if files.count(file) == 1 else ", ".join(r.signal.name for r in group): group
            for (file, _), group in groups.items()
        }

    def _time_offsets(self, recipes: list[Recipe]) -> dict[str, float]:
        """An offset that one signal declares holds for its whole file."""
        by_file: dict[str, list[Signal]] = {}
        for recipe in recipes:
            plain = dataclasses.replace(recipe.signal, type=None, stamp=None)
            # A column in model units is not the topic that the offset was declared for.
            if plain.mapped and not plain.columns and "/" not in recipe.columns[0][0]:
                plain = dataclasses.replace(plain, time_offset=None)
            by_file.setdefault(self._file(recipe), []).append(plain)
        return {file: topic_of(file, own).time_offset or 0.0 for file, own in by_file.items()}

    def _file(self, recipe: Recipe) -> str:
        return self._files.get(recipe.columns[0][0], Path(self._table.name).name)

    def _why_missing(self, signal: Signal) -> str:
        table = self._table
        lacking = [name for name, _ in signal.columns if not table.match([name])]
        return unknown_name("column", lacking[0] if lacking else signal.name, table.columns)

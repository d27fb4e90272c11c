"""Find the columns of a table that feed each signal."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import count, islice, takewhile
from typing import NamedTuple

from smis_ros.recordings import Table
from smis_ros.signals.fields.paths import Path, path_text, split_path
from smis_ros.signals.fields.quantities import ANGLES, DIRECTIONS, TRAVELS, formula_for
from smis_ros.signals.settings.config import Config, Part, Signal

_DERIVED = re.compile(f"(?<=[^./])_?({'|'.join(ANGLES + DIRECTIONS + TRAVELS)})$")


class ColumnTerm(NamedTuple):
    """A reading and its factor. It is a column, or a function of that one and `others`."""

    column: str
    scale: float
    others: tuple[str, ...] = ()
    function: Callable[..., float] = float


class Recipe(NamedTuple):
    """A signal as `offset` plus a weighted sum. `stamp` names the column of its own stamps."""

    signal: Signal
    columns: tuple[ColumnTerm, ...]
    offset: float
    stamp: str | None


def find_recipes(table: Table, config: Config) -> list[Recipe]:
    """The signals that the table holds: the outputs, then the inputs, in the model's order."""
    signals = sorted(config.signals, key=lambda signal: (signal.is_input, signal.index))
    by_name = table.match(signal.name for signal in signals if not signal.columns)
    unstamped = {signal.topic for signal in signals if signal.stamp == "received"}
    recipes = []
    for signal in signals:
        for terms, offset in _options(table, signal, by_name, config.namespace):
            if all(terms):
                found = tuple(filter(None, terms))
                stamp = None if signal.topic in unstamped else table.stamp_of(found[0].column)
                if found[0].column == by_name.get(signal.name):  # It holds the derivative already.
                    signal = replace(
                        signal, derivative=None, on_change=signal.on_change and signal.is_input
                    )
                recipes.append(Recipe(signal, found, offset, stamp))
                break
    return recipes


def _options(
    table: Table, signal: Signal, by_name: dict[str, str], namespace: str
) -> Iterator[tuple[list[ColumnTerm | None], float]]:
    """The declared columns, then the one of the signal's name, then an export of its fields."""
    if signal.columns:
        yield [column_term(table, signal, *column) for column in signal.columns], signal.offset
        by_name = table.match([signal.name])
    if signal.name in by_name:
        column, scales = by_name[signal.name], [part.scale for part in signal.parts]
        if not signal.mapped or (scales == [1] and not signal.offset):
            yield [column_term(table, signal, column, scales[0])], signal.offset
        yield [ColumnTerm(column, 1.0)], 0.0
    yield [_exported(table, signal, part, namespace) for part in signal.parts], signal.offset


def column_term(table: Table, signal: Signal, heading: str, scale: float) -> ColumnTerm | None:
    """Read a heading as a path, so that the rules for a message's fields apply to it."""

    def find(path: Path) -> str:
        name = heading if path == own else path_text(path)
        return table.match([name]).get(name, "")

    words = re.findall(
        r"[^./\[\]]+", re.sub(r"(?<=ranges)(?=\d)", ".", _DERIVED.sub(r".\1", heading))
    )
    own: Path = tuple(int(word) if word.isdecimal() else word for word in words) or (heading,)
    # Alone, x and y are a position, whatever stands beside them.
    has = (lambda path: path == own) if own[0] in ANGLES else lambda path: bool(find(path))
    paths, function = formula_for(own, has, signal.valid, signal.origin)
    column, *others = map(find, paths)
    return ColumnTerm(column, scale, tuple(others), function) if column else None


def _exported(table: Table, signal: Signal, part: Part, namespace: str) -> ColumnTerm | None:
    """A field's column from PlotJuggler, or from rostopic in a file named after the topic."""
    topic = signal.topic if signal.topic.startswith("/") else f"{namespace}/{signal.topic}"
    path = "/" + path_text(split_path(part.field))
    if part.joint is not None:
        places = _places(table, f"{topic}/field/name", part.joint)
        names = [f"{topic}/{part.joint}{path}", *(f"{topic}/field{path}{n}" for n in places)]
    elif signal.frame:
        above = f"{re.escape(signal.parent)}/" if signal.parent else "(.+/)?"
        pattern = f"{topic}/{above}{re.escape(signal.frame)}(?=/)"
        entries = (re.match(pattern, column) for column in table.columns)
        names = [*{entry[0] + path.replace("/transform.", "/"): 0 for entry in entries if entry}]
    else:
        paths = path, f"/twist{path}", path.replace("/twist.", "/", 1)
        names = [topic + start + path for start in ("", "/field") for path in paths]
    return next(
        filter(None, (column_term(table, signal, name, part.scale) for name in names)), None
    )


def _places(table: Table, stem: str, joint: str) -> Iterator[int]:
    """Those of the numbered columns of names that hold this joint throughout."""
    for place in takewhile(lambda place: table.match([f"{stem}{place}"]), count()):
        if [label for _, label in islice(table.labels(f"{stem}{place}"), 2)] == [joint]:
            yield place

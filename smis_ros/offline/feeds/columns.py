"""Find the columns of a table that feed each signal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.recordings import Block, Table
from smis_ros.signals.fields.paths import split_path
from smis_ros.signals.settings.config import Config, Part, Signal

_FURTHEST = 16  # rows by which one may be out of place


class Recipe(NamedTuple):
    """A signal as `offset` plus a weighted sum of columns."""

    signal: Signal
    columns: tuple[tuple[str, float], ...]
    offset: float


def find_recipes(table: Table, config: Config) -> list[Recipe]:
    """The signals that the table holds: the outputs, then the inputs, in the model's order."""
    signals = sorted(config.signals, key=lambda signal: (signal.is_input, signal.index))
    by_name = table.match(signal.name for signal in signals if not signal.columns)
    recipes = [_recipe(table, signal, by_name, config.namespace) for signal in signals]
    return [recipe for recipe in recipes if recipe]


def read_signals(
    table: Table, recipes: Sequence[Recipe], period: float
) -> Iterator[tuple[Block, Array, Mask]]:
    """Each block of rows, with the value of each signal and whether it is blank.

    In a table of one row per period, a row without any output is a step whose outputs are NaN.
    """
    names = list(dict.fromkeys(name for recipe in recipes for name, _ in recipe.columns))
    outputs = [i for i, recipe in enumerate(recipes) if not recipe.signal.is_input]
    for written in table.blocks(names):
        block = _in_order(written)
        if block is not written:
            table.warn(f"{table.name}: rows that were slightly out of order have been sorted")
        shape = (len(block.times), len(recipes))
        values, blank = np.zeros(shape), np.zeros(shape, bool)
        with np.errstate(invalid="ignore", over="ignore"):
            for i, recipe in enumerate(recipes):
                values[:, i] = recipe.offset
                for name, scale in recipe.columns:
                    values[:, i] += scale * block.values[:, names.index(name)]
                    blank[:, i] |= block.blank[:, names.index(name)]
        empty = np.flatnonzero(blank[:, outputs].all(axis=1))
        if 0 < len(empty) < len(blank) / 2 and _is_periodic(block.times, period):
            dense = [i for i in outputs if blank[:, i].mean() < 0.5]
            blank[empty[:, None], dense] = False
        yield block, values, blank


def _in_order(block: Block) -> Block:
    """Undo swaps of nearby rows. Where sorting would interleave two runs, time went back."""
    intervals = np.diff(block.stamps)
    if not (intervals < 0).any():
        return block
    order = np.argsort(block.stamps, kind="stable")
    after = np.diff(block.stamps[order])
    crowded = (after < np.median(after) / 4).sum() > (intervals == 0).sum()
    if crowded or abs(order - np.arange(len(order))).max() > _FURTHEST:
        return block
    return Block._make(part[order] for part in block)


def _is_periodic(times: Array, period: float) -> bool:
    return bool(np.mean(abs(np.diff(times) - period) < period / 4) > 0.9)


def _recipe(table: Table, signal: Signal, by_name: dict[str, str], namespace: str) -> Recipe | None:
    """The declared columns, or the one of the signal's name, or an export of its fields."""
    if signal.columns:
        found = table.match(name for name, _ in signal.columns)
        if all(name in found for name, _ in signal.columns):
            columns = tuple((found[name], scale) for name, scale in signal.columns)
            return Recipe(signal, columns, signal.offset)
        by_name = table.match([signal.name])
    if signal.name in by_name:
        scale, offset = (1.0, 0.0) if signal.mapped else (signal.parts[0].scale, signal.offset)
        return Recipe(signal, ((by_name[signal.name], scale),), offset)
    exported = [(_exported(table, signal, part, namespace), part.scale) for part in signal.parts]
    if all(name for name, _ in exported):
        return Recipe(signal, tuple(exported), signal.offset)
    return None


def _exported(table: Table, signal: Signal, part: Part, namespace: str) -> str:
    """The column that PlotJuggler writes for a field; empty if there is none."""
    topic = signal.topic if signal.topic.startswith("/") else f"{namespace}/{signal.topic}"
    path = "".join(f"[{k}]" if isinstance(k, int) else f"/{k}" for k in split_path(part.field))
    paths = [path, f"/twist{path}", path.removeprefix("/twist")]
    if part.joint is not None:
        paths = [f"/{part.joint}{path}"]
    for name in (topic + path for path in paths):
        if found := table.match([name]):
            return found[name]
    return ""

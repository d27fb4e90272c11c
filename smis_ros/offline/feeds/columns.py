"""Read the signals' values from a table's columns."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.offline.feeds.recipes import ColumnTerm, Recipe
from smis_ros.recordings import Block, Table
from smis_ros.signals.settings.config import SECOND

_FURTHEST = 16  # rows by which one may be out of place


class Readings(NamedTuple):
    """A block of rows, with a column of `values` and of `blank` for each signal.

    `own_stamps` has, by the name of each column of stamps, every row's in nanoseconds or None.
    """

    block: Block
    values: Array
    blank: Mask
    own_stamps: dict[str, list[int | None]]


def read_signals(table: Table, recipes: Sequence[Recipe], period: float) -> Iterator[Readings]:
    """In a table of one row per period, a row without outputs is a step at which they are NaN."""
    terms = [term for recipe in recipes for term in recipe.columns]
    names = list(dict.fromkeys(name for term in terms for name in (term.column, *term.others)))
    stamps = list(dict.fromkeys(recipe.stamp for recipe in recipes if recipe.stamp))
    outputs = [i for i, recipe in enumerate(recipes) if not recipe.signal.is_input]
    for written in table.blocks(names, stamps):
        block = _in_order(written)
        if block is not written:
            table.warn(f"{table.name}: rows that were slightly out of order have been sorted")
        shape = (len(block.times), len(recipes))
        values, blank = np.zeros(shape), np.zeros(shape, bool)
        with np.errstate(invalid="ignore", over="ignore"):
            for i, recipe in enumerate(recipes):
                values[:, i] = recipe.offset
                for term in recipe.columns:
                    values[:, i] += term.scale * _readings(term, block, names)
                    blank[:, i] |= block.blank[:, names.index(term.column)]
                if recipe.signal.magnitude:
                    values[:, i] = np.abs(values[:, i])
        empty = np.flatnonzero(blank[:, outputs].all(axis=1))
        if not stamps and 0 < len(empty) < len(blank) / 2 and _is_periodic(block.times, period):
            dense = [i for i in outputs if blank[:, i].mean() < 0.5]
            blank[empty[:, None], dense] = False
        pairs = block.values[:, len(names) :].T.tolist()
        own = {name: _joined(*pairs[2 * n : 2 * n + 2]) for n, name in enumerate(stamps)}
        yield Readings(block, values, blank, own)


def _joined(seconds: list[float], nanoseconds: list[float]) -> list[int | None]:
    pairs = zip(seconds, nanoseconds, strict=True)
    return [None if math.isnan(s) else int(s) * SECOND + int(n) for s, n in pairs]


def _readings(term: ColumnTerm, block: Block, names: list[str]) -> Array:
    columns = [block.values[:, names.index(name)] for name in (term.column, *term.others)]
    if term.function is float:
        return columns[0]
    return np.array([*map(term.function, *(column.tolist() for column in columns))])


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

"""Read the signals' values from a table's columns."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.offline.feeds.recipes import Recipe as Recipe
from smis_ros.offline.feeds.recipes import Term
from smis_ros.offline.feeds.recipes import find_recipes as find_recipes
from smis_ros.recordings import Block, Table

_FURTHEST = 16  # rows by which one may be out of place


def read_signals(
    table: Table, recipes: Sequence[Recipe], period: float
) -> Iterator[tuple[Block, Array, Mask]]:
    """Each block of rows, with the value of each signal and whether it is blank.

    In a table of one row per period, a row without any output is a step whose outputs are NaN.
    """
    terms = [term for recipe in recipes for term in recipe.columns]
    names = list(dict.fromkeys(name for term in terms for name in (term.column, *term.others)))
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
                for term in recipe.columns:
                    values[:, i] += term.scale * _readings(term, block, names)
                    blank[:, i] |= block.blank[:, names.index(term.column)]
        empty = np.flatnonzero(blank[:, outputs].all(axis=1))
        if 0 < len(empty) < len(blank) / 2 and _is_periodic(block.times, period):
            dense = [i for i in outputs if blank[:, i].mean() < 0.5]
            blank[empty[:, None], dense] = False
        yield block, values, blank


def _readings(term: Term, block: Block, names: list[str]) -> Array:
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

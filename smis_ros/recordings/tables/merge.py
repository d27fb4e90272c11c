"""Join the rows of several files by time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from smis_ros.recordings.tables.sheet import Block


def merge(streams: Sequence[Iterator[Block]], places: Sequence[list[int]]) -> Iterator[Block]:
    """Rows by time, with each stream's columns at its `places` and blanks elsewhere.

    Rows of different files that have the same time become one. A file's own repeats stay apart.
    """
    width = sum(map(len, places))
    held = {n: block for n, stream in enumerate(streams) if (block := next(stream, None))}
    while held:
        limit = min(block.stamps.max() for block in held.values())
        ready = [(_take(block, block.stamps <= limit), places[n]) for n, block in held.items()]
        yield _join(ready, width)
        for n, block in list(held.items()):
            later = block.stamps > limit
            following = _take(block, later) if later.any() else next(streams[n], None)
            if following:
                held[n] = following
            else:
                del held[n]


def _take(block: Block, rows: np.ndarray) -> Block:
    return Block(*(part[rows] for part in block))


def _join(parts: Sequence[tuple[Block, list[int]]], width: int) -> Block:
    keys = np.concatenate([_keys(block.stamps) for block, _ in parts])
    unique, rows = np.unique(keys, axis=0, return_inverse=True)
    shape = len(unique), width
    joined = Block(np.empty(shape[0]), unique[:, 0], np.full(shape, np.nan), np.ones(shape, bool))
    ends = np.cumsum([len(block.stamps) for block, _ in parts])
    for (block, columns), own in zip(parts, np.split(rows.ravel(), ends), strict=False):
        joined.times[own] = block.times
        joined.values[own[:, None], columns] = block.values
        joined.blank[own[:, None], columns] = block.blank
    return joined


def _keys(stamps: np.ndarray) -> np.ndarray:
    """Each row's time, and how many earlier rows have that time."""
    order = np.argsort(stamps, kind="stable")
    repeats = np.empty_like(stamps)
    repeats[order] = np.arange(len(stamps)) - np.searchsorted(stamps[order], stamps[order])
    return np.column_stack([stamps, repeats])

"""Move window rows off some absent samples by least squares, in pieces of bounded work.

Each piece ends in a ``yield`` of about the microseconds that it took, reckoned from its sizes.
"""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import replace

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.gains.rounding import without_dust
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import TEST, Rows, Window

#: Microseconds that a piece of the work is reckoned at: a few dozen calls on small arrays.
PIECE = 300.0
#: The entries of the equations that one piece takes on. More stall a step; fewer cost calls.
_ENTRIES = 6000
#: A singular value under this share of the largest is rounding error.
_RANK = 1e-12
_CHEAPEST = 1e-4  # the least noise, against the largest, that a weight is charged with


def piece_of(window: Window) -> float:
    """What one pass over a window's equations costs."""
    return PIECE + len(window.scale) ** 3 / 1e5


def moved_rows(
    window: Window, rows: Rows, absent: Mask
) -> Generator[float, None, tuple[Rows, Index]]:
    """The nearest rows that do without the `absent` data, and which of `rows` have one."""
    subspace = Subspace(window, absent)
    yield piece_of(window)
    noise = np.linalg.norm(window.usual_noise().sized(subspace.units), axis=1)
    noise = np.maximum(noise, _CHEAPEST * (noise.max(initial=0.0) or 1.0))
    yield piece_of(window)
    basis, recipe = yield from _orthonormal(subspace.equations / noise)
    scaled, wanted = (
        (rows.weights * window.scale)[:, subspace.usable],
        subspace.wanted(rows.targets),
    )
    yield PIECE / 2
    for _ in range(3):  # The later rounds mend the rounding of the first.
        scaled = scaled + (wanted - scaled @ subspace.equations.T) @ recipe.T @ basis / noise
    weights = np.zeros_like(rows.weights)
    weights[:, subspace.usable] = without_dust(scaled)
    sizes = np.abs(weights).sum(axis=1), np.abs(rows.weights * window.scale).sum(axis=1)
    moved = replace(rows, weights=weights / window.scale)
    useful = (rows.targets != TEST) | (sizes[0] > 1e-6 * sizes[1])
    kept = np.flatnonzero(useful & subspace.holds(moved.weights, rows.targets))
    yield piece_of(window)
    return moved.take(kept), kept


def _orthonormal(equations: Array) -> Generator[float, None, tuple[Array, Array]]:
    """An orthonormal basis of the rows, and the combination of them that gives each of its own."""
    count, size = equations.shape
    lengths = np.linalg.norm(equations, axis=1, keepdims=True)
    rows = np.hstack([equations, np.eye(count)]) / np.where(lengths > 0, lengths, 1.0)
    done, rank, at_once = np.empty_like(rows), 0, max(2, _ENTRIES // rows.shape[1])
    for start in range(0, count if size else 0, at_once):
        new = rows[start : start + at_once]
        for _ in range(2):
            new -= new[:, :size] @ done[:rank, :size].T @ done[:rank]
        U, sigma, _ = np.linalg.svd(new[:, :size], full_matrices=False)
        found = int(np.count_nonzero(sigma > _RANK))
        done[rank : rank + found] = (U[:, :found] / sigma[:found]).T @ new
        yield PIECE / 2 + new.size * (rank + 100) / 5000
        rank += found
    return done[:rank, :size], done[:rank, size:]

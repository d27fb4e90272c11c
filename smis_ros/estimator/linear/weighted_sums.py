"""Values with limits, and the weighted sums of data that give them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array
from smis_ros.model.operators import quickest


class Box(NamedTuple):
    """Each true value lies within its limit of its centre."""

    centres: Array
    limits: Array


class Sums(NamedTuple):
    """Rows as matrices: their value is ``values @ data``, within ``noise + growth @ widths``.

    The last columns are those of the newest sample.
    """

    values: sparse.csr_matrix
    noise: Array
    growth: sparse.csr_matrix

    @classmethod
    def constant(cls, limits: Array) -> Sums:
        """Zeros with these limits."""
        nothing = sparse.csr_matrix((len(limits), 0))
        return cls(nothing, limits, nothing)


def stack_sums(parts: Sequence[Sums]) -> Sums:
    """Join rows. Those of a shorter window get the newest samples."""
    values, noise, growth = zip(*parts, strict=True)
    return Sums(_stack_right(values), np.concatenate(noise), _stack_right(growth))


def _stack_right(blocks: Sequence[sparse.csr_matrix]) -> sparse.csr_matrix:
    """Stack matrices with their last columns in line."""
    width = max(block.shape[1] for block in blocks)
    entries = np.concatenate([block.data for block in blocks])
    places = np.concatenate([block.indices + (width - block.shape[1]) for block in blocks])
    starts = np.cumsum(np.concatenate([[0], *(np.diff(block.indptr) for block in blocks)]))
    return sparse.csr_matrix((entries, places, starts), shape=(len(starts) - 1, width))


def by_mode(blocks: Array) -> sparse.csr_matrix:
    """The block diagonal of one matrix for each mode."""
    count, rows, columns = blocks.shape
    q, row, column = np.nonzero(blocks)
    places = q * rows + row, q * columns + column
    shape = count * rows, count * columns
    return sparse.csr_matrix((blocks[q, row, column], places), shape=shape)


class Product:
    """Multiplies vectors by a matrix. Modes share many rows, and each is worked out once."""

    def __init__(self, matrix: sparse.csr_matrix) -> None:
        rows = [slice(*ends) for ends in pairwise(matrix.indptr.tolist())]
        first: dict[bytes, int] = {}
        twins = [
            first.setdefault(matrix.indices[own].tobytes() + matrix.data[own].tobytes(), i)
            for i, own in enumerate(rows)
        ]
        distinct, self._places = np.unique(np.array(twins, dtype=np.intp), return_inverse=True)
        self._times = quickest(matrix[distinct]).__matmul__

    def __call__(self, vector: Array, out: Array) -> None:
        """Write the product to `out`."""
        self._times(vector).take(self._places, None, out, "clip")

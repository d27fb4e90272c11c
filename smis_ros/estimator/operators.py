"""Matrices that multiply one column or many, with the same bits for each column."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array

Operator: TypeAlias = np.ndarray | sparse.csr_matrix
_SPARSE_ENTRY, _SPARSE_CALL = 5, 25_000  # costs, in dense entries


def quickest(matrix: sparse.spmatrix) -> Operator:
    """The dense or the sparse form, whichever multiplies a vector sooner."""
    if np.prod(matrix.shape) <= _SPARSE_ENTRY * matrix.nnz + _SPARSE_CALL:
        return np.asarray(matrix.toarray(order="C"))
    return sparse.csr_matrix(matrix)


def by_mode(blocks: Array) -> Operator:
    """The block diagonal of one matrix for each mode."""
    count, rows, columns = blocks.shape
    q, row, column = np.nonzero(blocks)
    places = q * rows + row, q * columns + column
    shape = count * rows, count * columns
    return quickest(sparse.csr_matrix((blocks[q, row, column], places), shape=shape))


def times(operator: Operator, strands: Array) -> Any:
    """Multiply the array of each strand, which is the last axis, as a flat vector.

    BLAS adds up in another order for a matrix than for a vector, so it gets one at a time.
    """
    count = strands.shape[-1]
    columns = strands.reshape(-1, count)
    if not isinstance(operator, np.ndarray):
        return operator @ columns
    if count == 1:
        return operator.dot(columns)
    return np.ascontiguousarray(np.matmul(operator, columns.T.copy()[..., None])[..., 0].T)


def stack_right(parts: Sequence[Operator], width: int = 0) -> sparse.csr_matrix:
    """Stack matrices with their last columns in line, at least `width` wide."""
    blocks = [sparse.csr_matrix(part) if isinstance(part, np.ndarray) else part for part in parts]
    width = max(width, *(block.shape[1] for block in blocks))
    entries = np.concatenate([block.data for block in blocks])
    places = np.concatenate([block.indices + (width - block.shape[1]) for block in blocks])
    starts = np.cumsum(np.concatenate([[0], *(np.diff(block.indptr) for block in blocks)]))
    return sparse.csr_matrix((entries, places, starts), shape=(len(starts) - 1, width))

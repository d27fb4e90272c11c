"""Matrices that are multiplied at every step."""

from __future__ import annotations

from typing import TypeAlias

import numpy as np
from scipy import sparse

Operator: TypeAlias = np.ndarray | sparse.csr_matrix
#: The time that one entry of a sparse product takes, and one call of it, in dense entries.
_SPARSE_ENTRY, _SPARSE_CALL = 5, 25_000


def quickest(matrix: sparse.spmatrix) -> Operator:
    """The dense or the sparse form, whichever multiplies a vector sooner."""
    if np.prod(matrix.shape) <= _SPARSE_ENTRY * matrix.nnz + _SPARSE_CALL:
        return np.asarray(matrix.toarray(order="C"))
    return sparse.csr_matrix(matrix)

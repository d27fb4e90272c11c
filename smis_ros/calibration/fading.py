"""A first-order filter. `scipy.signal` has one too, but takes half a second to import."""

from __future__ import annotations

import numpy as np
from scipy.linalg import solve_banded

from smis_ros.arrays import Array


def faded_sums(values: Array, keep: float) -> Array:
    """The solution of ``sums[k] = keep · sums[k − 1] + values[k]``, from 0."""
    if len(values) < 2:
        return values.astype(float)
    bands = np.outer([1.0, -keep], np.ones(len(values)))
    return np.asarray(solve_banded((1, 0), bands, values, check_finite=False))

"""The array types used throughout, and what they may hold."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

if TYPE_CHECKING:  # numpy 1.21 cannot subscript np.floating
    Array = NDArray[np.floating[Any]]
else:
    Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]
#: A reading of this size or more is treated as absent, so that no product overflows.
LARGEST_READING = 1e45
#: Stands for infinity inside matrix products, where ``0 · inf`` would be NaN.
UNBOUNDED = 1e100
#: A bound above this has touched something unbounded.
FINITE = 1e65


def kron(left: Array, right: Array) -> Array:
    """The Kronecker product of two matrices. numpy 1.21's own fails on an empty one."""
    blocks = left[:, None, :, None] * right[None, :, None, :]
    return blocks.reshape(len(left) * len(right), left.shape[1] * right.shape[1])


def leading(flags: ArrayLike) -> int:
    """How many are true before the first false one."""
    return int(np.append(flags, False).argmin())


def moving_mean(values: Array, steps: int) -> Array:
    """Over each `steps` consecutive rows, so that there are ``steps − 1`` fewer."""
    sums = np.cumsum(np.vstack([np.zeros_like(values[:1]), values]), axis=0)
    return np.asarray((sums[steps:] - sums[:-steps]) / steps)

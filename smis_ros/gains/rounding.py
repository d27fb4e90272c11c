"""How bounds allow for floating-point error, and how they say "unbounded"."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array

__all__ = ["FINITE", "MARGIN", "RELATIVE", "UNBOUNDED", "product", "without_dust"]

#: Every signal counts as uncertain by this share of its size: about 4,500 units in the last place.
RELATIVE = 1e-12
#: Every bound is widened by this factor, for the rounding of the bound itself.
MARGIN = 1 + 1e-8

_CANCELLED = 1e-14


def product(left: Array, right: Array, plus: Array | float = 0.0) -> Array:
    """Return ``left @ right + plus``, with an exact zero wherever the terms cancel.

    Exact zeros are what lets a mode ignore a sensor that is absent or reads 1e30.
    """
    result = left @ right + plus
    result[np.abs(result) <= _CANCELLED * (np.abs(left) @ np.abs(right) + np.abs(plus))] = 0.0
    return result


def without_dust(rows: Array) -> Array:
    """Zero the entries that are rounding error next to the largest one of their row."""
    size = np.abs(rows)
    return np.where(size <= _CANCELLED * size.max(axis=1, keepdims=True, initial=0.0), 0.0, rows)

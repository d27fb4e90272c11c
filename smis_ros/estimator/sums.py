"""Values with limits, and the weighted sums of data that give them.

The last axis of every such array counts *strands*: runs of data that are stepped side by side.
A live estimator has one.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.operators import Operator, quickest, stack_right, times


class Box(NamedTuple):
    """Each true value lies within its limit of its centre."""

    centres: Array
    limits: Array

    def part(self, index: Any) -> Box:
        """The same entries of both arrays."""
        return Box(self.centres[index], self.limits[index])

    def replaced(self, where: Mask, other: Box) -> Box:
        """This box, with some entries taken from another."""
        return Box(
            replaced(self.centres, where, other.centres), replaced(self.limits, where, other.limits)
        )

    def or_tighter(self, other: Box) -> Box:
        """Entry by entry, the one with the smaller limit. A tie goes to this box."""
        centres = replaced(self.centres, other.limits < self.limits, other.centres)
        return Box(centres, np.minimum(self.limits, other.limits))


class Sums(NamedTuple):
    """Rows as matrices: their value is ``values @ data``, within ``noise + growth @ widths``."""

    values: Operator
    noise: Array
    growth: Operator

    def apply(self, data: Array, widths: Array) -> tuple[Array, Array]:
        """The value and the limit of each row."""
        return times(self.values, data), self.noise + times(self.growth, widths)


def stack_sums(parts: Sequence[Sums]) -> Sums:
    """Join rows. Those of a shorter window get the newest samples."""
    values, noise, growth = zip(*parts, strict=True)
    return Sums(quickest(stack_right(values)), np.concatenate(noise), quickest(stack_right(growth)))


def replaced(values: Array, where: Mask, other: Array | float) -> Array:
    """As `np.where` with the other value first, which takes twice as long on small arrays."""
    values = values.copy()
    np.copyto(values, other, where=where)
    return values

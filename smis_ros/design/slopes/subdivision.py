"""Tighten an enclosure by splitting the boxes that set its ends.

The result is always the hull of enclosures that cover the whole box. Values at single points
only decide when to stop.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Sequence
from itertools import count
from math import inf

from smis_ros.design.slopes.enclosure import Box
from smis_ros.design.slopes.intervals import Interval, negate

_FEWEST_SPLITS, _MOST_SPLITS = 10, 300
_WORK = 20_000  # splits times the size of the expression
_TOLERANCE = 1e-3  # of the largest value seen
_DEEPEST = 60  # splits of one variable


def refine(
    enclose: Callable[[Box], Interval], box: Box, variables: Sequence[int], cost: int
) -> Interval:
    """Return an enclosure over `box`.

    The more an evaluation of `enclose` costs, the fewer splits are made.
    """
    upper = _End(enclose, box, variables)
    lower = _End(lambda piece: negate(enclose(piece)), box, variables)
    for _ in range(min(max(_WORK // cost, _FEWEST_SPLITS), _MOST_SPLITS)):
        size = max(upper.reached, lower.reached, 0.0)
        progress = [end.split(_TOLERANCE * size) for end in (upper, lower)]
        if not any(progress):
            break
    return Interval(-lower.bound, upper.bound)


def inner_point(a: Interval) -> float:
    """Where to split: at zero, then outwards by magnitudes, then in halves."""
    if a.low < 0 < a.high:
        return 0.0
    if a.low < 0:
        return -inner_point(negate(a))
    if a.high == inf or a.low < 1 < a.high / 4:
        return max(1.0, 4 * a.low) if a.high == inf else 1.0
    if 0 < 16 * a.low < a.high:
        return math.sqrt(a.low) * math.sqrt(a.high)
    return a.low / 2 + a.high / 2


class _End:
    """The search for an upper bound. Among equal bounds the smallest piece is split first."""

    def __init__(
        self, enclose: Callable[[Box], Interval], box: Box, variables: Sequence[int]
    ) -> None:
        self._enclose, self._variables, self._order = enclose, variables, count()
        self._heap = [(-enclose(box).high, 0, next(self._order), box)]
        self.reached = -inf

    @property
    def bound(self) -> float:
        return -self._heap[0][0]

    @property
    def piece(self) -> Box:
        return self._heap[0][3]

    def split(self, tolerance: float) -> bool:
        """Split the piece that sets the bound; False if that is no longer worth it."""
        bound, piece, rank = self.bound, self.piece, self._heap[0][1]
        centre = {i: inner_point(side) for i, side in piece.items()}
        able = [i for i in self._variables if piece[i].low < centre[i] < piece[i].high]
        if -rank >= _DEEPEST * len(able) or bound <= self.reached + tolerance:
            return False
        point = {i: Interval(value, value) for i, value in centre.items()}
        self.reached = max(self.reached, self._enclose(point).low)
        heapq.heappop(self._heap)
        i = able[rank % len(able)]
        for side in (Interval(piece[i].low, centre[i]), Interval(centre[i], piece[i].high)):
            half = {**piece, i: side}
            high = min(bound, self._enclose(half).high)
            heapq.heappush(self._heap, (-high, rank - 1, next(self._order), half))
        return True

"""Find the smallest size of a fault that is seen at every onset."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable

from smis_ros.files.figures import rounded

#: The powers of ten by which the sizes that are tried reach below and above the first guess.
_BELOW, _ABOVE = 4, 4


class SmallestSize:
    """A larger fault is taken to be seen if a smaller one is, so most onsets need one trial.

    The sizes have two digits, and there are at most `rungs` of them to a factor of ten.
    """

    def __init__(self, guess: float, largest: float, rungs: int) -> None:
        powers = (n / rungs for n in range(-_BELOW * rungs, _ABOVE * rungs + 1))
        ladder = {min(rounded(guess * 10**power, 2), largest) for power in powers}
        self._ladder = sorted(ladder)
        self._rung: int | None = None
        # A size far beyond the guess may wrap an angle, or leave the model's `when`.
        large = (bisect_left(self._ladder, guess * 10**power) for power in (0, 1, _ABOVE))
        self._large = sorted({min(rung, len(ladder) - 1) for rung in large})

    @property
    def size(self) -> float | None:
        """None while no size has been seen."""
        return None if self._rung is None else self._ladder[self._rung]

    def add_onset(self, is_seen: Callable[[float], bool]) -> bool:
        """Raise the size until it is seen here too. If none is, leave it and return False."""
        ladder = self._ladder
        if self._rung is not None and is_seen(ladder[self._rung]):
            return True
        missed = -1 if self._rung is None else self._rung
        seen = next((n for n in self._large if n > missed and is_seen(ladder[n])), None)
        if seen is None:
            return False
        stride = len(ladder) if self._rung is None else 1  # a later search ends near the last
        while seen - missed > 1:
            rung = min(missed + stride, (missed + seen) // 2)
            if is_seen(ladder[rung]):
                seen = rung
            else:
                missed, stride = rung, 3 * stride
        self._rung = seen
        return True

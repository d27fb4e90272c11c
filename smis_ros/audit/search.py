"""Find the smallest size of a fault that is seen at every onset."""

from __future__ import annotations

from collections.abc import Callable

#: Sizes are tried on a ladder with this many rungs to a factor of ten, so 12% apart. A finer one
#: costs more trials.
_RUNGS = 20
#: The rungs below and above the first guess: from a thousandth of it to ten times.
_BELOW, _ABOVE = 3 * _RUNGS, _RUNGS


class SmallestSize:
    """A larger fault is taken to be seen if a smaller one is, so most onsets need one trial."""

    def __init__(self, guess: float, largest: float) -> None:
        rungs = range(-_BELOW, _ABOVE + 1)
        ladder = {min(float(f"{guess * 10 ** (n / _RUNGS):.2g}"), largest) for n in rungs}
        self._ladder = sorted(ladder)
        self._rung: int | None = None

    @property
    def size(self) -> float | None:
        """None while no size has been seen."""
        return None if self._rung is None else self._ladder[self._rung]

    def add_onset(self, is_seen: Callable[[float], bool]) -> None:
        """Raise the size until it is seen here too. An onset at which none is leaves it alone."""
        ladder = self._ladder
        if self._rung is not None and is_seen(ladder[self._rung]):
            return
        missed, seen = -1 if self._rung is None else self._rung, len(ladder) - 1
        if missed == seen or not is_seen(ladder[seen]):
            return
        stride = len(ladder) if self._rung is None else 1  # a later search ends near the last
        while seen - missed > 1:
            rung = min(missed + stride, (missed + seen) // 2)
            if is_seen(ladder[rung]):
                seen = rung
            else:
                missed, stride = rung, 3 * stride
        self._rung = seen

"""The scale signals that are more than the size of a weighted sum; `ScaleSignal` defines them."""

from __future__ import annotations

from collections.abc import Sequence

from smis_ros.arrays import FINITE, Array
from smis_ros.model.noise import ScaleSignal


class ShapedSignals:
    """Turns the largest ``|s|`` of the newest sample into the largest value of each signal."""

    def __init__(self, signals: Sequence[ScaleSignal], outputs: int) -> None:
        self._of_inputs = [not any(s.weights[:outputs]) for s in signals]
        self.shaped = [
            (i, s.shape, s.level, s.fade)
            for i, s in enumerate(signals)
            if s.shape not in ("size", "term")
        ]
        self._low_pass: dict[int, float] = {}  # `m` of each change, before the newest sample
        self._next: dict[int, float] = {}  # and after it

    def forget(self) -> None:
        """Start again, with no earlier samples."""
        self._low_pass, self._next = {}, {}

    def advance(self) -> None:
        """Go on to a new sample. Until then the newest may be revised."""
        self._low_pass = self._next

    def reshape(self, sums: Sequence[float], largest: Array) -> None:
        """Change `largest` in place. It comes as each ``|s|`` plus its radius."""
        sizes, self._next = largest.tolist(), self._low_pass.copy()
        for i, shape, level, fade in self.shaped:
            s, most = sums[i], sizes[i]
            radius = most - abs(s)
            if shape == "below":
                largest[i] = min(most, level) if abs(s) - radius <= level else 0.0
            elif shape == "near":
                largest[i] = max(1 - max(abs(s) - radius, 0.0) / level, 0.0)
            elif shape == "above":
                largest[i] = max(most - level, 0.0)
            elif most < FINITE:
                change = s - self._low_pass.get(i, s)
                largest[i], self._next[i] = abs(change) + radius, s - fade * change
            elif self._of_inputs[i]:
                self._next[i] = fade * self._low_pass.get(i, 0.0)

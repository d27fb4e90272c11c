"""Declared bounds on a noise vector."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.expression import Nonlinear

Shape = Literal["size", "change", "above", "below", "near", "term"]


@dataclass(frozen=True)
class MeanBound:
    """``|mean of any `steps` consecutive samples of the channel| ≤ bound``."""

    channel: int
    steps: int
    bound: float


class ScaleSignal(NamedTuple):
    """What an error grows with. With ``s = weights · (y, u)``, each shape is::

        size     |s|
        change   |s − m|,  and then  m ← s + fade · (m − s);  m starts as the first s
        above    max(|s| − level, 0)
        below    |s| while |s| ≤ level, else 0
        near     max(1 − |s| / level, 0)
        term     |term(u)|;  the weights are 0

    So `k` steps after `s` has jumped by `d`, the first three are off by ``|d| · fade^k`` at most.
    The last three read only inputs, which no fault changes. While a sum of inputs is unknown, `m`
    takes it for 0, since a robot that hears no command may have stopped.
    """

    weights: tuple[float, ...]
    shape: Shape = "size"
    level: float = 0.0
    fade: float = 1.0
    term: Nonlinear | None = None

    @classmethod
    def of(cls, weights: Sequence[float], shape: Shape, level: float, period: float) -> ScaleSignal:
        """The `level` of a change is the time constant of its low-pass, in seconds."""
        if shape != "change":
            return cls(tuple(weights), shape, level)
        return cls(tuple(weights), shape, level, math.exp(-period / level) if level else 0.0)


@dataclass(frozen=True)
class ScaleBound:
    """A further noise on the channel, at most `factor` times the signal at each step."""

    channel: int
    factor: float
    signal: ScaleSignal

    @property
    def weights(self) -> tuple[float, ...]:
        """Those of the signal, on ``(y, u)``."""
        return self.signal.weights


@dataclass(frozen=True, eq=False)
class Noise:
    """A noise that obeys `peak` and `means`, plus one part for each of `scales`.

    With `ball`, every entry of `peak` is the same number, which bounds the 2-norm of the whole
    vector, and there is nothing else. Otherwise `peak` bounds each channel on its own.

    Attributes:
        offsets: By channel, the bound on a part that is constant within a run; empty for none.
            `peak` and `means` include it, so they hold for code that makes no use of this.
    """

    peak: Array
    ball: bool = False
    means: tuple[MeanBound, ...] = ()
    scales: tuple[ScaleBound, ...] = ()
    offsets: tuple[float, ...] = ()

    def shifted(self, offsets: Array) -> Noise:
        """The same with these added to each channel's offset, and so to its other bounds."""
        if not offsets.any():
            return self
        total = offsets + (self.offsets or 0.0)
        means = tuple(replace(m, bound=m.bound + float(offsets[m.channel])) for m in self.means)
        kept = tuple(total.tolist()) if total.any() else ()
        return replace(self, peak=self.peak + offsets, means=means, offsets=kept)

    def over(self, channel: int, steps: int) -> float:
        """A bound on a mean of this length: whole declared windows, and the peak for the rest."""
        peak = float(self.peak[channel])
        own = (mean for mean in self.means if mean.channel == channel)
        return min([peak, *(m.bound + (peak - m.bound) * (steps % m.steps) / steps for m in own)])

    def plus(self, other: Noise) -> Noise:
        """The bounds on the sum with a noise that has only peaks and means."""
        windows = sorted({(mean.channel, mean.steps) for mean in self.means + other.means})
        means = tuple(MeanBound(*w, self.over(*w) + other.over(*w)) for w in windows)
        return replace(self, peak=self.peak + other.peak, means=means)

    def without_offsets(self) -> Noise:
        """The bounds on what is left when the offsets are taken away."""
        return self.shifted(-np.array(self.offsets))

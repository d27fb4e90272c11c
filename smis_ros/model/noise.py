"""Declared bounds on a noise vector."""

from __future__ import annotations

from dataclasses import dataclass

from smis_ros.arrays import Array


@dataclass(frozen=True)
class MeanBound:
    """``|mean of any `steps` consecutive samples of the channel| ≤ bound``."""

    channel: int
    steps: int
    bound: float


@dataclass(frozen=True)
class ScaleBound:
    """A further noise on the channel, at most ``factor · |weights · (y, u)|`` at each step."""

    channel: int
    factor: float
    weights: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Noise:
    """A noise that obeys `peak` and `means`, plus one part for each of `scales`.

    With `ball`, every entry of `peak` is the same number, which bounds the 2-norm of the whole
    vector, and there are no `means` or `scales`. Otherwise `peak` bounds each channel on its own.
    """

    peak: Array
    ball: bool = False
    means: tuple[MeanBound, ...] = ()
    scales: tuple[ScaleBound, ...] = ()

"""Decide on which turn a wrapping output's reading is, in a way that is right for every mode."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from smis_ros.model.system import Mode, Model
from smis_ros.model.turns import Reference, harmless_turn, references


class Guess(NamedTuple):
    """A reading is within `radius` of `centre`."""

    centre: float
    radius: float

    def nearest(self, value: float) -> float:
        """`value`, moved by whole turns."""
        return value + math.tau * round((self.centre - value) / math.tau)

    def settles(self, value: float, doubt: float) -> bool:
        """Whether only the nearest turn of `value` ± `doubt` can be meant."""
        return math.tau - abs(self.nearest(value) - self.centre) > self.radius + doubt


class Demand(NamedTuple):
    """What one mode asks of an output's turn.

    Attributes:
        any_turn: Whether all turns are alike to it, as long as no `initial` ball is in force.
        start: Where the `initial` ball puts the reading at the first sample.
    """

    any_turn: bool
    references: tuple[Reference, ...]
    start: Reference | None


class TurnFinder:
    """Works out each mode's demand once for each set of outputs that is in use.

    Attributes:
        order: The outputs that wrap and are linear, the coarsest first.
    """

    def __init__(self, model: Model) -> None:
        self._modes = modes = model.modes
        self._wrapping = {i for i, name in enumerate(model.outputs) if name in model.angles}
        linear = self._wrapping.difference(modes[0].wrapping)
        self.order = sorted(linear, key=lambda i: (np.abs(modes[0].C[i]).sum(), i))
        self.demands = lru_cache(maxsize=1024)(self._demands)
        self.free = lru_cache(maxsize=1024)(self._free)

    def _free(self, output: int, used: frozenset[int]) -> tuple[bool, ...]:
        """For each mode, whether all turns of `output` are alike to it."""
        return tuple(harmless_turn(mode, output, used) is not None for mode in self._modes)

    def _demands(self, output: int, used: frozenset[int]) -> list[Demand]:
        """Those of the modes that trust `output`, while the outputs `used` are in the sets."""
        found = (
            Demand(
                free,
                tuple(references(mode, output, sorted(used), self._wrapping)),
                _start(mode, output),
            )
            for mode, free in zip(self._modes, self.free(output, used), strict=True)
            if not mode.H[output].any()
        )
        return list(dict.fromkeys(found))


def guesses(found: Sequence[Reference], signals: Sequence[Guess]) -> list[Guess]:
    """What each reference says now, given ``(y, u)``. An absent signal has an infinite radius."""
    result = []
    for weights, centre, radius in found:
        for weight, signal in zip(weights, signals, strict=True):
            if weight:
                centre, radius = (
                    centre + weight * signal.centre,
                    radius + abs(weight) * signal.radius,
                )
        result.append(Guess(centre, radius))
    return [guess for guess in result if guess.radius < math.tau]


def _start(mode: Mode, output: int) -> Reference | None:
    if mode.initial is None:
        return None
    C, peak = mode.C[output], mode.measurement.peak[output]
    return Reference(
        (0.0,) * len(mode.C) + tuple(mode.D[output].tolist()),
        float(C @ mode.initial.state + mode.offset[output]),
        float(np.linalg.norm(C) * mode.initial.radius + peak),
    )

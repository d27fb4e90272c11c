"""The spells in which the monitor was blind, and what they add up to."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from smis_ros.files.names import listed
from smis_ros.signals import Problem


@dataclass
class BlindSpell:
    """A time in which no test could reveal some faults. Times are those of `Step.elapsed`.

    Attributes:
        last: Up to when it is known to have lasted.
        end: When it was over, or a spell with other faults took its place; None while it lasts.
        causes: What was wrong with the streams concerned, the worst first.
    """

    faults: tuple[str, ...]
    start: float
    last: float
    end: float | None = None
    causes: tuple[Problem, ...] = ()

    @property
    def seconds(self) -> float:
        """Its length so far."""
        return self.last - self.start

    @property
    def why(self) -> str:
        """Its causes in words."""
        causes = "; ".join(f"{problem.source}: {problem.cause}" for problem in self.causes)
        return causes or "the samples were too few or too uncertain for a test"

    def __str__(self) -> str:
        return f"blind to {listed(self.faults, most=8)} for {self.seconds:.1f} s: {self.why}"


def blind_seconds(
    spells: Iterable[BlindSpell], start: float = -math.inf, end: float = math.inf
) -> dict[str, float]:
    """For how long each fault was lost between two times, the longest first."""
    lost: dict[str, float] = {}
    for spell in spells:
        if (overlap := min(spell.last, end) - max(spell.start, start)) > 0:
            lost |= {fault: lost.get(fault, 0.0) + overlap for fault in spell.faults}
    return dict(sorted(lost.items(), key=lambda item: -item[1]))


class Loss(NamedTuple):
    """Faults that were lost together, for so long in all, and the spells in which they were."""

    faults: list[str]
    seconds: float
    spells: list[BlindSpell]

    @property
    def why(self) -> str:
        """The causes of its longest spell."""
        return max(self.spells, key=lambda spell: spell.seconds).why


def losses_in(spells: Sequence[BlindSpell]) -> list[Loss]:
    """The longest first."""
    groups: dict[float, list[str]] = {}
    for fault, seconds in blind_seconds(spells).items():
        groups.setdefault(seconds, []).append(fault)
    return [
        Loss(faults, seconds, [spell for spell in spells if faults[0] in spell.faults])
        for seconds, faults in groups.items()
    ]

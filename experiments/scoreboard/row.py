"""What a row of the scoreboard declares."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from experiments.scoreboard.plain import Plain


class Take(NamedTuple):
    """The files of one recording, and the seconds from its start that count."""

    files: tuple[Path, ...]
    start: float = 0.0
    end: float = math.inf

    @property
    def words(self) -> list[str]:
        """As a command line names it."""
        if (self.start, self.end) == (0, math.inf):
            return [str(file) for file in self.files]
        span = f"@{self.start:g}..{self.end:g}".removesuffix("inf")
        return [f"{file}{span}" for file in self.files]


def take(*files: Path, start: float = 0.0, end: float = math.inf) -> Take:
    """One recording, or a part of it."""
    return Take(files, start, end)


class RealFault(NamedTuple):
    """A fault that is seen if an alarm stands at any time in `during`. Groups are counted apart.

    With `modes`, it is named if one of them is the likely one when the last such alarm stands.
    """

    group: str
    during: Take
    modes: Sequence[str] = ()


@dataclass(frozen=True)
class Split:
    """Both sides are fitted to `fit`, and scored on the rest.

    Attributes:
        healthy: Left out. Alarms here are false, and offsets are injected here.
        rest: The same, with the robot standing.
        quiet: Left out, for false alarms alone.
    """

    fit: Sequence[Take]
    healthy: Sequence[Take] = ()
    rest: Sequence[Take] = ()
    quiet: Sequence[Take] = ()
    faults: Sequence[RealFault] = ()


class Probe(NamedTuple):
    """A signal of the plain residual that gets offsets.

    The monitor gets them in whichever of its signals reads the same field. If it reads the quantity
    from another field, `monitored` names that signal, which must have the same unit.
    """

    signal: str
    unit: str
    monitored: str | None = None


@dataclass(frozen=True)
class Setup:
    """What both sides get.

    Attributes:
        options: For what ``smis init`` cannot find in a recording, such as ``--urdf``.
        shows_ball: Whether the median radius of the largest state ball is reported.
    """

    splits: Sequence[Split]
    plain: Plain
    probes: Sequence[Probe] = ()
    options: Sequence[str] = ()
    shows_ball: bool = False


@dataclass(frozen=True)
class Row:
    """One robot.

    Attributes:
        needs: Paths within a data folder.
        setup: Called with each of those as it was found, and last with a folder for converted
            files.
    """

    name: str
    needs: Sequence[str]
    setup: Callable[..., Setup]

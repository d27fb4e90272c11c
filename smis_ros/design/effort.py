"""How many programs to solve for a mode's windows.

The number of pairs of modes grows with the square of their number. Detection always gets exact
tests; isolation gets fewer onsets, and then least-squares tests, as the model grows. The choice
depends on the model alone, so a design is the same on every machine.
"""

from __future__ import annotations

from typing import NamedTuple

from smis_ros.model.system import Model

_BUDGET = 6e6  # of variables^1.5 over all modes' programs of one length: about ten seconds
_OVERHEAD = 2000  # the fixed cost of one program, in the same unit


class Effort(NamedTuple):
    """The ages of the steps to design for, and whether to solve for the exact optimum."""

    onsets: tuple[int, ...]
    exact: bool


def effort_for(model: Model, length: int, faults: int, detects: bool) -> Effort:
    """`detects` tells that eliminating the mode is what raises the alarm."""
    few = (1, 2, (length + 1) // 2, length)
    variables = length * (len(model.states) + len(model.outputs))
    per_program = variables**1.5 + _OVERHEAD
    peers = max(1, sum(mode.nominal for mode in model.modes)) if detects else len(model.modes)
    affordable = _BUDGET / (per_program * peers * max(faults, 1))
    if detects and affordable >= 8:
        return Effort((*few, 3, length // 4 + 1, 3 * length // 4 + 1, max(length - 1, 1)), True)
    if detects or affordable >= 4:
        return Effort(few, True)
    return Effort((length,), affordable >= 1)

"""An angle needs no range: one turn shows all that a periodic term can do."""

from __future__ import annotations

import math
from fractions import Fraction

from smis_ros.design.slopes.enclosure import Box
from smis_ros.design.slopes.intervals import Interval
from smis_ros.model.expression import Nonlinear, Variable


def one_period(term: Nonlinear, box: Box) -> Box:
    """Replace each side that spans more than a period of the term by a little over one period."""
    halves = {i: 1.001 * _period(term, i) / 2 for i in box}
    return {
        i: Interval(-halves[i], halves[i]) if side.high - side.low > 2 * halves[i] else side
        for i, side in box.items()
    }


def _period(term: Nonlinear, position: int) -> float:
    """Finite if the variable is only ever an angle, at whole multiples of one frequency."""
    uses = [
        (part.function, abs(Fraction(weight)))
        for part in term.nested()
        for argument in part.arguments
        for atom, weight in argument.parts
        if isinstance(atom, Variable) and atom.position == position
    ]
    slowest = min(frequency for _, frequency in uses)
    periodic = all(name in ("sin", "cos", "tan") and f % slowest == 0 for name, f in uses)
    return 2 * math.pi / slowest if periodic else math.inf

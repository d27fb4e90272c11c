"""Move the steady part of a fast term's slope into the linear part, which is solved exactly.

``R (1 + a (T − 25)) i`` is one term, yet nearly all of it is ``R i``.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.algebra import add, as_term
from smis_ros.model.expression import Nonlinear, Sum
from smis_ros.model.tape import Tape
from smis_ros.model.terms import Equations

_FAST = 0.02  # the share of a state that a term takes away or adds within one period
_STEADY = 5.0  # the most that the slope may vary, as a ratio
_STEP = 1e-3  # of the span of the points


def with_steady_slopes(f: Equations, points: Array, period: float) -> Equations:
    """The same equations, with `points` to tell which slopes are steady."""
    A, terms = f.A.copy(), list(f.terms)
    for k, term in enumerate(f.terms):
        parts = []
        for leaf in (v for v in term.leaves if v.position < len(A) and f.E[v.position, k]):
            slope = _steady_slope(term, leaf.position, points)
            if abs(f.E[leaf.position, k] * slope) * period > _FAST:
                A[:, leaf.position] += f.E[:, k] * slope
                parts.append((leaf, -slope))
        if parts:
            terms[k] = as_term(add([Sum.of(term), Sum(0.0, tuple(parts))]))
    return replace(f, A=A, terms=tuple(terms))


def _steady_slope(term: Nonlinear, position: int, points: Array) -> float:
    """The mean slope if it keeps its sign and about its size, and otherwise zero."""
    tape, step = Tape.of_terms([term]), np.zeros((len(points), 1))
    step[position] = _STEP * np.ptp(points[position])
    with np.errstate(all="ignore"):
        slopes = (tape.values(points + step) - tape.values(points - step)) / (2 * step[position])
        ratios = slopes / slopes.mean()
        return float(slopes.mean()) if 0 < ratios.max() <= _STEADY * ratios.min() else 0.0

"""Search over the decay of the ellipsoid, which is the one variable that is not convex."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from smis_ros.gains.decoupling import Decoupling
from smis_ros.gains.ellipsoid import Ellipsoid, ObserverGain, prove
from smis_ros.gains.error_system import ErrorSystem, error_system
from smis_ros.gains.scaling import ScaledMode

#: Values of ``1 − decay``, from a fast observer to a slow one.
_GRID = (0.999, 0.9, 0.6, 0.3, 0.1, 0.03, 1e-2, 2e-3, 3e-4, 3e-5, 2e-6)


class Candidate(NamedTuple):
    """A gain that has been proved."""

    gain: ObserverGain
    errors: ErrorSystem
    ellipsoid: Ellipsoid


def search_decay(
    scaled: ScaledMode,
    parts: Decoupling,
    solve: Callable[[float], ObserverGain | None],
    refinements: int,
) -> list[Candidate]:
    """Return the proved gains that were found, the one with the smallest ellipsoid first."""
    tried: dict[float, float] = {}
    found: list[Candidate] = []

    def attempt(gap: float) -> float:
        tried[gap] = math.inf
        if (gain := solve(1 - gap)) is not None:
            errors = error_system(scaled, parts, gain.L)
            if (ellipsoid := prove(errors, gain)) is not None:
                found.append(Candidate(gain, errors, ellipsoid))
                tried[gap] = ellipsoid.radius
        return tried[gap]

    for gap in _GRID:
        if attempt(gap) > min(tried.values()):
            break
    for _ in range(refinements if found else 0):
        gaps = sorted(tried)
        best = min(range(len(gaps)), key=lambda i: tried[gaps[i]])
        below, above = gaps[max(best - 1, 0)], gaps[min(best + 1, len(gaps) - 1)]
        wider = below if gaps[best] / below > above / gaps[best] else above
        attempt(math.sqrt(gaps[best] * wider))
    return sorted(found, key=lambda candidate: candidate.ellipsoid.radius)

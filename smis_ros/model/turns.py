"""Whole turns: when the number of turns behind a wrapping output matters, and when it does not."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.sampling import sample_points
from smis_ros.model.system import Mode

_EXACT = 1e-9


def with_angles(mode: Mode, wrapping: tuple[int, ...]) -> Mode:
    """Drop each range that spans a whole turn of an angle whose turns change nothing.

    The state goes on past ±π where its reading wraps, so such a range would not hold.
    """
    unranged = replace(
        mode, low=np.full_like(mode.low, -np.inf), high=np.full_like(mode.high, np.inf)
    )
    low, high = mode.low.copy(), mode.high.copy()
    for i in wrapping:
        others = [j for j in range(len(mode.C)) if j not in wrapping]
        if (shift := harmless_turn(unranged, i, others)) is not None:
            whole = np.flatnonzero((shift != 0) & ((high - low)[: len(shift)] >= 0.99 * abs(shift)))
            low[whole], high[whole] = -np.inf, np.inf
    return replace(mode, wrapping=wrapping, low=low, high=high)


def harmless_turn(mode: Mode, output: int, fixed: Collection[int]) -> Array | None:
    """A shift of the state that adds one turn to `output`, and that nothing else can tell.

    It leaves the dynamics, the ranged states and the `fixed` outputs as they are. An unknown
    input takes up what it can. Returns None if there is no such shift.
    """
    n, rows = len(mode.A), [*fixed, output]
    ranged = np.isfinite([mode.low[:n], mode.high[:n]]).any(axis=0)
    moved = np.vstack([mode.A - np.eye(n), mode.C[rows]])
    equations = np.hstack([moved * ~ranged, np.vstack([0 * mode.G, mode.H[rows]])])
    wanted = np.zeros(len(equations))
    wanted[-1] = math.tau
    size = np.maximum(np.abs(equations).max(axis=1, initial=0.0), _EXACT)
    solution = np.linalg.lstsq(equations / size[:, None], wanted / size, rcond=_EXACT)[0]
    shift = np.where(np.abs(solution) > _EXACT * np.abs(solution).max(initial=0), solution, 0.0)[:n]
    solved = np.abs((equations @ solution - wanted) / size).max() <= _EXACT * math.tau / size[-1]
    return shift if solved and _repeats(mode, shift, rows) else None


def _repeats(mode: Mode, shift: Array, outputs: list[int]) -> bool:
    """Whether all that is nonlinear is the same after the shift, at every sample point."""
    x, u = np.split(sample_points(mode.low, mode.high).T, [len(shift)], axis=1)
    with np.errstate(all="ignore"):
        before, after = (_nonlinear(mode, points, u, outputs) for points in (x, x + shift))
    return bool(np.allclose(before, after, rtol=1e-7, atol=1e-9, equal_nan=True))


def _nonlinear(mode: Mode, x: Array, u: Array, outputs: list[int]) -> Array:
    if mode.lipschitz is not None:
        return np.array(
            [mode.lipschitz.function(a.copy(), b.copy()) for a, b in zip(x, u, strict=True)]
        )
    return mode.term_values(x, u)[:, mode.E.any(axis=0) | mode.F[outputs].any(axis=0)]

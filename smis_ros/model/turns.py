"""Whole turns: when the number of turns behind a wrapping output matters, and what tells it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.sampling import sample_points
from smis_ros.model.system import Mode

_EXACT = 1e-9


class Reference(NamedTuple):
    """An output reads within `radius` of ``weights · (y, u) + constant``."""

    weights: tuple[float, ...]
    constant: float
    radius: float


def with_angles(modes: Sequence[Mode], wrapping: Sequence[int]) -> tuple[Mode, ...]:
    """Mark the wrapping outputs that are not linear, and drop the ranges that cannot hold.

    The state goes on past ±π where its reading wraps. So a range that spans a whole turn is
    dropped, if the turns change nothing.
    """
    nonlinear = tuple(i for i in wrapping if any(mode.F[i].any() for mode in modes))
    others = [i for i in range(len(modes[0].C)) if i not in wrapping]
    result = []
    for mode in modes:
        low, high, n = mode.low.copy(), mode.high.copy(), len(mode.A)
        unranged = replace(mode, low=np.full_like(low, -np.inf), high=np.full_like(low, np.inf))
        for i in (i for i in wrapping if i not in nonlinear):
            if (shift := harmless_turn(unranged, i, others)) is not None:
                whole = np.flatnonzero((shift != 0) & ((high - low)[:n] >= 0.99 * abs(shift)))
                low[whole], high[whole] = -np.inf, np.inf
        shown = np.flatnonzero(mode.C[list(nonlinear)].any(axis=0)).tolist()
        cyclic = [j for j in shown if high[j] - low[j] > 0.99 * math.tau]
        cyclic = [j for j in cyclic if is_cyclic(unranged, j, nonlinear)]
        low[cyclic], high[cyclic] = -np.inf, np.inf
        result.append(replace(mode, wrapping=nonlinear, cyclic=tuple(cyclic), low=low, high=high))
    return tuple(result)


def is_cyclic(mode: Mode, state: int, wrapping: Sequence[int]) -> bool:
    """Whether a turn of the state adds whole turns to the `wrapping` outputs, and does no more."""
    unit, turns = np.eye(len(mode.A))[state], np.zeros(len(mode.C))
    turns[list(wrapping)] = mode.C[list(wrapping), state].round()
    linear = np.r_[mode.A[:, state] - unit, mode.C[:, state] - turns]
    outputs = list(range(len(turns)))
    return np.abs(linear).max() < 1e-14 and _repeats(mode, math.tau * unit, outputs)


def harmless_turn(mode: Mode, output: int, fixed: Collection[int]) -> Array | None:
    """A shift of the state that adds one turn to `output`, and that nothing else can tell.

    It leaves the dynamics, the ranged states and the `fixed` outputs as they are, as far as the
    mode trusts those. Returns None if there is no such shift.
    """
    n, rows = len(mode.A), [*(i for i in fixed if not mode.H[i].any()), output]
    ranged = np.isfinite([mode.low[:n], mode.high[:n]]).any(axis=0)
    equations = np.vstack([mode.A - np.eye(n), mode.C[rows]]) * ~ranged
    if not equations[-1].any():
        return None
    equations[np.abs(equations) < 1e-14] = 0.0
    size = np.abs(equations).max(axis=1)
    equations /= np.where(size > 0, size, 1.0)[:, None]
    wanted = np.r_[np.zeros(len(size) - 1), math.tau / size[-1]]
    shift = np.linalg.lstsq(equations, wanted, rcond=_EXACT)[0]
    shift[np.abs(shift) < _EXACT * wanted[-1]] = 0.0
    solved = np.abs(equations @ shift - wanted).max() <= 10 * _EXACT * wanted[-1]
    return shift if solved and _repeats(mode, shift, rows) else None


def references(
    mode: Mode, output: int, sources: Collection[int], wrapping: Collection[int]
) -> list[Reference]:
    """What the ranges and the trusted `sources` say of an output; the fewest sources first.

    A source that wraps, and may itself be off by turns, counts only in whole multiples.
    """
    usable = [i for i in sources if mode.C[i].any() and not (mode.H[i].any() or mode.F[i].any())]
    loose = {i for i in usable if i in wrapping and harmless_turn(mode, i, ()) is not None}
    groups = [*(g for size in range(3) for g in combinations(usable, size)), tuple(usable)]
    found = (_reference(mode, output, list(group), loose) for group in dict.fromkeys(groups))
    return list(dict.fromkeys(r for own in found for r in own if r.radius < math.tau))


def _reference(mode: Mode, output: int, sources: list[int], loose: set[int]) -> Iterator[Reference]:
    n, outputs = len(mode.A), len(mode.C)
    ranged = np.isfinite(mode.high - mode.low)[:n]
    low, high = np.where(ranged, [mode.low[:n], mode.high[:n]], 0.0)
    for states in (np.ones(n, dtype=bool), ~ranged):
        weights, matrix = np.zeros(outputs), mode.C[sources][:, states].T
        if matrix.size:
            weights[sources] = np.linalg.lstsq(matrix, mode.C[output, states], rcond=None)[0].round(
                9
            )
        mixed = np.eye(outputs)[output] - weights
        left = mixed @ mode.C
        whole = all(weights[i].is_integer() for i in loose)
        if whole and not (np.abs(left[~ranged]) > 10 * _EXACT * np.abs(mode.C[output]).sum()).any():
            yield Reference(
                (*weights.tolist(), *(mixed @ mode.D).tolist()),
                float(mixed @ mode.offset + left @ (low + high) / 2),
                float(np.abs(mixed) @ mode.measurement.peak + np.abs(left) @ (high - low) / 2),
            )


def _repeats(mode: Mode, shift: Array, outputs: list[int]) -> bool:
    """Whether all that is nonlinear is the same after the shift, at every sample point."""
    x, u = np.split(sample_points(mode.low, mode.high).T, [len(shift)], axis=1)
    with np.errstate(all="ignore"):
        before, after = (_nonlinear(mode, points, u, outputs) for points in (x, x + shift))
    return bool(np.allclose(before, after, rtol=1e-7, atol=1e-9, equal_nan=True))


def _nonlinear(mode: Mode, x: Array, u: Array, outputs: list[int]) -> Array:
    if mode.lipschitz is not None:
        points = zip(x.copy(), u.copy(), strict=True)
        return np.array([mode.lipschitz.function(*point) for point in points])
    return mode.term_values(x, u)[:, mode.E.any(axis=0) | mode.F[outputs].any(axis=0)]

"""Identify ``x⁺ = A x + B u``, ``y = C x + D u`` from samples, by the subspace method N4SID.

The states are the directions of the past that tell most about the next outputs, once the next
inputs are allowed for. The matrices then follow by least squares. The order is the lowest that
predicts the end of the data about as well as any, when fitted to the rest.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from smis_ros.arrays import Array

HORIZON = 12  # samples of the past, and of the future
_MOST_STATES = 10
_AS_WELL = 1.2
_FITTED = 0.7  # of the rows, when the order is chosen
_ALIKE = 1e-7


class System(NamedTuple):
    """`drift` and `offset` are the constants of the two equations.

    Attributes:
        process, measurement: The deviation of what each equation leaves.
        explained: Each output's share of variance that is predicted `HORIZON` steps ahead.
    """

    A: Array
    B: Array
    drift: Array
    C: Array
    D: Array
    offset: Array
    process: Array
    measurement: Array
    explained: Array


def stretches(y: Array, u: Array) -> Array:
    """Every run of ``2 HORIZON + 1`` complete rows of (y, u), as [run, time, signal]."""
    rows = np.hstack([y, u])
    if len(rows) <= 2 * HORIZON:
        return np.zeros((0, 2 * HORIZON + 1, rows.shape[1]))
    runs = sliding_window_view(rows, 2 * HORIZON + 1, axis=0).transpose(0, 2, 1)
    return np.asarray(runs[np.isfinite(runs).all(axis=(1, 2))])


def identify(runs: Array, outputs: int, order: int | None = None) -> System:
    """The signals should have means near 0 and deviations near 1."""
    if order is None:
        cut = round(_FITTED * len(runs))
        directions, errors = _directions(runs[:cut], outputs), []
        for n in range(1, min(_MOST_STATES, directions.shape[1]) + 1):
            system = _fitted(runs[:cut], outputs, directions[:, :n])
            errors.append(np.log(_errors(system, runs[cut:], directions[:, :n]) + 1e-9).mean())
        order = 1 + int(np.argmax(np.array(errors) <= np.nanmin(errors) + np.log(_AS_WELL)))
    return _fitted(runs, outputs, _directions(runs, outputs)[:, :order])


def _past(runs: Array, shift: int = 0) -> Array:
    return runs[:, shift : HORIZON + shift].reshape(len(runs), -1)


def _directions(runs: Array, p: int) -> Array:
    """Columns that turn the past into states of deviation 1, the most telling first."""
    past, future = _past(runs), runs[:, HORIZON:-1]
    known = np.column_stack([past, future[:, :, p:].reshape(len(runs), -1), np.ones(len(runs))])
    weights = _solve(known, future[:, :, :p].reshape(len(runs), -1))[: past.shape[1]]
    foreseen = past @ weights
    _, sizes, axes = np.linalg.svd(foreseen - foreseen.mean(axis=0), full_matrices=False)
    kept = sizes > _ALIKE * sizes[0]
    return np.asarray(weights @ axes[kept].T / sizes[kept] * np.sqrt(len(runs)))


def _fitted(runs: Array, p: int, directions: Array) -> System:
    x, later, one = _past(runs) @ directions, _past(runs, 1) @ directions, np.ones(len(runs))
    y, u, n = runs[:, HORIZON, :p], runs[:, HORIZON, p:], directions.shape[1]
    known, m = np.column_stack([x, u, one]), u.shape[1]
    step, direct = _solve(known, later), _solve(known, y)
    indirect = _solve(known * np.r_[np.ones(n), np.zeros(m), 1], y)
    with_inputs, without = ((y - known @ read).std(axis=0) for read in (direct, indirect))
    is_direct = with_inputs * _AS_WELL < without
    indirect[n:-1] = 0
    read = np.where(is_direct, direct, indirect)
    noises = (later - known @ step).std(axis=0), np.where(is_direct, with_inputs, without)
    parts = [part for M in (step, read) for part in (M[:n].T, M[n:-1].T, M[-1])]
    system = System._make([*parts, *noises, np.zeros(p)])
    return system._replace(explained=1 - _errors(system, runs, directions))


def _errors(system: System, runs: Array, directions: Array) -> Array:
    """The mean square of each output's error over the horizon, run from the inputs alone."""
    x, p = _past(runs) @ directions, len(system.C)
    total = np.zeros(p)
    for row in runs[:, HORIZON:-1].transpose(1, 0, 2):
        total += np.mean(
            (row[:, :p] - x @ system.C.T - row[:, p:] @ system.D.T - system.offset) ** 2, axis=0
        )
        x = x @ system.A.T + row[:, p:] @ system.B.T + system.drift
    return total / HORIZON


def _solve(known: Array, wanted: Array) -> Array:
    return np.asarray(np.linalg.lstsq(known, wanted, rcond=_ALIKE)[0])

"""Read where a mode's unknown input enters: `G`, `H`, `sensors`, `actuators` and `disturbs`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.equations import Equations
from smis_ros.model.scope import Scope
from smis_ros.model.signals import Keys, Signals, select

KEYS = ("G", "H", "sensors", "actuators", "disturbs")
_DEPENDENT = 1e-13

# A name, and the column of G above that of H.
_Column = tuple[str, Array]


def read_unknown_inputs(
    keys: Keys, signals: Signals, scope: Scope, dynamics: Equations, D: Array
) -> tuple[tuple[str, ...], Array, Array]:
    """Return the names of the unknown inputs, `G` before discretisation, and `H`."""
    states, inputs, outputs = signals
    n, unit = len(states), np.eye(len(states) + len(outputs))

    def chosen(key: str, names: tuple[str, ...], kind: str) -> list[int]:
        return [names.index(name) for name in select(keys[key], names, kind)] if key in keys else []

    actuators, commands = chosen("actuators", inputs, "input"), np.vstack([dynamics.B, D])
    columns = _explicit(keys, signals, scope)
    columns += [(outputs[i], unit[n + i]) for i in chosen("sensors", outputs, "output")]
    columns += [(inputs[j], commands[:, j]) for j in actuators if commands[:, j].any()]
    columns += [(states[i], unit[i]) for i in chosen("disturbs", states, "state")]
    for j in actuators:
        for direction in _nonlinear_directions(dynamics, n + j):
            column = np.concatenate([direction, np.zeros(len(outputs))])
            if _rank([*columns, ("", column)]) > _rank(columns):
                columns.append((f"{inputs[j]}_effect", column))
    stacked = np.array([column for _, column in columns]).reshape(len(columns), len(unit)).T
    return _distinct([name for name, _ in columns]), stacked[:n].copy(), stacked[n:].copy()


def _explicit(keys: Keys, signals: Signals, scope: Scope) -> list[_Column]:
    sides = (("G", signals.states, "one per state"), ("H", signals.outputs, "one per output"))
    G, H = (
        scope.matrix(keys[key], len(names), None, shape)
        if key in keys and keys[key].literal() != 0
        else np.zeros((len(names), 0))
        for key, names, shape in sides
    )
    p = max(G.shape[1], H.shape[1])
    if G.size and H.size and G.shape[1] != H.shape[1]:
        raise keys["H"].fail(
            f"G and H need one column per unknown input, but G has {G.shape[1]} and H {H.shape[1]}"
        )
    stacked = np.vstack([M if M.size else np.zeros((len(M), p)) for M in (G, H)])
    return [(f"d{i + 1}" if p > 1 else "d", stacked[:, i]) for i in range(p)]


def _nonlinear_directions(dynamics: Equations, position: int) -> Iterator[Array]:
    """An offset on an input changes the terms that hold it by an amount that is not known."""
    for k, term in enumerate(dynamics.terms):
        if position in term.variables:
            yield dynamics.E[:, k]


def _rank(columns: list[_Column]) -> int:
    """Rows and columns are scaled first, so that the answer does not depend on units."""
    if not columns:
        return 0
    M = np.array([column for _, column in columns])
    for axis in (0, 1):
        size = np.abs(M).max(axis=axis, keepdims=True)
        M = M / np.where(size > 0, size, 1.0)
    return int(np.linalg.matrix_rank(M, tol=_DEPENDENT))


def _distinct(names: list[str]) -> tuple[str, ...]:
    result: list[str] = []
    for name in names:
        candidate, count = name, 1
        while candidate in result:
            count += 1
            candidate = f"{name}_{count}"
        result.append(candidate)
    return tuple(result)

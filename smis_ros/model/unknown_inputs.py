"""Read where a mode's unknown input enters: `G`, `H`, `sensors`, `actuators` and `disturbs`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.scope import Scope
from smis_ros.model.signals import Keys, Signals, select
from smis_ros.model.terms import Equations
from smis_ros.model.units import per_second

KEYS = ("G", "H", "sensors", "actuators", "disturbs")
_DEPENDENT = 1e-13


class _Column(NamedTuple):
    """`effect` is the column of G above that of H."""

    name: str
    effect: Array
    unit: str = ""


def read_unknown_inputs(
    keys: Keys, signals: Signals, scope: Scope, f: Equations, g: Equations, units: Mapping[str, str]
) -> tuple[tuple[str, ...], tuple[str, ...], Array, Array]:
    """Return the names and units of the unknown inputs, `G` before discretisation, and `H`."""
    states, inputs, outputs = signals
    n, eye = len(states), np.eye(len(states) + len(outputs))

    def chosen(key: str, names: tuple[str, ...], kind: str) -> list[int]:
        return [names.index(name) for name in select(keys[key], names, kind)] if key in keys else []

    def column(name: str, effect: Array, rate: bool = False) -> _Column:
        return _Column(name, effect, (per_second if rate else str)(units.get(name, "")))

    actuators, commands = chosen("actuators", inputs, "input"), np.vstack([f.B, g.B])
    columns = _explicit(keys, signals, scope)
    columns += [column(outputs[i], eye[n + i]) for i in chosen("sensors", outputs, "output")]
    columns += [column(inputs[j], commands[:, j]) for j in actuators if commands[:, j].any()]
    columns += [
        column(states[i], eye[i], f.continuous) for i in chosen("disturbs", states, "state")
    ]
    for j in actuators:
        for direction in _nonlinear_directions(f, g, n + j):
            if _rank([*columns, _Column("", direction)]) > _rank(columns):
                columns.append(_Column(f"{inputs[j]}_effect", direction))
    stacked = np.array([c.effect for c in columns]).reshape(len(columns), len(eye)).T
    names, known = _distinct([c.name for c in columns]), states + inputs + outputs
    own = tuple(
        c.unit if name in known else units.get(name, c.unit)
        for name, c in zip(names, columns, strict=True)
    )
    return names, own, stacked[:n].copy(), stacked[n:].copy()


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
    return [_Column(f"d{i + 1}" if p > 1 else "d", stacked[:, i]) for i in range(p)]


def _nonlinear_directions(f: Equations, g: Equations, position: int) -> Iterator[Array]:
    """An offset on an input changes the terms that hold it by an amount that is not known."""
    for term in dict.fromkeys(f.terms + g.terms):
        if position in term.variables:
            yield np.concatenate([side.E @ [own == term for own in side.terms] for side in (f, g)])


def _rank(columns: list[_Column]) -> int:
    """Rows and columns are scaled first, so that the answer does not depend on units."""
    if not columns:
        return 0
    M = np.array([column.effect for column in columns])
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

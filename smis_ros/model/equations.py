"""Read a mode's dynamics and outputs, given as equations or as matrices.

A mode is a stack of layers: the top level of the file, then the mode's own keys. A later equation
replaces one row. A later `A` or `C` replaces everything but the linear part in the inputs, which
is `B` or `D`. Where those two stand without `A` or `C`, they join the equations.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model.algebra import add
from smis_ros.model.expression import Nonlinear, Sum, Variable
from smis_ros.model.scope import Scope, by_name
from smis_ros.model.signals import Keys, Signals
from smis_ros.model.terms import combined


class Form(NamedTuple):
    """The keys that can describe one side of the model."""

    equations: tuple[str, ...]
    state_matrix: str
    input_matrix: str
    row: str


DYNAMICS = Form(("next", "derivative"), "A", "B", "state")
OUTPUTS = Form(("measure",), "C", "D", "output")


def read_equations(
    form: Form,
    layers: Sequence[Keys],
    signals: Signals,
    names: Mapping[str, Sum],
    scope: Scope,
    mode: Node,
) -> tuple[list[Sum], bool]:
    """Combine what the layers say about one side: its equations, and whether they give rates."""
    reader = _Reader(form, signals, names, scope)
    flags = [layer["continuous"].boolean() for layer in layers if "continuous" in layer]
    for layer in layers:
        reader.apply(layer, continuous=form is DYNAMICS and bool(flags) and flags[-1])
    return reader.result(mode)


class _Reader:
    def __init__(
        self, form: Form, signals: Signals, names: Mapping[str, Sum], scope: Scope
    ) -> None:
        self._form, self._signals, self._meanings, self._scope = form, signals, names, scope
        self._names = signals.states if form is DYNAMICS else signals.outputs
        self._n, self._m = len(signals.states), len(signals.inputs)
        self._linear = np.zeros((len(self._names), self._n + self._m))
        self._rest: dict[int, Sum] = {}
        self._continuous = False
        self._joining: Node | None = None
        self._last: Node | None = None

    def apply(self, layer: Keys, continuous: bool) -> None:
        form = self._form
        given = [key for key in (*form.equations, form.state_matrix) if _has(layer, key)]
        if len(given) > 1:
            raise layer[given[1]].fail(f"give either `{given[0]}` or `{given[1]}`, not both")
        matrices = given == [form.state_matrix]
        if _has(layer, form.input_matrix):
            self._joining = layer[form.input_matrix]
        if matrices:
            self._matrices(layer[form.state_matrix], continuous)
        elif given:
            self._equations(layer, given[0])

    def result(self, mode: Node) -> tuple[list[Sum], bool]:
        self._check_complete(mode)
        self._join()
        names = self._signals.states + self._signals.inputs
        variables = [Variable(i, name) for i, name in enumerate(names)]
        rows = [
            add([self._rest[i], combined(row, variables)]) for i, row in enumerate(self._linear)
        ]
        return rows, self._continuous

    def _matrices(self, node: Node, continuous: bool) -> None:
        if (
            continuous != self._continuous
            and not self._joining
            and self._linear[:, self._n :].any()
        ):
            raise node.fail(
                "this `A` and the inherited inputs are not both discrete or both continuous; "
                "give `B` too, or set `continuous` to match"
            )
        shape = f"{self._form.row}s x states"
        self._linear[:, : self._n] = self._scope.matrix(node, len(self._names), self._n, shape)
        self._rest = dict.fromkeys(range(len(self._names)), Sum())
        self._continuous = continuous
        self._join()

    def _equations(self, layer: Keys, key: str) -> None:
        continuous = key == "derivative"
        if (
            key != "measure"
            and "continuous" in layer
            and layer["continuous"].boolean() != continuous
        ):
            raise layer["continuous"].fail(f"this contradicts `{key}`; it is meant for `A` and `B`")
        if continuous != self._continuous:
            self._rest = {}
        self._continuous, self._last = continuous, layer[key]
        if not self._names and layer[key].value:
            raise layer[key].fail("there are equations, but no `states`")
        for name, node in by_name(layer[key], self._names, self._form.row).items():
            self._row(self._names.index(name), self._scope.expression(node, self._meanings), node)

    def _row(self, i: int, equation: Sum, node: Node) -> None:
        terms = tuple(part for part in equation.parts if isinstance(part[0], Nonlinear))
        self._linear[i], self._rest[i] = 0.0, Sum(equation.constant, terms)
        for atom, weight in equation.parts:
            if isinstance(atom, Variable):
                self._linear[i, atom.position] = weight
        if self._joining and self._linear[i, self._n :].any():
            key = self._form.input_matrix
            raise node.fail(f"this equation has inputs, and so does `{key}`; keep one of the two")

    def _join(self) -> None:
        if self._joining:
            rows, shape = len(self._names), f"{self._form.row}s x inputs"
            self._linear[:, self._n :] = self._scope.matrix(self._joining, rows, self._m, shape)
            self._joining = None

    def _check_complete(self, mode: Node) -> None:
        form = self._form
        missing = [name for i, name in enumerate(self._names) if i not in self._rest]
        if missing and self._last:
            note = " (discrete and continuous equations do not mix)" if form is DYNAMICS else ""
            raise self._last.fail(f"the {form.row} {quoted(missing[0])} has no equation{note}")
        if missing and not self._n and self._joining:
            self._rest = dict.fromkeys(range(len(self._names)), Sum())
        elif missing:
            keys = ", ".join(f"`{key}`" for key in form.equations)
            raise mode.fail(f"give {keys} or `{form.state_matrix}`, here or at the top level")


def _has(layer: Keys, key: str) -> bool:
    return key in layer and not layer[key].is_null

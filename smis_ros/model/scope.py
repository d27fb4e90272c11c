"""Parameters, and the numbers, matrices and expressions that are written with them."""

from __future__ import annotations

import math
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter
from typing import cast

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model import limits
from smis_ros.model.condition_parser import parse_condition
from smis_ros.model.conditions import Condition
from smis_ros.model.expression import ExpressionError, Sum, Variable
from smis_ros.model.parser import names_in, parse_expression
from smis_ros.model.signals import Keys


class Scope:
    """The values of one mode's parameters, which may be written in terms of one another.

    A definition that mentions itself, such as a mode's ``mass: 2*mass``, takes the value from
    `outer`. `used` collects the names that expressions have mentioned.
    """

    def __init__(self, definitions: Keys, outer: Scope | None = None) -> None:
        self.used: set[str] = set()
        self._values = {"pi": Sum(math.pi), "π": Sum(math.pi)}
        needs = {name: mentions(node) & definitions.keys() for name, node in definitions.items()}
        for name, others in needs.items():
            if outer and name in outer._values:
                self._values[name] = outer._values[name]
                others.discard(name)
        for name in in_order_of_need(needs, definitions):
            self._values[name] = Sum(self.number(definitions[name]))

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __getitem__(self, name: str) -> float:
        return self._values[name].constant

    def expression(self, node: Node, variables: Mapping[str, Sum]) -> Sum:
        """An expression of the parameters and `variables`, which come first."""
        self.used |= mentions(node)
        with _placed(node):
            return parse_expression(node.text("an expression"), self._names(variables))

    def condition(self, node: Node, variables: Mapping[str, Sum], signals: int) -> Condition:
        """A condition on the parameters and `variables`, which stand for this many `signals`."""
        with _placed(node):
            return parse_condition(node.text("a condition"), self._names(variables), signals)

    def number(self, node: Node, infinite: bool = False) -> float:
        """A number, or an expression of the parameters."""
        if node.literal() is not None or not isinstance(node.value, str) or not node.value:
            value = node.number(infinite)
        else:
            value = self.expression(node, {}).constant
        if limits.MAGNITUDE < abs(value) < math.inf:
            raise node.fail(f"{value:g} is larger than the limit of {limits.MAGNITUDE:g}")
        return value

    def bound(self, node: Node, infinite: bool = False) -> float:
        """A number that is not negative."""
        value = self.number(node, infinite)
        if value < 0:
            raise node.fail(f"this cannot be negative, and it is {value:g}")
        return value

    def interval(self, node: Node) -> tuple[float, float]:
        """``[low, high]``. An end that is ``null`` or infinite is open."""
        if not node.is_list or len(node.value) != 2:
            raise node.fail("expected two numbers, [low, high]")
        low, high = (
            side * math.inf if end.is_null else self.number(end, infinite=True)
            for side, end in zip((-1, 1), node.value, strict=True)
        )
        if low > high or low == math.inf or high == -math.inf:
            raise node.fail(f"[{low:g}, {high:g}] is empty; write the lower end first")
        return low, high

    def matrix(self, node: Node, rows: int, columns: int | None, shape: str) -> Array:
        """A list of rows. One row or column may be a flat list, and ``0`` is the zero matrix.

        With `columns` None any number of them is taken. `shape` gives the dimensions in words.
        """
        items = node.sequence()
        if columns is not None and node.literal() == 0:
            return np.zeros((rows, columns))
        if not items and not (rows and columns):
            return np.zeros((rows, columns or 0))
        flat = not any(item.is_list for item in items)
        if flat and (rows == 1 or (columns or 1) > 1):
            table = [items]
        else:
            table = [item.sequence() for item in items]
        widths = sorted({len(row) for row in table})
        if len(table) != rows or len(widths) != 1 or columns not in (None, widths[0]):
            expected = f"{rows} rows" if columns is None else f"{rows} x {columns}"
            found = f"{len(table)} x {' or '.join(map(str, widths or [0]))}"
            raise node.fail(f"expected {expected} ({shape}), found {found}")
        if widths[0] > limits.SIGNALS:
            raise node.fail(f"{widths[0]} columns are more than the limit of {limits.SIGNALS}")
        return np.array([[self.number(entry) for entry in row] for row in table], dtype=float)

    def _names(self, variables: Mapping[str, Sum]) -> Mapping[str, Sum]:
        return ChainMap(cast(dict[str, Sum], variables), self._values)


def mentions(node: Node) -> set[str]:
    """The names in an expression."""
    with _placed(node):
        return names_in(node.value) if isinstance(node.value, str) else set()


def in_order_of_need(needs: Mapping[str, set[str]], nodes: Keys) -> list[str]:
    """The names, each after those that it needs."""
    try:
        return list(TopologicalSorter({k: sorted(v) for k, v in needs.items()}).static_order())
    except CycleError as cycle:
        chain = cycle.args[1]
        raise nodes[chain[0]].fail(f"defined in a circle: {' -> '.join(chain)}") from None


def as_variables(names: Sequence[str]) -> dict[str, Sum]:
    """Give each name its position, for `Scope.expression`."""
    return {name: Sum.of(Variable(i, name)) for i, name in enumerate(names)}


def by_name(node: Node, names: Sequence[str], kind: str) -> dict[str, Node]:
    """Read a mapping over some of `names`, or a list with one entry for each of them."""
    if node.is_mapping or node.is_null:
        return node.mapping(names, kind=kind)
    items = node.sequence()
    if len(items) != len(names):
        listed = ", ".join(names)
        raise node.fail(f"expected one entry for each {kind} ({listed}), found {len(items)}")
    return dict(zip(names, items, strict=True))


@contextmanager
def _placed(node: Node) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        where = f"in {quoted(node.value)}: " if node.value not in str(error) else ""
        raise node.fail(f"{where}{error}") from None

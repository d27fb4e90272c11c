"""`mass`: equations of the form ``M(x) v' = f(x, u)``, solved for ``v'`` as expressions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model.algebra import add, divide, multiply, scale
from smis_ros.model.expression import ExpressionError, Sum
from smis_ros.model.scope import Scope


class MassMatrix:
    """Gaussian elimination down the diagonal, which is safe for a positive definite matrix."""

    def __init__(
        self, node: Node, states: Sequence[str], names: Mapping[str, Sum], scope: Scope
    ) -> None:
        rows = node.mapping(states, kind="state")
        self._node, self.places = node, [states.index(name) for name in rows]
        M = [[scope.expression(item, names) for item in row.sequence()] for row in rows.values()]
        for (name, row), entries in zip(rows.items(), M, strict=True):
            if len(entries) != len(rows):
                raise row.fail(
                    f"expected one entry for each of {', '.join(rows)} in the row of "
                    f"{quoted(name)}, found {len(entries)}"
                )
        self._factors = M
        try:
            for k, pivot in enumerate(M):
                for row_below in M[k + 1 :]:
                    row_below[k] = divide(row_below[k], pivot[k])
                    for j in range(k + 1, len(M)):
                        row_below[j] = _less(row_below[j], row_below[k : k + 1], pivot[j : j + 1])
        except ExpressionError as error:
            raise self._failure(error) from None

    def solve(self, sides: Sequence[Sum]) -> list[Sum]:
        """The derivative of every state, given the right side of every state's equation."""
        x, M = [sides[i] for i in self.places], self._factors
        try:
            for k, row in enumerate(M):
                x[k] = _less(x[k], row[:k], x[:k])
            for k in reversed(range(len(M))):
                x[k] = divide(_less(x[k], M[k][k + 1 :], x[k + 1 :]), M[k][k])
        except ExpressionError as error:
            raise self._failure(error) from None
        solved = dict(zip(self.places, x, strict=True))
        return [solved.get(i, side) for i, side in enumerate(sides)]

    def _failure(self, error: ExpressionError) -> Exception:
        return self._node.fail(f"this matrix cannot be inverted: {error}")


def _less(total: Sum, left: Sequence[Sum], right: Sequence[Sum]) -> Sum:
    """``total − left · right``."""
    return add([total, *(scale(multiply(a, b), -1.0) for a, b in zip(left, right, strict=True))])

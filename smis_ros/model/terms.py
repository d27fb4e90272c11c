"""Split equations into a linear part and nonlinear terms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.algebra import add, as_term
from smis_ros.model.expression import Atom, Nonlinear, Sum, Variable

if TYPE_CHECKING:
    from smis_ros.model.mass import MassMatrix
    from smis_ros.model.signals import Signals

_MANY = 32  # each term costs a column of every window


@dataclass(frozen=True, eq=False)
class Equations:
    """``A x + B u + constant + E φ(x, u)``: a derivative if `continuous`.

    Attributes:
        mass: The matrix that the equations were solved for, if they had one.
    """

    A: Array
    B: Array
    constant: Array
    E: Array
    terms: tuple[Nonlinear, ...]
    continuous: bool
    mass: MassMatrix | None = None

    def rows(self, signals: Signals) -> list[Sum]:
        """The equations as expressions, without their constants."""
        names = signals.states + signals.inputs
        E = self.E[:, : len(self.terms)]  # A Python function has columns, but no terms.
        atoms: list[Atom] = [*(Variable(i, name) for i, name in enumerate(names)), *self.terms]
        return [combined(row, atoms) for row in np.hstack([self.A, self.B, E])]


def split(
    rows: Sequence[Sum], n: int, m: int, continuous: bool, mass: MassMatrix | None = None
) -> Equations:
    """Sort the parts of equations in `n` states and `m` inputs."""
    terms = tuple(dict.fromkeys(a for row in rows for a, _ in _nonlinear(row)))
    places = {term: n + m + k for k, term in enumerate(terms)}
    matrix = np.zeros((len(rows), n + m + len(terms)))
    for i, row in enumerate(rows):
        for atom, weight in row.parts:
            matrix[i, atom.position if isinstance(atom, Variable) else places[atom]] = weight
    A, B, E = (part.copy() for part in np.split(matrix, [n, n + m], axis=1))
    return Equations(A, B, np.array([row.constant for row in rows]), E, terms, continuous, mass)


def combined(weights: Array, atoms: Sequence[Atom]) -> Sum:
    """``Σ weight · atom``."""
    parts = zip(atoms, weights.tolist(), strict=True)
    return add([Sum(0.0, tuple(part for part in parts if part[1]))])


def joined(rows: Sequence[Sum], private: bool) -> list[Sum]:
    """Make one term of each equation's terms if there are many, or else of its `private` ones.

    A term that two equations share is worth keeping, since a test can cancel it.
    """
    uses = Counter(atom for row in rows for atom, _ in _nonlinear(row))
    chosen = {a for a, count in uses.items() if len(uses) > _MANY or (private and count == 1)}
    return [_with_one_term(row, chosen) for row in rows]


def joined_inputs(row: Sum, n: int) -> Sum:
    """Make one term of those that hold none of the `n` states. Their values are known anyway."""
    return _with_one_term(row, {a for a, _ in _nonlinear(row) if a.variables[0] >= n})


def _with_one_term(row: Sum, chosen: Container[Atom]) -> Sum:
    own = Sum(0.0, tuple(part for part in row.parts if part[0] in chosen))
    rest = Sum(row.constant, tuple(part for part in row.parts if part[0] not in chosen))
    return add([rest, Sum.of(as_term(own))]) if len(own.parts) > 1 else row


def _nonlinear(row: Sum) -> list[tuple[Nonlinear, float]]:
    return [(atom, weight) for atom, weight in row.parts if isinstance(atom, Nonlinear)]

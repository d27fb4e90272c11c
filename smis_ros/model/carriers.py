"""Find how a faulty input reaches the equations.

A *carrier* is the input itself, or a term that holds it and that cannot be taken apart, such as
``u^2``. An equation is a sum of carriers, each times a coefficient that holds no faulty input. So
an offset on the input acts through one unknown number per carrier, along those coefficients.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import reduce

from smis_ros.model.algebra import add, multiply, scale
from smis_ros.model.expression import Atom, Nonlinear, Sum

_Coefficients = dict[Atom, Sum]


def carriers_of(rows: Sequence[Sum], faulty: Collection[int]) -> dict[Atom, list[Sum]]:
    """For each carrier of the `faulty` positions, its coefficient in each row."""
    known: dict[Atom, _Coefficients] = {}

    def of_sum(row: Sum) -> _Coefficients:
        found: dict[Atom, list[Sum]] = {}
        for atom, weight in row.parts:
            if any(i in faulty for i in atom.variables):
                if atom not in known:
                    known[atom] = of_atom(atom)
                for carrier, coefficient in known[atom].items():
                    found.setdefault(carrier, []).append(scale(coefficient, weight))
        return {carrier: add(parts) for carrier, parts in found.items()}

    def of_atom(atom: Atom) -> _Coefficients:
        if isinstance(atom, Nonlinear) and atom.function in ("*", "+"):
            sound = [a for a in atom.arguments if a.variables.isdisjoint(faulty)]
            holders = [a for a in atom.arguments if not a.variables.isdisjoint(faulty)]
            if len(holders) == 1:
                return {c: reduce(multiply, sound, own) for c, own in of_sum(holders[0]).items()}
        return {atom: Sum(1.0)}

    by_row = [of_sum(row) for row in rows]
    carriers = dict.fromkeys(carrier for row in by_row for carrier in row)
    return {carrier: [row.get(carrier, Sum()) for row in by_row] for carrier in carriers}

"""Expressions in a normal form: a constant plus weighted variables and nonlinear terms."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple


class ExpressionError(ValueError):
    """An expression cannot be used. The reader adds the place."""


class Variable(NamedTuple):
    """An entry of ``(x, u)``."""

    position: int
    text: str

    @property
    def variables(self) -> tuple[int, ...]:
        return (self.position,)

    @property
    def leaves(self) -> tuple[Variable, ...]:
        return (self,)

    @property
    def depth(self) -> int:
        return 0


@dataclass(frozen=True)
class Nonlinear:
    """``function(*arguments)``.

    ``*`` is a product, ``pow`` has a constant exponent, and ``+`` makes one term of a sum. Terms
    are compared by their text and their `leaves`, never by walking parts that may be shared
    millions of times.
    """

    function: str = field(compare=False)
    arguments: tuple[Sum, ...] = field(compare=False, repr=False)
    text: str
    leaves: tuple[Variable, ...]
    depth: int = field(compare=False)

    @property
    def variables(self) -> tuple[int, ...]:
        return tuple(leaf.position for leaf in self.leaves)

    def nested(self) -> list[Nonlinear]:
        """The distinct terms inside this one, and then itself."""
        found: dict[Nonlinear, None] = {}

        def visit(term: Nonlinear) -> None:
            for atom in (atom for argument in term.arguments for atom, _ in argument.parts):
                if isinstance(atom, Nonlinear) and atom not in found:
                    visit(atom)
            found[term] = None

        visit(self)
        return list(found)


Atom = Variable | Nonlinear


class Sum(NamedTuple):
    """``constant + Σ weight · atom``. Atoms are distinct, sorted, and have non-zero weights."""

    constant: float = 0.0
    parts: tuple[tuple[Atom, float], ...] = ()

    @staticmethod
    def of(atom: Atom) -> Sum:
        """The sum that is nothing but `atom`."""
        return Sum(0.0, ((atom, 1.0),))

    @property
    def variables(self) -> set[int]:
        """The positions that it depends on."""
        return {i for atom, _ in self.parts for i in atom.variables}

    @property
    def atom(self) -> Atom | None:
        """The one atom, if the sum is nothing else."""
        alone = self.constant == 0 and len(self.parts) == 1 and self.parts[0][1] == 1
        return self.parts[0][0] if alone else None

    @property
    def text(self) -> str:
        """The sum as a user would write it. Equal sums have equal texts."""
        pieces = [(weight, atom.text) for atom, weight in self.parts]
        if self.constant or not pieces:
            pieces.append((self.constant, ""))
        text = " ".join(f"{'-' if w < 0 else '+'} {_weighted(abs(w), name)}" for w, name in pieces)
        return text[2:] if text[0] == "+" else "-" + text[2:]


def term_text(function: str, arguments: tuple[Sum, ...]) -> str:
    """How ``function(*arguments)`` is written."""
    if function == "+":
        return f"({arguments[0].text})"
    if function == "*":
        return "*".join(a.text if a.atom else f"({a.text})" for a in arguments)
    if function != "pow":
        return f"{function}({', '.join(argument.text for argument in arguments)})"
    base, exponent = arguments
    if exponent.constant == 0.5:
        return f"sqrt({base.text})"
    atom = base.atom
    bare = atom is not None and (isinstance(atom, Variable) or atom.function not in ("*", "pow"))
    return f"{base.text}^{exponent.text}" if bare else f"({base.text})^{exponent.text}"


def _weighted(weight: float, name: str) -> str:
    number = repr(weight).removesuffix(".0")
    return number if not name else name if weight == 1 else f"{number}*{name}"

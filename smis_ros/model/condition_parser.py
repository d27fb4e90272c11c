"""Parse a condition. The text is never run as Python.

The grammar, where a sum on its own means that it is not zero::

    either = both {"or" both}
    both   = clause {"and" clause}
    clause = "not" clause | "(" either ")" | sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from smis_ros.model.algebra import add, scale
from smis_ros.model.conditions import Clause, Comparison, Condition, Junction
from smis_ros.model.expression import ExpressionError, Sum
from smis_ros.model.parser import END, Parser

_RELATIONS = ("<", "<=", ">", ">=", "==", "!=")
_AND, _OR, _NOT = ("and", "&&"), ("or", "||"), ("not", "!")
_LOGICAL = {*_RELATIONS, *_AND, *_OR, *_NOT}
_WORDS = {"true": Sum(1.0), "false": Sum(0.0)}


def parse_condition(text: str, names: Mapping[str, Sum], signals: int) -> Condition:
    """Turn `text` into a condition on this many `signals`."""
    parser = _ConditionParser(text, {**_WORDS, **names})
    clause, differences = parser.condition(), tuple(parser.differences)
    reads = np.array([[i in d.variables for i in range(signals)] for d in differences])
    if not reads.any():
        raise ExpressionError("a condition must depend on an input or an output")
    return Condition(" ".join(text.split()), clause, differences, reads)


class _ConditionParser(Parser):
    def __init__(self, text: str, names: Mapping[str, Sum]) -> None:
        super().__init__(text, names)
        self.differences: list[Sum] = []

    def condition(self) -> Clause:
        clause = self._either()
        if self._take(END) is None:
            raise self._unexpected("a comparison (< <= > >= == !=), 'and' or 'or'")
        return clause

    def _either(self) -> Clause:
        parts = [self._both()]
        while self._take(*_OR):
            parts.append(self._both())
        return _joined("or", parts)

    def _both(self) -> Clause:
        parts = [self._clause()]
        while self._take(*_AND):
            parts.append(self._clause())
        return _joined("and", parts)

    def _clause(self) -> Clause:
        self._descend()
        if self._take(*_NOT):
            clause: Clause = Junction("not", (self._clause(),))
        elif self._opens_condition() and self._take("("):
            clause = self._either()
            self._expect(")")
        else:
            clause = self._comparisons()
        self._nesting -= 1
        return clause

    def _opens_condition(self) -> bool:
        """Whether a parenthesis opens here that holds more than arithmetic."""
        depth = 0
        for token in self._tokens[self._at :]:
            depth += (token == "(") - (token == ")")
            if depth <= 0 or token in _LOGICAL:
                break
        return depth > 0

    def _comparisons(self) -> Clause:
        left, parts = self._sum(), []
        while relation := self._take(*_RELATIONS):
            right = self._sum()
            parts.append(self._compared(left, relation, right))
            left = right
        return _joined("and", parts or [self._compared(left, "!=", Sum())])

    def _compared(self, left: Sum, relation: str, right: Sum) -> Clause:
        if relation in ("==", "!="):
            word, sides = ("and", ("<=", ">=")) if relation == "==" else ("or", ("<", ">"))
            return _joined(word, [self._compared(left, side, right) for side in sides])
        larger, smaller = (left, right) if relation[0] == ">" else (right, left)
        self.differences.append(add([larger, scale(smaller, -1.0)]))
        return Comparison(len(self.differences) - 1, strict=len(relation) == 1)


def _joined(word: str, parts: list[Clause]) -> Clause:
    return parts[0] if len(parts) == 1 else Junction(word, tuple(parts))

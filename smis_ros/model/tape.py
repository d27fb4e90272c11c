"""Evaluate many expressions at many points, each shared part once.

The operations are sorted into stages. A stage applies one function to weighted sums of earlier
results, so the number of numpy calls grows with the depth of the expressions and not their size.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.elementary import FUNCTIONS
from smis_ros.model.expression import Atom, Nonlinear, Sum, Variable

_NO_LIMIT = 1e300
_BLOCK = 128  # points at a time; more leave the processor's cache, and fewer take more calls

# A weighted sum of results, by their numbers. Result 0 is the constant 1.
_Combination = tuple[tuple[int, float], ...]


class _Operation(NamedTuple):
    function: str
    constants: tuple[float, ...]
    arguments: tuple[_Combination, ...]


class Sums:
    """Weighted sums of the rows of an array. Each of the `combinations` is by row number."""

    def __init__(self, combinations: Sequence[_Combination]) -> None:
        self.combinations = combinations
        parts = [part for combination in combinations for part in combination]
        self._rows = np.array([row for row, _ in parts], dtype=np.intp)
        self._weights = np.array([weight for _, weight in parts], dtype=float)
        self._starts = np.cumsum([0, *map(len, combinations)])[:-1]

    def of(self, results: Array) -> Array:
        """A row for each sum."""
        parts = results.take(self._rows, 0)
        parts *= self._weights if parts.ndim == 1 else self._weights[:, None]
        return np.add.reduceat(parts, self._starts) if len(self._starts) < len(parts) else parts


class Stage(NamedTuple):
    """``results[places] = function(*(the sums, cut into the arguments), *constants)``."""

    function: str
    constants: tuple[float, ...]
    sums: Sums
    arguments: tuple[slice, ...]
    places: slice


class Tape:
    """The steps that compute `expressions`.

    Attributes:
        variables: The positions that they read. These are results 1, 2, ...
        size: The number of results.
        final: The expressions as sums of the results.
    """

    def __init__(self, expressions: Sequence[Sum]) -> None:
        used = {i for item in expressions for i in item.variables}
        self.variables = np.array(sorted(used), dtype=np.intp)
        graph = _Graph(sorted(used))
        wanted = [graph.combination(item) for item in expressions]
        places = {i: i for i in range(1 + len(used))}
        self.stages: list[Stage] = []

        def placed(combinations: Sequence[_Combination]) -> Sums:
            return Sums([tuple((places[result], w) for result, w in own) for own in combinations])

        for operations in graph.stages():
            (function, constants, _), first = operations[0], len(places)
            by_argument = list(zip(*(o.arguments for o in operations), strict=True))
            sums, count = placed([c for side in by_argument for c in side]), len(operations)
            cuts = tuple(slice(k * count, (k + 1) * count) for k in range(len(by_argument)))
            self.stages.append(Stage(function, constants, sums, cuts, slice(first, first + count)))
            places.update({graph.numbers[o]: first + k for k, o in enumerate(operations)})
        self.size, self.final = len(places), placed(wanted)

    @classmethod
    def of_terms(cls, terms: Sequence[Atom]) -> Tape:
        """The tape whose expressions are single terms."""
        return cls([Sum.of(term) for term in terms])

    def values(self, points: Array) -> Array:
        """One row per expression and one column per point; not finite where it is undefined.

        A vector is one point, and gives a vector.
        """
        if points.ndim > 1 and (count := points.shape[1]) > _BLOCK:
            return np.hstack(
                [self.values(points[:, k : k + _BLOCK]) for k in range(0, count, _BLOCK)]
            )
        results = np.empty((self.size, *points.shape[1:]))
        results[0], results[1 : 1 + len(self.variables)] = 1.0, points.take(self.variables, 0)
        with np.errstate(all="ignore"):
            for function, constants, sums, arguments, places in self.stages:
                sides = map(sums.of(results).__getitem__, arguments)
                results[places] = FUNCTIONS[function](*sides, *constants)
            return self.final.of(results)


class _Graph:
    """Numbers the distinct operations. Products have two factors; min and max are saturations."""

    def __init__(self, variables: Sequence[int]) -> None:
        self.numbers: dict[_Operation, int] = {}
        self._variables = {position: 1 + k for k, position in enumerate(variables)}
        self._depths = [0] * (1 + len(variables))
        self._terms: dict[Nonlinear, _Combination] = {}

    def stages(self) -> Iterator[list[_Operation]]:
        """The operation with the longest chain of users goes first, with all like it that can.

        The others wait, so that they share a stage although their depths differ.
        """
        operations = {number: operation for operation, number in self.numbers.items()}
        users, lacking = defaultdict(list), {}
        for number, operation in operations.items():
            read = {result for side in operation.arguments for result, _ in side}
            lacking[number] = {result for result in read if result in operations}
            for result in lacking[number]:
                users[result].append(number)
        chains: dict[int, int] = {}
        ready = defaultdict(list)
        for number in reversed(operations):
            chains[number] = 1 + max((chains[user] for user in users[number]), default=0)
            if not lacking[number]:
                ready[operations[number][:2]].append(number)
        for urgent in sorted(operations, key=chains.__getitem__, reverse=True):
            if urgent in lacking:
                stage = ready.pop(operations[urgent][:2])
                yield [operations[number] for number in stage]
                for number in stage:
                    del lacking[number]
                    for user in users[number]:
                        lacking[user].remove(number)
                        if not lacking[user]:
                            ready[operations[user][:2]].append(user)

    def combination(self, expression: Sum) -> _Combination:
        parts = {0: expression.constant} if expression.constant or not expression.parts else {}
        for atom, weight in expression.parts:
            for result, share in self._atom(atom):
                parts[result] = parts.get(result, 0.0) + weight * share
        return tuple(parts.items())

    def _atom(self, atom: Atom) -> _Combination:
        if isinstance(atom, Variable):
            return ((self._variables[atom.position], 1.0),)
        if atom not in self._terms:
            self._terms[atom] = self._term(atom.function, atom.arguments)
        return self._terms[atom]

    def _term(self, function: str, arguments: Sequence[Sum]) -> _Combination:
        if function == "pow":
            return self._result("pow", [self.combination(arguments[0])], arguments[1].constant)
        sides = [self.combination(argument) for argument in arguments]
        if function == "*":
            while len(sides) > 1:
                sides.sort(key=self._depth)
                sides[:2] = [self._result("*", sides[:2])]
        if function in ("+", "*"):
            return sides[0]
        if function == "min":
            return self._result("clip", [sides[0], ((0, -_NO_LIMIT),), sides[1]])
        if function == "max":
            return self._result("clip", [*sides, ((0, _NO_LIMIT),)])
        return self._result(function, sides)

    def _result(self, function: str, sides: list[_Combination], *constants: float) -> _Combination:
        operation = _Operation(function, constants, tuple(sides))
        if operation not in self.numbers:
            self.numbers[operation] = len(self._depths)
            self._depths.append(1 + max(map(self._depth, sides)))
        return ((self.numbers[operation], 1.0),)

    def _depth(self, side: _Combination) -> int:
        return max(self._depths[result] for result, _ in side)

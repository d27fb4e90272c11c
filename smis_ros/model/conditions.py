"""`when`: the condition on the outputs and inputs under which a model holds."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import FINITE, LARGEST_READING, UNBOUNDED, Array, Mask
from smis_ros.model.affine import CENTRE, ERROR, Enclosure
from smis_ros.model.expression import Sum
from smis_ros.model.tape import Tape
from smis_ros.model.terms import Equations, split


class Comparison(NamedTuple):
    """``difference > 0``, or ``≥ 0`` if not `strict`. The difference is given by its number."""

    difference: int
    strict: bool


class Junction(NamedTuple):
    """``and``, ``or`` or ``not`` of its parts."""

    word: str
    parts: tuple[Any, ...]


Clause = Comparison | Junction


@dataclass(frozen=True, eq=False)
class Condition:
    """A clause about ``(y, u)``. Each argument may be one sample, or have a row per sample.

    Attributes:
        reads: For each difference, the entries of ``(y, u)`` that it depends on.
    """

    text: str
    clause: Clause
    differences: tuple[Sum, ...]
    reads: Mask

    def __call__(self, y: ArrayLike, u: ArrayLike, u_radius: ArrayLike | None = None) -> Mask:
        """Whether it surely holds. An absent value, or an input that may fail it, is not sure."""
        return self.judge(y, u, u_radius)[0]

    def judge(
        self, y: ArrayLike, u: ArrayLike, u_radius: ArrayLike | None = None
    ) -> tuple[Mask, Mask]:
        """Whether it surely holds, and whether absent values leave it open."""
        points = np.concatenate([y, u], axis=-1).astype(float)
        radii = np.zeros(points.shape)
        radii[..., np.shape(y)[-1] :] = 0.0 if u_radius is None else u_radius
        return self.judge_within(points.T, radii.T)

    def judge_within(self, points: Array, radii: Array) -> tuple[Mask, Mask]:
        """The same for ``(y, u)`` within `radii` of `points`; these may have a column a sample."""
        if self._linear.terms:
            points, radii = self._with_terms(points, radii)
        is_complete = np.vdot(points, points) + np.vdot(radii, radii) < LARGEST_READING**2
        if not is_complete:
            present = np.maximum(np.abs(points), radii) < LARGEST_READING
            points, radii = np.where(present, points, 0.0), np.where(present, radii, UNBOUNDED)
        weights, sizes = self._weights
        centres, spreads = (weights.dot(points).T + self._linear.constant).T, sizes.dot(radii)
        holds, fails = _truth(self.clause, centres - spreads, centres + spreads)
        lacks_data = False if is_complete else (spreads > FINITE).any(axis=0)
        return holds, ~(holds | fails) & lacks_data

    def _with_terms(self, points: Array, radii: Array) -> tuple[Array, Array]:
        """Append the nonlinear terms. One of exact values is exact, so that ``≥`` can hold."""
        at, around = (a.reshape(len(a), -1) for a in (points, radii))
        at = np.where(np.maximum(np.abs(at), around) < LARGEST_READING, at, np.nan)
        values, forms = self._tape.values(at), self._enclosure(at, around)
        reads = [list(term.variables) for term in self._linear.terms]
        uncertain = np.array([around[own].any(axis=0) for own in reads]) & ~np.isnan(values)
        centres = np.vstack([at, np.where(uncertain, forms[CENTRE], values)])
        errors = np.vstack([around, np.where(uncertain, forms[ERROR], 0.0)])
        return centres.reshape(-1, *points.shape[1:]), errors.reshape(-1, *points.shape[1:])

    @cached_property
    def _linear(self) -> Equations:
        return split(self.differences, self.reads.shape[1], 0, continuous=False)

    @cached_property
    def _weights(self) -> tuple[Array, Array]:
        weights = np.hstack([self._linear.A, self._linear.E])
        return weights, np.abs(weights)

    @cached_property
    def _tape(self) -> Tape:
        return Tape.of_terms(self._linear.terms)

    @cached_property
    def _enclosure(self) -> Enclosure:
        return Enclosure(self._tape)


def _truth(clause: Clause, low: Any, high: Any) -> tuple[Mask, Mask]:
    """Where a clause is surely true, and where surely false."""
    if isinstance(clause, Comparison):
        least, most = low[clause.difference], high[clause.difference]
        return (least > 0, most <= 0) if clause.strict else (least >= 0, most < 0)
    true, false = zip(*(_truth(part, low, high) for part in clause.parts), strict=True)
    if clause.word == "not":
        return false[0], true[0]
    joins: list[Callable[[Mask, Mask], Mask]] = [operator.and_, operator.or_]
    of_true, of_false = joins if clause.word == "and" else joins[::-1]
    return reduce(of_true, true), reduce(of_false, false)

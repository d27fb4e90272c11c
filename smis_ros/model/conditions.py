"""`when`: the condition on the outputs and inputs under which a model holds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING, Mask
from smis_ros.model.affine import CENTRE, ERROR, Enclosure
from smis_ros.model.expression import Sum
from smis_ros.model.intervals import Intervals
from smis_ros.model.tape import Tape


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
        data = np.concatenate([y, u], axis=-1).astype(float)
        points = np.atleast_2d(data).T
        radii = np.zeros(points.shape)
        if u_radius is not None:
            radii[np.shape(y)[-1] :] = np.atleast_2d(u_radius).T
        points[~(np.maximum(np.abs(points), radii) < LARGEST_READING)] = np.nan
        low = high = values = self._tape.values(points)
        if np.count_nonzero(uncertain := self.reads @ (radii > 0) & ~np.isnan(values)):
            forms = self._enclosure(points, radii)
            low = np.where(uncertain, forms[CENTRE] - forms[ERROR], values)
            high = np.where(uncertain, forms[CENTRE] + forms[ERROR], values)
        holds, fails = _truth(self.clause, low, high)
        is_open = ~holds & ~fails & np.isnan(values).any(axis=0)
        return holds.reshape(data.shape[:-1]), is_open.reshape(data.shape[:-1])

    def plainly(self, values: list[float], radii: list[float]) -> bool | None:
        """Whether it holds at one ``(y, u)``, if a quick look settles that. None may be absent."""
        if self._intervals is None or (found := self._intervals(values, radii)) is None:
            return None
        holds, fails = _truth(self.clause, [c - r for c, r in found], [c + r for c, r in found])
        return bool(holds) if holds or fails else None

    @cached_property
    def _intervals(self) -> Intervals | None:
        return Intervals(self._tape) if Intervals.suits(self._tape) else None

    @cached_property
    def _tape(self) -> Tape:
        return Tape(self.differences)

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
    joins: list[Callable[[Mask, Mask], Mask]] = [np.logical_and, np.logical_or]
    of_true, of_false = joins if clause.word == "and" else joins[::-1]
    return reduce(of_true, true), reduce(of_false, false)

"""Fit a template's relations to signals by least squares, on their means over short blocks."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.signal import lfilter

from smis_ros.arrays import Array
from smis_ros.init.formulas import evaluate
from smis_ros.init.template import Relation

_FEWEST_BLOCKS = 8
_ALIKE = 1e-3  # singular values below this share of the largest are dropped


class Fit(NamedTuple):
    """The coefficients that the data determines, and each target's share that is unexplained."""

    coefficients: dict[str, float]
    unexplained: list[float]


def fit(relations: Sequence[Relation], scope: Mapping[str, Any], block: int) -> Fit:
    """Relations share the coefficients that have the same name. Wild blocks count for less."""
    names = list(dict.fromkeys(name for relation in relations for name in relation.terms))
    tables = [_table(relation, names, scope, block) for relation in relations]
    if any(table is None for table in tables):
        return Fit({}, [1.0] * len(relations))
    rows = np.vstack([table for table in tables if table is not None])
    X, y, weights = rows[:, 1:], rows[:, 0], np.ones(len(rows))
    sizes = np.linalg.norm(X, axis=0)
    for _ in range(2):
        scaled = X * weights[:, None] / np.where(sizes > 0, sizes, 1.0)
        solution = np.linalg.lstsq(scaled, y * weights, rcond=_ALIKE)[0] / (sizes + 1e-300)
        errors = (y - X @ solution) ** 2
        weights = 1 / np.sqrt(1 + errors / (4 * errors.mean() + 1e-300))
    ends = np.cumsum([len(table) for table in tables if table is not None])[:-1]
    found = {name: float(c) for name, c, size in zip(names, solution, sizes, strict=True) if size}
    return Fit(found, [float(part.sum()) for part in np.split(errors, ends)])


def is_trim(coefficient: str) -> bool:
    """Whether it only takes up an imperfection. It may have any sign, and is no evidence."""
    return coefficient.endswith("trim")


def lagged(values: Array, lag: float, step: float) -> Array:
    """The response of a first-order lag to these means over each step."""
    keep, absent = math.exp(-step / lag), np.isnan(values)
    known = np.where(absent, np.nanmedian(values) if not absent.all() else 0.0, values)
    response = lfilter([(1 - keep) / 2] * 2, [1, -keep], known - known[0]) + known[0]
    return np.where(absent, np.nan, response)


def _table(
    relation: Relation, names: Sequence[str], scope: Mapping[str, Any], block: int
) -> Array | None:
    """Columns of the target and of each coefficient's formula, scaled so that the target is 1.

    What the trims explain of the target does not count.
    """
    target = evaluate(relation.target, scope)
    columns = np.zeros((1 + len(names), len(target)))
    columns[0] = target
    for name, formula in relation.terms.items():
        columns[1 + names.index(name)] = evaluate(formula, scope)
    count = len(target) // block
    means = columns[:, : count * block].reshape(len(columns), count, block).mean(axis=2).T
    means = means[np.isfinite(means).all(axis=1)]
    if len(means) < max(_FEWEST_BLOCKS, 2 * len(relation.terms)):
        return None
    trims = means[:, [1 + names.index(name) for name in relation.terms if is_trim(name)]]
    size = np.linalg.norm(means[:, 0] - trims @ (np.linalg.pinv(trims) @ means[:, 0]))
    return means / size if size > 1e-9 else None

"""Minimise a sum of norms under linear equations, for one right-hand side after another."""

from __future__ import annotations

from typing import NamedTuple

import clarabel
import highspy
import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Index
from smis_ros.design.solver import surviving_panics


class NormSum(NamedTuple):
    """Minimise ``Σ ‖group of (effects z)‖₂`` such that ``equations z = wanted``.

    `groups` gives the number of rows of `effects` in each norm. A solver's `solve` takes `wanted`,
    and may take a `response` for one more equation, ``response · z = 1``.
    """

    effects: sparse.csr_matrix
    groups: Index
    equations: sparse.csr_matrix


class Simplex:
    """For norms of single entries: ``effects z = above − below``, with the least sum of those.

    Each solve starts from the last one's corner, which is near when the faults are alike.
    """

    def __init__(self, problem: NormSum) -> None:
        entries, self._size = problem.effects.shape
        split = sparse.identity(entries)
        rows = sparse.bmat(
            [[problem.equations, None, None], [problem.effects, -split, split]], "csr"
        )
        self._highs = highs = highspy.Highs()
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("presolve", "off")
        is_cost = np.arange(columns := rows.shape[1]) >= self._size
        highs.addVars(columns, np.where(is_cost, 0.0, -np.inf), np.full(columns, np.inf))
        highs.changeColsCost(columns, np.arange(columns, dtype=np.int32), is_cost.astype(float))
        zero = np.zeros(rows.shape[0])
        highs.addRows(len(zero), zero, zero, rows.nnz, rows.indptr, rows.indices, rows.data)
        self._wanted: Array = np.zeros(problem.equations.shape[0])

    def solve(self, wanted: Array, response: Array | None = None) -> Array | None:
        """The best `z`, or None if none was found."""
        highs, last = self._highs, self._highs.getNumRow()
        for row in np.flatnonzero(wanted != self._wanted):
            highs.changeRowBounds(int(row), wanted[row], wanted[row])
        self._wanted = wanted
        if response is not None:
            used = np.flatnonzero(response).astype(np.int32)
            highs.addRow(1.0, 1.0, len(used), used, response[used].tolist())
        highs.run()
        is_solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        found = np.array(highs.getSolution().col_value[: self._size]) if is_solved else None
        if response is not None:  # Freeing the row keeps the corner, which deleting it would lose.
            highs.changeRowBounds(last, -np.inf, np.inf)
        return found


class Cones:
    """For any norms: each is at most one more variable, and the sum of those is least."""

    def __init__(self, problem: NormSum) -> None:
        effects, groups, equations = problem
        # Each cone's rows are its bounding variable, and then its group of the effects.
        firsts = np.cumsum(groups) - groups
        order = np.insert(len(groups) + np.arange(groups.sum()), firsts, np.arange(len(groups)))
        bounded = sparse.bmat([[None, sparse.identity(len(groups))], [effects, None]], "csr")[order]
        fixed = sparse.hstack([equations, sparse.csr_matrix((equations.shape[0], len(groups)))])
        self._rows, self._size = sparse.vstack([-bounded, fixed], "csr"), effects.shape[1]
        self._cost = np.repeat([0.0, 1.0], [self._size, len(groups)])
        self._no_squares = sparse.csc_matrix((len(self._cost), len(self._cost)))
        self._cones = [clarabel.SecondOrderConeT(int(size) + 1) for size in groups]
        self._in_cones = np.zeros(len(order))

    def solve(self, wanted: Array, response: Array | None = None) -> Array | None:
        """The best `z`, or None if none was found."""
        rows = self._rows
        if response is not None:
            row = sparse.csr_matrix(np.pad(response, (0, len(self._cost) - self._size)))
            rows, wanted = sparse.vstack([rows, row]), np.append(wanted, 1.0)
        settings = clarabel.DefaultSettings()
        settings.verbose = False
        solver = clarabel.DefaultSolver(
            self._no_squares,
            self._cost,
            rows.tocsc(),
            np.concatenate([self._in_cones, wanted]),
            [*self._cones, clarabel.ZeroConeT(len(wanted))],
            settings,
        )
        with surviving_panics():
            solution = solver.solve()
            if str(solution.status) in ("Solved", "AlmostSolved"):
                return np.array(solution.x[: self._size])
        return None

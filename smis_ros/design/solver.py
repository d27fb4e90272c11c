"""Run a solver whose answer will be checked anyway."""

from __future__ import annotations

import warnings
from typing import Any

import cvxpy as cp


def solved(problem: cp.Problem, **options: Any) -> bool:
    """Whether the variables now hold a candidate. An inaccurate one is worth checking too."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            problem.solve(**options)
    except cp.SolverError:
        return False
    except BaseException as error:
        # Clarabel reports a failed eigenvalue routine as a Rust panic, which is no Exception.
        if type(error).__name__ != "PanicException":
            raise
        return False
    return problem.status in cp.settings.SOLUTION_PRESENT

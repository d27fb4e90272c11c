"""A mode's equations along a whole recording."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode, Term

_STEP = 1e-6
_ROUGH_STEPS = 6


class Points:
    """States and inputs by row. Terms are worked out once for all the modes that have the same."""

    def __init__(self, x: Array, samples: Samples) -> None:
        self.x, self._points, self._y = x, np.hstack([x, samples.u]), samples.y
        wide = 2 * np.abs(samples.u).max(axis=0)
        self.radius = np.where(np.isinf(samples.radius), wide, samples.radius)
        self._terms: tuple[Term, ...] | None = None
        self._slopes: dict[int, Array] = {}

    def predict(self, mode: Mode) -> Array:
        """By row, the outputs and then the next state, without noise and unknown input.

        A nonlinear output that wraps is put on the turn of its reading.
        """
        self._evaluate(mode)
        linear = self._points @ _linear_part(mode).T + np.r_[mode.offset, mode.drift]
        predicted = np.asarray(linear + self._values @ np.vstack([mode.F, mode.E]).T)
        for i in mode.wrapping:
            turns = np.nan_to_num(self._y[:, i] - predicted[:, i], posinf=0, neginf=0) / math.tau
            predicted[:, i] += math.tau * turns.round()
        return predicted

    def unknown_effects(self, mode: Mode) -> Array:
        """That of `d` on what `predict` gives. There is one row for all if it never changes."""
        points = self._points if mode.directions else self._points[:1]
        each = zip(*np.split(points, [len(mode.A)], axis=1), strict=True)
        return np.array([np.vstack([mode.H, mode.unknown_effect(x, u)]) for x, u in each])

    def slopes(self, mode: Mode) -> Array:
        """Those of `predict` in ``(x, u)``: at `x`, and across the radius of an uncertain input.

        There is one row for all if they are the same everywhere.
        """
        self._evaluate(mode)
        self._slopes = self._slopes or dict(self._differences(mode))
        slopes = np.tile(_linear_part(mode), (len(self.x) if self._slopes else 1, 1, 1))
        for j, of_terms in self._slopes.items():
            slopes[:, :, j] += of_terms @ np.vstack([mode.F, mode.E]).T
        return slopes

    def _evaluate(self, mode: Mode) -> None:
        if mode.terms != self._terms:
            self._terms, self._values = mode.terms, self._at(mode, self._points)
            self._slopes = {}

    def _differences(self, mode: Mode) -> Iterator[tuple[int, Array]]:
        """The slope in an input is left at 0 in the rows where that is exact."""
        n = self.x.shape[1]
        for j in {j for term in mode.terms for j in term.variables}:
            rows = np.arange(len(self.x)) if j < n else np.flatnonzero(self.radius[:, j - n])
            if rows.size:
                points = self._points[rows]
                step, slopes = np.zeros_like(points), np.zeros_like(self._values)
                step[:, j] = _STEP * max(np.abs(self._points[:, j]).max(), _STEP)
                step[:, j] += 0.0 if j < n else self.radius[rows, j - n]
                change = self._at(mode, points + step) - self._at(mode, points - step)
                slopes[rows] = np.where(np.isfinite(change), change, 0.0) / (2 * step[:, [j]])
                yield j, slopes

    def _at(self, mode: Mode, points: Array) -> Array:
        return mode.term_values(*np.split(points, [len(mode.A)], axis=1))


def is_linear(mode: Mode) -> bool:
    """Whether no term depends on a state."""
    return all(j >= len(mode.A) for term in mode.terms for j in term.variables)


def rough_states(mode: Mode, samples: Samples) -> Array:
    """A first place to linearise at: what each row's outputs say."""
    rows, (p, n), y = np.arange(len(samples.y)), mode.C.shape, samples.y.copy()
    for column in y.T:
        seen = ~np.isnan(column)
        column[:] = np.interp(rows, rows[seen], column[seen]) if seen.any() else 0.0
    ends = np.array([mode.low[:n], mode.high[:n]])
    middle = np.where(np.isfinite(ends).all(axis=0), ends, 0.0).mean(axis=0)
    x = np.tile(middle if mode.initial is None else mode.initial.state, (len(rows), 1))
    if is_linear(mode):  # then any place will do
        return np.asarray(x + (y - x @ mode.C.T - mode.offset) @ np.linalg.pinv(mode.C).T)
    for _ in range(_ROUGH_STEPS):
        points = Points(where_defined(mode, x, samples.u), samples)
        C = points.slopes(mode)[:, :p, :n]
        missed = np.nan_to_num(y - points.predict(mode)[:, :p], posinf=0.0, neginf=0.0)
        x = points.x + (np.linalg.pinv(C) @ missed[..., None])[..., 0]
    return where_defined(mode, x, samples.u)


def where_defined(mode: Mode, x: Array, u: Array) -> Array:
    """The states, moved into the declared ranges in the rows where a term is undefined."""
    if is_linear(mode):
        return x
    defined = np.isfinite(mode.term_values(x, u)).all(axis=1, keepdims=True)
    return np.where(defined, x, np.clip(x, mode.low[: len(mode.A)], mode.high[: len(mode.A)]))


def _linear_part(mode: Mode) -> Array:
    return np.block([[mode.C, mode.D], [mode.A, mode.B]])

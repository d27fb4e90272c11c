"""Find the states that only nonlinear outputs show, such as a position from ranges to beacons.

The box is cut into cells, and those on which an output cannot have its reading are dropped.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import FINITE, Array
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures.batch import Batch, Forms
from smis_ros.model.expression import Sum

_CUTS = {1: 32, 2: 8, 3: 6, 4: 4, 5: 3, 6: 2}  # per state, by the number of states to cut
#: The most rounds of cutting in a step. More narrow a wide box sooner, and slow that step.
_ROUNDS = 12
_PROGRESS = 0.7  # another round follows if some side has shrunk to this share


class Paving:
    """Works on the modes that have such states."""

    def __init__(
        self, batch: Batch, terms: Sequence[Sequence[Sum | None]], C: Array, F: Array, wraps: Array
    ) -> None:
        hidden = [_hidden(batch, q) for q in range(len(batch.modes))]
        self._modes = modes = np.flatnonzero([len(states) for states in hidden])
        if not modes.size:
            return
        self._forms = Forms(
            [[*terms[q], *[None] * (F.shape[2] - len(terms[q]))] for q in modes.tolist()], 0
        )
        self._C, self._F, self._wraps = C[modes], F[modes], wraps[modes, :, None]
        cells = max(_CUTS[len(hidden[q])] ** len(hidden[q]) for q in modes)
        self._centres = np.zeros((len(modes), batch.ranges.limits.shape[1], cells))
        self._halves = np.ones_like(self._centres)
        for q, centres, halves in zip(modes, self._centres, self._halves, strict=True):
            cuts = _CUTS[len(hidden[q])]
            grid = list(
                itertools.product((2 * np.arange(cuts) + 1) / cuts - 1, repeat=len(hidden[q]))
            )
            centres[hidden[q]] = np.resize(grid, (cells, len(hidden[q]))).T
            halves[hidden[q]] = 1 / cuts

    def narrow(self, box: Box, inputs: Box, read: Box) -> tuple[Box, Box | None]:
        """The box around the cells that fit what was `read`, and the tests of the best cell."""
        if not (modes := self._modes).size:
            return box, None
        n = box.centres.shape[1]
        centres, limits = (np.concatenate(p, axis=1)[modes] for p in zip(box, inputs, strict=True))
        for _ in range(_ROUNDS):
            cells = centres[..., None] + limits[..., None] * self._centres
            tests = self._tests(cells, limits[..., None] * self._halves, read, n)
            ratios = np.maximum.reduce(np.abs(tests.centres) / (tests.limits + 1e-300), 1)
            fits = (ratios <= 1)[:, None] | (ratios.min(axis=1) > 1)[:, None, None]
            low = np.where(fits, self._centres - self._halves, 1.0).min(axis=2)
            high = np.where(fits, self._centres + self._halves, -1.0).max(axis=2)
            low, high = np.where(limits < FINITE, [low, high], [[[-1.0]], [[1.0]]])
            centres, limits = centres + limits * (low + high) / 2, limits * (high - low) / 2
            if (high - low).min() > 2 * _PROGRESS:
                break
        box = Box(box.centres.copy(), box.limits.copy())
        box.centres[modes], box.limits[modes] = centres[:, :n], limits[:, :n]
        best = np.arange(len(modes)), slice(None), ratios.argmin(axis=1)
        return box, Box(tests.centres[best], tests.limits[best])

    def with_misfits(self, tests: Box, best_cell: Box | None) -> Box:
        """Where no cell fits, the tests are those of the cell that comes nearest."""
        if best_cell is not None:
            misfit = (np.abs(best_cell.centres) > best_cell.limits).any(axis=1)
            for own, cell in zip(tests, best_cell, strict=True):
                own[self._modes[misfit]] = cell[misfit]
        return tests

    def _tests(self, centres: Array, radii: Array, read: Box, n: int) -> Box:
        """By mode, output and cell."""
        forms = self._forms.on_cells(centres, radii)
        expected = self._C @ centres[:, :n] + self._F @ forms[:, :, 0]
        limits = np.abs(self._C) @ radii[:, :n] + np.abs(self._F) @ forms[:, :, 1]
        residuals = read.centres[self._modes, :, None] - expected
        residuals -= math.tau * np.round(residuals / math.tau) * self._wraps
        return Box(residuals, limits + read.limits[self._modes, :, None])


def _hidden(batch: Batch, q: int) -> list[int]:
    """The states in trusted nonlinear outputs that no window bounds without an enclosure."""
    reach = np.minimum(batch.ranges.limits[q, : batch.n], FINITE)
    unmeasured = batch.gains[q].plain_bounds() >= reach
    return [i for i in batch.modes[q].mode.shown_nonlinearly if unmeasured[i]][: max(_CUTS)]

"""Find a state that shows only in how the others move, such as a heading from GPS positions.

The box is cut into cells along that state, and each cell is carried on by itself. One whose other
states part from the measured ones is dropped. Once per window the box that is left is cut anew.
"""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Mask
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures.batch import (
    Batch,
    Forms,
    common,
    settled,
    tighter,
    times,
)
from smis_ros.estimator.nonlinear.enclosures.motion import Passage, dynamic_terms
from smis_ros.gains.bundle import ModeGains
from smis_ros.model.turns import is_cyclic

#: Cells of one state. More bound it more tightly, and cost time in proportion.
_COUNT = 24
_PLACES = (2 * np.arange(_COUNT) + 1) / _COUNT - 1


class Cells:
    """Works on the modes that have such a state. Its arrays are by mode, cell and state.

    Attributes:
        circular: By mode of the batch, the state if it is found only up to whole turns.
    """

    def __init__(self, batch: Batch) -> None:
        states = [_hidden(gains) for gains in batch.gains]
        self.modes = modes = np.flatnonzero([state is not None for state in states])
        self._cut = np.array([np.arange(batch.n) == state for state in states])
        self.circular: Mask = self._cut & (batch.ranges.limits[:, : batch.n] > FINITE)
        if not modes.size:
            return
        self._cut, self._circular = self._cut[modes, None], self.circular[modes, None]
        self._A, self._E, sway = (
            batch.stack(part)[modes, None]
            for part in (lambda s: s.mode.A, lambda s: s.mode.E, lambda s: s.columns.sways[0][0])
        )
        self._per_doubt = np.abs(self._E) + sway
        terms = [dynamic_terms(batch.modes[q], self._E.shape[3]) for q in modes.tolist()]
        self._forms = Forms(terms, batch.n)
        self._cells = Box(*np.zeros((2, len(modes), _COUNT, batch.n)))
        self._alive = np.ones((len(modes), _COUNT), dtype=bool)

    def cut(self, box: Box, which: Mask | None = None) -> None:
        """Start again from each mode's box, or from those of `which` modes of the batch."""
        centres, limits = self._own(box)
        limits = np.where(self._circular, np.minimum(limits, math.pi), limits)
        centres = centres + self._cut * limits * _PLACES[:, None]
        limits = np.where(self._cut, limits * (1 + 1e-9) / _COUNT, limits)
        chosen = slice(None) if which is None else which[self.modes]
        self._cells.centres[chosen], self._cells.limits[chosen] = centres[chosen], limits[chosen]
        self._alive[chosen] = True

    def narrow(self, passage: Passage, box: Box, tests: Box) -> None:
        """Carry the cells on to the final `box`, and shrink it to those that meet it.

        Where none does, `tests` become those of the one that comes nearest.
        """
        cells, own = self._carried(passage), self._own(box)
        own = Box(own.centres * ~self._circular, np.where(self._circular, UNBOUNDED, own.limits))
        gaps = Box(own.centres - cells.centres, own.limits + cells.limits)
        ratios = np.maximum.reduce(np.abs(gaps.centres) / (gaps.limits + 1e-300), 2)
        ratios[~self._alive] = np.inf
        best = np.arange(len(ratios)), ratios.argmin(axis=1)
        misfit = ratios[best] > 1
        for test, gap in zip(tests, gaps, strict=True):
            test[self.modes[misfit]] = gap[best][misfit]
        self._alive = (ratios <= 1) | misfit[:, None]
        centres, limits = self._cells = common(cells, own)
        turns = np.round((centres - centres[best][:, None]) / math.tau)
        centres -= math.tau * turns * self._circular
        low = np.where(self._alive[..., None], centres - limits, np.inf).min(axis=1)
        high = np.where(self._alive[..., None], centres + limits, -np.inf).max(axis=1)
        hull = Box((low + high) / 2, np.minimum((1 + 1e-9) * (high - low) / 2, UNBOUNDED))
        kept = Box(box.centres[self.modes], box.limits[self.modes])
        box.centres[self.modes], box.limits[self.modes] = tighter(kept, hull)

    def _carried(self, passage: Passage) -> Box:
        """As `Motion` carries the whole box, whose travel and push hold for every cell."""
        cells, (travel, inputs, rest) = self._cells, map(self._own, passage)
        tube = Box(cells.centres + travel.centres, cells.limits + travel.limits)
        points = (
            np.concatenate([x, u.repeat(_COUNT, 1)], axis=2).transpose(0, 2, 1)
            for x, u in zip(tube, inputs, strict=True)
        )
        forms = self._forms.on_cells(*points).transpose(0, 3, 1, 2)
        slopes = forms[..., 2:] / (tube.limits[:, :, None] + 1e-300)
        moving = forms[..., 1] + times(np.abs(slopes), travel.limits)
        centres = times(self._A, cells.centres) + times(self._E, forms[..., 0]) + rest.centres
        limits = times(np.abs(self._A + self._E @ slopes), cells.limits) + rest.limits
        return settled(centres, limits + times(self._per_doubt, moving))

    def _own(self, box: Box) -> Box:
        return Box(box.centres[self.modes, None], box.limits[self.modes, None])


def _hidden(gains: ModeGains) -> int | None:
    """The first state that nothing else finds, and that a term takes to a measured one."""
    scaled, mode = gains.scaled, gains.scaled.mode
    n, ranged = len(mode.A), np.isfinite(gains.half_ranges)
    reach = np.minimum(gains.half_ranges, FINITE)
    measured, found = gains.plain_bounds() < reach, gains.window_bounds()[:n] < reach
    moving = [term for term, own in zip(mode.terms, mode.E[measured].T, strict=False) if own.any()]
    for i in sorted({i for term in moving for i in term.variables if i < n}):
        if found[i] or i in mode.shown_nonlinearly or gains.observer or mode.G[i].any():
            continue
        if ranged[i] or (is_cyclic(mode, i, ()) and not scaled.slopes.middle[:, i].any()):
            return i
    return None

"""Test the outputs against their enclosures, and narrow each mode's box with them."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array, Mask
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures.batch import Batch, Forms, Row, Writer, settled, times
from smis_ros.estimator.nonlinear.enclosures.paving import Paving
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.expression import Sum


class Outputs:
    """Fills the columns of the terms in outputs, and `wraps`.

    Attributes:
        needed: Whether any mode has an output that the window rows cannot use by themselves.
        sampled: The unknown inputs at the last sample, as far as its outputs show them.
    """

    def __init__(self, batch: Batch) -> None:
        stack, self._columns = batch.stack, batch.columns
        self._C, self._F = stack(lambda s: s.mode.C), stack(lambda s: s.mode.F)
        outputs, count = self._F.shape[1:]
        self._data = stack(lambda s: np.column_stack([np.eye(outputs), -s.mode.D, -s.mode.offset]))
        self._sizes = np.abs(self._data), np.abs(self._F)
        self._noise = batch.noise(lambda s: (np.eye(outputs), s.mode.measurement))
        self._distrust = UNBOUNDED * stack(lambda s: s.mode.H.any(axis=1))
        self._wraps = stack(lambda s: np.isin(np.arange(outputs), s.columns.wrapping))
        terms = [
            [Sum.of(t) if own else None for t, own in zip(s.mode.terms, _shown(s), strict=True)]
            for s in batch.modes
        ]
        self._forms = Forms(terms, batch.n)
        self._paving = Paving(batch, terms, self._C, self._F, self._wraps)
        self._input_terms = Writer(
            batch, count, lambda s: (~s.columns.of_state & s.mode.F.any(axis=0), s.columns.terms)
        )
        self._terms = Writer(batch, count, lambda s: (_shown(s), s.columns.terms))
        self._turns = Writer(batch, outputs, lambda s: (s.columns.wrapping, s.columns.wraps))
        self._leads = any(s.columns.leading.size for s in batch.modes)
        self._inverse, self._unseen = (
            stack(lambda s: _inverse(s)[0]),
            stack(lambda s: _inverse(s)[1]),
        )
        self.needed = bool(self._terms or self._turns or self._leads)
        self.written = np.r_[self._terms.places, self._turns.places]
        self.restart()

    def restart(self) -> None:
        """Forget the last sample."""
        self.sampled = Box(0 * self._unseen, self._unseen + UNBOUNDED) if self._leads else None

    def step(self, box: Box, inputs: Box, row: Row) -> tuple[Box, Box]:
        """Return the narrowed box, and each output's residual with its threshold."""
        read, trusted = self._read(row)
        box, best_cell = self._paving.narrow(box, inputs, Box(read.centres, trusted))
        forms = self._forms(
            *(np.concatenate(parts, axis=1) for parts in zip(box, inputs, strict=True))
        )
        shares = self._C * box.limits[:, None] + self._F @ forms[..., 2:]
        residuals = read.centres - times(self._C, box.centres) - times(self._F, forms[..., 0])
        limits = (
            read.limits + times(self._sizes[1], forms[..., 1]) + np.add.reduce(np.abs(shares), 2)
        )
        if self._turns:
            turns = math.tau * np.round(residuals / math.tau) * self._wraps
            unsure = UNBOUNDED * (self._wraps * limits >= math.pi)
            self._turns.write(row, turns, unsure)
            residuals, limits = residuals - turns, limits + unsure
        if self._leads:
            doubt = times(np.abs(self._inverse), limits) + self._unseen
            self.sampled = settled(times(self._inverse, residuals), doubt)
        tests = Box(residuals, limits + self._distrust)
        if self._terms:
            middle, half = _narrowed(tests, shares)
            widths = forms[..., 1] + times(np.abs(forms[..., 2:]), half)
            self._terms.write(row, forms[..., 0] + times(forms[..., 2:], middle), widths)
            box = settled(box.centres + box.limits * middle, box.limits * half)
        return box, self._paving.with_misfits(tests, best_cell)

    def _read(self, row: Row) -> tuple[Box, Array]:
        """The part of each output that depends on the state, and its limit where it is trusted."""
        data = slice(self._columns.data + 1)
        centres = self._data @ row.values[data]
        limits = self._noise[..., 0] + self._noise[..., 1:] @ row.widths[self._columns.signals]
        limits += self._sizes[0] @ row.widths[data]
        if self._input_terms:
            terms = self._input_terms.read(row, self._F.shape[::2])
            centres -= times(self._F, terms.centres)
            limits += times(self._sizes[1], terms.limits)
        return Box(centres, limits), limits + self._distrust


def _narrowed(tests: Box, shares: Array) -> tuple[Array, Array]:
    """The part of [-1, 1] that each state keeps, given all that the others may add to an output."""
    sizes = np.abs(shares)
    others = tests.limits[..., None] - sizes * (1 - 1e-12)
    centres, sizes = tests.centres[..., None] * np.sign(shares), sizes + 1e-150
    low = np.maximum.reduce((centres - others) / sizes, 1, initial=-1.0)
    high = np.minimum.reduce((centres + others) / sizes, 1, initial=1.0)
    empty = low > high
    return np.where(empty, 0.0, (low + high) / 2), np.where(empty, 1.0, (high - low) / 2)


def _shown(scaled: ScaledMode) -> Mask:
    """The terms of the state in outputs."""
    return np.asarray(scaled.columns.of_state & scaled.mode.F.any(axis=0))


def _inverse(scaled: ScaledMode) -> tuple[Array, Array]:
    """What gives the unknown inputs from the outputs, and an unbounded limit where nothing does."""
    H, scale = scaled.mode.H, scaled.output_scale
    inverse = np.linalg.pinv(H / scale[:, None]) / scale * H.any(axis=1)
    exact = np.abs(inverse @ H - np.eye(H.shape[1])).sum(axis=1) < 1e-12
    return inverse, UNBOUNDED * ~exact

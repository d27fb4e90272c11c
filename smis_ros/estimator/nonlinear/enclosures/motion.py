"""Enclose one period of each mode: the path of the state, the terms along it, and its end.

The path is guessed to stay near its start, and the terms are enclosed on that guess. If the rates
that follow cannot carry the state out of the guess, it holds (Picard's argument).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array, Mask
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures.batch import (
    Batch,
    Forms,
    Row,
    Writer,
    settled,
    tighter,
    times,
)
from smis_ros.estimator.nonlinear.enclosures.pushes import Push, Pushes
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.expression import Sum

#: Guesses after which a state's whole range is taken. Each costs one enclosure of the terms.
_GUESSES = 5
#: A guess is this many times the travel that it rests on. More is looser; less fails more often.
_ROOM = 2.0


class Passage(NamedTuple):
    """What holds of the last period, wherever in its box the state began.

    Attributes:
        travel: How far the state moved within it.
        rest: All of the next state but ``A x`` and the terms of the state.
    """

    travel: Box
    inputs: Box
    rest: Box


class _Start(NamedTuple):
    """All of a period that does not depend on the path."""

    box: Box
    inputs: Box
    input_terms: Box
    linear: Box  # the next state, but for the terms, the unknown inputs and the box's own width
    kick: Array


class _Path(NamedTuple):
    """The terms on a `tube`. It is the ranges, not the guess, for the states that are `loose`."""

    tube: Box
    loose: Mask
    forms: Array
    push: Push
    travel: Box


class Motion:
    """Fills the columns of the dynamics in the row of a period's start."""

    def __init__(self, batch: Batch) -> None:
        self._batch, stack, flow = batch, batch.stack, batch.stack_flow
        self._A, self._E = stack(lambda s: s.mode.A), stack(lambda s: s.mode.E)
        self._B = stack(lambda s: np.column_stack([s.mode.B, s.mode.drift]))
        self._sway = stack(lambda s: s.columns.sways[0].of_range)
        swung = stack(lambda s: np.pad(s.columns.command_sway, ((0, 0), (0, 1))))
        self._sizes = np.abs(self._A), np.abs(self._B) + swung, np.abs(self._E) + self._sway
        self._kick = batch.noise(lambda s: (s.mode.W, s.mode.process))
        self._rate = np.concatenate(
            [
                flow(lambda s: s.columns.flow.A, self._A),
                flow(
                    lambda s: np.column_stack([s.columns.flow.B, s.columns.flow.constant]), self._B
                ),
                flow(lambda s: s.columns.flow.E, self._E),
            ],
            axis=2,
        )
        self._middle = flow(lambda s: s.columns.period.middle, self._A)
        self._spread = flow(lambda s: s.columns.period.spread, self._A)
        self._per_doubt = flow(lambda s: s.columns.period.absolute, self._A) @ np.abs(self._rate)
        self._moves = stack(lambda s: np.array([float(s.columns.varies_within)]))
        self._pushes, count = Pushes(batch), self._E.shape[2]
        self._forms = Forms(
            [
                dynamic_terms(s, count) + own
                for s, own in zip(batch.modes, self._pushes.directions, strict=True)
            ],
            batch.n,
        )
        self._input_terms = Writer(batch, count, lambda s: (~s.columns.of_state, s.columns.terms))
        self._enclosed = Writer(batch, count, lambda s: _of_dynamics(s, enclosed=True))
        self._sloped = Writer(batch, count, lambda s: _of_dynamics(s, enclosed=False))
        self._swayed = Writer(
            batch, batch.n, lambda s: (s.columns.term_swayed, s.columns.term_sway)
        )
        self._slopes = stack(lambda s: s.slopes.middle[s.columns.terms])
        self._steepest = np.abs(self._slopes) + stack(lambda s: s.slopes.spread[s.columns.terms])
        self._ranges = Box(*(part[:, : batch.n] for part in batch.ranges))
        self.restart()

    def restart(self) -> None:
        """Forget the last period."""
        self._guess = np.zeros(self._A.shape[:2])
        self._pushes.restart()

    def step(self, box: Box, inputs: Box, row: Row, measured: Box, sampled: Box | None) -> Box:
        """Return the box at the period's end, which `measured` bounds too.

        `sampled` has the unknown inputs at the period's start, as the outputs show them.
        """
        start = self._start(box, inputs, row)
        path = self._proved_path(start, measured)
        self._last = start, path
        loose, travel = path.loose, path.travel
        slopes = path.forms[..., 2:] / (path.tube.limits[:, None] + 1e-300)
        travel = Box(
            np.where(loose, 0.0, travel.centres), np.where(loose, path.tube.limits, travel.limits)
        )
        centres = path.forms[..., 0] + times(slopes, travel.centres)
        moving = path.forms[..., 1] + times(np.abs(slopes), travel.limits)
        held = slopes * ~loose[:, None]  # on the state at the period's start
        self._enclosed.write(row, centres, moving + times(np.abs(held), box.limits))
        self._swayed.write(row, None, times(self._sway, moving))
        if self._sloped:
            self._widen_sloped(row, box, path, Box(centres, moving), held)
        growth = self._A + self._E @ held
        rest = start.linear.limits + times(self._sizes[2], moving)
        end = Box(start.linear.centres + times(self._E, centres), rest)
        end = self._pushes.finish(row, path.push, box, growth, end, sampled)
        return settled(end.centres, end.limits + times(np.abs(growth), box.limits))

    def passage(self) -> Passage:
        """That of the last `step`."""
        start, path = self._last
        push, terms = self._pushes.effect(path.push), start.input_terms
        centres = start.linear.centres - times(self._A, start.box.centres) + push.centres
        limits = start.linear.limits + 1e-13 * np.abs(start.linear.centres) + push.limits
        rest = centres + times(self._E, terms.centres), limits + times(self._sizes[2], terms.limits)
        return Passage(path.travel, start.inputs, Box(*rest))

    def close(self, row: Row, box: Box) -> None:
        """Fill the columns of the row of the period's end, given the final `box` there."""
        self._pushes.close(row, box)

    def _start(self, box: Box, inputs: Box, row: Row) -> _Start:
        columns = self._batch.columns
        known = slice(columns.outputs, columns.data + 1)
        terms = self._input_terms.read(row, self._E.shape[::2])
        kick = self._kick[..., 0] + self._kick[..., 1:] @ row.widths[columns.signals]
        centres = times(self._A, box.centres) + self._B @ row.values[known]
        return _Start(
            box, inputs, terms, Box(centres, kick + self._sizes[1] @ row.widths[known]), kick
        )

    def _proved_path(self, start: _Start, measured: Box) -> _Path:
        guess = self._guess
        for attempt in range(_GUESSES + self._A.shape[1] + 1):
            path = self._path(start, guess, measured)
            needed = np.abs(path.travel.centres) + path.travel.limits
            escapes = (needed > guess) & ~path.loose
            if not np.count_nonzero(escapes):
                break
            guess = np.where(escapes, _ROOM * needed if attempt < _GUESSES else UNBOUNDED, guess)
        # A guess as wide as the ranges would confirm itself for ever, so the next one starts anew.
        self._guess = np.where(path.loose, 0.0, _ROOM * needed)
        return path

    def _path(self, start: _Start, guess: Array, measured: Box) -> _Path:
        box, inputs, count = start.box, start.inputs, self._E.shape[2]
        reach = box.limits + guess
        loose = reach >= self._ranges.limits
        tube = tighter(self._ranges, Box(box.centres, reach))
        points = [np.concatenate(parts, axis=1) for parts in zip(tube, inputs, strict=True)]
        forms = self._forms(*points)
        directions, forms = forms[:, count:], forms[:, :count]
        forms[..., 0] += start.input_terms.centres
        forms[..., 1] += start.input_terms.limits
        radii = np.add.reduce(np.abs(forms[..., 1:]), 2)
        limits = (
            start.linear.limits + times(self._sizes[0], box.limits) + times(self._sizes[2], radii)
        )
        unpushed = Box(start.linear.centres + times(self._E, forms[..., 0]), limits)
        push = self._pushes.measure(directions, unpushed, measured)
        ones = self._moves
        rate = times(
            self._rate, np.concatenate([box.centres, inputs.centres, ones, forms[..., 0]], 1)
        )
        doubts = np.concatenate([box.limits, inputs.limits, 0 * ones, radii], 1)
        travel = times(self._spread, np.abs(rate)) + times(self._per_doubt, doubts)
        travel += push.travel + self._moves * start.kick
        return _Path(
            tube, loose, forms, push, Box(times(self._middle, rate), np.minimum(travel, UNBOUNDED))
        )

    def _widen_sloped(self, row: Row, box: Box, path: _Path, terms: Box, held: Array) -> None:
        """A term that is taken at the estimate moves on within the period.

        Its enclosure may also show that its remainder is smaller than its slopes alone prove.
        """
        sources, places = self._sloped.sources, self._sloped.places
        travel = np.abs(path.travel.centres) + path.travel.limits
        moved = np.minimum(2 * self._moves * terms.limits, times(self._steepest, travel))
        row.widths[places] = widths = np.minimum(
            row.widths[places] + moved.take(sources), UNBOUNDED
        )
        centres = (terms.centres - times(self._slopes, box.centres)).take(sources)
        limits = (terms.limits + times(np.abs(held - self._slopes), box.limits)).take(sources)
        beyond = np.maximum(np.abs(centres - row.values[places]) + limits - widths, 0.0)
        places = places + self._batch.columns.to_remainders
        row.widths[places] = np.minimum(row.widths[places], beyond)


def dynamic_terms(scaled: ScaledMode, count: int) -> list[Sum | None]:
    """A mode's terms of the state in its dynamics, in their places among `count`."""
    wanted = scaled.columns.of_state & scaled.mode.E.any(axis=0)
    terms = [
        Sum.of(term) if own else None for term, own in zip(scaled.mode.terms, wanted, strict=True)
    ]
    return terms + [None] * (count - len(terms))


def _of_dynamics(scaled: ScaledMode, enclosed: bool) -> tuple[Mask, slice]:
    columns = scaled.columns
    wanted = columns.of_state & scaled.mode.E.any(axis=0)
    return wanted & (scaled.slopes.enclosed[columns.terms] == enclosed), columns.terms

"""Turn outputs that wrap at ±π into continuous ones."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.nonlinear.turn_finder import Guess, TurnFinder, guesses
from smis_ros.model.system import Model

_UNKNOWN, _ANY_TURN = Guess(0.0, math.inf), Guess(0.0, 0.0)


class Unwrapped(NamedTuple):
    """The outputs, whether the sets may go on from the last ones, and any warnings."""

    y: Array
    continuous: bool
    notes: tuple[Caution, ...]


@dataclass
class _Turns:
    """All that has entered the sets since they last began. These turns fit one another.

    Attributes:
        tracks: The last reading of each wrapping output, and how far it may have moved since.
        used: The other outputs.
        hints: Where other outputs last put one that has had no reading.
        starts: Steps since the `initial` ball held; None if it is not in force.
    """

    tracks: dict[int, Guess] = field(default_factory=dict)
    used: frozenset[int] = frozenset()
    hints: dict[int, Guess] = field(default_factory=dict)
    starts: int | None = None


class Angles:
    """Each angle follows its last value, for as long as it cannot have moved half a turn unseen.

    Otherwise its turn comes from a range, the `initial` ball or another sensor. A mode to which
    all turns are alike needs none of these, but its sets must start again. Where nothing settles
    the turn, the reading counts as absent.
    """

    def __init__(self, model: Model) -> None:
        self._model, self._finder = model, TurnFinder(model)
        self._per_step = {
            i: model.angles[model.outputs[i]] * model.period for i in self._finder.order
        }
        self._plain = [i for i, name in enumerate(model.outputs) if name not in model.angles]
        self._noise = np.max([mode.measurement.peak for mode in model.modes], axis=0).tolist()
        self.reset(initial=False)

    def reset(self, initial: bool) -> None:
        """Forget the last values. With `initial`, begin on the turn of the declared state."""
        self._turns = _Turns(starts=-1 if initial else None)

    def unwrap(
        self,
        y: ArrayLike,
        y_radius: ArrayLike | None = None,
        u: ArrayLike | None = None,
        u_radius: ArrayLike | None = None,
    ) -> Unwrapped:
        """Take one sample."""
        values, inputs = np.array(y, dtype=float), np.full(len(self._model.inputs), np.nan)
        self._read = _readings(values, y_radius) + _readings(inputs if u is None else u, u_radius)
        continuous = self._follow()
        continuous &= self._check()
        if open_ones := self._settle(self._turns):
            fresh = _Turns(used=self._present())
            if not set(open_ones) <= set(still_open := self._settle(fresh)):
                self._turns, continuous, open_ones = fresh, False, still_open
        for i in self._per_step:
            if self._read[i] is not _UNKNOWN:
                values[i] = math.nan if i in open_ones else self._turns.tracks[i].centre
        notes = (
            Caution("angle", [name], f"nothing tells which turn {name} is on, so it is not used")
            for name in (self._model.outputs[i] for i in open_ones)
        )
        return Unwrapped(values, continuous, tuple(notes))

    def _follow(self) -> bool:
        """Move each track to its reading. False if one was lost, and no reference finds it."""
        turns, continuous = self._turns, True
        if turns.starts is not None:
            turns.starts += 1
        for i, per_step in self._per_step.items():
            if i in turns.hints:
                turns.hints[i] = turns.hints[i]._replace(radius=turns.hints[i].radius + per_step)
            if (last := turns.tracks.get(i)) is None:
                continue
            (value, radius), moved = self._read[i], last.radius + per_step
            turns.tracks[i] = Guess(last.centre, moved)
            if radius == last.radius == 0 or moved + radius + 2 * self._noise[i] < math.pi:
                turns.tracks[i] = Guess(last.nearest(value), radius)
            elif radius < math.inf:
                del turns.tracks[i]
                if self._guess(turns, i, self._read[i], any_turn=False) is None:
                    continuous, turns.starts, turns.used = False, None, frozenset()
        return continuous

    def _check(self) -> bool:
        """Drop the tracks that a new output does not confirm, or that a past fault has moved."""
        turns, continuous = self._turns, True
        before, turns.used = turns.used, turns.used | self._present()
        if turns.used != before:
            turns.hints.clear()
        elif not self._model.switching:
            return True
        earlier = _Turns(used=turns.used, starts=turns.starts)
        for i in (i for i in self._per_step if i in turns.tracks):
            track = turns.tracks[i]
            guess = self._guess(earlier, i, track)
            if guess is None:
                free = (
                    self._finder.free(i, own.union(earlier.tracks)) for own in (before, turns.used)
                )
                wrong = len(set(free)) > 1  # The new outputs take a mode's freedom away.
            else:
                moved = guess.nearest(track.centre)
                plain = (
                    turns.used != before or abs(moved - guess.centre) < guess.radius + math.pi / 2
                )
                wrong = guess is not _ANY_TURN and moved != track.centre and plain
            if wrong:
                del turns.tracks[i]
                continuous, turns.starts = False, None
            else:
                earlier.tracks[i] = track
        return continuous

    def _settle(self, turns: _Turns) -> list[int]:
        """Begin a track for each reading that has none, and return those that stay open."""
        open_ones = []
        for i in (i for i in self._per_step if i not in turns.tracks):
            reading = self._read[i]
            guess = self._guess(turns, i, None if reading is _UNKNOWN else reading)
            if reading is _UNKNOWN:
                if guess is not None and guess is not _ANY_TURN:
                    turns.hints[i] = guess
                continue
            if guess is None and turns.hints.get(i, _UNKNOWN).settles(*reading):
                guess = turns.hints[i]
            if guess is None:
                open_ones.append(i)
            else:
                value = reading.centre if guess is _ANY_TURN else guess.nearest(reading.centre)
                turns.tracks[i] = Guess(value, reading.radius)
                turns.hints.pop(i, None)
        return open_ones

    def _guess(
        self, turns: _Turns, i: int, reading: Guess | None, any_turn: bool = True
    ) -> Guess | None:
        """One that settles `reading` for every mode, `_ANY_TURN`, or None.

        With no reading, one that would settle any.
        """
        signals = [
            turns.tracks.get(j, _UNKNOWN) if j in self._per_step else own
            for j, own in enumerate(self._read)
        ]
        chosen = []
        for demand in self._finder.demands(i, turns.used.union(turns.tracks)):
            options, free = guesses(demand.references, signals), any_turn and demand.any_turn
            if demand.start is not None and turns.starts is not None:
                moved = demand.start.radius + turns.starts * self._per_step[i]
                options += guesses([demand.start._replace(radius=moved)], signals)
                free = False
            if not free:
                sure = (
                    g for g in options if (g.settles(*reading) if reading else g.radius < math.pi)
                )
                if (option := next(sure, None)) is None:
                    return None
                chosen.append(option)
        if not chosen:
            return _ANY_TURN
        if reading is None:
            return Guess(
                chosen[0].centre, max(abs(g.centre - chosen[0].centre) + g.radius for g in chosen)
            )
        return chosen[0] if len({g.nearest(reading.centre) for g in chosen}) == 1 else None

    def _present(self) -> frozenset[int]:
        return frozenset(i for i in self._plain if self._read[i] is not _UNKNOWN)


def _readings(values: ArrayLike, radii: ArrayLike | None) -> list[Guess]:
    centres = np.ravel(values).tolist()
    doubts = np.broadcast_to(0.0 if radii is None else radii, len(centres)).tolist()
    pairs = zip(centres, doubts, strict=True)
    return [Guess(c, r) if abs(c) + r < LARGEST_READING else _UNKNOWN for c, r in pairs]

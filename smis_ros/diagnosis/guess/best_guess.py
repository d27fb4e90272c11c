"""Guess the true mode: the simplest of the compatible ones that fits the recent data."""

from __future__ import annotations

import numpy as np

from smis_ros.diagnosis.guess.misfit import MOST_PENDING, Misfit
from smis_ros.estimator.estimate import Verdict
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.gains.fault_directions import wider_channels
from smis_ros.model.system import Mode, Model

_PER_INPUT = 9.0  # the misfit that an unknown input must remove to be worth having
_STEADY, _STEADY_PER_INPUT = 3.0, 4.0  # by how much a rival must beat the present guess
#: Wide bounds make all misfits small. So in an alarm, a rival also wins by this many times its own
#: misfit, and a little.
_WORSE, _HAIR = 3.0, 0.2
_SETTLING = (
    8  # batches after a start or a fault's end in which a compatible nominal mode is believed
)
_SOON = 8  # steps to the next look at the data, after a new verdict or in a close contest
_TIE = 1e-3  # per place in the model's order


class BestGuess:
    """Each mode scores its misfit plus a price for what it leaves free, and the least wins.

    In an alarm, only the modes with the fewest unknown inputs compete.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        self._model, self.misfit = model, Misfit(model, matrix)
        self._nominal = [q for q, mode in enumerate(model.modes) if mode.nominal]
        self._freedom = [_freedom(mode, model) for mode in model.modes]
        self._prices = _PER_INPUT * np.array(self._freedom) + _TIE * np.arange(len(model.modes))
        self.reset()

    def reset(self) -> None:
        """Begin a new run."""
        self.misfit.forget()
        self._verdict: Verdict | None = None
        self._guess: int | None = None
        self._wait = MOST_PENDING

    def update(self, verdict: Verdict, ended: bool) -> str | None:
        """The guess, after `misfit` has noted this step. `ended`: a fault was seen to end."""
        if verdict is not self._verdict or self.misfit.pending == self._wait:
            self._reconsider(verdict, ended)
        return None if self._guess is None else self._model.modes[self._guess].name

    def _reconsider(self, verdict: Verdict, ended: bool) -> None:
        kept = verdict.mask.nonzero()[0].tolist()
        nominal = [q for q in self._nominal if q in kept]
        self.misfit.take_in()
        if nominal and (ended or self._verdict is None):
            self.misfit.forget()
            self._guess = None
        changed, self._verdict = verdict is not self._verdict, verdict
        self._wait = _SOON if changed else min(2 * self._wait, MOST_PENDING)
        if nominal and self.misfit.batches < _SETTLING:
            kept = nominal
        if kept and not nominal:
            least = min(self._freedom[q] for q in kept)
            kept = [q for q in kept if self._freedom[q] < least + 1]
        if len(kept) < 2 or not self.misfit.batches:
            self._guess = min(kept, key=self._prices.__getitem__, default=None)
            return
        reference = (nominal or self._nominal or [0])[0]
        misfits = self.misfit.of_modes(kept, reference, alarm=not nominal)
        scores = dict(zip(kept, (misfits + self._prices[kept]).tolist(), strict=True))
        best, guess = min(kept, key=scores.__getitem__), self._guess
        steady = _STEADY if nominal else min(_STEADY, _WORSE * misfits[kept.index(best)] + _HAIR)
        if guess not in scores or scores[best] + steady + self._apart(best, guess) < scores[guess]:
            self._guess = best
        elif best != guess:
            self._wait = _SOON

    def _apart(self, first: int, second: int) -> float:
        return _STEADY_PER_INPUT * abs(self._freedom[first] - self._freedom[second])


def _freedom(mode: Mode, model: Model) -> float:
    """How many unknown inputs a mode has, or is worth.

    A wider noise counts for a little more than one, since it explains nothing that lasts. Any other
    fault, such as a changed parameter, counts for a little less.
    """
    if mode.rarity is not None:
        return mode.rarity
    nominal = [other for other in model.modes if other.nominal]
    base = (nominal or model.modes)[0]
    own = len(mode.unknown_inputs) + 1.25 * sum(map(np.count_nonzero, wider_channels(base, mode)))
    if mode.nominal or not nominal:
        return float(own)
    return max(own, 0.75 + max(_freedom(other, model) for other in nominal))

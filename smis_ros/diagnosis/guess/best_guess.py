"""Guess the true mode: the least rare of the compatible ones that fits the recent data."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.diagnosis.guess.misfit import BATCH, Misfit
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import Verdict
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.gains.fault_directions import wider_channels
from smis_ros.model.system import Mode, Model

#: The misfit that a unit of rarity costs. Less names faults that are not there; more, none.
_PRICE = 12.0
#: By how much misfit a rival must beat the present guess. Less flickers; more keeps a wrong guess.
_STEADY = 3.0
#: A rival within this misfit of the guess calls for a look soon. More costs time; less, delay.
_CLOSE = 6.0
#: The most steps between two looks at the data. Each look costs time.
_LONGEST_WAIT = 4 * BATCH


class BestGuess:
    """Each mode scores its misfit plus a price for its rarity, and the least wins.

    In an alarm only the least rare modes compete, and one that the alarm had ruled out is rarer.
    So is a mode that trusts a frozen sensor, by twice as much.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        self._names, self.misfit = [mode.name for mode in model.modes], Misfit(model, matrix)
        self._nominal = np.array([mode.nominal for mode in model.modes])
        self._rarity = np.array([_rarity(mode, model) for mode in model.modes])
        trusts = np.array([~mode.H.any(axis=1) for mode in model.modes])
        self._trusts = dict(zip(model.outputs, trusts.T, strict=True))
        self.reset()

    def reset(self) -> None:
        """Begin a new run."""
        self.misfit.reset()
        self._verdict: Verdict | None = None
        self._guess: str | None = None
        self._was_out = np.zeros(len(self._names), dtype=bool)
        self._wait, self._alarm_age = BATCH, 0

    def update(self, verdict: Verdict, ended: bool, frozen: Sequence[Caution] = ()) -> str | None:
        """The guess, after `misfit` has noted this step. `ended`: a fault was seen to end."""
        if verdict is not self._verdict or self.misfit.pending == self._wait:
            self._reconsider(verdict, ended, frozen)
        return self._guess

    def _reconsider(self, verdict: Verdict, ended: bool, frozen: Sequence[Caution]) -> None:
        is_well, misfit = verdict.status == "ok", self.misfit
        self._wait = min(2 * self._wait, _LONGEST_WAIT) if verdict is self._verdict else BATCH
        self._verdict = verdict
        self._alarm_age = 0 if is_well else self._alarm_age + misfit.pending
        misfit.take_in(is_well)
        if ended and is_well:
            misfit.forget()
            self._guess = None
        self._was_out = (self._was_out | ~verdict.mask) & (not is_well)
        rivals = verdict.mask
        if not is_well:
            rivals = rivals & (self._rarity < self._rarity.min(where=rivals, initial=np.inf) + 1)
        elif misfit.learnt < misfit.span and not frozen and (rivals & self._nominal).any():
            rivals = rivals & self._nominal
        scores = _PRICE * (self._rarity + self._was_out)
        if frozen:
            scores += 2 * _PRICE * np.any([self._trusts[c.subjects[0]] for c in frozen], axis=0)
        if np.count_nonzero(rivals) > 1:
            scores += misfit.of_modes(in_alarm=not is_well)
        self._choose({self._names[q]: scores.item(q) for q in rivals.nonzero()[0].tolist()})

    def _choose(self, scores: dict[str, float]) -> None:
        """The first guess of an alarm rests on little, so it gives way to any better one."""
        best = min(scores, key=scores.__getitem__, default=None)
        margin = 0.0 if 0 < self._alarm_age < self.misfit.span * BATCH else _STEADY
        if best is None or self._guess not in scores or scores[best] + margin < scores[self._guess]:
            self._guess = best
        if sum(score < scores[self._guess or ""] + _CLOSE for score in scores.values()) > 1:
            self._wait = BATCH


def _rarity(mode: Mode, model: Model) -> float:
    """As declared, or else how many unknown inputs a mode has, or is worth.

    In a mode with none of its own, a wider noise counts for a little more than one, since it
    explains nothing that lasts. Any other fault, such as a changed parameter, counts for less.
    """
    if mode.rarity is not None:
        return mode.rarity
    nominal = [other for other in model.modes if other.nominal]
    base = (nominal or model.modes)[0]
    own: float = len(mode.unknown_inputs)
    if own <= len(base.unknown_inputs):
        own += 1.25 * sum(map(np.count_nonzero, wider_channels(base, mode)))
    if mode.nominal or not nominal:
        return float(own)
    return max(own, 0.75 + max(_rarity(other, model) for other in nominal))

"""Notice a failed sensor that makes the model's `when` fail, and so switches the tests off."""

from __future__ import annotations

from collections.abc import Reversible, Sequence
from itertools import islice

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.diagnosis.motion import reference
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import Status
from smis_ros.gains.bundle import Gains

#: The steps before an idle spell with which its first is compared.
_BEFORE = 24
#: A change of this many times the largest among those is no motion. Less accuses a hard stop.
_JUMP = 10.0
#: Idle steps between two comparisons of the sensors. Fewer cost time.
_EVERY = 8
#: Seconds for which a signal must stay the same. Less accuses a coarse altimeter at take-off.
_STAYS = 3.0
#: A value beyond any limit that a `when` may name.
_FAR = 1e9


class FalseIdle:
    """A measured signal is accused if `when` would hold but for it, and one of these is so:

    - it was changing at most steps, as a switch is not, and then jumped;
    - the other sensors give its value, and it is further from that than its noise allows;
    - it has a unit, as a switch has not, and has stayed exactly the same while all else that
      `when` reads kept changing.

    An input that drives the state is a command, which may rightly jump.
    """

    def __init__(self, gains: Gains) -> None:
        model, mode = gains.model, reference(gains).mode
        assert model.when is not None
        self._when, self._names = model.when, model.outputs + model.inputs
        self._outputs = len(model.outputs)
        n = len(model.states)
        commands = mode.B.any(axis=0) | np.isin(model.inputs, list(model.delays))
        for term, effect in zip(mode.terms, mode.E.T, strict=False):
            commands[[i - n for i in term.variables if i >= n and effect.any()]] = True
        self._read = np.array(model.when.reads.any(axis=0))
        self._measured = self._read.copy()
        self._measured[self._outputs :] &= ~commands
        self._offsets, self._peaks = mode.offset, mode.measurement.peak
        self._from_others: dict[int, Array] = {}
        plain = ~np.hstack([mode.D, mode.F]).any(axis=1)
        for i in np.flatnonzero(self._measured[: self._outputs] & plain & mode.C.any(axis=1)):
            others = plain & (np.arange(self._outputs) != i)
            weights = mode.C[i] @ np.linalg.pinv(mode.C * others[:, None]) * others
            if np.allclose(weights @ mode.C, mode.C[i]):
                self._from_others[int(i)] = weights
        self._has_unit = np.isin(self._names, list(model.units))
        self._looks_needed = _STAYS / (_EVERY * model.period)
        self._last: Array = np.zeros(len(self._names))
        #: By signal, the looks at which it alone had stayed the same, and kept `when` off.
        self._stayed = np.zeros(len(self._names))
        self._steps = 0
        self._jumped: dict[int, tuple[float, float]] = {}  # from which value, and to which
        self._cautions: tuple[Caution, ...] = ()

    def note(
        self, status: Status, data: Sequence[float], before: Reversible[Sequence[float]]
    ) -> tuple[Caution, ...]:
        """Take a step with its ``(y, u)``, and those of the steps before it."""
        if status != "idle":
            if status != "stale":
                self._steps = 0
            return ()
        if self._steps == 1:  # A resampled jump ends only now.
            self._jumped = {i: (old, data[i]) for i, (old, _) in self._jumped.items()}
        if self._steps % _EVERY == 0:
            now = np.array(data, dtype=float)
            if not self._steps:
                earlier = list(islice(reversed(before), _BEFORE))
                self._find_jumps(now, np.array(earlier, dtype=float))
            # A signal that has left the value to which it jumped is alive.
            self._jumped = {
                i: (old, new)
                for i, (old, new) in self._jumped.items()
                if not abs(now[i] - new) > abs(old - new) / 2
            }
            accused = sorted({*self._jumped, *self._contradicted(now), *self._left_behind(now)})
            self._cautions = (self._caution([self._names[i] for i in accused]),) if accused else ()
        self._steps += 1
        return self._cautions

    def _find_jumps(self, now: Array, earlier: Array) -> None:
        """`earlier` has the newest first. A resampled jump may be spread over two steps."""
        self._jumped = {}
        if len(earlier) < _BEFORE:
            return
        mended = now.copy()
        for i in np.flatnonzero(self._measured).tolist():
            values = earlier[np.abs(earlier[:, i]) < LARGEST_READING, i][1:]
            changes = np.abs(np.diff(values))
            is_measured = np.count_nonzero(changes) > len(changes) / 4
            if is_measured and abs(now[i] - values[0]) > _JUMP * changes.max():
                self._jumped[i], mended[i] = (values[0], now[i]), values[0]
        if not self._holds(mended):
            self._jumped = {}

    def _contradicted(self, now: Array) -> list[int]:
        found, y = [], now[: self._outputs] - self._offsets
        for i, weights in self._from_others.items():
            used = np.abs(weights) > 1e-9
            error, mended = y[i] - weights[used] @ y[used], now.copy()
            mended[i] -= error
            if abs(error) > 2 * self._peaks[i] and self._holds(mended):
                found.append(i)
        return found

    def _left_behind(self, now: Array) -> list[int]:
        same, self._last = self._read & (now == self._last), now
        suspect = same & self._measured & self._has_unit
        if not self._steps:
            self._stayed[:] = 0
        elif same.sum() == 1 < self._read.sum():
            self._stayed += any(self._holds(np.where(suspect, far, now)) for far in (-_FAR, _FAR))
        self._stayed[~suspect] = 0
        return list(np.flatnonzero(self._stayed > self._looks_needed).tolist())

    def _holds(self, data: Array) -> bool:
        return bool(self._when(data[: self._outputs], data[self._outputs :]))

    @staticmethod
    def _caution(names: list[str]) -> Caution:
        text = f"the model is idle only because of {', '.join(names)}, which may have failed"
        return Caution("idle", names, f"{text}; nothing is tested")

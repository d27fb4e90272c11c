"""Notice a sensor that repeats one value, although it was noisy or should have moved.

Noise that stops is evidence by itself, so a whole message that freezes is noticed too. Three
healthy sensors also repeat, and none of them is accused:

- a coarsely rounded one, whose changes are all of a count or two;
- one that is quiet at rest, once it or any other signal has come to rest;
- one whose state has gone to exactly zero, as in a stall, unless its noise was around zero.

The value is still used, so that a dead sensor is also diagnosed as a fault.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.diagnosis.motion import driven_outputs, reference
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import Estimate, Sets
from smis_ros.gains.bundle import Gains

#: Values that differ by this share are the same, as a mean of equal samples may round otherwise.
_SAME = 1e-13
#: Seconds between two looks, within the fewest and the most steps. Each look costs time.
_LOOK_SECONDS, _FEWEST_STEPS, _MOST_STEPS = 0.4, 4, 32
#: The changes before a repeat that are judged, the fewest that will do, and the steps searched.
_CHANGES, _FEWEST_CHANGES, _MEMORY = 24, 12, 600
#: A repeat is evidence after so many times the usual life of a value, and after so many seconds.
#: Less would accuse a driver's hiccup.
_LIVES, _SECONDS = 20, 0.5
#: Nor is it before so many times the longest life of late. Less accuses a well-regulated wheel.
_LONGEST_LIVES = 6
#: Noise turns the sign of the second difference at least this often; white noise, at 0.73.
_TURNING = 0.35
#: Noise is finer than the rounding if its usual second difference is this many times its least.
_FINE = 2.5
#: A signal, or its rate of change, has come to rest at this share of what it was.
_RESTING = 0.2


class _Noise(NamedTuple):
    """How a sensor behaved before it repeated a value.

    Attributes:
        needed: The samples after which the repeat is evidence.
        jitter: The size of its noise.
        sizes: That of each of ``(y, u)`` meanwhile; None if the sensor has come to rest at zero.
    """

    needed: float
    jitter: float
    sizes: Array | None


_NO_NOISE = _Noise(np.inf, 0.0, None)


@dataclass
class _Repeat:
    """A value that has repeated `since` some step. `estimate` is an early one of that time."""

    value: float
    since: int
    estimate: Estimate
    samples: int = 0
    noise: _Noise | None = None
    caution: Caution | None = None


class Frozen:
    """Follows each output.

    Attributes:
        cautions: One for each sensor that is accused. It stays so until its value changes.
        rows: The latest ``(y, u)``.
    """

    def __init__(self, gains: Gains) -> None:
        self._model = model = gains.model
        self._driven = driven_outputs(reference(gains).mode)
        self._may_stall = self._driven & reference(gains).mode.C.any(axis=1)
        self._can_rest = np.r_[self._driven, np.ones(len(model.inputs), bool)]
        self._noise = np.min([mode.measurement.peak for mode in model.modes], axis=0)
        self._every = int(np.clip(_LOOK_SECONDS / model.period, _FEWEST_STEPS, _MOST_STEPS))
        self.rows: deque[Sequence[float]] = deque(maxlen=_MEMORY)
        self.reset()

    def reset(self) -> None:
        """Forget the values so far."""
        self.rows.clear()
        self.cautions: tuple[Caution, ...] = ()
        self._repeats: dict[int, _Repeat] = {}
        self._accused: deque[float] = deque(maxlen=4 * len(self._model.outputs))
        self._steps = 0

    def note(self, data: Sequence[float], estimate: Estimate) -> None:
        """Take a step with its ``(y, u)``."""
        self.rows.append(data)
        self._steps += 1
        if self._steps % self._every == 0:
            self._look(list(islice(reversed(self.rows), self._every)), estimate)

    def _look(self, rows: list[Sequence[float]], estimate: Estimate) -> None:
        """`rows` are those since the last look, the newest first."""
        for i in range(len(self._model.outputs)):
            repeat, newest, older = self._repeats.get(i), rows[0][i], rows[1][i]
            if repeat is None and _SAME * abs(newest) < abs(newest - older) < LARGEST_READING:
                continue
            if not (values := [row[i] for row in rows if abs(row[i]) < LARGEST_READING]):
                continue
            value = repeat.value if repeat else values[0]
            if max(max(values) - value, value - min(values)) > _SAME * abs(value):
                self._repeats.pop(i, None)
                continue
            self._repeats[i] = repeat = repeat or _Repeat(value, self._steps, estimate)
            if estimate.status == "idle":  # A robot that is switched off should stay as it is.
                repeat.noise, repeat.estimate = _NO_NOISE, estimate
            elif repeat.caution is None:
                repeat.samples += len(values)
                repeat.caution = self._accusation(i, repeat, rows, estimate)
        self.cautions = tuple(r.caution for r in self._repeats.values() if r.caution)

    def _accusation(
        self, i: int, repeat: _Repeat, rows: list[Sequence[float]], estimate: Estimate
    ) -> Caution | None:
        if (self._steps - repeat.since) * self._model.period < _SECONDS:
            return None
        if repeat.noise is None and repeat.samples >= _LIVES:
            repeat.noise = self._noise_before(i, repeat.value)
        noise = repeat.noise or _NO_NOISE
        if repeat.samples >= noise.needed and (
            self._has_lost_its_noise(i, noise, rows) or self._is_contradicted(i, repeat, estimate)
        ):
            reason = "it was noisy before"
        elif estimate.status == "fault" and self._has_moved(i, repeat, estimate):
            reason = "the other signals say it should move"
        else:
            return None
        self._accused.append(repeat.value)
        name = self._model.outputs[i]
        text = f"{name} stays at {repeat.value:.6g}, though {reason}; it may be frozen"
        return Caution("frozen", [name], text)

    def _noise_before(self, i: int, value: float) -> _Noise:
        """A value's *life* is the number of samples in a row that had it."""
        column = np.array([row[i] for row in self.rows])
        (steps,) = (np.abs(column) < LARGEST_READING).nonzero()
        column = column[steps]
        changes = np.flatnonzero(np.abs(np.diff(column)) > _SAME * np.abs(column[1:]))
        values, lives = column[changes], np.diff(changes, prepend=-1)
        latest = values[-_CHANGES:]
        if len(latest) < _FEWEST_CHANGES or not (jitter := _jitter(latest)):
            return _NO_NOISE
        was_around = _RESTING < np.mean(latest > value) < 1 - _RESTING
        if self._may_stall[i] and value == 0 and not was_around:
            rows = []
        else:
            rows = [self.rows[k] for k in steps[changes[-_CHANGES:]].tolist()]
        # A rest at zero says nothing of the noise at other values, and nor does an earlier freeze.
        telling = ((values != 0) | (value == 0)) & ~np.isin(values, self._accused)
        longest = lives.max(where=telling, initial=1)
        needed = max(_LIVES * np.median(lives[-_CHANGES:]), _LONGEST_LIVES * longest)
        return _Noise(float(needed), jitter, _sizes(rows) if rows else None)

    def _has_lost_its_noise(self, i: int, noise: _Noise, rows: list[Sequence[float]]) -> bool:
        if noise.sizes is None:
            return False
        resting = self._can_rest & (_sizes(rows) < _RESTING * noise.sizes)
        # What stays at a value other than zero shows no rest, and nor does the accused itself.
        resting[[j for j, other in self._repeats.items() if other.value or j == i]] = False
        resting &= ~(np.equal(rows, rows[0]).all(axis=0) & np.not_equal(rows[0], 0))
        return not resting.any()

    def _is_contradicted(self, i: int, repeat: _Repeat, estimate: Estimate) -> bool:
        """Whether, in an alarm, a mode that does without the sensor proves another value."""
        if estimate.status != "fault" or repeat.noise is None:
            return False
        for q in np.flatnonzero(estimate.verdict.mask).tolist():
            mode = self._model.modes[q]
            if mode.H[i].any() and not (mode.D[i].any() or mode.F[i].any()):
                centre, width = _shown(mode.C[i], q, estimate.states)
                if abs(centre + mode.offset[i] - repeat.value) > width + repeat.noise.jitter:
                    return True
        return False

    def _has_moved(self, i: int, repeat: _Repeat, now: Estimate) -> bool:
        """Whether, in every mode that fits, the signal has provably changed."""
        fits = np.flatnonzero(now.verdict.mask & repeat.estimate.verdict.mask).tolist()
        moved = []
        for q in fits:
            mode = self._model.modes[q]
            then, first = _shown(mode.C[i], q, repeat.estimate.states)
            centre, width = _shown(mode.C[i], q, now.states)
            if first == np.inf:
                repeat.estimate = now
            # An input or a term in an output may cancel what the states do to it.
            of_states = not (mode.D[i].any() or mode.F[i].any())
            moved.append(of_states and abs(centre - then) > first + width + self._noise[i])
        return bool(moved) and all(moved)


def _jitter(values: Array) -> float:
    """The usual second difference of values that are noisy; 0 if they are smooth or coarse."""
    steps = np.diff(values)
    bends = np.diff(steps)
    sizes = np.abs(bends)
    usual, nonzero = float(np.median(sizes)), sizes[sizes > 1e-6 * sizes.max()]
    is_fine = len(nonzero) > 0 and usual >= _FINE * nonzero.min()
    travels = abs(steps.sum()) > (1 - _RESTING) * np.abs(steps).sum()
    slows = travels and np.abs(steps[-2:]).max() < _RESTING * np.abs(steps).max()
    turns = np.mean(bends[1:] * bends[:-1] < 0) > _TURNING
    return usual if is_fine and turns and not slows else 0.0


def _sizes(rows: Sequence[Sequence[float]]) -> Array:
    """The mean size of each signal. One that is absent throughout has none."""
    sizes = np.abs(np.array(rows, dtype=float))
    present = sizes < LARGEST_READING
    counts = np.maximum(present.sum(axis=0), 1)
    return np.asarray(np.where(present, sizes, 0.0).sum(axis=0) / counts)


def _shown(weights: Array, q: int, states: Sets) -> tuple[float, float]:
    """The centre and the half-width of a weighted sum of a mode's states."""
    used = weights != 0
    centres, widths = states.box_centres[q, used], states.half_widths[q, used]
    return float(weights[used] @ centres), float(np.abs(weights[used]) @ widths)

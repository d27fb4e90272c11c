"""The size of each fault that matters, and which faults are therefore unwatched.

With `design` the size that perfect streams would make certain in the present motion, and `signal`
the recent mean size of what a dead sensor or motor would cancel, the default is::

    matters = min(_BLUNTER · design, max(signal, ordinary))

`ordinary` is half the signal's calibrated span or declared range. Without either, it is a little
over `design` for a motor, and has no effect for a sensor, which `frozen` watches as well.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, Array, Mask
from smis_ros.diagnosis.motion import Channels, Rest
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.sight.certain_sizes import Applied, CertainSizes
from smis_ros.gains.bundle import Gains

#: By this factor the streams may blunt a test. Less warns of ordinary jitter; more hides a loss.
_BLUNTER = 4.0
#: Ordinary motion, as a share of the largest that the model declares.
_ORDINARY = 0.5
#: What healthy streams are taken to cost, as a factor on `design`.
_HEALTHY_STREAMS = 1.5
#: Between two updates pass half a window, and at least so many steps. Fewer cost time.
_FEWEST_STEPS = 32


class Limits(NamedTuple):
    """What matters in the present motion.

    Attributes:
        sizes: By direction.
        beyond_design: The fault modes that even perfect streams would leave unwatched, except for
            motors and declared sizes. ``smis analyze`` tells of those, so no step need warn.
    """

    sizes: Array
    beyond_design: tuple[str, ...]


class Matters:
    """Makes each step's `StepSight`.

    Attributes:
        faults: The names of the fault modes.
        watchable: Those of which some size is certain on perfect streams.
        at_onset_only: The directions of which a far smaller size shows at its onset than later.
    """

    def __init__(self, gains: Gains, matrix: StepMatrix, certain: CertainSizes) -> None:
        modes, directions = gains.model.modes, certain.questions.directions
        self.certain, self._history = certain, matrix.history
        self.channels, self._rest = Channels(gains, directions), Rest(gains)
        self._thresholds = matrix.thresholds[: certain.questions.last_test]
        numbers = [q for q, mode in enumerate(modes) if not mode.nominal]
        self.faults = tuple(modes[q].name for q in numbers)
        owners = [direction.mode for direction in directions]
        self._owned = np.equal.outer(numbers, owners).reshape(len(numbers), len(owners))
        self._sizeless = ~self._owned.any(axis=1)
        self._own = [np.flatnonzero(row).tolist() for row in self._owned]
        self._declared = np.array([modes[q].matters or np.nan for q in owners])
        self._every = max(gains.model.window // 2, _FEWEST_STEPS)
        perfect = self._perfect(with_inputs=True)
        design = certain.sizes_if_steady(perfect)
        self.watchable = tuple(f for f in self.faults if f not in self.named(np.isinf(design)))
        self.at_onset_only: Mask = certain.lasting_sizes(perfect) > _BLUNTER * design
        self.reset()

    def reset(self) -> None:
        """Work out the limits at the next step, and then often, since the history is filling."""
        self._wait, self._interval = 0, 1

    def watch(self, is_ok: bool) -> StepSight:
        """That of the step that has just been tested."""
        if not self._wait:
            self._interval = self._wait = min(2 * self._interval, self._every)
            self._limits = self._worked_out(is_ok)
        self._wait -= 1
        return StepSight(self, self.certain.trail, self._limits)

    def parked(self) -> tuple[str, ...]:
        """The faults that the newest step misses only as the robot stands, uncommanded."""
        if not self._is_parked():
            return ()
        sizes = self.certain.sizes_if_steady(self._perfect(with_inputs=False))
        return self.named(sizes > self._limits.sizes)

    def named(self, directions: Mask) -> tuple[str, ...]:
        """The fault modes that have one of these directions, or have none at all."""
        return tuple(compress(self.faults, (self._owned.dot(directions) | self._sizeless).tolist()))

    def by_fault(self, sizes: Array) -> dict[str, float | None]:
        """The largest of each fault mode's directions; None for an infinite one."""
        pick = sizes.tolist().__getitem__
        largest = (max(map(pick, own), default=math.inf) for own in self._own)
        return {f: s if s < math.inf else None for f, s in zip(self.faults, largest, strict=True)}

    def _worked_out(self, is_ok: bool) -> Limits:
        history, channels = self._history, self.channels
        data = history.values[:, : history.columns.data]
        design = self.certain.sizes_if_steady(self._perfect(with_inputs=True))
        signal = np.abs(channels.of(data)).mean(axis=0)
        unspanned = np.where(channels.motors, _HEALTHY_STREAMS * design, np.inf)
        ordinary = np.where(np.isnan(channels.spans), unspanned, _ORDINARY * channels.spans)
        default = np.minimum(_BLUNTER * design, np.maximum(signal, ordinary))
        is_default = np.isnan(self._declared)
        sizes = np.minimum(np.where(is_default, default, self._declared), FINITE)
        hopeless = is_default & ~channels.motors & (_HEALTHY_STREAMS * design > sizes)
        if is_ok:
            self._rest.note(data[-1, : history.columns.outputs])
        return Limits(sizes, self.named(hopeless))

    def _perfect(self, with_inputs: bool) -> Applied:
        """The newest step, had the outputs all been there and exact; the inputs too, if asked."""
        history, columns = self._history, self._history.columns
        widths, rounding = history.widths.copy(), history.rounding()
        exact = slice(columns.data if with_inputs else columns.outputs)
        if with_inputs:
            widths[widths > FINITE] = 0.0
            widths[:, columns.shared] = 0.0
        widths[:, exact] = rounding[:, exact]
        thresholds = self._thresholds.dot(np.concatenate([history.values.ravel(), widths.ravel()]))
        doubts = self.certain.trail[-1].doubts()
        if doubts is not None and with_inputs:
            doubts = np.where(doubts < FINITE, doubts, 0.0)
        return Applied(np.array([thresholds, thresholds]), lambda: doubts, ())

    def _is_parked(self) -> bool:
        """The commands have been zero for a window, or have stopped coming; and nothing moves."""
        history, columns = self._history, self._history.columns
        commands = history.values[:, columns.inputs]
        have_stopped = (history.u_radius > FINITE).any() and not commands[-1].any()
        if not commands.size or (commands.any() and not have_stopped):
            return False
        lately = np.s_[-max(len(commands) // 4, 2) :, : columns.outputs]
        return self._rest.holds(history.values[lately], history.widths[lately] < FINITE)


class StepSight:
    """The `Sight` of one step. It is worked out when it is first read."""

    __slots__ = "_length", "_sizes", "_trail", "limits", "source"

    def __init__(self, source: Matters, trail: Sequence[Applied], limits: Limits) -> None:
        self.source, self._trail, self._length, self.limits = source, trail, len(trail), limits
        self._sizes: Array | None = None

    @property
    def sizes(self) -> Array:
        """The certain size in each direction."""
        if self._sizes is None:
            self._sizes = self.source.certain.sizes(self._trail, self._length)
        return self._sizes

    @property
    def sees(self) -> dict[str, float | None]:
        """See `Estimate.sees`."""
        return self.source.by_fault(self.sizes)

    @property
    def matters(self) -> dict[str, float | None]:
        """See `Estimate.matters`."""
        sizes = self.limits.sizes
        return self.source.by_fault(np.where(sizes < FINITE, sizes, np.inf))

    @property
    def unwatched(self) -> tuple[str, ...]:
        """See `Estimate.unwatched`."""
        return self.source.named(self.sizes > self.limits.sizes)

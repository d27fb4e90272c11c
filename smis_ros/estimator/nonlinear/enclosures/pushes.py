"""Bound the unknown inputs over one period, and all of their effect that ``G d`` leaves out.

Within a period an unknown input is taken to stay on one side of zero, or of its mean over the
period before. So its mean, which the states that it drives show, limits all else that it can do.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.enclosures.batch import Batch, Row, Writer, settled, times
from smis_ros.gains.bundle import ModeGains
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.expression import Sum

#: The share that keeps the least squares regular. What it leaves out is bounded as `feedback`.
_RIDGE = 1e-12


class Push(NamedTuple):
    """The unknown inputs of one period.

    Attributes:
        direction, inverse: Where they act in the equations, and what gives them from their effect.
        mean, error: Their means, and the part of that limit which does not come from the states.
        sway, travel: By state, what they add at the period's end beyond their means, and within it.
    """

    direction: Array
    inverse: Array
    mean: Box
    error: Array
    sway: Array
    travel: Array


class Pushes:
    """Fills the columns `input_sway`, `lead`, `turn_end` and `turn_rest` of `TermColumns`.

    Attributes:
        directions: By mode, the expressions of a varying `G`, row after row.
    """

    def __init__(self, batch: Batch) -> None:
        stack, n = batch.stack, batch.n
        self._typical = stack(lambda s: s.mode.flow.G if s.mode.flow else s.mode.G)
        p = self._typical.shape[2]
        self._turning = stack(lambda s: s.columns.turning)[:, None]
        self._fixed = self._typical * (1 - self._turning)
        self._integral = stack(lambda s: s.mode.integral)
        self._pulse = stack(lambda s: s.columns.sways[1].of_pulse)
        self._plain = stack(lambda s: 1 + s.columns.sways[1].mean_more)
        self._uneven = stack(lambda s: s.columns.turn_sways[0])
        self._doubt = stack(lambda s: s.columns.turn_sways[1])
        self._peak = batch.stack_flow(lambda s: s.columns.period.peak, self._integral)
        self._held = np.array([[not s.columns.varies_within] for s in batch.modes])
        self._weights = np.array([_weights(mode) for mode in batch.gains])[:, None]
        self._coordinates = stack(lambda s: np.linalg.pinv(s.columns.turn_basis))
        self._turns, size = bool(self._turning.any()), self._coordinates.shape[1]
        self.directions = [_directions(s, p) if self._turns else [] for s in batch.modes]
        self._swayed = Writer(batch, n, lambda s: (s.columns.input_swayed, s.columns.input_sway))
        self._lead = Writer(batch, p, lambda s: (s.columns.leading, s.columns.lead))
        self._end = Writer(batch, size, lambda s: (_turned(s), s.columns.turn_end))
        self._rest = Writer(batch, size, lambda s: (_turned(s), s.columns.turn_rest))
        self._constant = self._geometry(self._fixed, 0 * self._fixed)
        self.restart()

    def restart(self) -> None:
        """Forget the last period."""
        self._last = Box(0 * self._plain, np.full_like(self._plain, UNBOUNDED))
        self._on_state = 0 * self._coordinates

    def measure(self, forms: Array, unpushed: Box, measured: Box) -> Push:
        """Compare the next state as `measured` with what it would be without them."""
        direction, inverse, pulse, reach, feedback = self._constant
        if self._turns:
            centres = self._fixed + forms[..., 0].reshape(self._fixed.shape)
            radii = np.add.reduce(np.abs(forms[..., 1:]), 2).reshape(self._fixed.shape)
            direction, inverse, pulse, reach, feedback = self._geometry(centres, radii)
        mean = times(inverse, measured.centres - unpushed.centres)
        limit = times(np.abs(inverse), measured.limits + unpushed.limits)
        before, unknown = self._last.centres, self._last.limits > FINITE
        change = np.abs(before) + np.abs(mean - before) + 2 * self._last.limits
        least = limit + np.where(unknown | self._held, np.abs(mean), change)
        guess = 2 * (least + times(feedback, least))
        bulk = least + times(feedback, guess)
        # Strictly less: an input that no measured state shows has 0 on both sides.
        bulk = np.where(bulk < guess, np.minimum(bulk, UNBOUNDED), UNBOUNDED)
        error = times(feedback, bulk)
        bulk = np.minimum(np.maximum(bulk, least + error), UNBOUNDED)
        sway = times(pulse, np.where(unknown & ~self._held, UNBOUNDED, bulk))
        sway, travel = np.minimum(sway, UNBOUNDED), np.minimum(times(reach, bulk), UNBOUNDED)
        return Push(direction, inverse, settled(mean, limit + error), error, sway, travel)

    def finish(
        self, row: Row, push: Push, box: Box, growth: Array, end: Box, sampled: Box | None
    ) -> Box:
        """Write the row of the period's start, and add the push to `end`.

        Without the push, the next state is within `end` plus `growth` times the error of `box`.
        """
        self._last = mean = push.mean
        self._swayed.write(row, None, push.sway)
        if sampled is not None:
            self._lead.write(row, mean.centres - sampled.centres, mean.limits + sampled.limits)
        if self._turns:
            turned = self._coordinates @ (push.direction - self._typical)
            before, self._on_state = self._on_state, turned @ push.inverse
            centres = times(before, box.centres) - times(self._on_state, end.centres)
            limits = times(np.abs(before - self._on_state @ growth), box.limits)
            limits += times(np.abs(self._on_state), end.limits) + times(np.abs(turned), push.error)
            self._rest.write(row, *settled(centres, limits))
        effect = self.effect(push)
        return Box(end.centres + effect.centres, end.limits + effect.limits)

    def effect(self, push: Push) -> Box:
        """What it adds to the next state."""
        G = self._integral @ push.direction
        return Box(times(G, push.mean.centres), times(np.abs(G), push.mean.limits) + push.sway)

    def close(self, row: Row, box: Box) -> None:
        """Write the row of the period's end."""
        if self._turns:
            matrix = self._on_state
            self._end.write(
                row, *settled(times(matrix, box.centres), times(np.abs(matrix), box.limits))
            )

    def _geometry(self, direction: Array, doubt: Array) -> tuple[Array, ...]:
        """`direction`, its left inverse, and the matrices `pulse`, `reach` and `feedback`.

        With `bulk` a bound on the mean size of the unknown inputs over the period::

            |effect on the next state − G · mean| ≤ pulse · bulk
            |effect at any time in the period|    ≤ reach · bulk
            |error of the estimated mean|         ≤ feedback · bulk
        """
        G, sizes, eye = self._integral @ direction, np.abs(direction), np.eye(direction.shape[2])
        weighted = G.transpose(0, 2, 1) * self._weights
        normal = weighted @ G
        inverse = np.linalg.solve(normal + eye * (_RIDGE * normal + 1e-200), weighted)
        pulse = np.minimum(
            self._pulse + self._uneven @ (sizes * self._turning) + self._doubt @ doubt, UNBOUNDED
        )
        reach = np.minimum(self._peak @ (sizes + doubt) * self._plain[:, None], UNBOUNDED)
        feedback = np.minimum(np.abs(inverse) @ pulse + np.abs(eye - inverse @ G), 1e30)
        return direction, inverse, pulse, reach, feedback


def _weights(gains: ModeGains) -> Array:
    """Of each state in the least squares: zero unless it is measured and directly driven."""
    mode = gains.scaled.mode
    driven = (mode.flow.G if mode.flow else mode.G).any(axis=1)
    driven |= gains.scaled.columns.turn_basis.any(axis=1)
    noise = 2 * gains.plain_bounds() + np.abs(mode.W) @ mode.process.peak
    return np.asarray(driven / (noise + 1e-9 * gains.scaled.state_scale) ** 2)


def _directions(scaled: ScaledMode, p: int) -> list[Sum | None]:
    columns = scaled.mode.directions
    return [columns[j][i] if j in columns else None for i in range(len(scaled.A)) for j in range(p)]


def _turned(scaled: ScaledMode) -> Index:
    return np.arange(scaled.columns.turn_basis.shape[1])

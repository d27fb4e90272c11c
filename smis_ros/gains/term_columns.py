"""The signals that are worked out at run time and enter a mode's equations as data.

With them a mode reads, at every sample and in every period::

    x⁺ = A x + B u + drift + E φ + E_next φ⁺ + G d + W w
    y  = C x + D u + offset + F φ + H d + v

`φ` starts with the mode's terms. The further entries make up for what `G d` and the held terms
leave out. Each is known only by an enclosure.
"""

from __future__ import annotations

from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.gains.within_period import Period, Sway
from smis_ros.model.expression import Sum
from smis_ros.model.system import Flow, Mode


class TermColumns:
    """`E`, `E_next` and `F`, and the slices of their columns.

    Attributes:
        term_sway: The sway of the terms, one column for each state in `term_swayed`.
        input_sway: That of the unknown inputs, and the doubt about a direction that varies.
        lead: For an unknown input that `H` shows, how far its mean is from its sampled value.
        turn_end, turn_rest: The effect that `G` misses where its direction varies, in the
            coordinates of `turn_basis`. The part that follows the state is given at each sample,
            so that it cancels along a window as it does in a momentum.
        turning: The unknown inputs whose direction varies.
        wraps: The whole turns of each output in `wrapping`.
    """

    def __init__(self, mode: Mode) -> None:
        self._mode, (outputs, n) = mode, mode.C.shape
        self.varies_within = bool(n) and mode.flow is not None and not mode.flow.held
        self.of_state = np.array([term.variables[0] < n for term in mode.terms], dtype=bool)
        self.turning = np.isin(np.arange(mode.G.shape[1]), list(mode.directions))
        self.term_swayed = np.flatnonzero(self.sways[0].of_range.any(axis=1))
        self.turn_basis = _turn_basis(mode)
        turned = mode.integral @ self.turn_basis
        swayed = self.sways[1].of_pulse.any(axis=1)
        self.input_swayed = np.flatnonzero(
            swayed | (self.turn_sways[1] @ np.abs(turned)).any(axis=1)
        )
        self.leading = np.flatnonzero(mode.G.any(axis=0) & mode.H.any(axis=0) & self.varies_within)
        self.wrapping: Index = np.array(mode.wrapping, dtype=np.intp)

        swayed_by = np.eye(n)[:, self.term_swayed], np.eye(n)[:, self.input_swayed]
        unwrapped = np.zeros((n, len(self.wrapping)))
        parts = [mode.E, *swayed_by, mode.G[:, self.leading], -turned, turned, unwrapped]
        ends = accumulate([0, *(part.shape[1] for part in parts)])
        slices = [slice(*pair) for pair in pairwise(ends)]
        self.terms, self.term_sway, self.input_sway, self.lead = slices[:4]
        self.turn_end, self.turn_rest, self.wraps = slices[4:]
        self.E = np.hstack(parts)
        self.count = self.E.shape[1]
        self.E_next, self.F = np.zeros_like(self.E), np.zeros((outputs, self.count))
        self.E_next[:, self.turn_end] = turned
        self.F[:, self.terms], self.F[:, self.wraps] = mode.F, np.eye(outputs)[:, self.wrapping]

    @cached_property
    def period(self) -> Period:
        """The flow within one period."""
        return Period(self.flow)

    @property
    def flow(self) -> Flow:
        """That of a mode with continuous dynamics."""
        assert self._mode.flow is not None
        return self._mode.flow

    @cached_property
    def sways(self) -> tuple[Sway, Sway]:
        """Those of the terms and of the unknown inputs."""
        mode = self._mode
        if not self.varies_within or mode.flow is None:
            return Sway.none(mode.E), Sway.none(mode.G)
        fixed = mode.flow.G * ~self.turning
        return self.period.sway(mode.flow.E * self.of_state), self.period.sway(fixed)

    @cached_property
    def command_sway(self) -> Array:
        """By state and known input, the sway per unit of the half-width of its range in a period.

        A command may change between two samples, whatever `hold` says of faults and terms.
        """
        flow = self._mode.flow
        if flow is None or len(flow.A) < 2 or not flow.B.any():
            return np.zeros_like(self._mode.B)
        return self.period.sway(flow.B).of_range

    @cached_property
    def turn_sways(self) -> tuple[Array, Array]:
        """The sway of a unit pulse, per unit of its direction and of the doubt about that."""
        if self.varies_within:
            return self.period.uneven, self.period.peak
        return 0 * self._mode.A, np.abs(self._mode.integral)


def _turn_basis(mode: Mode) -> Array:
    """The typical directions, and unit vectors that complete them to all that they may become."""
    G = mode.flow.G if mode.flow else mode.G
    rows = sorted({i for d in mode.directions.values() for i, e in enumerate(d) if e != Sum()})
    basis = np.zeros((len(G), 0))
    for column in (*G.T[list(mode.directions)], *np.eye(len(G))[rows[::-1]]):
        wider = np.column_stack([basis, column])
        if np.linalg.matrix_rank(wider / np.abs(wider).max(axis=0), 1e-6) > basis.shape[1]:
            basis = wider
    return basis

"""A mode's nonlinear terms as a linear part and a bounded remainder.

With ``φ̃(x, u) = φ(x, u) − middle · x``, for any two points inside the ranges::

    |φ̃(x, u) − φ̃(x', u')| ≤ spread · |x − x'| + input_slope · |u − u'|
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import UNBOUNDED, Array, Mask
from smis_ros.gains.rounding import MARGIN
from smis_ros.gains.term_columns import TermColumns
from smis_ros.model.system import Mode, TermBounds


class Block(NamedTuple):
    """An uncertain part ``left Δ right`` of the Jacobian, with ``‖Δ‖ ≤ 1``.

    `right` picks the one coordinate `state`, or all of them when that is None.
    """

    left: Array
    right: Array
    state: int | None


@dataclass(frozen=True, eq=False)
class Slopes:
    """One row per column of `TermColumns`. Each signal lies within `centre` ± `radius`.

    Attributes:
        enclosed: Whether it is enclosed at run time, with a half-width of about `usual`.
    """

    middle: Array
    spread: Array
    input_slope: Array
    centre: Array
    radius: Array
    of_state: Mask
    enclosed: Mask
    usual: Array
    blocks: tuple[Block, ...]

    @property
    def sloped(self) -> Mask:
        """The terms of the state that are evaluated at the estimate."""
        return self.of_state & ~self.enclosed


def slopes_of(mode: Mode, columns: TermColumns, bounds: TermBounds) -> Slopes:
    """Split the proved enclosures into midpoints and half-widths."""
    n, more = len(mode.A), columns.count - columns.terms.stop
    own = _term_slopes(mode, bounds) if mode.lipschitz is None else _lipschitz_slopes(mode)
    middle, spread, input_slope, centre, radius = (
        np.concatenate([part, np.zeros((more, *part.shape[1:]))]) for part in own
    )
    sway = columns.sways[0].of_range[columns.term_swayed]
    radius[columns.terms.stop :] = UNBOUNDED
    radius[columns.term_sway] = np.minimum(sway @ radius[columns.terms], UNBOUNDED)
    of_state, enclosed = np.ones((2, columns.count), dtype=bool)
    if mode.lipschitz is None:
        of_state[columns.terms], enclosed[columns.terms] = columns.of_state, bounds.enclosed
        blocks = tuple(
            Block(mode.E[:, [t]] * spread[t, j], np.eye(n)[[j]], int(j))
            for t, j in zip(*np.nonzero(spread), strict=True)
        )
    else:
        enclosed[:], blocks = False, (Block(mode.lipschitz.constant * mode.E, np.eye(n), None),)
    usual = bounds.usual if len(bounds.usual) else np.zeros(columns.count)
    return Slopes(middle, spread, input_slope, centre, radius, of_state, enclosed, usual, blocks)


def _term_slopes(mode: Mode, bounds: TermBounds) -> tuple[Array, ...]:
    n, low, high = len(mode.A), bounds.slope_low, bounds.slope_high
    middle = (high[:, :n] + low[:, :n]) / 2
    bounded = np.isfinite(bounds.value_low) & np.isfinite(bounds.value_high)
    least, most = np.where(bounded, [bounds.value_low, bounds.value_high], 0.0)
    return (
        middle,
        MARGIN * np.maximum(high[:, :n] - middle, middle - low[:, :n]),
        np.minimum(np.maximum(np.abs(low), np.abs(high))[:, n:], UNBOUNDED),
        (least + most) / 2,
        np.where(bounded, MARGIN * (most - least) / 2, UNBOUNDED),
    )


def _lipschitz_slopes(mode: Mode) -> tuple[Array, ...]:
    assert mode.lipschitz is not None
    (n, m), constant = mode.B.shape, mode.lipschitz.constant
    spread, input_slope = np.full((n, n), constant), np.full((n, m), UNBOUNDED)
    return np.zeros((n, n)), spread, input_slope, np.zeros(n), np.full(n, UNBOUNDED)

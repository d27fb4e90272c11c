"""A mode's nonlinear terms as a linear part and a bounded remainder.

With ``φ̃(x, u) = φ(x, u) − middle · x``, for any two points inside the ranges::

    |φ̃(x, u) − φ̃(x', u')| ≤ spread · |x − x'| + input_slope · |u − u'|
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.gains.rounding import MARGIN, UNBOUNDED
from smis_ros.model.system import LipschitzFunction, Mode, TermBounds


class Block(NamedTuple):
    """An uncertain part ``left Δ right`` of the Jacobian, with ``‖Δ‖ ≤ 1``.

    `right` picks the one coordinate `state`, or all of them when that is None.
    """

    left: Array
    right: Array
    state: int | None


@dataclass(frozen=True, eq=False)
class Slopes:
    """One row per column of the mode's `E`. Each term lies within `centre` ± `radius`."""

    middle: Array
    spread: Array
    input_slope: Array
    centre: Array
    radius: Array
    of_state: Mask
    blocks: tuple[Block, ...]


def slopes_of(mode: Mode, bounds: TermBounds) -> Slopes:
    """Split the proved enclosures into midpoints and half-widths."""
    if mode.lipschitz is not None:
        return _lipschitz_slopes(mode, mode.lipschitz)
    n = len(mode.A)
    low, high = bounds.slope_low, bounds.slope_high
    middle = (high[:, :n] + low[:, :n]) / 2
    spread = MARGIN * np.maximum(high[:, :n] - middle, middle - low[:, :n])
    bounded = np.isfinite(bounds.value_low) & np.isfinite(bounds.value_high)
    least, most = np.where(bounded, [bounds.value_low, bounds.value_high], 0.0)
    return Slopes(
        middle=middle,
        spread=spread,
        input_slope=np.minimum(np.maximum(np.abs(low), np.abs(high))[:, n:], UNBOUNDED),
        centre=(least + most) / 2,
        radius=np.where(bounded, MARGIN * (most - least) / 2, UNBOUNDED),
        of_state=np.array([any(v < n for v in term.variables) for term in mode.terms], dtype=bool),
        blocks=tuple(
            Block(mode.E[:, [t]] * spread[t, j], np.eye(n)[[j]], int(j))
            for t, j in zip(*np.nonzero(spread), strict=True)
        ),
    )


def _lipschitz_slopes(mode: Mode, function: LipschitzFunction) -> Slopes:
    n, m = mode.B.shape
    return Slopes(
        middle=np.zeros((n, n)),
        spread=np.full((n, n), function.constant),
        input_slope=np.full((n, m), UNBOUNDED),
        centre=np.zeros(n),
        radius=np.full(n, UNBOUNDED),
        of_state=np.ones(n, dtype=bool),
        blocks=(Block(function.constant * mode.E, np.eye(n), None),),
    )

"""The window rows of all modes, written over the shared columns.

A row that is a test is a *parity relation*: a weighted sum of a window's equations in which every
state and unknown input cancels. `gains.window` derives it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import UNBOUNDED, Mask
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.weighted_sums import Sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import RELATIVE
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.window import Proof, Rows, Window


class Block(NamedTuple):
    """The designed rows of mode `q` for one window."""

    q: int
    scaled: ScaledMode
    rows: Rows
    proof: Proof

    def window(self) -> Window:
        """A new one, since it keeps large matrices once it has been asked for them."""
        return Window(self.scaled, self.rows.length, self.rows.tracked)


def designed_blocks(gains: Gains) -> list[Block]:
    """Those of all modes, the shortest first."""
    blocks = [
        Block(q, mode.scaled, rows, proof)
        for q, mode in enumerate(gains.modes)
        for rows, proof in zip(mode.rows, mode.proofs, strict=True)
    ]
    return sorted(blocks, key=lambda block: block.rows.length)


def place_rows(
    columns: Columns, q: int, window: Window, rows: Rows, proof: Proof, usable: Mask | bool = True
) -> Sums:
    """Write one mode's rows over the shared columns. A row that is not `usable` is unbounded."""
    data = window.on_data(rows.weights)
    h, lam = window.split(rows.weights)
    size = np.abs(data)
    # What a row fails to cancel grows with the outputs that it reads, as rounding does.
    leak = proof.leak * usable / RELATIVE
    size[..., : columns.outputs] += (h != 0) * leak[:, None, None] / window.scaled.output_scale
    process = np.abs(lam @ window.scaled.mode.W)
    return Sums(
        columns.place_values(q, data),
        np.where(usable, proof.bounds, UNBOUNDED),
        columns.place_widths(q, size, np.abs(h), process, np.abs(lam), bool(rows.tracked.any())),
    )

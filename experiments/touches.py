"""The labelled touches in a recording of a Franka Panda."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask

_SLACK = 0.3  # s, by which the labels' edges may be off


class Touches(NamedTuple):
    """A recording, and the start and end of each labelled touch."""

    path: Path
    times: Array
    torques: Array
    spans: Array

    @property
    def quiet_ends(self) -> list[tuple[float, float]]:
        """The seconds before the first touch, and those after the last."""
        first, last = float(self.spans.min()) - _SLACK, float(self.spans.max()) + _SLACK
        return [(0.0, round(first, 2)), (round(last, 2), np.inf)]

    def is_quiet(self, times: Array) -> Mask:
        (_, first), (last, _) = self.quiet_ends
        return (times < first) | (times > last)


def read_touches(path: Path) -> Touches:
    """One CSV file of the data set."""
    table = np.genfromtxt(path, delimiter=",", names=True)
    times = table["time"] - table["time"][0]
    torques = np.column_stack([table[f"tau_ext{i}"] for i in range(7)])
    edges = np.flatnonzero(np.diff(np.r_[0, table["label"][:-1], 0]))
    return Touches(path, times, torques, times[edges].reshape(-1, 2))

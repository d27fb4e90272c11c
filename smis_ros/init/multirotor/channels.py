"""Declare a signal, and its least bounds: what another day may bring that was not recorded."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from smis_ros.files.figures import rounded
from smis_ros.init.draft import Draft
from smis_ros.init.multirotor.flight import Flight

_SHORTER = 4  # the longest mean over the one other


class Floor(NamedTuple):
    """A mean over `T` seconds, of at most `L`, may be ``max(steady · √(L / T), swing / T)``.

    Attributes:
        steady: In the channel's unit. With more, a lasting fault must be larger to be seen.
        swing: The integral of one brief event, such as a gust or an estimator's reset.
    """

    steady: float
    swing: float

    def noise(self, flight: Flight, **more: Any) -> dict[str, Any]:
        """The channel's entry in the model."""

        def least(steps: int) -> float:
            lasting = self.steady * math.sqrt(flight.longest / steps)
            return rounded(max(lasting, self.swing / (steps * flight.period)), 3)

        windows = {n for part in (_SHORTER, 1) if (n := round(flight.longest / part)) > 1}
        means = {n * flight.period: least(n) for n in sorted(windows)}
        return {"peak": least(1), "mean": means} | {key: v for key, v in more.items() if v}


def add_input(draft: Draft, name: str, keys: Mapping[str, Any], unit: str) -> None:
    """`keys` are those of the parameter file."""
    draft.inputs.append(name)
    draft.signals[name], draft.units[name] = dict(keys), unit


def add_output(
    draft: Draft, name: str, keys: Mapping[str, Any], unit: str, equation: str, noise: Any
) -> None:
    """The same, with its entries under `measure` and `noise`."""
    draft.measure.add(name, equation)
    draft.measurement.add(name, noise)
    draft.signals[name], draft.units[name] = dict(keys), unit

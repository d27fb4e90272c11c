"""The fault modes that nothing but certain sensors can show."""

from __future__ import annotations

from itertools import compress
from typing import NamedTuple

import numpy as np

from smis_ros.estimator.estimate import Sight
from smis_ros.gains.bundle import Gains
from smis_ros.gains.fault_directions import fault_directions


def sensor_faults(gains: Gains) -> dict[str, list[frozenset[str]]]:
    """For each fault mode, the outputs of each of its directions that moves no state."""
    model, found = gains.model, dict[str, list[frozenset[str]]]()
    for q, _, on_state, on_output in fault_directions(gains):
        if np.any(on_output) and not np.any(on_state):
            outputs = frozenset(compress(model.outputs, on_output))
            found.setdefault(model.modes[q].name, []).append(outputs)
    return found


class CutOff(NamedTuple):
    """A `sight`, less the `faults` whose sensors have stopped coming."""

    sight: Sight
    faults: frozenset[str]

    @property
    def sees(self) -> dict[str, float | None]:
        """See `Estimate.sees`."""
        return {f: None if f in self.faults else size for f, size in self.sight.sees.items()}

    @property
    def matters(self) -> dict[str, float | None]:
        """See `Estimate.matters`."""
        return self.sight.matters

    @property
    def unwatched(self) -> tuple[str, ...]:
        """See `Estimate.unwatched`."""
        unwatched = self.sight.unwatched
        return tuple(f for f in self.sight.sees if f in self.faults or f in unwatched)

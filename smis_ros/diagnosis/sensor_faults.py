"""The fault modes that nothing but certain sensors can show."""

from __future__ import annotations

from itertools import compress

from smis_ros.estimator.fault_responses import departures
from smis_ros.model.system import Model


def sensor_faults(model: Model) -> dict[str, frozenset[str]]:
    """For each mode that differs from the first nominal one in outputs alone, those outputs."""
    nominal = next((mode for mode in model.modes if mode.nominal), None)
    if nominal is None:
        return {}
    usual, n, found = departures(nominal, nominal).T.tolist(), len(model.states), {}
    for mode in model.modes:
        columns = departures(nominal, mode)
        own = columns[:, [column not in usual for column in columns.T.tolist()]]
        moved = [any(row) for row in own.tolist()]
        if any(moved) and not any(moved[:n]):
            found[mode.name] = frozenset(compress(model.outputs, moved[n:]))
    return found

"""Design no more than decides when an alarm is raised."""

from __future__ import annotations

from smis_ros.design.mode import design_mode
from smis_ros.design.slopes import bound_terms
from smis_ros.gains.bundle import Gains, certify
from smis_ros.gains.scaling import scale_mode
from smis_ros.model.system import Model


def design_alarm(model: Model) -> Gains:
    """The nominal modes as `design` makes them. The others get no test, so no fault is named."""
    modes = []
    for index, mode in enumerate(model.modes):
        bounds = bound_terms(model, mode)
        if mode.nominal:
            modes.append(design_mode(model, index, bounds, "radius"))
        else:
            modes.append(certify(scale_mode(mode, bounds), None, ()))
    return Gains(model, "radius", tuple(modes))

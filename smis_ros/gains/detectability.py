"""Find the states that no observer can follow."""

from __future__ import annotations

import numpy as np

from smis_ros.gains.decoupling import Decoupling
from smis_ros.gains.error_system import error_system
from smis_ros.gains.scaling import ScaledMode

_ON_THE_CIRCLE = 1 - 1e-6
_SINGULAR = 1e-7


def undetectable_states(scaled: ScaledMode, parts: Decoupling) -> list[int]:
    """The states with a motion that neither decays nor shows in the residual (the PBH test)."""
    sx, sy = scaled.state_scale, scaled.output_scale
    errors = error_system(scaled, parts, np.zeros((len(sx), len(sy))))
    system = errors.from_error[: len(sx) + len(sy)] * sx / np.r_[sx, sy][:, None]
    share = np.zeros(len(sx))
    for value in np.linalg.eigvals(system[: len(sx)]):
        if abs(value) >= _ON_THE_CIRCLE:
            _, sigma, Vt = np.linalg.svd(system - value * np.eye(*system.shape))
            share += np.abs(Vt[sigma < _SINGULAR]).sum(axis=0)
    return [int(i) for i in np.flatnonzero(share > 1e-3 * share.max(initial=0.0))]

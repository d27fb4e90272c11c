"""How far a nonlinear mode's estimate can be from the truth while a fault pulls at it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.gains.faults import Fault, responses, step_shapes
from smis_ros.gains.window import Window

_SETTLED = 1.01  # a settled estimator's limits are within this factor of the steady ones


class TrackingError(NamedTuple):
    """Each state's error is within ``steady + size · per_size``; its limit is within `steady`."""

    steady: Array
    per_size: Array


def tracking_error(
    gains: Gains, tested: ModeGains, true: ModeGains, fault: Fault
) -> TrackingError | None:
    """Return None where this cannot be proved."""
    observer, own = tested.observer, tested.scaled.mode
    varying = own.process.scales or own.measurement.scales
    if observer is None or varying or not own.has_noise_of(true.scaled.mode):
        return None
    errors, ellipsoid, n = observer.errors, observer.ellipsoid, len(own.A)
    pushes = [
        errors.from_state[:n] @ fault.on_state + errors.from_noise[:n] @ fault.on_output,
        errors.from_next_noise[:n] @ fault.on_output,
    ]
    excess = sum(np.linalg.norm(ellipsoid.root @ push) for push in pushes) / (1 - ellipsoid.rate)
    steady = _SETTLED * observer.steady[:n]
    anchors = tested.anchors()
    if not np.isfinite(anchors).all() and (gains.model.switching or own.initial is None):
        return None
    if gains.model.switching:  # the observer may restart from the anchors at any step
        steady += observer.per_excess[:n] * observer.excess_of_box(anchors)
        steady = np.maximum(steady, _SETTLED * anchors)
        excess += _anchor_response(tested, fault, anchors) @ observer.per_half_width
    return TrackingError(steady, excess * np.linalg.norm(ellipsoid.inverse_root, axis=1))


def _anchor_response(mode: ModeGains, fault: Fault, anchors: Array) -> Array:
    """How far a unit step moves the window estimate that is used for each state."""
    moved = np.zeros(len(anchors))
    for rows, proof in zip(mode.rows, mode.proofs, strict=True):
        window = Window(mode.scaled, rows.length, rows.tracked)
        signatures = fault.signatures(step_shapes(rows.length))
        response = responses(window, rows.weights, signatures).max(axis=1)
        for state, anchor in enumerate(anchors):
            used = (rows.targets == state) & (proof.bounds <= _SETTLED * anchor)
            moved[state] = response[used].max(initial=moved[state])
    return moved

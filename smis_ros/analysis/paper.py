"""The paper's own quantities: `T2`, its two thresholds, and the conditions of its Theorem 3."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import null_space

from smis_ros.arrays import Array
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.gains.error_system import RESIDUAL_NORM
from smis_ros.gains.observer import Observer
from smis_ros.gains.unrolled import Unrolled
from smis_ros.model.system import Mode

CAVEAT = (
    "These are the paper's conditions, not a guarantee. Condition (i) rests on the least norm over "
    "a ball that contains 0. Under (ii), a small lasting input has unlimited energy and can stay "
    "hidden in the noise. Guarantees come from the fault sizes."
)


@dataclass(frozen=True)
class Condition:
    """One condition of Theorem 3. `met` is None where the model does not say enough."""

    met: bool | None
    reason: str


_OUT_OF_SCOPE = Condition(None, "it needs states, and outputs that are linear in them")


def residual_directions(mode: Mode) -> Array:
    """`T2`: orthonormal rows that cancel `H`. They are unique up to a change of basis."""
    return null_space(mode.H.T).T if mode.H.any() else np.eye(len(mode.H))


def thresholds(observer: Observer, radius: float, steps: int) -> tuple[Array, Array]:
    """The triangle and the hypercube threshold at steps 1 to `steps`, in corrected form.

    The hypercube one puts a box around each noise and around the first error. With one residual
    channel it is the exact maximum over the box's corners. The estimator's own threshold is at
    most the smaller of the two.
    """
    errors, known = observer.errors, observer.from_start(radius, steps)
    triangle, _ = Unrolled(errors, steps).from_start(radius, known)
    mode = errors.scaled.mode
    process, measurement = (replace(n, ball=False) for n in (mode.process, mode.measurement))
    in_boxes = replace(errors.scaled, mode=replace(mode, process=process, measurement=measurement))
    boxed, _ = Unrolled(replace(errors, scaled=in_boxes), steps).from_start(radius, known, False)
    return triangle[:, RESIDUAL_NORM], errors.hypercube(boxed)[:, RESIDUAL_NORM]


def bounded_spaces_condition(gains: Gains) -> Condition:
    """Condition (i). The bounds on the state and the outputs are taken from `ranges`."""
    if not _is_in_scope(gains):
        return _OUT_OF_SCOPE
    if any(mode.observer is None for mode in gains.modes):
        return Condition(False, "not every mode has an observer")
    if not all(np.isfinite(mode.high - mode.low).all() for mode in gains.model.modes):
        return Condition(None, "it needs a range for every state and input")
    for first, second in itertools.combinations(gains.modes, 2):
        pair = f"{first.scaled.mode.name} and {second.scaled.mode.name}"
        if (sides := _sides(first, second)) is None:
            return Condition(None, f"the residuals of {pair} differ in size")
        if sides[0] <= sides[1]:
            return Condition(False, f"for {pair}, {sides[0]:.3g} is not above {sides[1]:.3g}")
    return Condition(True, "it holds for every pair, if the unknown inputs leave the outputs small")


def unlimited_energy_condition(gains: Gains) -> Condition:
    """Condition (ii), but for what it assumes of the state space and of the unknown input."""
    if not _is_in_scope(gains):
        return _OUT_OF_SCOPE
    for first, second in itertools.combinations(gains.model.modes, 2):
        T, other = residual_directions(first), residual_directions(second)
        if np.allclose(T.T @ T, other.T @ other):
            return Condition(False, f"{first.name} and {second.name} share T2")
    for mode in gains.model.modes:
        if not (norm := np.linalg.norm(_jacobian_at_zero(mode), 2)) < 1:
            return Condition(False, f"the Jacobian of {mode.name} at 0 has norm {norm:.3g}")
    return Condition(True, "every T2 is distinct, and every Jacobian at 0 has a norm below 1")


def _is_in_scope(gains: Gains) -> bool:
    return bool(gains.model.states) and not any(mode.F.any() for mode in gains.model.modes)


def _sides(first: ModeGains, second: ModeGains) -> tuple[float, float] | None:
    a, b = first.scaled.mode, second.scaled.mode
    T, U = residual_directions(a), residual_directions(b)
    if T.shape != U.shape or not len(T):
        return None
    identity, n = np.eye(len(T)), len(a.A)
    W = np.hstack([T @ a.C - U @ b.C, T - U, -identity, identity, T @ a.D, -U @ b.D])
    reach = np.maximum(np.abs(a.low), np.abs(a.high))
    noise = a.measurement.peak[0] if a.measurement.ball else np.linalg.norm(a.measurement.peak)
    outputs = np.linalg.norm(np.abs(np.hstack([a.C, a.D])) @ reach + np.abs(a.offset)) + noise
    spread = (first.threshold or 0) + (second.threshold or 0) + outputs * np.linalg.norm(T - U, 2)
    least = np.linalg.svd(W, compute_uv=False)[-1]
    return float(least), float(spread / np.hypot(np.linalg.norm(reach[:n]), noise))


def _jacobian_at_zero(mode: Mode) -> Array:
    """By central differences: this is only reported, and no bound rests on it."""
    n = len(mode.A)

    def terms(point: Array) -> Array:
        if mode.lipschitz is not None:
            return np.ravel(mode.lipschitz.function(point[:n], point[n:]))
        return mode.term_values(point[:n], point[n:])

    slopes = [(terms(step) - terms(-step)) / 2e-6 for step in 1e-6 * np.eye(n, len(mode.low))]
    return np.nan_to_num(mode.A + mode.E @ np.reshape(slopes, mode.E.shape).T, nan=1e100)

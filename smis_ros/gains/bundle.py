"""The designed gains of a model, each part checked before it can be used."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.errors import GainsError
from smis_ros.gains.decoupling import decouple
from smis_ros.gains.ellipsoid import ObserverGain, prove
from smis_ros.gains.error_system import INPUT_NORM, RESIDUAL_NORM, STATE_NORM, error_system
from smis_ros.gains.observer import Observer
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.window import TEST, Proof, Rows, Window
from smis_ros.model.system import Model

#: With switching, a mode returns at the latest after this many windows without a failed test.
HOLD_WINDOWS = 4


@dataclass(frozen=True, eq=False)
class ModeGains:
    """One mode's observer, if it has one, and its window rows. Build it with `certify`.

    Attributes:
        note: Why the mode has no observer, and what to try.
        caution: What else design found that the user should know.
    """

    scaled: ScaledMode
    observer: Observer | None
    rows: tuple[Rows, ...]
    proofs: tuple[Proof, ...]
    note: str = ""
    caution: str = ""

    @property
    def rate(self) -> float | None:
        """The factor by which the observer's error shrinks per step."""
        return None if self.observer is None else self.observer.ellipsoid.rate

    @property
    def threshold(self) -> float | None:
        """The steady threshold on the norm of the observer's residual."""
        return None if self.observer is None else float(self.observer.steady[RESIDUAL_NORM])

    @property
    def test_count(self) -> int:
        """The number of window tests."""
        return sum(int((rows.targets == TEST).sum()) for rows in self.rows)

    @property
    def half_ranges(self) -> Array:
        """Half the declared range of each state."""
        mode = self.scaled.mode
        return (mode.high - mode.low)[: len(mode.A)] / 2

    def window_bounds(self, longest: float = np.inf) -> Array:
        """The best bound that a window gives on each state, then on each unknown input."""
        bounds = np.full(sum(self.scaled.mode.G.shape), np.inf)
        for rows, proof in zip(self.rows, self.proofs, strict=True):
            estimates = (rows.targets != TEST) & (rows.length <= longest)
            np.minimum.at(bounds, rows.targets[estimates], (proof.bounds + proof.usual)[estimates])
        return bounds

    def plain_bounds(self) -> Array:
        """The same for the states, from the rows that take no term of the state as data."""
        plain = [i for i, rows in enumerate(self.rows) if not rows.tracked.any()]
        rows, proofs = tuple(self.rows[i] for i in plain), tuple(self.proofs[i] for i in plain)
        return replace(self, rows=rows, proofs=proofs).window_bounds()[: len(self.scaled.A)]

    def anchors(self) -> Array:
        """The bound on each state from a window or a range, with no start to go on."""
        return np.minimum(self.window_bounds()[: len(self.scaled.A)], self.half_ranges)

    def boundable(self) -> Mask:
        """The states whose bounds stay finite, given a finite start.

        Without an observer these are the anchored states, and those that decay by themselves and
        that only such states drive.
        """
        mode = self.scaled.mode
        n = len(mode.A)
        if self.observer is not None or not n:
            return np.ones(n, dtype=bool)
        seen = np.isfinite(self.anchors())
        window = Window(self.scaled, 2, self.scaled.untracked)
        growth = np.abs(window.A) * ~seen
        drivers = np.linalg.matrix_power(np.eye(n) + (growth > 0), n) > 0
        return seen | [
            not window.G[among].any()
            and np.abs(np.linalg.eigvals(growth[np.ix_(among, among)])).max() < 1 - 1e-9
            for among in drivers
        ]


@dataclass(frozen=True, eq=False)
class Gains:
    """All that an `Estimator` needs. `modes` is in the order of ``model.modes``."""

    model: Model
    objective: str
    modes: tuple[ModeGains, ...]

    @property
    def memory(self) -> int:
        """With switching: a mode true for this many steps passes its tests and holds the truth."""
        nonlinear = any(gains.scaled.slopes.of_state.any() for gains in self.modes)
        enclosed = any(gains.scaled.needs_enclosures for gains in self.modes)
        return (6 if enclosed else 4 if nonlinear else 3) * self.model.window

    @property
    def horizon(self) -> int:
        """With switching: a mode that has been true for this many steps is in the set."""
        return self.memory + HOLD_WINDOWS * self.model.window

    def steady_radii(self, mode: ModeGains) -> tuple[float, float]:
        """The radii of the state and of the unknown input that a mode's estimate settles at.

        With switching they depend a little on the data, and these are the usual ones.
        """
        n, outputs = mode.scaled.mode.C.T.shape
        anchors, observer = mode.anchors(), mode.observer
        box, balls = np.r_[anchors, mode.window_bounds()[n:]], np.full(2, np.inf)
        if observer is not None and (not self.model.switching or np.isfinite(anchors).all()):
            limits = observer.steady + observer.usual_growth()
            if self.model.switching:
                excess = (
                    observer.excess_of_box(anchors) * observer.ellipsoid.rate**self.model.window
                )
                limits = limits + observer.per_excess * excess
            box = np.minimum(box, np.delete(limits[:STATE_NORM], np.s_[n : n + outputs]))
            balls = limits[[STATE_NORM, INPUT_NORM]]
        if self.model.switching and np.isfinite(instant := mode.window_bounds(1)[:n]).any():
            at_once = np.minimum(instant, mode.half_ranges)
            box[:n], balls[0] = np.where(np.isfinite(instant), at_once, box[:n]), np.inf
        state, unknown = np.minimum(balls, [np.linalg.norm(box[:n]), np.linalg.norm(box[n:])])
        return float(state), float(unknown)

    def shortfall(self, mode: ModeGains) -> str:
        """What a mode lacks, why, and what to try; empty if it lacks nothing."""
        own, states = mode.scaled.mode, np.array(self.model.states)
        lacks_observer = mode.observer is None and bool(mode.note)
        notes = [f"It has no observer, because {mode.note}"] if lacks_observer else []
        boundable = mode.boundable()
        if not boundable.all():
            notes.append(f"Published as unbounded: {', '.join(states[~boundable])}.")
        unseen = boundable & np.isinf(mode.anchors())
        if unseen.any() and (own.initial is None or self.model.switching):
            remedy = "`ranges`" if self.model.switching else "`initial` or `ranges`"
            notes.append(
                f"The measurements alone do not bound {', '.join(states[unseen])}; "
                f"declare {remedy}, or the ball stays unbounded."
            )
        if lacks_observer:
            tested = (
                "Its window tests still run." if mode.test_count else "It cannot be eliminated."
            )
            notes.append(tested)
        if mode.caution:
            notes.append(mode.caution)
        return f"{own.name}: {' '.join(notes)}" if notes else ""


def certify(
    scaled: ScaledMode, gain: ObserverGain | None, rows: Sequence[Rows], note: str = ""
) -> ModeGains:
    """Prove the observer and the rows from the model's matrices, or raise `GainsError`."""
    proofs = tuple(_prove_rows(scaled, block) for block in rows)
    if gain is None:
        return ModeGains(scaled, None, tuple(rows), proofs, note)
    parts = decouple(scaled)
    errors = None if parts is None else error_system(scaled, parts, gain.L)
    ellipsoid = None if errors is None else prove(errors, gain)
    if errors is None or ellipsoid is None:
        raise GainsError(f"the observer of mode '{scaled.mode.name}' is not proved to converge")
    return ModeGains(scaled, Observer(gain, errors, ellipsoid), tuple(rows), proofs, note)


def _prove_rows(scaled: ScaledMode, rows: Rows) -> Proof:
    window = Window(scaled, rows.length, rows.tracked)
    # An estimate that leant on earlier estimates would remember a former mode for ever.
    remembers = (rows.tracked & ~scaled.slopes.enclosed).any() and (rows.targets != TEST).any()
    if remembers or not window.holds(rows.weights, rows.targets).all():
        raise GainsError(f"a window test of mode '{scaled.mode.name}' does not fit the model")
    return window.prove(rows)

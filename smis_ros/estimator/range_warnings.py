"""Say when the declared ranges, on which the promise rests, may not hold."""

from __future__ import annotations

from itertools import compress

import numpy as np

from smis_ros.arrays import FINITE, Array, Mask
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import Verdict
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.gains.scaling import ScaledMode

#: A range is widened by this share of its ends, so that rounding is no excursion.
_TOLERANCE = 1e-9


class StateRanges:
    """Warns of a compatible mode whose box reaches outside a range that slopes were proved on.

    Of any other range it warns once the box is wholly outside, so a robot may rest at its end.

    If a mode is eliminated soon after that, its test may have rested on a range that did not hold.
    This is said for as long as the mode stays out.
    """

    def __init__(self, gains: Gains) -> None:
        self._model, self._memory = gains.model, gains.memory
        n = len(gains.model.states)
        self._low, self._high = (bound[:, :n] for bound in _widened_ranges(gains))
        self._leans_on = np.array([_used_by_terms(g.scaled)[:n] for g in gains.modes])
        self._sloped = np.array([g.scaled.slopes.spread.any(axis=0) for g in gains.modes])
        # Such a box comes from the range itself, so only its centre can tell against the range.
        unmeasured = np.isinf([g.window_bounds()[:n] for g in gains.modes])
        self._assumed = unmeasured & gains.model.switching
        self.declared = bool(np.isfinite([self._low, self._high]).any())
        self.reset()

    def reset(self) -> None:
        """Forget earlier warnings."""
        self._last_outside = np.full(self._low.shape, -np.inf)
        self._verdict: Verdict | None = None
        self._doubts: dict[str, Caution] = {}

    def warnings(self, step: int, verdict: Verdict, boxes: Box) -> tuple[Caution, ...]:
        """The warnings of one step, given each mode's tightest box."""
        if verdict is not self._verdict:
            self._verdict = verdict
            self._doubt(step, verdict)
        reach = np.where(self._assumed, 0.0, boxes.limits)
        outside = self._outside(boxes.centres, reach)
        if not np.count_nonzero(outside):
            return tuple(self._doubts.values())
        outside &= verdict.mask[:, None]
        self._last_outside[outside] = step
        outside &= self._sloped | self._outside(boxes.centres, -reach)
        notes = [
            Caution(
                "range",
                [name],
                f"the estimate of {name} may leave its declared range; "
                "outside it nothing is guaranteed",
            )
            for name in compress(self._model.states, np.ravel(outside.any(axis=0)))
        ]
        return (*notes, *self._doubts.values())

    def _outside(self, centres: Array, reach: Array) -> Mask:
        return np.asarray((centres - reach < self._low) | (centres + reach > self._high))

    def _doubt(self, step: int, verdict: Verdict) -> None:
        self._doubts = {name: t for name, t in self._doubts.items() if name in verdict.eliminated}
        lately = (step - self._last_outside <= self._memory) & self._leans_on
        for mode, states in zip(self._model.modes, lately, strict=True):
            evidence = verdict.eliminated.get(mode.name)
            if evidence is not None and evidence.step == step and states.any():
                self._doubts[mode.name] = Caution(
                    "range",
                    [mode.name],
                    f"{mode.name} was ruled out after {self._model.states[int(states.argmax())]} "
                    "may have left its declared range; if it did, that mode may still be true",
                )


class InputRanges:
    """Finds a known input outside the range over which the slopes of its terms were proved."""

    def __init__(self, gains: Gains, history: History) -> None:
        model, self._history = gains.model, history
        low, high = _widened_ranges(gains)
        used = np.array([_used_by_terms(mode.scaled) for mode in gains.modes])
        low, high = (
            np.where(used, low, -np.inf).max(axis=0),
            np.where(used, high, np.inf).min(axis=0),
        )
        self.watched = [
            (i, name, float(low[v]), float(high[v]))
            for i, name in enumerate(model.inputs)
            if np.isfinite([low[v := len(model.states) + i], high[v]]).any()
        ]

    def warnings(self) -> tuple[Caution, ...]:
        """The warnings for the newest row."""
        u, radii = self._history.u.tolist(), self._history.u_radius.tolist()
        notes = []
        for i, name, low, high in self.watched:
            if not _is_inside(u[i], radii[i], low, high):
                text = (
                    f"the input {name} is outside its declared range; "
                    "the dynamics are not tested until it is back"
                )
                notes.append(Caution("range", [name], text))
        return tuple(notes)


def _used_by_terms(scaled: ScaledMode) -> Mask:
    """The entries of ``(x, u)`` in terms of the state, whose bounds rest on the ranges."""
    terms = compress(scaled.mode.terms, scaled.columns.of_state)
    return np.isin(np.arange(len(scaled.mode.low)), [i for term in terms for i in term.variables])


def _is_inside(u: float, radius: float, low: float, high: float) -> bool:
    """An unknown input is no evidence against its range."""
    return low + radius <= u <= high - radius or radius >= FINITE


def _widened_ranges(gains: Gains) -> tuple[Array, Array]:
    low, high = np.array([(mode.low, mode.high) for mode in gains.model.modes]).transpose(1, 0, 2)
    return low - _TOLERANCE * np.abs(low) - 1e-12, high + _TOLERANCE * np.abs(high) + 1e-12

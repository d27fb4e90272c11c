"""Choose one mode's window tests and window estimates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.design.program import LeastNoise
from smis_ros.gains.faults import VISIBLE, Fault, responses, step_shapes
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.subspace import Subspace
from smis_ros.gains.window import TEST, Rows, Window

_BETTER = 1.03  # a row must be this much sharper than those kept, for some fault or coordinate
_BETTER_IF_DENSE = 1.15  # a least-squares row has no zeros, so it costs more at every step


def window_lengths(window: int) -> list[int]:
    """Short windows work right after a start or a gap, and the full one is the sharpest."""
    return [length for length in (1, 3, 9, 27, 81) if 1.5 * length <= window] + [window]


class RowDesigner:
    """Designs rows from the shortest window up, and keeps those that add something.

    Args:
        remainder: For each term, the usual size of its remainder if it is tracked, else None.
        without_inputs: Whether the rows must do without the known inputs.
    """

    def __init__(
        self,
        scaled: ScaledMode,
        window: int,
        faults: Sequence[Fault],
        remainder: Array | None = None,
        without_inputs: bool = False,
    ) -> None:
        self.scaled, self.faults, self.without_inputs = scaled, faults, without_inputs
        terms = scaled.mode.E.shape[1]
        self.tracked = np.zeros(terms, dtype=bool) if remainder is None else np.isfinite(remainder)
        self.remainder = np.where(self.tracked, 0.0 if remainder is None else remainder, 0.0)
        self._window = window
        self._sensitivity = np.zeros(len(faults) * window)
        self._bounds = np.full(sum(scaled.mode.G.shape), np.inf)

    def rows(self, length: int, shapes: Array, exact: bool, estimates: bool) -> Rows:
        """Design one window. Rows that are not `exact` are least-squares ones, and as sound."""
        level = _Level(self, length, exact)
        rows = level.rows(self.faults, shapes, range(len(self._bounds)) if estimates else ())
        bounds = level.noise.worst_case(rows.weights, rows.mean_weights)
        bounds += 1e-9 * np.abs(rows.weights * level.window.scale).sum(axis=1)
        better = _BETTER if exact else _BETTER_IF_DENSE
        kept = self._sharper_tests(rows, bounds, shapes, better)
        kept += self._tighter_estimates(rows, bounds, better)
        return rows.take(np.array(sorted(kept), dtype=np.intp))

    def _sharper_tests(
        self, rows: Rows, bounds: Array, designed: Array, better: float
    ) -> list[int]:
        """Greedily cover each fault and onset with a test that is about the best for it."""
        tests = np.flatnonzero(rows.targets == TEST)
        if not len(tests):
            return []
        steps = step_shapes(rows.length)[np.minimum(np.arange(self._window), rows.length - 1)]
        waves = designed[(designed < 0).any(axis=1)]
        signatures = np.vstack([f.signatures(s) for s in (steps, waves) for f in self.faults])
        window = Window(self.scaled, rows.length, self.tracked)
        sensitivity = responses(window, rows.weights[tests], signatures) / bounds[tests, None]
        best = sensitivity.max(axis=0)
        reached, kept = np.pad(self._sensitivity, (0, len(waves) * len(self.faults))), []
        while (open_cases := best > better * reached).any():
            covers = (better * sensitivity >= best) & open_cases
            choice = int((covers * sensitivity / np.maximum(best, 1e-300)).sum(axis=1).argmax())
            reached = np.maximum(reached, sensitivity[choice])
            kept.append(int(tests[choice]))
        self._sensitivity = reached[: len(self._sensitivity)]
        return kept

    def _tighter_estimates(self, rows: Rows, bounds: Array, better: float) -> list[int]:
        tighter = (rows.targets != TEST) & (better * bounds < self._bounds[rows.targets])
        self._bounds[rows.targets[tighter]] = bounds[tighter]
        return [int(i) for i in np.flatnonzero(tighter)]


class _Level:
    """The candidate rows of one window length."""

    def __init__(self, designer: RowDesigner, length: int, exact: bool) -> None:
        mode = designer.scaled.mode
        self.window = Window(designer.scaled, length, designer.tracked)
        absent: Mask = np.zeros((length, sum(mode.D.shape)), dtype=bool)
        absent[:, len(mode.D) :] = designer.without_inputs
        self._subspace = Subspace(self.window, absent)
        remainder = (mode.E * designer.remainder)[:, designer.tracked]
        self.noise = self.window.noise.plus(remainder)
        self._exact = exact and self._subspace.dimension > 0

    def rows(self, faults: Sequence[Fault], shapes: Array, targets: Iterable[int]) -> Rows:
        window, subspace = self.window, self._subspace
        signatures = np.vstack([f.signatures(shapes) for f in faults] or [0 * window.scale])
        seen = np.flatnonzero(subspace.visibility(signatures) > VISIBLE)
        labels = [faults[i // len(shapes)].label for i in seen.tolist()]

        goals = np.array([t for t in targets if window.length > 1 or t < len(window.A)], np.intp)
        estimates = subspace.nearest(np.zeros((len(goals), len(window.scale))), goals)
        possible = subspace.holds(estimates, goals)
        goals = goals[possible]

        weights = np.vstack([subspace.matched(signatures[seen]), estimates[possible]])
        means = np.zeros((len(weights), self.noise.mean_count))
        all_targets = np.concatenate([np.full(len(seen), TEST), goals])
        rows = Rows(
            window.length,
            window.tracked,
            weights,
            means,
            all_targets,
            (*labels, *[""] * len(goals)),
        )
        if self._exact:
            solutions = [self._program.test(signatures[i]) for i in seen]
            solutions += [self._program.estimate(goal) for goal in goals]
            for i, solution in enumerate(solutions):
                if solution is not None:
                    weights[i], means[i] = solution
        # A test then reads in its fault's own units, and its threshold is a fault size.
        response = np.sum(weights[: len(seen)] * signatures[seen], axis=1, keepdims=True)
        weights[: len(seen)] /= response
        means[: len(seen)] /= response
        rows, sound = subspace.refit(rows)
        return rows.take(np.flatnonzero(sound))

    @cached_property
    def _program(self) -> LeastNoise:
        return LeastNoise(self._subspace, self.noise)

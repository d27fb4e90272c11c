"""Choose one mode's window tests and window estimates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import FINITE, Array
from smis_ros.design.candidates import candidate_rows
from smis_ros.design.effort import Effort
from smis_ros.gains.faults import Fault, responses, step_shapes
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
        without_inputs: Whether the rows must do without the known inputs.
    """

    def __init__(
        self, scaled: ScaledMode, window: int, faults: Sequence[Fault], without_inputs: bool = False
    ) -> None:
        self.scaled, self.faults, self.without_inputs = scaled, faults, without_inputs
        self._window = window
        self._sensitivity = np.zeros(len(faults) * window)
        self._bounds = np.full(sum(scaled.mode.G.shape), np.inf)

    def rows(
        self, length: int, effort: Effort, widths: Array | None = None, estimates: bool = True
    ) -> Rows:
        """Design the tests of one window, and its `estimates` if asked.

        Args:
            widths: The usual doubt about each term that is to be tracked; infinite for the others.
        """
        tracked = self.scaled.untracked if widths is None else widths < FINITE
        mode, window = self.scaled.mode, Window(self.scaled, length, tracked)
        absent = np.zeros((length, sum(mode.D.shape)), dtype=bool)
        absent[:, len(mode.D) :] = self.without_inputs
        noise = window.usual_noise(widths)
        targets = np.arange(len(self._bounds) if estimates else 0)
        rows = candidate_rows(Subspace(window, absent), noise, self.faults, targets, effort)

        bounds = noise.worst_case(rows.weights, rows.mean_weights)
        bounds += 1e-9 * np.abs(rows.weights * window.scale).sum(axis=1)  # there may be no noise
        better = _BETTER if effort.exact else _BETTER_IF_DENSE
        kept = self._sharper_tests(rows, bounds, effort.shapes, better)
        kept += self._tighter_estimates(rows, bounds, better)
        return rows.take(np.array(sorted(kept), dtype=np.intp))

    def _sharper_tests(
        self, rows: Rows, bounds: Array, designed: Array, better: float
    ) -> list[int]:
        """Greedily cover each fault and onset with a test that is about the best for it."""
        tests = np.flatnonzero(rows.targets == TEST)
        if not len(tests):
            return []
        steps = step_shapes(rows.length, self._window)
        waves = designed[(designed < 0).any(axis=1)]
        signatures = np.vstack([f.signatures(s) for s in (steps, waves) for f in self.faults])
        window = Window(self.scaled, rows.length, rows.tracked)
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
        tighter = rows.targets != TEST
        tighter[tighter] = better * bounds[tighter] < self._bounds[rows.targets[tighter]]
        self._bounds[rows.targets[tighter]] = bounds[tighter]
        return [int(i) for i in np.flatnonzero(tighter)]

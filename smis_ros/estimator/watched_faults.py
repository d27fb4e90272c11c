"""Which fault modes the tests that ran at a step could have revealed."""

from __future__ import annotations

from functools import lru_cache
from itertools import compress

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.fault_responses import departures, observer_responses, window_responses
from smis_ros.estimator.linear.observers import Observers
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.linear.window_rows import place_rows
from smis_ros.gains.bundle import Gains
from smis_ros.gains.rounding import FINITE
from smis_ros.gains.window import TEST, Window

#: A test no longer counts once it needs this many times the fault that it does on perfect streams.
BLUNTEST = 100.0


class WatchedFaults:
    """A fault is revealed when every nominal mode is ruled out; with none declared, any other mode.

    So it is watched while each nominal mode has a test that responds to it, with a threshold that
    would see `BLUNTEST` times the least such fault that the design sees.

    Attributes:
        faults, watchable: The names of the fault modes, and of those seen on perfect streams.
        reach: The largest threshold at which each test counts, by test and by question. The
            questions are each fault for each nominal mode, and last whether the test ran at all.
        first_step: How many steps of a start pass before any test can run.
    """

    def __init__(self, gains: Gains, observers: Observers, matrix: StepMatrix) -> None:
        modes = gains.model.modes
        faults = [mode for mode in modes if not mode.nominal]
        self.faults = tuple(mode.name for mode in faults)
        nominal = [q for q, mode in enumerate(modes) if mode.nominal]
        self._groups, self._matrix = len(nominal) or 1, matrix
        self.reach = np.full((len(matrix.names), self._groups * len(faults) + 1), -1.0)
        self._directions: dict[int, Array] = {}
        self._sizes: dict[int, Array] = {}
        lengths = []
        for q in nominal or range(len(modes)):
            parts = [departures(modes[q], fault) for fault in faults]
            self._directions[q] = np.hstack([np.eye(sum(modes[q].C.shape)), *parts])
            first = nominal.index(q) * len(faults) if nominal else 0
            questions = [first + f for f, part in enumerate(parts) for _ in part.T]
            lengths += self._add_mode(gains, observers, q, np.array(questions, dtype=np.intp))
        self.first_step = min(lengths, default=1) - 1
        counted = np.flatnonzero(self.reach[:, -1] > 0)
        self._span = slice(counted.min(initial=len(self.reach)), counted.max(initial=-1) + 1)
        self._thresholds = matrix.tests.limits[self._span]
        self._designed = self.reach[self._span].T.copy()
        self._unseen = lru_cache(maxsize=256)(self._name_unseen)
        blind = self._unseen((self.reach > 0).any(axis=0).tobytes())[0]
        self.watchable = tuple(name for name in self.faults if name not in blind)

    def judge(self, reach: Array | None) -> tuple[tuple[str, ...], bool]:
        """The unwatched faults, and whether any test ran. `reach` is given if refits changed it."""
        counts = self._thresholds <= (self._designed if reach is None else reach[self._span].T)
        return self._unseen(np.logical_or.reduce(counts, 1).tobytes())

    def reach_of(self, q: int, window: Window, weights: Array, thresholds: Array) -> Array:
        """Rows of `reach` for tests of mode `q`, given their thresholds on perfect streams."""
        if q not in self._sizes:
            return np.full((len(weights), self.reach.shape[1]), -1.0)
        return self._reach(q, window_responses(window, weights, self._directions[q]), thresholds)

    def _add_mode(self, gains: Gains, observers: Observers, q: int, questions: Index) -> list[int]:
        """Fill in the reach of one mode's tests, and return how many samples they need."""
        matrix, directions, tested = self._matrix, self._directions[q], observers.tested()
        responses = [observer_responses(gains.modes[q], directions, gains.model.window)]
        places = [matrix.entries[q, tested]]
        lengths = [_anchoring(gains, q) + 1] if responses[0].any() else []
        thresholds = [observers.steady[q, tested] + matrix.columns.usual(observers.sums[q])[tested]]
        for block, own in matrix.blocks:
            if block.q == q and (tests := block.rows.targets == TEST).any():
                window, rows = block.window(), block.rows
                responses.append(window_responses(window, rows.weights[tests], directions))
                sums = place_rows(matrix.columns, q, window, rows, block.proof)
                thresholds.append(matrix.columns.usual(sums)[tests])
                places.append(own[tests])
                lengths.append(rows.length)
        response, threshold = np.vstack(responses), np.concatenate(thresholds)
        sharpest = (response / (threshold[:, None] + 1e-200)).max(axis=0)
        own = len(sharpest) - len(questions) + np.arange(len(questions))
        self._sizes[q] = np.zeros((len(sharpest), self.reach.shape[1]))
        self._sizes[q][own, questions] = 1 / np.where(sharpest[own] > 0, sharpest[own], np.inf)
        self.reach[np.concatenate(places)] = self._reach(q, response, threshold)
        return lengths

    def _reach(self, q: int, responses: Array, thresholds: Array) -> Array:
        reach = (responses[..., None] * self._sizes[q]).max(axis=1)
        reach[:, -1] = np.maximum(reach.max(axis=1), thresholds * responses.any(axis=1))
        return np.where(reach > 0, np.minimum(BLUNTEST * reach, FINITE), -1.0)

    def _name_unseen(self, answers: bytes) -> tuple[tuple[str, ...], bool]:
        seen = np.frombuffer(answers, bool)
        watched = seen[:-1].reshape(self._groups, len(self.faults)).all(axis=0)
        return tuple(compress(self.faults, np.ravel(~watched))), bool(seen[-1])


def _anchoring(gains: Gains, q: int) -> int:
    """The samples after which windows and ranges give a mode's observer a start."""
    mode = gains.modes[q]
    n, ranged = len(mode.half_ranges), np.isfinite(mode.half_ranges)
    lengths = sorted({1, *(rows.length for rows in mode.rows)})
    return next((k for k in lengths if (np.isfinite(mode.window_bounds(k)[:n]) | ranged).all()), 1)

"""How window tests respond to a step of each fault, and what else could move their readings.

Let a fault of size `d` have been steady for `a` samples. A test of a nominal mode then reads::

    r = d · R(a) + noise,    |noise| ≤ threshold + doubt

It fails once ``|r| > threshold``, which is certain from::

    |d| = (2 · threshold + doubt) / |R(a)|

`doubt` is zero if the fault mode has the nominal mode's noise and the test reads no term of the
state. Otherwise the same weights are put on the fault mode's own equations, whose bounds and
enclosures do hold under the fault. That gives `r'` and `threshold'`, and::

    doubt = |r' − r| + max(threshold' − threshold, 0)

A noise that grows with the outputs lets a fault raise its own threshold. That rise is taken off
`|R|`, so that the size also holds when it is read from a run without the fault.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from scipy import sparse

from smis_ros.arrays import LARGEST_READING, Array, Index, Mask
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.linear.window_rows import Block, place_rows
from smis_ros.gains.bundle import Gains
from smis_ros.gains.fault_directions import fault_directions
from smis_ros.gains.faults import VISIBLE
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.window import TEST, Proof, Rows, Window
from smis_ros.model.operators import Operator, quickest

#: Gives the doubts of one step; None if no entry has one.
AskDoubts = Callable[[], Array | None]


@dataclass(frozen=True, eq=False)
class Responses:
    """One entry for each test and each direction that it responds to, sorted by question.

    A *question* is one direction against one reference mode.

    Attributes:
        places: Where each entry's test is among the step matrix's readings.
        by_age: `|R|`, less the rise of the threshold; a row for each age from 1 to a window.
        total: The signed `R`, summed over those ages.
        questions, starts: Those that have entries, and where their entries begin.
        doubted: The entries that have a doubt.
        difference: What multiplies the history's samples at the places `read` to give their
            ``r' − r``, and then their ``threshold' − threshold``.
    """

    places: Index
    by_age: Array
    total: Array
    questions: Index
    starts: Index
    doubted: Index
    read: Index
    difference: Operator | None

    def doubts(self, samples: Array) -> AskDoubts:
        """Those of the `doubted` entries, at the step that has these samples."""
        if self.difference is None:
            return _no_doubts
        return _StepDoubts(self.difference, samples.take(self.read))


class _StepDoubts:
    """They are worked out when first asked for, since sizes rest on few of the steps."""

    __slots__ = "_difference", "_read", "_values"

    def __init__(self, difference: Operator, read: Array) -> None:
        self._difference, self._read = difference, read
        self._values: Array | None = None

    def __call__(self) -> Array:
        if self._values is None:
            both = self._difference.dot(self._read).reshape(2, -1)
            self._values = np.abs(both[0]) + np.maximum(both[1], 0.0)
        return self._values


def _no_doubts() -> None:
    return None


class _Entries(NamedTuple):
    questions: Index
    places: Index
    by_age: Array
    total: Array
    reading: sparse.csr_matrix
    threshold: sparse.csr_matrix


class Questions:
    """Each fault direction against each mode that an alarm must rule out.

    Attributes:
        references: The nominal modes; with none declared, all modes.
        last_test: The place that follows their tests.
    """

    def __init__(self, gains: Gains, matrix: StepMatrix) -> None:
        self._gains, self._history = gains, matrix.history
        modes = gains.model.modes
        self.directions = fault_directions(gains)
        nominal = [q for q, mode in enumerate(modes) if mode.nominal]
        self.references = nominal or list(range(len(modes)))
        self.last_test = matrix.tests_of[self.references[-1]].stop
        self.count = len(self.references) * len(self.directions)
        self._moved = {q: self._moved_signals(gains.modes[q].scaled) for q in self.references}

    def responses(self, blocks: Iterable[tuple[Block, Index]]) -> Responses:
        """Those of the tests among some rows, which come with their places."""
        none = sparse.csr_matrix((0, len(self._history.samples)))
        nowhere, ages = np.zeros(0, np.intp), self._gains.model.window
        parts = [_Entries(nowhere, nowhere, np.zeros((0, ages)), np.zeros(0), none, none)]
        for block, places in blocks:
            if block.q in self.references and (block.rows.targets == TEST).any():
                parts += self._entries(block, places)
        fields = list(zip(*parts, strict=True))
        order = np.argsort(np.concatenate(fields[0]), kind="stable")
        questions, places, by_age, total = (np.concatenate(own)[order] for own in fields[:4])
        doubted, read, difference = nowhere, nowhere, None
        if any(matrix.nnz for own in fields[4:] for matrix in own):
            both = [sparse.vstack(own, format="csr")[order] for own in fields[4:]]
            doubted = np.flatnonzero(both[0].getnnz(axis=1) + both[1].getnnz(axis=1))
            stacked = sparse.vstack([own[doubted] for own in both], format="csr")
            read = np.flatnonzero(stacked.getnnz(axis=0))
            difference = quickest(stacked[:, read])
        asked, starts = np.unique(questions, return_index=True)
        return Responses(places, by_age.T.copy(), total, asked, starts, doubted, read, difference)

    def _entries(self, block: Block, places: Index) -> Iterator[_Entries]:
        tests = np.flatnonzero(block.rows.targets == TEST)
        proof = Proof(block.proof.bounds[tests], block.proof.leak[tests])
        block, places = block._replace(rows=block.rows.take(tests), proof=proof), places[tests]
        if not self.directions:
            return
        window = block.window()
        signed = self._step_responses(window, block.rows)
        by_age = np.maximum(np.abs(signed) - self._rises(block, window), 0.0)
        nominal = cache(partial(self._matrix_of, block, window))
        first = self.references.index(block.q) * len(self.directions)
        for q, group in groupby(range(len(self.directions)), lambda j: self.directions[j].mode):
            own = np.array(list(group))
            direction, test = by_age[own].any(axis=2).nonzero()
            if q != block.q and len(test):
                has_input = self.directions[own[0]].unknown is not None
                theirs = self._in_fault_mode(block, window, q) if has_input else None
                if theirs is None:
                    reading = threshold = sparse.csr_matrix((len(test), len(self._history.samples)))
                else:  # ``r' − r`` and ``threshold' − threshold``
                    difference = sparse.csr_matrix(theirs - nominal())
                    reading, threshold = difference[test], difference[len(places) + test]
                j = own[direction]
                total = signed[j, test].sum(axis=1)
                yield _Entries(first + j, places[test], by_age[j, test], total, reading, threshold)

    def _step_responses(self, window: Window, rows: Rows) -> Array:
        """`R` by direction, test and age. A step that is older than a test fills it."""
        h, lam = window.split(rows.weights)
        by_sample = np.concatenate([lam, h], axis=2)
        columns = np.array([np.r_[d.on_state, d.on_output] for d in self.directions])
        response = np.cumsum((by_sample @ columns.T)[:, ::-1], axis=1).transpose(2, 0, 1)
        scales = np.r_[window.scaled.state_scale, window.scaled.output_scale]
        sizes = np.abs(columns / scales).max(axis=1), np.abs(by_sample * scales).sum(axis=(1, 2))
        response[np.abs(response) <= VISIBLE * np.outer(*sizes)[..., None]] = 0.0
        return response[..., np.minimum(np.arange(self._gains.model.window), rows.length - 1)]

    def _rises(self, block: Block, window: Window) -> Array | float:
        """How far a unit step raises each threshold, by direction, test and age."""
        moved, mode, columns = self._moved[block.q], block.scaled.mode, self._history.columns
        if not moved.any():
            return 0.0
        h, lam = window.split(block.rows.weights)
        growth = np.abs(h) @ columns.per_signal(mode.measurement)
        growth += np.abs(lam @ mode.W) @ columns.per_signal(mode.process)
        # At age `a + 1`, the sample `k` before the newest is `a − k` after the onset.
        since_onset = np.arange(len(moved))[:, None] - np.arange(window.length)[::-1]
        by_sample = moved[since_onset] * (since_onset >= 0)[..., None, None]
        return np.tensordot(by_sample, growth, ((1, 3), (1, 2))).transpose(1, 2, 0)

    def _moved_signals(self, scaled: ScaledMode) -> Array:
        """How far a unit step moves each scale signal, by sample since the onset and direction."""
        columns, C, count = self._history.columns, scaled.mode.C, len(self.directions)
        G = np.reshape([d.on_state for d in self.directions], (count, C.shape[1]))
        H = np.reshape([d.on_output for d in self.directions], (count, len(C)))
        fade = np.array([s.fade if s.shape == "change" else 1.0 for s in columns.scale_signals])
        x, low_pass, moved = 0 * G, 0.0, []
        for _ in range(self._gains.model.window):
            s = (x @ C.T + H) @ columns.signal_weights[:, : len(C)].T
            moved.append(np.abs(s - low_pass))
            low_pass = s + fade * (low_pass - s)
            x = np.clip(x @ scaled.A.T + G, -LARGEST_READING, LARGEST_READING)
        return np.array(moved)

    def _in_fault_mode(self, block: Block, window: Window, q: int) -> sparse.csr_matrix | None:
        """The matrix of the same weights in fault mode `q`; None if that adds no doubt."""
        fault = self._gains.modes[q].scaled
        if (theirs := _window_of_fault(window, fault)) is None:
            return None
        mean_weights = theirs.noise.mean_weights_like(window.noise, block.rows.mean_weights)
        rows = replace(block.rows, tracked=theirs.tracked, mean_weights=mean_weights)
        proof = Proof(theirs.bounds(rows), block.proof.leak)
        return self._matrix_of(Block(q, fault, rows, proof), theirs)

    def _matrix_of(self, block: Block, window: Window) -> sparse.csr_matrix:
        """What multiplies the samples to give each test's residual, and then each threshold."""
        sums = place_rows(self._history.columns, block.q, window, block.rows, block.proof)
        return self._history.matrix(sums)


def _window_of_fault(window: Window, fault: ScaledMode) -> Window | None:
    """The fault mode's equations, with the terms that `window` takes as data.

    None if they add no doubt, or if they move the state otherwise, so that the weights do not
    cancel it. The size is then that of the unknown input alone, in the nominal equations.
    """
    nominal = window.scaled
    own, theirs = nominal.columns, fault.columns
    if own.term_sway != theirs.term_sway:
        return None
    tracked: Mask = np.zeros(theirs.count, dtype=bool)
    tracked[: own.term_sway.stop] = window.tracked[: own.term_sway.stop]
    # A steady input has no sway and no lead, so those columns are left out.
    tracked[theirs.turn_end.start :] = True
    if not (tracked & fault.slopes.of_state).any() and fault.mode.has_noise_of(nominal.mode):
        return None
    other = Window(fault, window.length, tracked)
    same = np.array_equal(other.A, window.A) and np.array_equal(fault.mode.C, nominal.mode.C)
    return other if same else None

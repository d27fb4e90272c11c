"""Keep guaranteed bounds on the mean of each unknown input over the recent past."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.estimator.estimate import Means
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.mean_rows import mean_rows
from smis_ros.estimator.linear.plain_means import PlainMeans
from smis_ros.estimator.linear.weighted_sums import Product, Sums, stack_sums
from smis_ros.gains.bundle import Gains

#: Between two updates passes this share of a window, within the fewest and the most steps. Each
#: update costs time.
_SHARE, _FEWEST_STEPS, _MOST_STEPS = 1 / 3, 5, 12
#: The span with the least ``limit / span ** _LONGER`` is taken. More prefers long and loose means.
_LONGER = 0.1
#: A newer bound replaces an older one unless it is this many times wider. Less keeps stale ones.
_NEWER = 1.5


class InputMeans:
    """Each bound is from the longest span that is about the tightest, down to a single step.

    While absent or uncertain samples spoil the newer bounds, one is kept for up to a window.

    Attributes:
        latest: One object serves every step until the next update.
    """

    def __init__(self, gains: Gains, history: History, plain: PlainMeans) -> None:
        self._history, self._model = history, gains.model
        self._plain = plain
        self._every = int(np.clip(_SHARE * gains.model.window, _FEWEST_STEPS, _MOST_STEPS))
        self._unbounded = Means.unbounded(gains.model)
        self.reset()
        count, padded = self.latest.low.shape
        parts = [Sums.constant(np.full(count * padded, UNBOUNDED))]  # room for the single steps
        sources, spans = [[place] for place in range(count * padded)], [1] * count * padded
        for q, mode in enumerate(gains.modes):
            if (rows := mean_rows(mode, q, history.columns)) is not None:
                for place, i in enumerate(rows.inputs.tolist(), len(spans)):
                    sources[q * padded + i].append(place)
                parts.append(rows.sums)
                spans += rows.spans.tolist()
        most = max(map(len, sources), default=1)
        table = [(own * most)[:most] for own in sources]
        self._sources = np.array(table, dtype=np.intp).reshape(len(table), most)
        self._first = np.arange(0, self._sources.size, most)
        self._product = Product(history.matrix(stack_sums(parts)))
        self._last_rows = (1 << 2 * history.columns.data) - 1
        #: By row: its centre, its limit, the limit as it is compared, its span and its last step.
        self._rows = np.zeros((5, len(spans)))
        self._rows[3], self._handicap = spans, np.power(spans, -_LONGER)
        self._spans, self._places = np.array(spans, np.intp), np.zeros(len(spans), np.intp)
        self._places[self._sources] = np.arange(len(table))[:, None]
        self._single = self._rows[:2, : count * padded].reshape(2, count, padded)

    def reset(self) -> None:
        """Forget all bounds."""
        self.latest = self._unbounded
        self._held = np.zeros((5, self.latest.low.size))
        self._held[1:3] = np.inf
        self._due, self._absent = 0, 0

    def update(self, step: int, boxes: Array) -> Means:
        """Take the centres and the half-widths of a step's unknown inputs.

        An update that lacked samples is repeated as soon as one of them comes.
        """
        absent = self._history.absent & self._last_rows
        if step and self._held.size and (step >= self._due or self._absent & ~absent):
            self._due, self._absent = step + self._every, absent
            self._choose(step, boxes)
        return self.latest

    def _choose(self, step: int, boxes: Array) -> None:
        rows, held = self._rows, self._held
        self._product(self._history.samples, rows[:2].ravel())
        self._single[:] = boxes
        if self._plain.needed:
            rows[:2] += self._plain.of_spans(self._places, self._spans)
        np.multiply(rows[1], self._handicap, rows[2])
        rows[4] = step
        best = rows[2].take(self._sources).argmin(1)
        new = rows.take(self._sources.take(best + self._first), 1)
        expired = held[4] <= step + self._every - self._model.window
        np.copyto(held, new, where=expired | (new[2] <= _NEWER * held[2]))
        centres, limits, _, spans, ends = held.reshape(5, *self.latest.low.shape)
        limits = np.where(limits < FINITE, limits, np.inf)
        self.latest = Means(centres - limits, centres + limits, ends - spans, ends.copy())

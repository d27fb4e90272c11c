"""Every value that one step computes, with its limit."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.layout import Layout
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.sums import Box, Sums

#: A level's number, its rows for a pattern of absent samples, and the strands that have it.
Refit = tuple[int, Sums, Any]


class Pool:
    """The values of a `Layout`, for each strand. The parts of `all` are by mode.

    Attributes:
        known, added: What the data alone gives of the observers' entries, and adds to the excess.
        carried: The same for the carried boxes.
        entries: The observers' entries, among them `state` and `unknown`.
        window_state, window_unknown: For each of those, the tightest window row or range.
    """

    def __init__(self, layout: Layout, observers: Observers, strands: int = 1) -> None:
        self.strands, self._layout, fixed = strands, layout, len(layout.fixed.centres)
        self.all = Box(*np.zeros((2, fixed + len(layout.sums.noise), strands)))
        self.all.centres[:fixed], self.all.limits[:fixed] = layout.fixed
        self._summed = self.all.part(slice(fixed, None))
        self.ranges, self.entries, self.carried, known = map(
            self._view, (layout.ranges, layout.entries, layout.carried, layout.known)
        )
        self.known, self.added = known.part(np.s_[:, :-1]), known.limits[:, -1]
        self._state = self.entries.part(np.s_[:, observers.state])
        self.unknown = self.entries.part(np.s_[:, observers.unknown])

        self._sources = layout.sources[:, None] * strands + np.arange(strands)[:, None]
        self._first = np.arange(0, self._sources.size, layout.sources.shape[1]).reshape(-1, strands)
        self._tightest = Box(*np.zeros((2, *self._first.shape)))
        self.window_state, self.window_unknown = (
            Box(*(rows.reshape(like.limits.shape) for rows in self._tightest.part(own)))
            for own, like in (
                (slice(layout.ranges.size), self._state),
                (slice(layout.ranges.size, None), self.unknown),
            )
        )

    def read(self, values: Array, widths: Array, refits: Iterable[Refit] = ()) -> None:
        """Fill in all that the data alone decides. The data is by sample, column and strand."""
        self._summed.centres[:], self._summed.limits[:] = self._layout.sums.apply(values, widths)
        for number, sums, strands in refits:
            level, places = self._layout.levels[number]
            own = np.s_[-level.length :, :, strands]
            refitted = sums.apply(values[own], widths[own])
            self.all.centres[places, strands], self.all.limits[places, strands] = refitted
        self.find_tightest()

    def find_tightest(self) -> None:
        """Choose among the window rows. That depends on the limits alone, never on the values."""
        centres, limits = self.all
        places = self._sources.take(self._first + limits.take(self._sources).argmin(2))
        self._tightest.centres[:], self._tightest.limits[:] = (
            centres.take(places),
            limits.take(places),
        )

    def gather_states(self) -> None:
        """Copy `state` from the entries, since numpy is quicker on an array without gaps."""
        self.state = Box(self._state.centres.copy(), self._state.limits.copy())

    def take(self, places: Index) -> Box:
        """The values at some places."""
        return Box(self.all.centres.take(places, 0), self.all.limits.take(places, 0))

    def tests(self) -> Box:
        """The residual and the threshold of each test."""
        return self.take(self._layout.tests)

    def put_tests(self, tests: Box) -> None:
        """Take over the tests of a step that was made elsewhere, in every strand."""
        for own, values in zip(self.all, tests, strict=True):
            own[self._layout.tests] = values[:, None]

    def ratios(self) -> Array:
        """By mode, the largest residual over its threshold."""
        ratios = np.abs(signed_ratios(self.tests()))
        return np.maximum.reduceat(ratios, self._layout.first_test)

    def _view(self, places: Index) -> Box:
        rows = self.all.part(slice(places[0, 0], places[-1, -1] + 1))
        return Box(*(values.reshape(*places.shape, -1) for values in rows))


def signed_ratios(tests: Box) -> Array:
    """Each residual over its threshold."""
    return tests.centres / (tests.limits + 1e-300)

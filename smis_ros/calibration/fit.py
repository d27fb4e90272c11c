"""Find the free values and the noise levels of greatest likelihood.

Real errors last. A wheel that runs a little below its command does so for many seconds, and to
white noise that looks best with a long lag, since a long lag makes the command matter less. So the
values that set how fast the robot responds are fitted first, with an offset that may wander on
each process channel. The others, which lasting errors say most about, follow without it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.likelihood import Likelihood
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.search import Search, nudged
from smis_ros.errors import ModelError

_WANDER = 0.1  # of its channel's noise per step, to start with
_ROUGH_ROUNDS = 12


class Fit(NamedTuple):
    """The free values with their standard errors, and each noise channel's deviation.

    An infinite error marks a value on which the data has no bearing; it is left as it was.

    Attributes:
        cost: −2 log likelihood with all values free, to compare two readings of the same data.
        counts: The samples of each output that `cost` rests on.
    """

    values: Array
    errors: Array
    deviations: Array
    cost: float
    counts: Array


def fit(draft: Draft, samples: Samples) -> Fit:
    """Fit the values that set the pace, then the others."""
    (pace, inside), everything = _kinds(draft), np.ones(len(draft.free), dtype=bool)
    values, deviations = draft.start, first_deviations(draft, samples)
    errors, first = np.full(len(values), np.inf), None
    if pace.any():
        process = deviations[len(draft.mode.C) :]
        levels = np.r_[deviations, _WANDER * process[process > 0]]
        first = Search(draft, Likelihood(draft, samples, wander=True), values, levels, everything)
        first.run(pace | inside)
        values, errors[first.moving] = first.values, _errors(first.slopes)
    search = Search(draft, Likelihood(draft, samples), values, deviations, ~pace)
    search.run(inside & ~pace.any())
    errors[search.moving], cost = _errors(search.slopes), (first or search).cost
    search.keep_declared_noise()
    counts = np.isfinite(search.likelihood.samples.y).sum(axis=0)
    return Fit(search.values, errors, search.deviations, cost, counts)


def rough_levels(draft: Draft, samples: Samples, values: Array, rows: int = 0) -> Search:
    """The noise levels that go with given values."""
    likelihood, held = Likelihood(draft, samples, rows=rows), np.zeros(len(values), dtype=bool)
    search = Search(draft, likelihood, values, first_deviations(draft, samples), held)
    search.fit_levels(_ROUGH_ROUNDS)
    return search


def refitted_levels(draft: Draft, samples: Samples, found: Fit, more: Array) -> Array:
    """The deviations if `more` is allowed too. The `samples` have the fitted delays in them."""
    likelihood, held = Likelihood(draft, samples, more=more), np.zeros(len(draft.free), dtype=bool)
    search = Search(draft, likelihood, draft.without_delays(found.values), found.deviations, held)
    search.fit_levels()
    search.keep_declared_noise()
    return search.deviations


def first_deviations(draft: Draft, samples: Samples) -> Array:
    """An output is never taken to be exact, but a state equation may be."""
    measured = draft.mode.measurement.peak
    guess = 0.01 * np.maximum(np.ma.masked_invalid(samples.y).std(axis=0).filled(0.0), 1e-6)
    return np.r_[np.where(measured > 0, measured, guess), draft.mode.process.peak] / np.sqrt(3)


def _kinds(draft: Draft) -> tuple[Mask, Mask]:
    """The values that are delays or change `A`, and those that stand inside a nonlinear term."""
    pace, inside = np.zeros((2, len(draft.free)), dtype=bool)
    here = draft.mode_with(draft.start)
    for i, free in enumerate(draft.free):
        try:
            there = draft.mode_with(nudged(draft, draft.start, i))
        except ModelError:
            continue
        pace[i] = free.input is not None or not np.allclose(there.A, here.A, 1e-12, 1e-14)
        inside[i] = not set(there.terms) >= set(here.terms)
    return pace, inside


def _errors(slopes: Array) -> Array:
    """The standard errors, which are large for values that can stand in for each other."""
    information = np.einsum("kci,kcj->ij", slopes, slopes, optimize=True)
    return np.sqrt(np.diag(_inverse(information)))


def _inverse(information: Array) -> Array:
    sizes = np.sqrt(np.outer(*[np.diag(information)] * 2))
    return np.asarray(np.linalg.inv(information / sizes + 1e-12 * np.eye(len(sizes))) / sizes)

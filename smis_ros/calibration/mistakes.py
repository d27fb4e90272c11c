"""Name a wrong sign, order or unit, by trying the data with each of them put right."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.fit import Fit, fit, rough_levels
from smis_ros.calibration.likelihood import Likelihood
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.search import CHANCE, Search
from smis_ros.errors import ModelError, RecordingError
from smis_ros.files.names import listed

MOST_FREE = 12  # with more, the declared values say little about what the signals should be
_ROWS = 500
_CLEAR = 50.0  # in −2 log likelihood, with a further `_PER_SAMPLE` for each sample
_PER_SAMPLE = 0.05
_OTHER_UNIT = 2.5
_TRIED = 4  # of each kind of correction
_ALL_PAIRS = 4  # signals; of more, only neighbours are exchanged


class Correction(NamedTuple):
    """Multiply some of ``(y, u)`` by `factor`, or with None exchange two."""

    signals: tuple[int, ...]
    factor: float | None

    def applied(self, samples: Samples) -> Samples:
        """The corrected samples."""
        values, radii = (
            np.hstack([samples.y, samples.u]),
            np.hstack([samples.doubt, samples.radius]),
        )
        chosen, p = list(self.signals), samples.y.shape[1]
        if self.factor is None:
            values[:, chosen], radii[:, chosen] = values[:, chosen[::-1]], radii[:, chosen[::-1]]
        else:
            values[:, chosen] *= self.factor
            radii[:, chosen] *= abs(self.factor)
        return replace(
            samples, y=values[:, :p], u=values[:, p:], doubt=radii[:, :p], radius=radii[:, p:]
        )

    def stretch(self, counts: Array) -> float:
        """What the change of units adds to a cost, with `counts` samples of each output."""
        changed = sum(counts[i] for i in self.signals if i < len(counts))
        return float(-2 * changed * math.log(abs(self.factor or 1.0)))

    def cause(self, names: Sequence[str]) -> str:
        """The mistake, and how to mend it."""
        which = listed([names[i] for i in self.signals])
        if self.factor is None:
            return f"the order of {which} is likely swapped: exchange their joints or fields"
        if self.factor == -1:
            return f"the sign of {which} is likely wrong: negate `scale` in the parameter file"
        return (
            f"the units of {which} are likely wrong, as with rad/s for m/s or degrees for radians: "
            f"multiply `scale` in the parameter file by about {self.factor:.2g}"
        )


def find_mistakes(draft: Draft, samples: Samples, found: Fit) -> list[str]:
    """Refuse data that fits clearly better when corrected. Note a mistake that the fit absorbs."""
    correction = _likeliest(draft, samples) if len(draft.free) <= MOST_FREE else None
    if correction is None:
        return []
    cause = correction.cause(draft.model.outputs + draft.model.inputs)
    other = fit(draft, correction.applied(samples))
    gain = found.cost - other.cost - correction.stretch(found.counts)
    if gain > (clear := _clear(found.counts)):
        raise RecordingError(
            f"{cause}. The model fits the data far better that way. If the signals are right, "
            "correct the equations, or give them a gain under `free`"
        )
    names = [
        f"{free.name} from {corrected:.3g} to {value:.3g}"
        for free, value, corrected in zip(draft.free, found.values, other.values, strict=True)
        if free.input is None and is_far(value, free.start) and not is_far(corrected, free.start)
    ]
    if names and gain > -clear:
        return [f"{cause}. The fit made up for it by moving {listed(names)}"]
    return []


def is_far(value: float, start: float, times: float = _OTHER_UNIT) -> bool:
    """Whether a value has another sign or size than it started with."""
    return bool(start) and not 1 / times < value / start < times


def _likeliest(draft: Draft, samples: Samples) -> Correction | None:
    """The correction that helps most at the declared values, if it clearly does."""
    some = samples.take(samples.telling(_ROWS, unbroken=bool(draft.model.states)))
    base, counts = rough_levels(draft, some, draft.start), np.isfinite(some.y).sum(axis=0)
    best, lowest = None, base.cost - _clear(counts)
    for correction in sorted(_corrections(draft, some, base), key=lambda c: len(c.signals)):
        try:
            cost = rough_levels(draft, correction.applied(some), draft.start).cost
        except ModelError:
            continue
        if (cost := cost + correction.stretch(counts)) < lowest:
            best, lowest = correction, cost - CHANCE  # of two equal ones, the smaller stays
    return best


def _clear(counts: Array) -> float:
    return _CLEAR + _PER_SAMPLE * float(counts.max())


def _corrections(draft: Draft, samples: Samples, base: Search) -> Iterator[Correction]:
    """Of each kind, those that leave the least noise at the present noise levels.

    An unknown input takes any size for free, so with one the units cannot be compared.
    """

    def noise(correction: Correction) -> Array:
        found = Likelihood(draft, correction.applied(samples)).solve(base.values, base.deviations)
        return np.array([np.nan]) if found is None else found.whitened.ravel()

    swaps, flips, units, same = [], [], [], noise(Correction((), 1.0))
    for first, names in ((0, draft.model.outputs), (samples.y.shape[1], draft.model.inputs)):
        places = range(first, first + len(names))
        pairs = combinations(places, 2) if len(names) <= _ALL_PAIRS else pairwise(places)
        swaps += [(np.square(noise(c := Correction(pair, None))).sum(), c) for pair in pairs]
        for group in _groups(names, first):
            # The noise is linear in the factor, or nearly so.
            flipped = noise(flip := Correction(group, -1.0))
            without, effect = (same + flipped) / 2, (same - flipped) / 2
            factor = -float(without @ effect) / max(float(effect @ effect), 1e-300)
            flips.append((np.square(flipped).sum(), flip))
            if 1e-9 < abs(factor) < 1e9 and is_far(abs(factor), 1.0) and not draft.mode.G.size:
                units.append(
                    (np.square(without + factor * effect).sum(), Correction(group, factor))
                )
    for kind in (swaps, flips, units):
        ranked = sorted((entry for entry in kind if entry[0] < same @ same), key=itemgetter(0))
        yield from (correction for _, correction in ranked[:_TRIED])


def _groups(names: Sequence[str], first: int) -> list[tuple[int, ...]]:
    """Each signal alone, those whose names share a word, and all of them."""
    words: dict[str, list[int]] = {}
    for i, name in enumerate(names, first):
        for word in {f" {name}", "", *re.findall(r"[^\W\d_]+", name)}:
            words.setdefault(word, []).append(i)
    return sorted({tuple(group) for group in words.values()}, key=lambda group: (len(group), group))

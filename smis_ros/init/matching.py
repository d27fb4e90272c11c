"""Choose the field, and the sign, that plays each role of a template.

Roles are filled one by one, and the best few hundred castings are kept. A casting gains by each
relation that holds, and loses by each negated field and each name that says otherwise.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from scipy.ndimage import minimum_filter1d

from smis_ros.arrays import Array
from smis_ros.init.formulas import evaluate, names_in
from smis_ros.init.quantities import Unit, has
from smis_ros.init.relations import fit, is_trim, lagged
from smis_ros.init.survey import words
from smis_ros.init.template import Relation, Role, Template
from smis_ros.init.text import holds
from smis_ros.init.tracks import Grid, Track

SUMMED = "summed"
_KEPT = 300
_NEGATED, _MISNAMED, _APART = 0.05, 1.0, 0.3  # costs; halving what is unexplained gains 0.7
_PERFECT = 0.01  # a share that is unexplained, below which little more is gained


class Choice(NamedTuple):
    """A track in a role."""

    track: Track
    unit: Unit
    sign: int


class Casting(NamedTuple):
    """The roles that are filled, the parts left out, and the names in relations that hold."""

    cost: float
    chosen: Mapping[str, Choice]
    without: frozenset[str] = frozenset()
    confirmed: frozenset[str] = frozenset()


class Matcher:
    """A template and the tracks that may play each of its roles."""

    def __init__(self, template: Template, candidates: Mapping[str, Sequence[Choice]]) -> None:
        self.template, self.roles = template, {role.name: role for role in template.roles()}
        self.relations, self.candidates = template.relations(), candidates
        self.step = template.number("period")
        self.block = max(round(template.number("block", 0.5) / self.step), 1)
        tracks = [choice.track for choices in candidates.values() for choice in choices]
        self.grid = Grid(tracks, self.step)
        self.tries = {
            n: [v.number() for v in node.sequence()] for n, node in template.entries("tries")
        }
        self._signals: dict[tuple[Track, bool], Array] = {}
        self._costs: dict[Any, float] = {}

    def castings(self, required: frozenset[str] = frozenset()) -> list[Casting]:
        """Those that have the `required` roles, and each role in a relation that holds."""
        kept = [Casting(0.0, {})]
        for role in self.roles.values():
            grown = [new for old in kept for new in self._grown(old, role, required)]
            kept = _best_of_each_shape(grown)
        return [casting for casting in kept if self._is_whole(casting, required)]

    def parts(self, casting: Casting) -> set[str]:
        """The names of a casting's roles, of their parts and paces, and perhaps `SUMMED`."""
        roles = (self.roles[name] for name in casting.chosen)
        names = {name for role in roles for name in (role.name, role.part, role.pace) if name}
        return names | {SUMMED for choice in casting.chosen.values() if choice.unit.summed}

    def relations_of(self, names: Any) -> list[Relation]:
        """The relations that need no role but these."""
        return [r for r in self.relations if all(n in names for n in r.names if n in self.roles)]

    def scope(self, signals: Mapping[str, Array], numbers: Mapping[str, float]) -> dict[str, Any]:
        """All that a formula may name. Rows near one where `while` fails are absent."""
        scope = {"step": self.step, "count": len(self.template.members), **numbers, **signals}
        if (condition := self.template.text("while")) and names_in(condition) <= set(scope):
            active = minimum_filter1d(evaluate(condition, scope), 4 * self.block + 1)
            scope |= {name: np.where(active, values, np.nan) for name, values in signals.items()}
        return scope

    def _grown(self, old: Casting, role: Role, required: frozenset[str]) -> Iterator[Casting]:
        if role.part in old.without:
            yield old
            return
        begun = self.parts(old)
        wanted = any(self.roles[name].part == role.part for name in required)
        if role.part and role.part not in begun and not wanted:
            yield old._replace(without=old.without | {role.part})
        for choice in self.candidates[role.name] if role.unless not in begun else ():
            if (prior := self._prior(old, role, choice)) == math.inf:
                continue
            chosen = {**old.chosen, role.name: choice}
            costs = [
                (self._cost(r, chosen), r.names)
                for r in self.relations_of(chosen)
                if role.name in r.names
            ]
            if (total := old.cost + prior + sum(cost for cost, _ in costs)) < math.inf:
                confirmed = old.confirmed.union(*(names for cost, names in costs if cost))
                yield Casting(total, chosen, old.without, confirmed)

    def _prior(self, old: Casting, role: Role, choice: Choice) -> float:
        """One quantity comes from one source, unless each of its fields has a source to itself."""
        field, cost = choice.track.field, _NEGATED * (choice.sign < 0)
        for name, other in old.chosen.items():
            apart = other.track.field.source != field.source
            if other.track is choice.track:
                return math.inf
            if apart and self.roles[name].quantity is role.quantity and self._shares(role, choice):
                return math.inf
            cost += _APART * (apart and self.roles[name].part == role.part != "")
        least = min(_misnamed(role.hint, c.track.field.label) for c in self.candidates[role.name])
        return cost + _MISNAMED * (_misnamed(role.hint, field.label) - least)

    def _shares(self, role: Role, choice: Choice) -> bool:
        others = {c.track for c in self.candidates[role.name]} - {choice.track}
        return any(track.field.source == choice.track.field.source for track in others)

    def _cost(self, relation: Relation, chosen: Mapping[str, Choice]) -> float:
        """Below 0 if it holds, 0 if it does not, and infinite if it holds with the wrong sign."""
        own = {name: chosen[name] for name in self.roles if name in relation.names}
        key = (id(relation), *own.values())
        if key not in self._costs:
            signals = {name: self._signal(self.roles[name], c) for name, c in own.items()}
            first_tries = {name: values[0] for name, values in self.tries.items()}
            found = fit([relation], self.scope(signals, first_tries), self.block)
            backward = any(c < 0 for name, c in found.coefficients.items() if not is_trim(name))
            (share,) = found.unexplained
            if share > self.template.number("unexplained", 0.6):
                self._costs[key] = 0.0
            elif backward and any(self.roles[name].flips for name in own):
                self._costs[key] = math.inf
            else:
                self._costs[key] = math.log(share + _PERFECT)
        return self._costs[key]

    def _signal(self, role: Role, choice: Choice) -> Array:
        """A command is given a delay and a lag that are usual for the template's period."""
        key = track, is_paced = choice.track, bool(role.pace)
        if key not in self._signals:
            self._signals[key] = (
                lagged(self.grid.commanded(track, self.step), 3 * self.step, self.step)
                if is_paced
                else self.grid.measured(track)
            )
        return choice.sign * choice.unit.quantity(self._signals[key], self.step)

    def _is_whole(self, casting: Casting, required: frozenset[str]) -> bool:
        enough = holds(self.template.text("needs", "1"), self.parts(casting))
        return enough and required <= set(casting.chosen) <= casting.confirmed


@cache
def _misnamed(hints: str, label: str) -> int:
    return sum(not has(words(label), hint) for hint in hints.split(" & ") if hint)


def _best_of_each_shape(castings: list[Casting]) -> list[Casting]:
    """Those with the same parts compete, since the others have had more chances to gain."""
    seen: Counter[frozenset[str]] = Counter()
    kept = []
    for casting in sorted(castings, key=lambda casting: casting.cost):
        seen[casting.without] += 1
        if seen[casting.without] <= _KEPT:
            kept.append(casting)
    return kept

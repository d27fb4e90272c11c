"""Read where a mode's unknown input enters: `G`, `H`, `sensors`, `actuators` and `disturbs`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.carriers import carriers_of
from smis_ros.model.expression import Nonlinear, Sum, Variable
from smis_ros.model.scope import Scope, by_name
from smis_ros.model.signals import Keys, Signals, select
from smis_ros.model.tape import Tape
from smis_ros.model.terms import Equations
from smis_ros.model.units import per_second

KEYS = ("G", "H", "sensors", "actuators", "disturbs", "levers")
_DEPENDENT = 1e-13


class UnknownInput(NamedTuple):
    """One entry of `d`.

    Attributes:
        effect: Its column of `G`, before discretisation, above that of `H`.
        direction: The column of `G` as expressions, if it varies. `effect` is then a typical one.
    """

    name: str
    effect: Array
    unit: str = ""
    direction: tuple[Sum, ...] = ()


@dataclass(frozen=True)
class UnknownInputReader:
    """Reads the unknown inputs of the modes that share the dynamics `f` and the outputs `g`.

    Attributes:
        points: Typical values of ``(x, u)``.
        by_term: Whether each term that holds a faulty input counts as a direction of its own.
    """

    signals: Signals
    scope: Scope
    units: Mapping[str, str]
    f: Equations
    g: Equations
    points: Array
    by_term: bool

    def read(self, keys: Keys) -> list[UnknownInput]:
        """Those of `G` and `H`, then the sensors, actuators, disturbances and forces."""
        states, inputs, outputs = self.signals
        n, eye = len(states), np.eye(len(states) + len(outputs))

        def chosen(key: str, names: tuple[str, ...], kind: str) -> list[int]:
            picked = select(keys[key], names, kind) if key in keys else ()
            return [names.index(name) for name in picked]

        own, effects = self._actuators(chosen("actuators", inputs, "input"))
        found = [self._in_equations(*column) for column in self._explicit(keys)]
        for i in chosen("sensors", outputs, "output"):
            found.append(UnknownInput(outputs[i], eye[n + i], self.units.get(outputs[i], "")))
        found += own
        for i, factor in self._disturbed(keys):
            found.append(self._in_equations(states[i], factor * eye[i], self._unit_of(i, factor)))
        found += self._forces(keys)
        for effect in effects:
            if _rank([*found, effect]) > _rank(found):
                found.append(effect)
        return self._named(found)

    def _disturbed(self, keys: Keys) -> list[tuple[int, float]]:
        """Each state's place, and the factor with which the unknown input enters its equation."""
        states, node = self.signals.states, keys.get("disturbs")
        if node is None or not node.is_mapping:
            return [(states.index(n), 1.0) for n in (select(node, states, "state") if node else ())]
        factors = by_name(node, states, "state")
        for factor in factors.values():
            if not self.scope.number(factor):
                raise factor.fail("expected a factor other than 0")
        return [(states.index(name), self.scope.number(f)) for name, f in factors.items()]

    def _forces(self, keys: Keys) -> Iterator[UnknownInput]:
        """Each adds to one output through a lever, so that joints of all sizes share one unit."""
        states, _, outputs = self.signals
        levers = keys["levers"].mapping(outputs, kind="output") if "levers" in keys else {}
        for count, (output, node) in enumerate(levers.items(), 1):
            effect = np.zeros(len(states) + len(outputs))
            effect[len(states) + outputs.index(output)] = self.scope.number(node)
            if not effect.any():
                raise node.fail("expected a lever other than 0")
            yield UnknownInput(f"force{count}", effect, "N")

    def _actuators(self, chosen: list[int]) -> tuple[list[UnknownInput], list[UnknownInput]]:
        """The offsets themselves, and the further directions in which they change terms."""
        n, own, effects = len(self.signals.states), [], list[UnknownInput]()
        rows = [*self.f.rows(self.signals), *self.g.rows(self.signals)] if chosen else []
        carriers = {} if self.by_term else carriers_of(rows, {n + j for j in chosen})
        for j in chosen:
            name = self.signals.inputs[j]
            unit, linear = self.units.get(name, ""), np.r_[self.f.B[:, j], self.g.B[:, j]]
            mine = {c: column for c, column in carriers.items() if n + j in c.variables}
            carrier, column = next(iter(mine.items()), (None, []))
            if len(mine) == 1 and not any(entry.parts for entry in column[n:]):
                if isinstance(carrier, Variable):
                    own.append(self._along(name, column, unit))
                    continue
                if (
                    isinstance(carrier, Nonlinear)
                    and sum(i - n in chosen for i in carrier.variables) == 1
                ):
                    own.append(self._along(f"{name}_effect", column))
                    continue
            own += [UnknownInput(name, linear, unit)] if linear.any() else []
            effects += [UnknownInput(f"{name}_effect", e) for e in self._of_terms(n + j)]
        return own, effects

    def _of_terms(self, position: int) -> Iterator[Array]:
        """An offset on an input changes the terms that hold it by an amount that is not known."""
        sides = self.f, self.g
        for term in dict.fromkeys(self.f.terms + self.g.terms):
            if position in term.variables:
                yield np.concatenate([side.E @ [t == term for t in side.terms] for side in sides])

    def _in_equations(self, name: str, effect: Array, unit: str = "") -> UnknownInput:
        """An input that is added to the equations as they are written."""
        if self.f.mass is None:
            return UnknownInput(name, effect, unit)
        column, n = [Sum(value) for value in effect.tolist()], len(self.signals.states)
        return self._along(name, self.f.mass.solve(column[:n]) + column[n:], unit)

    def _along(self, name: str, column: Sequence[Sum], unit: str = "") -> UnknownInput:
        """An input whose direction may vary. The typical one is the nearest to their mean."""
        if not any(entry.parts for entry in column):
            return UnknownInput(name, np.array([entry.constant for entry in column]), unit)
        values = Tape(column).values(self.points).T
        values = values[np.isfinite(values).all(axis=1) & values.any(axis=1)]
        values = values if len(values) else np.array([[float(e != Sum()) for e in column]])
        distances = np.abs((values - values.mean(axis=0)) / (np.ptp(values, axis=0) + 1e-300))
        typical = values[distances.sum(axis=1).round(6).argmin()]
        return UnknownInput(name, typical, unit, tuple(column[: len(self.signals.states)]))

    def _unit_of(self, state: int, factor: float) -> str:
        """That of a disturbance. What is simply added to a state that carries over adds up."""
        unit = self.units.get(self.signals.states[state], "")
        if self.f.mass is not None and state in self.f.mass.places:
            return ""
        if self.f.continuous:
            return per_second(unit)
        terms = compress(self.f.terms, self.f.E[state])
        carries_over = self.f.A[state, state] or any(state in term.variables for term in terms)
        return f"{unit} per step" if unit and factor == 1 and carries_over else unit

    def _explicit(self, keys: Keys) -> list[tuple[str, Array]]:
        states, _, outputs = self.signals
        G, H = (
            self.scope.matrix(keys[key], len(names), None, f"one per {kind}")
            if key in keys and keys[key].literal() != 0
            else np.zeros((len(names), 0))
            for key, names, kind in (("G", states, "state"), ("H", outputs, "output"))
        )
        p = max(G.shape[1], H.shape[1])
        if G.size and H.size and G.shape[1] != H.shape[1]:
            raise keys["H"].fail(
                "G and H need one column per unknown input, "
                f"but G has {G.shape[1]} and H {H.shape[1]}"
            )
        stacked = np.vstack([M if M.size else np.zeros((len(M), p)) for M in (G, H)])
        return [(f"d{i + 1}" if p > 1 else "d", stacked[:, i]) for i in range(p)]

    def _named(self, found: list[UnknownInput]) -> list[UnknownInput]:
        """Make the names distinct. One that is no signal's may have a unit of its own."""
        signals = {name for group in self.signals for name in group}
        result: list[UnknownInput] = []
        for item in found:
            name, count = item.name, 1
            while any(name == other.name for other in result):
                count += 1
                name = f"{item.name}_{count}"
            unit = item.unit if name in signals else self.units.get(name, item.unit)
            result.append(item._replace(name=name, unit=unit))
        return result


def _rank(inputs: list[UnknownInput]) -> int:
    """Of those with a fixed direction. Rows and columns are scaled, so units do not matter."""
    M = np.array([item.effect for item in inputs if not item.direction])
    if not M.size:
        return 0
    for axis in (0, 1):
        size = np.abs(M).max(axis=axis, keepdims=True)
        M = M / np.where(size > 0, size, 1.0)
    return int(np.linalg.matrix_rank(M, tol=_DEPENDENT))

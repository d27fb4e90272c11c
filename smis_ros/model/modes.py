"""Build a mode in discrete time from the top level of a file and the mode's own keys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.names import quoted, unknown_name
from smis_ros.files.node import Node
from smis_ros.model import limits, unknown_inputs
from smis_ros.model.callables import OfStateAlone, read_callable
from smis_ros.model.definitions import defined_names, read_definitions
from smis_ros.model.discretise import zero_order_hold
from smis_ros.model.equations import DYNAMICS, OUTPUTS, read_equations
from smis_ros.model.expression import Sum
from smis_ros.model.mass import MassMatrix
from smis_ros.model.noise_bounds import NoiseReader
from smis_ros.model.regions import read_initial, read_ranges
from smis_ros.model.sampling import sample_points
from smis_ros.model.scope import Scope
from smis_ros.model.signals import Keys, Signals, check_name, select
from smis_ros.model.stiffness import with_steady_slopes
from smis_ros.model.system import EDITION, Flow, LipschitzFunction, Mode
from smis_ros.model.terms import Equations, joined, split
from smis_ros.model.units import read_units

_PLANT_KEYS = (
    *("parameters", "next", "derivative", "A", "B", "continuous", "lipschitz"),
    *("measure", "C", "D", "W", "noise", "initial", "ranges", "define", "mass"),
)
INHERITED_KEYS = (*_PLANT_KEYS, *unknown_inputs.KEYS, "description")


class _Plant(NamedTuple):
    """A mode without its unknown input, and what is needed to add one."""

    mode: Mode
    unknown: unknown_inputs.UnknownInputReader


class ModeReader:
    """Reads the modes of a model. Those that differ only in their unknown input share the work."""

    def __init__(self, top: Keys, signals: Signals, edition: int = EDITION) -> None:
        self._top, self._signals, self._as_written = top, signals, edition < EDITION
        self._held = self._as_written or ("hold" in top and top["hold"].boolean())
        self._definitions = {"period": top["period"], **self._parameters(top)}
        self.scope = Scope(self._definitions)
        self.period = self.scope.number(top["period"])
        if not limits.SHORTEST_PERIOD <= self.period <= limits.LONGEST_PERIOD:
            raise top["period"].fail(
                f"expected the seconds per step, between {limits.SHORTEST_PERIOD:g} "
                f"and {limits.LONGEST_PERIOD:g}, found {self.period:g}"
            )
        self.units = read_units(top)
        self._shared: _Plant | None = None
        self._shared_names: Mapping[str, Sum] | None = None

    def read(self, name: str, node: Node) -> Mode:
        """The mode that `node` describes."""
        own = node.mapping(("nominal", "matters", "rarity", "blames", *INHERITED_KEYS))
        with np.errstate(all="ignore"):
            if any(key in own for key in _PLANT_KEYS):
                plant = self._plant((self._top, own), self._scope_of(own), node)
            else:
                plant = self._shared = self._shared or self._plant((self._top,), self.scope, node)
            _check_size(plant.mode, node)
            mode = self._with_unknown_input(plant, {**self._top, **own})
        _check_size(mode, node)
        self._check_used(own, plant.unknown.scope)
        nominal = "nominal" in own and own["nominal"].boolean()
        matters = self._size_that_matters(own["matters"], nominal) if "matters" in own else None
        rarity = self.scope.bound(own["rarity"]) if "rarity" in own else None
        mode = replace(mode, name=name, nominal=nominal, matters=matters, rarity=rarity)
        return replace(mode, blames=() if nominal else self._blamed(own))

    def _blamed(self, own: Keys) -> tuple[str, ...]:
        """By default a mode's own `sensors`, and none if it changes another output's noise too.

        Such a mode, like being picked up, tells of a changed world in which they may well be right.
        """
        outputs = self._signals.outputs
        if "blames" in own:
            return select(own["blames"], outputs, "output")
        sensors = select(own["sensors"], outputs, "output") if "sensors" in own else ()
        noise = own["noise"].mapping().get("measurement") if "noise" in own else None
        changed = noise.mapping() if noise and noise.is_mapping else {}
        return () if set(changed).intersection(outputs).difference(sensors) else sensors

    def _size_that_matters(self, node: Node, nominal: bool) -> float:
        if nominal:
            raise node.fail("a nominal mode is no fault, so no size of it matters")
        if not (size := self.scope.bound(node)):
            raise node.fail("expected a size above 0, in the units of the mode's unknown input")
        return size

    def _parameters(self, layer: Keys) -> dict[str, Node]:
        entries = layer["parameters"].mapping() if "parameters" in layer else {}
        if len(entries) > limits.PARAMETERS:
            raise layer["parameters"].fail(f"there are more than the limit of {limits.PARAMETERS}")
        for name, node in entries.items():
            if check_name(name, node) in self._signals.states + self._signals.inputs:
                raise node.fail(f"{quoted(name)} is also a state or an input; rename one of them")
        return entries

    def _scope_of(self, own: Keys) -> Scope:
        changed = self._parameters(own)
        if not changed:
            return self.scope
        scope = Scope({**self._definitions, **changed}, self.scope)
        if scope.number(self._top["period"]) != self.period:
            raise own["parameters"].fail("this changes the period, which all modes share")
        return scope

    def _check_used(self, own: Keys, scope: Scope) -> None:
        """A misspelt parameter would leave the mode the same as the healthy robot."""
        for name, node in self._parameters(own).items():
            if name not in scope.used and name not in self._definitions:
                raise node.fail(unknown_name("parameter", name, self._parameters(self._top)))

    def _plant(self, layers: Sequence[Keys], scope: Scope, node: Node) -> _Plant:
        signals, n = self._signals, len(self._signals.states)
        low, high = read_ranges(layers, signals, scope)
        names, points = self._names(layers, scope), sample_points(low, high)
        f, g, lipschitz = self._equations(layers, names, scope, node)
        if f.continuous and not self._held:
            f = with_steady_slopes(f, points, self.period)
        A, hold = zero_order_hold(f.A, self.period) if f.continuous else (f.A, np.eye(n))
        E, G = np.pad(f.E, ((0, 0), (0, len(g.terms)))), np.zeros((n, 0))
        flow = Flow(f.A, f.B, f.constant, E, G, self.period, hold, self._held)
        W = _noise_matrix(layers, n, scope)
        noise = NoiseReader(layers, signals, scope, self.period, names)
        mode = Mode(
            name="", nominal=False, unknown_inputs=(),
            A=A, B=hold @ f.B, drift=hold @ f.constant, E=hold @ E, G=G, W=W,
            C=g.A, D=g.B, offset=g.constant, output_terms=g.E, H=np.zeros((len(g.A), 0)),
            process=noise.process(W, node), measurement=noise.measurement(node),
            low=low, high=high, initial=read_initial(layers, signals, scope),
            terms=f.terms + g.terms, lipschitz=lipschitz, flow=flow if f.continuous else None,
        )  # fmt: skip
        reader = unknown_inputs.UnknownInputReader
        return _Plant(mode, reader(signals, scope, self.units, f, g, points, self._as_written))

    def _names(self, layers: Sequence[Keys], scope: Scope) -> Mapping[str, Sum]:
        """The definitions, which are read once for all modes that leave them as they are."""
        is_shared = scope is self.scope and not any("define" in own for own in layers[1:])
        if is_shared and self._shared_names is not None:
            return self._shared_names
        states, inputs, _ = self._signals
        names = defined_names(read_definitions(layers, self._signals, scope), states, inputs, scope)
        if is_shared:
            self._shared_names = names
        return names

    def _equations(
        self, layers: Sequence[Keys], names: Mapping[str, Sum], scope: Scope, node: Node
    ) -> tuple[Equations, Equations, LipschitzFunction | None]:
        states, inputs, _ = signals = self._signals
        given = read_callable(layers, signals, scope)
        f, lipschitz = given or (self._dynamics(layers, names, scope, node), None)
        rows = read_equations(OUTPUTS, layers, signals, names, scope, node)[0]
        g = split(joined(rows, private=True), len(states), len(inputs), continuous=False)
        if lipschitz and g.terms:
            raise node.fail(
                f"with a Python function as `next`, outputs must be linear, and "
                f"{quoted(g.terms[0].text)} is not; write the dynamics as equations"
            )
        if (count := len(f.terms + g.terms)) > limits.TERMS:
            raise node.fail(f"{count} nonlinear terms are more than the limit of {limits.TERMS}")
        return f, g, lipschitz

    def _dynamics(
        self, layers: Sequence[Keys], names: Mapping[str, Sum], scope: Scope, node: Node
    ) -> Equations:
        states, inputs, _ = self._signals
        rows, continuous = read_equations(DYNAMICS, layers, self._signals, names, scope, node)
        mass, given = (
            None,
            {key: item for layer in layers for key, item in layer.items()}.get("mass"),
        )
        if given and not given.is_null:
            if not continuous:
                raise given.fail("`mass` multiplies derivatives, so it goes with `derivative`")
            mass = MassMatrix(given, states, names, scope)
            rows = mass.solve(rows)
        rows = rows if self._as_written else joined(rows, private=False)
        return split(rows, len(states), len(inputs), continuous, mass)

    def _with_unknown_input(self, plant: _Plant, keys: Keys) -> Mode:
        mode = plant.mode
        opaque = mode.lipschitz and not isinstance(mode.lipschitz.function, OfStateAlone)
        if opaque and "actuators" in keys and keys["actuators"].sequence():
            raise keys["actuators"].fail(
                "how an input enters f(x, u) is not known; give `G`, or write f(x) and `B`"
            )
        found, n = plant.unknown.read(keys), len(mode.A)
        effects = np.array([item.effect for item in found]).reshape(-1, sum(mode.C.shape)).T
        return replace(
            mode,
            unknown_inputs=tuple(item.name for item in found),
            unknown_units=tuple(item.unit for item in found),
            G=mode.integral @ effects[:n],
            H=effects[n:].copy(),
            flow=mode.flow and replace(mode.flow, G=effects[:n].copy()),
            directions={j: item.direction for j, item in enumerate(found) if item.direction},
        )


def _noise_matrix(layers: Sequence[Keys], n: int, scope: Scope) -> Array:
    nodes = [layer["W"] for layer in layers if "W" in layer]
    if not nodes or nodes[-1].is_null:
        return np.eye(n)
    if not (nodes[-1].is_list or nodes[-1].is_mapping):
        return scope.number(nodes[-1]) * np.eye(n)
    W = scope.matrix(nodes[-1], n, None, "one per state")
    return W if W.size else np.zeros((n, 1))


def _check_size(mode: Mode, node: Node) -> None:
    for name in ("A", "B", "drift", "E", "G", "C", "D", "F", "offset"):
        if not np.all(np.abs(getattr(mode, name)) <= limits.MAGNITUDE):
            raise node.fail(
                f"an entry of {name} over one period is larger than the limit of "
                f"{limits.MAGNITUDE:g}; check the units, the signs and the period"
            )

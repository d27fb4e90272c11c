"""Read the bounds on a mode's process and measurement noise."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model import limits
from smis_ros.model.algebra import as_term
from smis_ros.model.expression import Sum, Variable
from smis_ros.model.noise import MeanBound, Noise, ScaleBound, ScaleSignal, Shape
from smis_ros.model.scope import Scope, as_variables, by_name
from smis_ros.model.signals import Keys, Signals

_CHANNEL_KEYS = ("peak", "mean", "offset", "scale", "extra")
_SHAPED = re.compile(
    r"(?P<shape>change|above|below|near) *\((?P<sum>.*?)(?:,(?P<level>[^,()]*))?\)"
)


class NoiseReader:
    """Reads the noise of one mode, whose own keys are the last of `layers`.

    `names` has what each of its states, inputs and definitions stands for.
    """

    def __init__(
        self,
        layers: Sequence[Keys],
        signals: Signals,
        scope: Scope,
        period: float,
        names: Mapping[str, Sum],
    ) -> None:
        self._names = names
        self._signals, self._scope, self._period = signals, scope, period
        self._has_matrix = any("W" in layer for layer in layers)
        self._sections = [
            layer["noise"].mapping(("process", "measurement"))
            for layer in layers
            if "noise" in layer
        ]

    def process(self, W: Array, mode: Node) -> Noise:
        """The bound on `w`. A channel that is left out has no noise."""
        if not self._signals.states:
            return Noise(np.zeros(W.shape[1]))
        nodes = self._nodes("process", mode)
        return self._noise(nodes, self._process_channels(nodes, W), "channel", complete=False)

    def measurement(self, mode: Node) -> Noise:
        """The bound on `v`, which must cover every output."""
        nodes = self._nodes("measurement", mode)
        return self._noise(nodes, self._signals.outputs, "output", complete=True)

    def _nodes(self, key: str, mode: Node) -> list[Node]:
        nodes = [section[key] for section in self._sections if key in section]
        if not nodes:
            raise mode.fail(f"`noise.{key}` is missing, here and at the top level (0 means none)")
        return nodes if nodes[-1].is_mapping else nodes[-1:]

    def _process_channels(self, nodes: list[Node], W: Array) -> tuple[str, ...]:
        """The columns of `W` go by the states' names, by w1, w2, ..., or by any names in order."""
        size = W.shape[1]
        states, numbered = self._signals.states, tuple(f"w{i + 1}" for i in range(size))
        written = [tuple(node.value) for node in nodes if node.is_mapping]
        if size == len(states) and not (
            self._has_matrix and written and set(written[0]).isdisjoint(states)
        ):
            return states
        if all(set(names) <= set(numbered) for names in written):
            return numbered
        driven = tuple(states[i] for i in np.nonzero(W.T)[1])
        one_each = len(set(driven)) == len(driven) == size and W.any(axis=0).all()
        if one_each and set(written[-1]) <= set(driven):
            return driven
        for names in written:
            if len(names) == size:
                return names
        raise nodes[-1].fail(f"expected one bound for each of the {size} columns of W")

    def _noise(self, nodes: list[Node], names: tuple[str, ...], kind: str, complete: bool) -> Noise:
        if not (nodes[-1].is_mapping or nodes[-1].is_list):
            return Noise(np.full(len(names), self._scope.bound(nodes[-1])), ball=True)
        channels = _channels(nodes, names, kind)
        (peak, offsets), means, scales = np.zeros((2, len(names))), [], []
        for i, name in enumerate(names):
            if name not in channels and not complete:
                continue
            keys = channels.get(name, {})
            if "peak" not in keys:
                what = "`peak`" if keys else "bound"
                raise nodes[-1].fail(f"the {kind} {quoted(name)} has no {what}")
            peak[i] = self._scope.bound(keys["peak"])
            offsets[i] = self._scope.bound(keys["offset"]) if "offset" in keys else 0.0
            means += [self._mean(i, *entry) for entry in _entries(keys, "mean")]
            scales += [self._scale(i, *entry) for entry in _entries(keys, "scale")]
        noise = Noise(peak, False, tuple(means), tuple(scales))
        extras = {names.index(n): keys["extra"] for n, keys in channels.items() if "extra" in keys}
        return (noise.plus(self._extra(extras, len(names))) if extras else noise).shifted(offsets)

    def _extra(self, nodes: Mapping[int, Node], size: int) -> Noise:
        """What a mode adds to some channels, whatever calibration makes of their own bounds."""
        peak, means = np.zeros(size), []
        for i, node in nodes.items():
            keys = node.mapping(("peak", "mean"), ("peak",)) if node.is_mapping else {"peak": node}
            peak[i] = self._scope.bound(keys["peak"])
            means += [self._mean(i, *entry) for entry in _entries(keys, "mean")]
        return Noise(peak, False, tuple(means))

    def _mean(self, channel: int, seconds: Node, bound: Node) -> MeanBound:
        steps = round(self._scope.bound(seconds) / self._period)
        if not 1 <= steps <= limits.WINDOW:
            raise seconds.fail(
                f"this window is {steps:g} samples of {self._period:g} s; "
                f"the limits are 1 and {limits.WINDOW} samples"
            )
        return MeanBound(channel, steps, self._scope.bound(bound))

    def _scale(self, channel: int, signal: Node, factor: Node) -> ScaleBound:
        return ScaleBound(channel, self._scope.bound(factor), self._signal(signal))

    def _signal(self, key: Node) -> ScaleSignal:
        if key.value in self._names and not any(key.value in group for group in self._signals):
            return self._defined(key)
        shaped = _SHAPED.fullmatch(key.value)
        if shaped is None:
            return ScaleSignal(self._weights(key))
        shape = cast(Shape, shaped["shape"])
        weights = self._weights(replace(key, value=shaped["sum"]))
        level = self._scope.bound(replace(key, value=(shaped["level"] or "0").strip()))
        if shape == "change":
            return ScaleSignal.of(weights, shape, level, self._period)
        if not level:
            raise key.fail(f'{shape} needs a level above 0, as in "{shape}(command, 0.1)"')
        if shape != "above" and any(weights[: len(self._signals.outputs)]):
            raise key.fail(f"{shape} takes only inputs, since a faulty reading could hide in it")
        return ScaleSignal(weights, shape, level)

    def _defined(self, key: Node) -> ScaleSignal:
        (states, inputs, outputs), defined = self._signals, self._names[key.value]
        if min(defined.variables, default=-1) < len(states):
            raise key.fail("a definition that an error follows must vary with the inputs alone")
        return ScaleSignal((0.0,) * len(outputs + inputs), "term", term=as_term(defined))

    def _weights(self, signal: Node) -> tuple[float, ...]:
        known = self._signals.outputs + self._signals.inputs
        expression = self._scope.expression(signal, as_variables(known))
        weights = {a.position: weight for a, weight in expression.parts if isinstance(a, Variable)}
        if expression.constant or len(weights) < len(expression.parts):
            raise signal.fail(
                "a scale error follows a weighted sum of outputs and inputs, with no constant, "
                "or change, above, below or near of such a sum"
            )
        return tuple(weights.get(i, 0.0) for i in range(len(known)))


def _channels(nodes: list[Node], names: tuple[str, ...], kind: str) -> dict[str, dict[str, Node]]:
    """A later number replaces all that a channel declared; a later mapping, the keys it has."""
    channels: dict[str, dict[str, Node]] = {}
    for node in nodes:
        if not (node.is_mapping or node.is_list):
            entries = dict.fromkeys(names, node)  # a bound on the norm bounds each channel too
        elif node is not nodes[-1] and len(node.value) != len(names) == len(nodes[-1].value):
            continue  # written for another W, and wholly replaced
        else:
            entries = by_name(node, names, kind)
        for name, entry in entries.items():
            if entry.is_mapping:
                channels.setdefault(name, {}).update(entry.mapping(_CHANNEL_KEYS))
            else:
                channels[name] = {"peak": entry}
    return channels


def _entries(keys: Keys, key: str) -> list[tuple[Node, Node]]:
    """A mapping whose keys are themselves values."""
    entries = keys[key].mapping() if key in keys else {}
    return [(replace(node, value=text), node) for text, node in entries.items()]

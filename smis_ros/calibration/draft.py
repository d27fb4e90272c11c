"""What calibration needs to know of a model file, beyond the model that it describes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.editing import merged
from smis_ros.errors import ConfigError, ModelError
from smis_ros.files.document import parse_document
from smis_ros.files.names import unknown_name
from smis_ros.files.values import as_document
from smis_ros.model import build_model, parse_model
from smis_ros.model.modes import ModeReader
from smis_ros.model.settings import DELAY_PREFIX, read_free
from smis_ros.model.signals import read_signals
from smis_ros.model.system import Mode, Model

_KEPT = 256  # modes
_LONGEST_DELAY = 1.0  # seconds that are searched unless the file says more


class Free(NamedTuple):
    """A value to fit. `input` is the place of the input whose delay it is, if it is one."""

    name: str
    start: float
    low: float
    high: float
    input: int | None = None


class Channel(NamedTuple):
    """A noise channel, and what the file says of it.

    Attributes:
        path: Where its bounds go in the file.
        place: Its index among the outputs and then the columns of `W`.
        windows: The key of each mean bound that is written there, by its samples.
        inherits_scales: Whether `scale_keys` are those of the top level, and `path` is in a mode.
    """

    section: str
    name: str
    path: tuple[str, ...]
    place: int
    windows: Mapping[int, str]
    scale_keys: tuple[str, ...]
    inherits_scales: bool
    has_offset: bool
    is_mapping: bool


class Draft:
    """A model file and the mode that the recordings are in.

    Attributes:
        channels: The outputs, then the columns of `W`; None for a column that is left out.
    """

    def __init__(self, text: str, origin: str, mode: str | None = None) -> None:
        self.origin, self.model = origin, parse_model(text, origin)
        self.text = self.model.source or text
        self.index = _recorded_mode(self.model, mode)
        self.mode = self.model.modes[self.index]
        root = parse_document(text, origin, ModelError)
        self.plain, top = root.plain(), root.mapping()
        signals = read_signals(top)
        self._scope = ModeReader(top, signals).scope
        limits = read_free(top, signals, self._scope)
        self.free = [self._free(name, *interval) for name, interval in limits.items()]
        self._with = lru_cache(_KEPT)(lambda pairs: self._edited({"parameters": dict(pairs)}))
        names = enumerate([*self.model.outputs, *self._process_names()])
        self.channels = [self._channel(place, name) for place, name in names]

    @property
    def start(self) -> Array:
        """The free values as the file has them."""
        return np.array([free.start for free in self.free])

    def mode_with(self, values: Iterable[float]) -> Mode:
        """The recorded mode with other free values."""
        pairs = zip(self.free, values, strict=True)
        return self._with(tuple((f.name, float(value)) for f, value in pairs if f.input is None))

    def delays_in(self, values: Iterable[float]) -> dict[int, float]:
        """The free delays among the values, in periods, by the place of their input."""
        pairs = zip(self.free, values, strict=True)
        return {f.input: value / self.model.period for f, value in pairs if f.input is not None}

    def without_delays(self, values: Array) -> Array:
        """The free values for samples that are already delayed."""
        return np.where([free.input is None for free in self.free], values, 0.0)

    def place(self, *keys: str) -> tuple[str, ...]:
        """The path of a key: in the recorded mode if that has it, or else at the top level."""
        own = ("modes", self.mode.name, *keys)
        return own if self.at(own) is not None else keys

    def at(self, path: tuple[str, ...]) -> Any:
        """The value at a path; None if there is none."""
        value = self.plain
        for key in path:
            value = value.get(key) if isinstance(value, dict) else None
        return value

    def _edited(self, changes: Mapping[str, Any]) -> Mode:
        """The other modes are left out, since a fit builds this one many times."""
        plain = merged(self.plain, changes)
        own = (plain.get("modes") or {}).get(self.mode.name, ...)
        if own is ...:
            return build_model(plain).modes[self.index]
        return build_model(
            {**plain, "modes": {self.mode.name: own}, "generate": None, "units": {}}
        ).modes[0]

    def _number(self, value: Any) -> float:
        return self._scope.number(as_document(value, self.origin, ModelError))

    def _free(self, name: str, low: float, high: float) -> Free:
        if not name.startswith(DELAY_PREFIX):
            start = self._number(self.plain["parameters"][name])
            return Free(name, min(max(start, low), high), low, high)
        signal = name.removeprefix(DELAY_PREFIX)
        declared = self.model.delays.get(signal, (0.0, 0.0))
        low = max(low, 0.0)
        high = high if np.isfinite(high) else max(low + _LONGEST_DELAY, 2 * declared[1])
        start = min(max(sum(declared) / 2, low), high)
        return Free(name, start, low, max(low, high), self.model.inputs.index(signal))

    def _channel(self, place: int, name: str | None) -> Channel | None:
        if name is None:
            return None
        section = "measurement" if place < len(self.model.outputs) else "process"
        path = (*self.place("noise", section), name)
        written = self.at((*path, "mean")) or {}
        windows = {round(self._number(key) / self.model.period): key for key in written}
        own, top = (self.at(where) for where in (path, ("noise", section, name)))
        # A mode's mapping overrides the top level's key by key, and its number all of them.
        keys = {**(top if isinstance(top, dict) and isinstance(own, dict | None) else {})}
        keys |= own if isinstance(own, dict) else {}
        scales, inherits = tuple(keys.get("scale") or ()), self.at((*path, "scale")) is None
        is_mapping = isinstance(own, dict) or bool(keys)
        return Channel(
            section, name, path, place, windows, scales, inherits, "offset" in keys, is_mapping
        )

    def _process_names(self) -> list[str | None]:
        """Channels may have names of the user's own, so the loader is asked where each goes."""
        size, path = self.mode.W.shape[1], self.place("noise", "process")
        layers = (self.at(("noise", "process")), self.at(path))
        names = list({name: 0 for layer in layers if isinstance(layer, dict) for name in layer})
        if not all(isinstance(layer, dict | None) for layer in layers):
            numbered = [f"w{i + 1}" for i in range(size)]
            usual = list(self.model.states) if size == len(self.model.states) else numbered
            names = names if len(names) == size else usual
        marks = nested(path, {name: i + 1 for i, name in enumerate(names)})
        return [names[int(mark) - 1] if mark else None for mark in self._edited(marks).process.peak]


def nested(path: tuple[str, ...], value: Any) -> dict[str, Any]:
    """The mappings that lead along `path` to `value`."""
    return {path[0]: nested(path[1:], value) if path[1:] else value}


def _recorded_mode(model: Model, name: str | None) -> int:
    names = [mode.name for mode in model.modes]
    if name is None:
        candidates = [mode.name for mode in model.modes if mode.nominal] or names
        if len(candidates) > 1:
            raise ConfigError(f"say with --mode which mode was recorded: {', '.join(candidates)}")
        name = candidates[0]
    if name not in names:
        raise ConfigError(unknown_name("mode", name, names))
    return names.index(name)

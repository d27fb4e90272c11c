"""What really happened, as far as it is known: from a simulation, or from injected faults."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from smis_ros.errors import RecordingError
from smis_ros.model.system import Model
from smis_ros.offline.injection import Injector
from smis_ros.recordings import Bag, Table
from smis_ros.report.block import unknown_inputs
from smis_ros.report.series import Series
from smis_ros.signals import SECOND

_TRUTH_BUDGET, _MODE_BUDGET, _INJECTED_BUDGET = 700_000, 150_000, 250_000  # bytes of the page
_BLOCK = 512
_TOPICS = {"/truth/state": "state", "/truth/unknown_input": "input"}
_MODE_TOPIC = "/truth/mode"


class Truth:
    """The truth that ``smis simulate`` writes. Both series are empty for other recordings.

    Attributes:
        values: States and unknown inputs.
        modes: The true mode, with a sample at each change.
    """

    def __init__(self, model: Model) -> None:
        self._names = {"state": model.states, "input": unknown_inputs(model)}
        self._modes = [mode.name for mode in model.modes]
        self.values = Series(self._names, {}, _TRUTH_BUDGET, model.period)
        self.modes = Series({}, {"true": self._modes}, _MODE_BUDGET, model.period)

    def read(self, recording: Bag | Table) -> None:
        """Read the truth's columns or topics. The diagnosis does not depend on them."""
        try:
            if isinstance(recording, Table):
                self._read_table(recording)
            else:
                self._read_bag(recording)
        except RecordingError as error:
            recording.warn(f"the truth is not drawn in full: {error}")

    def _read_table(self, table: Table) -> None:
        states = [f"true_{name}" for name in self._names["state"]]
        wanted = states + [f"true_d_{name}" for name in self._names["input"]]
        found = table.match(wanted)
        places = [i for i, name in enumerate(wanted) if name in found]
        for block in table.blocks(list(found.values())) if found else ():
            rows = np.full((len(block.times), len(wanted)), np.nan)
            # An unknown input is blank while the true mode does not have it.
            zero = block.blank & (np.array(places) >= len(states))
            rows[:, places] = np.where(zero, 0.0, block.values)
            groups = {"state": rows[:, : len(states)], "input": rows[:, len(states) :]}
            self.values.add((block.stamps - table.start_ns) / SECOND, groups)
        if table.match(["true_mode"]):
            for stamp, name in table.labels("true_mode"):
                self._switch((stamp - table.start_ns) / SECOND, name)

    def _read_bag(self, bag: Bag) -> None:
        samples = self._samples(bag)
        while batch := list(islice(samples, _BLOCK)):
            groups = {
                group: [[row.get((group, name), math.nan) for name in names] for _, row in batch]
                for group, names in self._names.items()
            }
            self.values.add(np.array([time for time, _ in batch]), groups)

    def _samples(self, bag: Bag) -> Iterator[tuple[float, dict[tuple[str, str], float]]]:
        """The messages of one instant make one row."""
        types = {**dict.fromkeys(_TOPICS, "/JointState"), _MODE_TOPIC: "/String"}
        topics = [t for t in types if t in bag.topics and bag.topics[t].type.endswith(types[t])]
        row: dict[tuple[str, str], float] = {}
        now = 0.0
        for topic, received, message in bag.messages(topics) if topics else ():
            time = (received - bag.start_ns) / SECOND
            if row and time != now:
                yield now, row
                row = {}
            now = time
            if topic == _MODE_TOPIC:
                self._switch(time, message.data)
            else:
                keys = [(_TOPICS[topic], name) for name in message.name]
                row.update(zip(keys, message.position, strict=False))
        if row:
            yield now, row

    def _switch(self, time: float, name: str) -> None:
        self.modes.add(np.array([time]), {"true": [mode == name for mode in self._modes]})


class Injected:
    """An `edit` that notes the unknown input that its injector's faults amount to."""

    def __init__(self, injector: Injector, model: Model) -> None:
        self.signals = injector.signals
        self._injector, self._names = injector, sorted(injector.signals)
        self._commands = model.inputs
        self._series = Series({"input": self._names}, {}, _INJECTED_BUDGET, model.period)
        self._waiting: list[tuple[float, int, float]] = []

    def __call__(self, signal: str, seconds: float, value: float) -> float | None:
        changed = self._injector(signal, seconds, value)
        if changed is not None:
            # The robot obeyed the recorded command, which is the edited one minus the change.
            change = value - changed if signal in self._commands else changed - value
            self._waiting.append((seconds, self._names.index(signal), change))
            if len(self._waiting) == _BLOCK:
                self.series()
        return changed

    def series(self) -> Series:
        """The changes so far."""
        if self._waiting:
            times, places, changes = np.array(self._waiting).T
            own = places[:, None] == np.arange(len(self._names))
            self._series.add(times, {"input": np.where(own, changes[:, None], np.nan)})
            self._waiting = []
        return self._series

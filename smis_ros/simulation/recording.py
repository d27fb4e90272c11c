"""Write a simulation, with its truth, as a CSV file or a ROS 2 bag."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.files.text import AnyPath
from smis_ros.recordings import BagWriter, message_types, write_bag, write_table
from smis_ros.signals import COMMANDS, DEFAULT_TYPE, MEASUREMENTS
from smis_ros.simulation.run import Sample, Simulation

__all__ = ["write_simulation"]

# A zero stamp would mean "not stamped".
_FIRST_STAMP_NS = 10**9


def write_simulation(
    simulation: Simulation, steps: int, path: AnyPath, storage: str | None = None
) -> None:
    """Write the next `steps` samples.

    A path that ends in ``.csv`` gets a table. One that ends in ``.mcap`` or ``.db3`` gets a lone
    storage file, and any other a bag folder with the given `storage`.
    """
    samples = islice(simulation, steps)
    if Path(path).suffix.lower() in (".csv", ".txt") or str(path) == "/dev/stdout":
        if storage:
            raise ConfigError(f"{path} is a CSV file, and only a bag has a storage format")
        _write_table(simulation, samples, path)
    else:
        with write_bag(path, storage, written_by="smis simulate") as bag:
            _write_bag(simulation, samples, bag)


def _write_table(simulation: Simulation, samples: Iterable[Sample], path: AnyPath) -> None:
    model = simulation.model
    unknown = list(dict.fromkeys(name for mode in simulation.modes for name in mode.unknown_inputs))
    header = ["time", *model.inputs, *model.outputs, "true_mode"]
    header += [f"true_{name}" for name in model.states] + [f"true_d_{name}" for name in unknown]
    for name in header:
        if header.count(name) > 1:
            raise ConfigError(
                f"two columns would be named {name!r}; rename a signal, or write a bag"
            )

    def row(s: Sample) -> list[object]:
        d = dict(zip(s.mode.unknown_inputs, s.d.tolist(), strict=True))
        return [
            s.time,
            *s.u.tolist(),
            *s.y.tolist(),
            s.mode.name,
            *s.x.tolist(),
            *map(d.get, unknown),
        ]

    write_table(path, header, map(row, samples))


def _write_bag(simulation: Simulation, samples: Iterable[Sample], bag: BagWriter) -> None:
    model, text, mode = simulation.model, message_types()["std_msgs/msg/String"], None
    for sample in samples:
        stamp = _FIRST_STAMP_NS + round(sample.time * 1e9)
        if sample.mode is not mode:
            mode = sample.mode
            bag.write("/truth/mode", stamp, text(mode.name), latched=True)
        for topic, names, values in (
            (COMMANDS, model.inputs, sample.u),
            (MEASUREMENTS, model.outputs, sample.y),
            ("truth/state", model.states, sample.x),
            ("truth/unknown_input", sample.mode.unknown_inputs, sample.d),
        ):
            if names:
                bag.write(f"/{topic}", stamp, _joint_state(stamp, names, values))


def _joint_state(stamp_ns: int, names: Sequence[str], values: Array) -> Any:
    types, nothing = message_types(), np.zeros(0)
    stamp = types["builtin_interfaces/msg/Time"](*divmod(stamp_ns, 10**9))
    header = types["std_msgs/msg/Header"](stamp, "")
    return types[DEFAULT_TYPE](header, list(names), values, nothing, nothing)

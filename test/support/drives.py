"""Simulated runs of the shipped drive, as samples, messages and tables."""

import functools
import itertools
from pathlib import Path

from support.streams import EPOCH, joints

from smis_ros.gains import load_gains
from smis_ros.simulation import Scenario, Simulation

PERIOD = 20_000_000


@functools.cache
def drive():
    return load_gains(Path(__file__).resolve().parents[2] / "config" / "drive" / "gains.yaml")


def run(steps, **scenario):
    """Samples with the truth."""
    return list(itertools.islice(Simulation(drive().model, Scenario(**scenario)), steps))


def messages(samples):
    """Events ``(arrival, topic, message)`` on the default topics."""
    model, events = drive().model, []
    for sample in samples:
        stamp = EPOCH + sample.step * PERIOD
        for topic, names, values in (
            ("commands", model.inputs, sample.u),
            ("measurements", model.outputs, sample.y),
        ):
            events.append((stamp, topic, joints(stamp, **dict(zip(names, values, strict=True)))))
    return events


def rows(samples):
    """A header, then one row for each sample."""
    model = drive().model
    table = [[round(s.time, 9), *map(float, s.u), *map(float, s.y)] for s in samples]
    return [["time", *model.inputs, *model.outputs], *table]


def save(path, table):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in table))
    return path

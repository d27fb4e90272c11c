"""The shipped `drive`, with each sensor on a topic of its own."""

import itertools

import numpy as np

from smis_ros.simulation import Scenario, Simulation

TOPICS = {"wheels": ("left_encoder", "right_encoder"), "imu": ("gyro",), "lidar": ("lidar_speed",)}
PARAMETERS = {f"signals.{name}.topic": topic for topic, names in TOPICS.items() for name in names}


def samples(model, steps, **faults):
    """A healthy run, in which each signal of `faults` is off by a size over a range of steps."""
    run = itertools.islice(Simulation(model, Scenario([(0.0, "healthy")])), steps)
    for k, sample in enumerate(run):
        sizes = {name: size for name, (size, span) in faults.items() if k in span}
        yield sample._replace(y=sample.y + np.array([sizes.get(n, 0.0) for n in model.outputs]))


def parts(model, sample):
    """The topic, the names and the values of each message of a sample."""
    yield "commands", model.inputs, sample.u
    for topic, names in TOPICS.items():
        yield topic, names, sample.y[[model.outputs.index(name) for name in names]]

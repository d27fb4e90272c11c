"""Messages, a small robot and a player, for the tests of streams."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from benchmarks.soak_network import Header, JointState, Time
from smis_ros.model import build_model
from smis_ros.signals import build_config
from smis_ros.signals.aligner import Aligner

MS = 1_000_000
PERIOD = 50 * MS
EPOCH = 1_700_000_000_000 * MS


@dataclass
class Float64:
    __msgtype__ = "std_msgs/msg/Float64"
    data: float


def joints(stamp, **positions):
    return JointState(Header(Time(*divmod(stamp, 10**9))), list(positions), [*positions.values()])


def cart(**keys):
    """One state, seen by the sensors a and b and driven by u."""
    return build_model(
        {
            "format": 1,
            "name": "cart",
            "period": PERIOD / 1e9,
            "states": ["x"],
            "inputs": ["u"],
            "outputs": ["a", "b"],
            "next": {"x": "0.8*x + 0.2*u"},
            "measure": {"a": "x", "b": "x"},
            "noise": {"process": {"x": 0.002}, "measurement": {"a": 0.02, "b": 0.02}},
            "modes": {"healthy": {"nominal": True}},
            **keys,
        }
    )


def stream(topic, times, latency=MS, clock=0, **signals):
    """Events ``(arrival, topic, message)``. Each signal is a function of the time, in periods."""
    return [
        (
            EPOCH + t + latency,
            topic,
            joints(EPOCH + t + clock, **{name: f(t / PERIOD) for name, f in signals.items()}),
        )
        for t in map(int, times)
    ]


def beats(count, interval=PERIOD, start=0):
    return [start + round(k * interval) for k in range(count)]


def ramp(k):
    return k


def in_arrival_order(*streams):
    return sorted((event for events in streams for event in events), key=lambda event: event[0])


def aligner_for(model=None, general=None, **signals):
    """By default a and b are on the topic `measurements`, and u on `commands`."""
    model = model or cart()
    return Aligner(model, build_config(model, {"signals": signals, **(general or {})}))


def play(aligner, *streams):
    """All frames, those of gaps too."""
    events = in_arrival_order(*streams)
    frames = [f for at, topic, message in events for f in aligner.push(topic, message, at)]
    return frames + aligner.finish()


def heard(frames):
    return [frame for frame in frames if frame.heard]


def is_enclosed(frame, output, value):
    """Whether a true value is within what the frame says of an output, or that is absent."""
    radius = frame.y_radius[output] if frame.y_radius else 0.0
    return not abs(frame.y[output] - value) > radius + 1e-6


def applied(frames):
    """For each period, the bounds of the input that the estimator is finally given."""
    spans = []
    for before, frame in pairwise(frames):
        (centre,), (radius,) = frame.applied or (before.u, before.u_radius or [0.0])
        spans.append((centre - radius, centre + radius))
    return np.array(spans)


def problems(aligner):
    """The text of each problem, by source and kind."""
    return {(p.source, p.kind): str(p) for p in aligner.log.history()}

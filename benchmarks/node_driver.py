"""Feed a node in another process at a steady rate, and time its answers."""

import os
import struct
import sys
import time
from contextlib import contextmanager
from itertools import count, islice
from pathlib import Path
from typing import NamedTuple

import rclpy
from rclpy.serialization import deserialize_message, serialize_message

from smis_ros.messages.common import MODES, TYPES, Sender, split_stamp
from smis_ros.messages.decode import decode_modes
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.processes import command, running
from smis_ros.signals import COMMANDS, DEFAULT_TYPE, MEASUREMENTS
from smis_ros.signals.settings.node import trusted_name
from smis_ros.simulation import Simulation
from smis_ros.threads import use_one_blas_thread

DEPTH = 5000
STAMP = struct.Struct("=iI")
_NUMBERS = count()


class Robot(NamedTuple):
    """Each sample is a stamp, a serialised command or None, and a serialised measurement.

    `stride` samples make a step. No answer is expected to the `margin` samples at either end, since
    a mean or a rate needs samples on both sides of its step.
    """

    gains: Path
    samples: list
    params: Path | None = None
    measurements: str = MEASUREMENTS
    stride: int = 1
    margin: int = 0

    def first(self, count):
        return self._replace(samples=self.samples[:count])


def serialised_samples(model, steps):
    """The command and the measurement of each step of a healthy run, ready to be sent."""
    sender = Sender(make, "", "", "")

    def joints(stamp, names, values):
        header = sender.header(stamp)
        return serialize_message(make(DEFAULT_TYPE, header=header, name=names, position=values))

    samples = []
    for sample in islice(Simulation(model), steps):
        stamp = 10**9 + round(sample.time * 1e9)
        u, y = joints(stamp, model.inputs, sample.u), joints(stamp, model.outputs, sample.y)
        samples.append((split_stamp(stamp), u, y))
    return samples


class Driver:
    """Sends samples to one node. Answers are timed by DDS on reception, and read at leisure."""

    def __init__(self, node, process, topics, robot, answers=MODES):
        self.process, self.latencies, self.last = process, [], None
        self._sent, self._stride = {}, robot.stride
        ends = robot.samples[: robot.margin] + robot.samples[::-1][: robot.margin]
        self._untimed = {stamp for stamp, *_ in ends}
        kind = message_class(DEFAULT_TYPE)
        self._commands = node.create_publisher(kind, COMMANDS, DEPTH)
        self._measurements = node.create_publisher(kind, robot.measurements, DEPTH)
        self._answers, *_ = (
            node.create_subscription(
                message_class(TYPES.get(name, DEFAULT_TYPE)),
                name.replace("~", "smis"),
                lambda message: None,
                DEPTH if name == answers else 1,
            )
            for name in (answers, *topics)
        )

    def hears(self, sample):
        pairs = zip((self._commands, self._measurements), sample[1:], strict=True)
        heard = all(publisher.get_subscription_count() for publisher, data in pairs if data)
        return heard and self._answers.get_publisher_count()

    @property
    def unanswered(self):
        answered = len(self.latencies)
        return max((len(self._sent) + answered) // self._stride - answered, 0)

    def command(self, sample):
        if sample[1]:
            self._commands.publish(sample[1])

    def measure(self, sample):
        if sample[0] not in self._untimed:
            self._sent[sample[0]] = time.time_ns()
        self._measurements.publish(sample[2])

    def collect(self):
        while taken := self._answers.handle.take_message(self._answers.msg_type, True):
            self.last, info = taken
            if sent := self._sent.pop(STAMP.unpack_from(self.last, 4), None):
                self.latencies.append((info["received_timestamp"] - sent) / 1e9)

    def finish(self):
        """Wait for the last answers."""
        deadline = time.monotonic() + 2
        while (left := self.unanswered) and time.monotonic() < deadline:
            time.sleep(0.005)
            self.collect()
            if self.unanswered < left:
                deadline = time.monotonic() + 2

    @property
    def status(self):
        return decode_modes(deserialize_message(self.last, self._answers.msg_type)).status

    def cpu_seconds(self):
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def megabytes(self):
        pages = int(Path(f"/proc/{self.process.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


@contextmanager
def driving(program, robot, topics=()):
    """Start ``node``, ``gate`` or a baseline, and give its driver once it listens."""
    namespace = f"/bench{next(_NUMBERS)}"
    options = ["-r", f"__ns:={namespace}", "--log-level", "error"]
    options += ["--params-file", str(robot.params)] if robot.params else []
    gated = {"gate.topics": [robot.measurements]} if program == "gate" else {}
    words = command("node" if gated else program, {"gains": robot.gains, **gated}, options)
    if program not in ("node", "gate"):
        words[:3] = [sys.executable, "-m", "benchmarks.node_baselines"]
    node = rclpy.create_node("driver", namespace=namespace)
    use_one_blas_thread()
    with running(words, cwd=Path(__file__).parents[1]) as process:
        if gated:
            driver = Driver(node, process, [MODES], robot, trusted_name(robot.measurements))
        else:
            driver = Driver(node, process, topics, robot)
        while not driver.hears(robot.samples[0]):
            if process.poll() is not None:
                raise RuntimeError(f"the {program} node has ended")
            time.sleep(0.05)
        yield driver
    node.destroy_node()


def paced(items, rate):
    """Yield the items at `rate` per second, catching up after a delay."""
    start = time.perf_counter()
    for i, item in enumerate(items):
        if (early := start + i / rate - time.perf_counter()) > 0:
            time.sleep(early)
        yield item

"""The robot of the soak test: a differential drive, and a network that misbehaves.

The plant is written out here by hand, and shares no code with the estimator.
"""

from __future__ import annotations

import heapq
import itertools
import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

MS = 1_000_000
PERIOD = 20 * MS
TRACK, LAG = 0.4, 0.25
PROCESS_NOISE = 0.002
NOISE = {"left_encoder": 0.02, "right_encoder": 0.02, "gyro": 0.02, "lidar_speed": 0.05}
TOPICS = {
    "wheels": ("left_encoder", "right_encoder"),
    "imu": ("gyro",),
    "lidar": ("lidar_speed",),
    "commands": ("left_cmd", "right_cmd"),
}
SENSORS = ("wheels", "imu", "lidar")
EVERY = {"wheels": 1, "imu": 1, "lidar": 5, "commands": 2}  # periods
LONGEST_DELAY = 2  # periods
FAULTS = {
    "left_encoder": "left_encoder",
    "right_encoder": "right_encoder",
    "gyro": "gyro",
    "lidar": "lidar_speed",
    "left_motor": "left_cmd",
    "right_motor": "right_cmd",
}
DEFECTS = (
    "drops",
    "outage",
    "silent topic",
    "not finite",
    "empty arrays",
    "partial",
    "duplicates",
    "reordering",
    "jitter",
    "latency",
    "wrong rate",
    "wild stamps",
    "clock step",
    "loop",
    "overload",
)
PARAMS = {f"signals.{name}.topic": topic for topic, names in TOPICS.items() for name in names}


def model_text() -> str:
    """The shipped drive, with faults that come and go and a command delay."""
    shipped = Path(__file__).resolve().parents[1] / "config" / "drive" / "model.yaml"
    delays = {name: [0, LONGEST_DELAY * PERIOD / 1e9] for name in TOPICS["commands"]}
    return f"{shipped.read_text()}delays: {delays}\n"


@dataclass
class Time:
    sec: int
    nanosec: int


@dataclass
class Header:
    stamp: Time


@dataclass
class JointState:
    __msgtype__ = "sensor_msgs/msg/JointState"
    header: Header
    name: list[str]
    position: list[float]


class Truth(NamedTuple):
    """`spell` numbers the spans with one mode. `acted` is the input of the period before."""

    state: tuple[float, float]
    mode: str
    spell: int
    time: int
    readings: list[float]
    acted: list[float]


class Packet(NamedTuple):
    """A message that arrives, after `lost` that the middleware knows it lost."""

    arrival: int
    topic: str
    message: JointState
    lost: int


class Plant:
    """Two wheels with a lag. Half of all noise is on its bound."""

    def __init__(self, rng: random.Random) -> None:
        self.rng, self.speeds = rng, [0.0, 0.0]
        self.mode, self.spell = "healthy", 0
        self._sent = [[0.0, 0.0]] * (LONGEST_DELAY + 1)
        self._command, self.acted, self._delay = [0.0, 0.0], [0.0, 0.0], 0
        self._bias, self._frozen = 0.0, False
        self._readings = dict.fromkeys(NOISE, 0.0)

    def switch(self) -> None:
        rng = self.rng
        self.mode = "healthy" if rng.random() < 0.4 else rng.choice(list(FAULTS))
        self._bias, self._frozen = rng.uniform(-0.6, 0.6), rng.random() < 0.25
        self.spell += 1

    def command(self) -> dict[str, float]:
        if self.rng.random() < 0.05:
            self._command = [self.rng.uniform(-1, 1), self.rng.uniform(-1, 1)]
            self._delay = self.rng.randint(0, LONGEST_DELAY)
        return dict(zip(TOPICS["commands"], self._command, strict=True))

    def measure(self) -> dict[str, float]:
        left, right = self.speeds
        exact = (left, right, (right - left) / TRACK, (left + right) / 2)
        for (name, bound), value in zip(NOISE.items(), exact, strict=True):
            if not (self._frozen and FAULTS.get(self.mode) == name):
                self._readings[name] = value + self._noise(bound) + self._fault(name)
        return dict(self._readings)

    def advance(self, periods: float) -> None:
        self._sent = [self._command, *self._sent[:-1]]
        self.acted = self._sent[self._delay]
        kept = math.exp(-periods * PERIOD / 1e9 / LAG)
        for i, name in enumerate(TOPICS["commands"]):
            drive = self.acted[i] + self._fault(name)
            self.speeds[i] = kept * self.speeds[i] + (1 - kept) * drive + self._noise(PROCESS_NOISE)

    def _fault(self, signal: str) -> float:
        return self._bias if FAULTS.get(self.mode) == signal else 0.0

    def _noise(self, bound: float) -> float:
        return bound * max(-1.0, min(1.0, self.rng.uniform(-2, 2)))


class Robot:
    """Runs the plant through spells of one defect each.

    Attributes:
        truth: By stamp, for the latest samples.
        now: The receiver's clock, in nanoseconds. That of the sensors is ahead of it.
    """

    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.plant = Plant(self.rng)
        self.truth: dict[int, Truth] = {}
        self.now, self.defect = 1_700_000_000_000 * MS, "none"
        self._clock, self._count, self._victim, self._lost = 775 * MS, 0, "", 0

    def feed(self, listener: Any) -> Iterator[list[Any]]:
        """Without end, what a monitor or an aligner makes of each period's messages."""
        in_flight: list[tuple[int, int, Packet]] = []
        order = itertools.count()
        for packets in self._periods():
            for packet in packets:
                heapq.heappush(in_flight, (packet.arrival, next(order), packet))
            made = []
            while in_flight and in_flight[0][0] < self.now:
                arrival, topic, message, lost = heapq.heappop(in_flight)[2]
                if lost:
                    listener.note_lost(topic, lost)
                made += listener.push(topic, message, arrival)
            yield made + listener.tick(self.now)

    def _periods(self) -> Iterator[list[Packet]]:
        rng = self.rng
        while True:
            for defect, length in (("none", rng.randint(60, 300)), self._next_defect()):
                self.defect, self._victim = defect, rng.choice(list(TOPICS))
                if defect == "clock step":
                    self._clock += rng.choice([-10, 15, 5000]) * PERIOD
                elif defect == "loop":
                    self._clock -= rng.randint(2000, 5000) * PERIOD
                for _ in range(length):
                    yield self._period()

    def _next_defect(self) -> tuple[str, int]:
        return self.rng.choice(DEFECTS), self.rng.randint(5, 200)

    def _period(self) -> list[Packet]:
        plant, stamp = self.plant, self.now + self._clock
        if self.rng.random() < 1 / 700:
            plant.switch()
        values = plant.measure()
        if self._count % EVERY["commands"] == 0:
            values.update(plant.command())
        state, readings = (plant.speeds[0], plant.speeds[1]), [values[name] for name in NOISE]
        truth = Truth(state, plant.mode, plant.spell, self.now, readings, plant.acted)
        packets = []
        for topic, names in TOPICS.items():
            if self._count % EVERY[topic] == 0:
                jitter = self.defect == "jitter" and topic in SENSORS
                own = stamp + (self.rng.randint(-2 * MS, 2 * MS) if jitter else 0)
                self.truth.pop(own, None)
                self.truth[own] = truth
                packets += self._send(topic, own, list(names), [values[name] for name in names])
        while len(self.truth) > 1000:
            del self.truth[next(iter(self.truth))]
        periods = 1.5 if self.defect == "wrong rate" else 1.0
        plant.advance(periods)
        self.now += round(periods * PERIOD)
        self._count += 1
        return packets

    def _send(self, topic: str, stamp: int, names: list[str], values: list[float]) -> list[Packet]:
        rng, defect, hit = self.rng, self.defect, self.rng.random() < 0.2
        arrival, sensor = self.now + rng.randint(MS // 2, 3 * MS), topic in SENSORS
        if defect == "outage" or (defect == "drops" and hit):
            return []
        if defect == "silent topic" and topic == self._victim and sensor:
            return []
        if defect == "overload" and hit and not sensor:
            self._lost += 1
            return []
        if defect == "not finite" and hit:
            values[0] = rng.choice([math.nan, math.inf, -math.inf])
        elif defect == "empty arrays" and hit:
            values = []
        elif defect == "partial" and hit and sensor:
            names, values = names[1:], values[1:]
        elif defect == "reordering" and hit:
            arrival += rng.randint(20 * MS, 70 * MS)
        elif defect == "latency" and topic == self._victim:
            arrival += 100 * MS
        elif defect == "wild stamps" and sensor and self._count % 15 == 0:
            stamp = rng.choice([0, stamp + 10**13, stamp - 10**13])
        lost, self._lost = (0, self._lost) if sensor else (self._lost, 0)
        message = JointState(Header(Time(*divmod(stamp, 10**9))), names, values)
        copies = 2 if defect == "duplicates" and hit else 1
        return [Packet(arrival + i * MS, topic, message, lost) for i in range(copies)]

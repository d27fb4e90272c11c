"""The soak test's drivers and network, which misbehave in one way after another."""

from __future__ import annotations

import heapq
import itertools
import math
import random
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from benchmarks.soak_plant import COMMANDS, MS, PERIOD, Plant

EPOCH = 1_700_000_000_000 * MS
TOPICS = {
    "wheels": ("left_encoder", "right_encoder"),
    "imu": ("gyro",),
    "lidar": ("lidar_speed",),
    "commands": COMMANDS,
}
SENSORS = ("wheels", "imu", "lidar")
EVERY = {"wheels": PERIOD, "imu": PERIOD, "lidar": 5 * PERIOD, "commands": 2 * PERIOD}
PARAMS = {f"signals.{name}.topic": topic for topic, names in TOPICS.items() for name in names}
DEFECTS = (
    *("drops", "outage", "silent topic", "not finite", "empty arrays", "partial", "overload"),
    *("duplicates", "reordering", "latency", "bursts"),
    *("jitter", "odd rate", "odd rates", "uneven rate"),
    *("wild stamps", "frozen stamps", "zero stamps", "milliseconds", "clock ahead"),
    *("driver restart", "clock step", "loop"),
)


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


class Packet(NamedTuple):
    """A message that arrives, after `lost` that the middleware knows it lost."""

    arrival: int
    topic: str
    message: JointState
    lost: int


class Robot:
    """Sends the plant's signals, through spells of one defect each.

    Attributes:
        time: The plant's, in nanoseconds. The receiver's clock is at `EPOCH` more.
    """

    def __init__(self, seed: int, defects: Sequence[str] = DEFECTS) -> None:
        self.rng, self._defects = random.Random(seed), defects
        self.plant = Plant(self.rng)
        self.time, self.defect, self.victim = 0, "none", ""
        self._offsets = deque([EPOCH + 775 * MS], maxlen=3)  # of the stamps, now and lately
        self._due, self._intervals = dict.fromkeys(TOPICS, 0), dict(EVERY)
        self._since = self._lost = self._judged = self._stepped_by = 0

    def true_time(self, stamp: int) -> int | None:
        """The plant's time at a step's stamp, given the stamps of all steps in their order."""
        # The instants in which a jump of the clocks was being confirmed may get a second step.
        oldest = self._judged - 10 * PERIOD
        for offset in (self._stepped_by, *reversed(self._offsets)):
            if oldest < stamp - offset < self.time + PERIOD:
                self._stepped_by, self._judged = offset, stamp - offset
                return self._judged
        return None

    def feed(self, listener: Any) -> Iterator[list[Any]]:
        """Without end, what a monitor or an aligner makes of each period's messages."""
        in_flight: list[tuple[int, int, Packet]] = []
        order = itertools.count()
        for packets in self._periods():
            for packet in packets:
                heapq.heappush(in_flight, (packet.arrival, next(order), packet))
            made = []
            while in_flight and in_flight[0][0] < EPOCH + self.time:
                arrival, topic, message, lost = heapq.heappop(in_flight)[2]
                if lost:
                    listener.note_lost(topic, lost)
                made += listener.push(topic, message, arrival)
            yield made + listener.tick(EPOCH + self.time)

    def _periods(self) -> Iterator[list[Packet]]:
        rng = self.rng
        while True:
            defect = rng.choice(self._defects)
            for name, length in (("none", rng.randint(60, 300)), (defect, rng.randint(5, 200))):
                self._begin(name)
                for _ in range(length):
                    yield self._period()

    def _begin(self, defect: str) -> None:
        rng, self.defect, self._since = self.rng, defect, self.time
        self.victim, self._intervals = rng.choice(list(TOPICS)), dict(EVERY)
        if defect in ("clock step", "loop"):
            leap = -rng.randint(2000, 5000) if defect == "loop" else rng.choice([-13, 40, 5000])
            self._offsets.append(self._offsets[-1] + leap * PERIOD)
        for topic in SENSORS:
            if defect == "odd rates" or (defect == "odd rate" and topic == self.victim):
                self._intervals[topic] = round(EVERY[topic] * rng.uniform(0.2, 2.5))

    def _period(self) -> list[Packet]:
        plant, packets, end = self.plant, [], self.time + PERIOD
        plant.begin_period(commanding=self._due["commands"] == self.time)
        for topic, names in TOPICS.items():
            while (time := self._due[topic]) < end:
                self._due[topic] = self._next_time(topic, time)
                if topic not in SENSORS:
                    packets += self._send(topic, time, list(plant.commands.values()))
                    continue
                if self.defect == "jitter":
                    time = min(time + self.rng.randint(0, 4 * MS), end - 1)
                packets += self._send(topic, time, plant.measure(time, names))
        self.time = end
        return packets

    def _next_time(self, topic: str, time: int) -> int:
        """A sensor that is back at its own rate keeps its new phase."""
        uneven = self.defect == "uneven rate" and topic == self.victim and topic in SENSORS
        return time + round(self._intervals[topic] * (self.rng.uniform(0.1, 1.6) if uneven else 1))

    def _stamp(self, topic: str, time: int) -> int:
        stamp, elapsed = time + self._offsets[-1], time - self._since
        if self.defect == "wild stamps" and topic in SENSORS and time // PERIOD % 15 == 0:
            return self.rng.choice([0, stamp + 10**13, stamp - 10**13])
        wrong = {
            "frozen stamps": stamp - elapsed,
            "zero stamps": 0,
            "milliseconds": time // MS % 2**31 * 10**9,
            "clock ahead": stamp + 1000 * MS,
            "driver restart": elapsed,
        }
        return wrong.get(self.defect, stamp) if topic == self.victim else stamp

    def _send(self, topic: str, time: int, values: list[float]) -> list[Packet]:
        rng, defect, hit = self.rng, self.defect, self.rng.random() < 0.2
        arrival, sensor = EPOCH + time + rng.randint(MS // 2, 3 * MS), topic in SENSORS
        names, chosen = list(TOPICS[topic]), topic == self.victim
        if defect == "outage" or (defect == "drops" and hit):
            return []
        if defect == "silent topic" and chosen and sensor:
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
        elif defect == "latency" and chosen:
            arrival += 100 * MS
        elif defect == "bursts" and chosen:
            arrival = EPOCH + time - time % (4 * PERIOD) + 4 * PERIOD
        lost, self._lost = (0, self._lost) if sensor else (self._lost, 0)
        message = JointState(Header(Time(*divmod(self._stamp(topic, time), 10**9))), names, values)
        copies = 2 if defect == "duplicates" and hit else 1
        return [Packet(arrival + i * MS, topic, message, lost) for i in range(copies)]

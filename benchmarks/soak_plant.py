"""The plant of the soak test: a differential drive in continuous time, with changing faults.

It is written out by hand, and shares no code with the estimator.
"""

from __future__ import annotations

import math
import random
from collections import deque
from pathlib import Path
from typing import NamedTuple

MS = 1_000_000
PERIOD = 20 * MS
TRACK, LAG = 0.4, 250 * MS
PROCESS_NOISE = 0.002
NOISE = {"left_encoder": 0.02, "right_encoder": 0.02, "gyro": 0.02, "lidar_speed": 0.05}
COMMANDS = ("left_cmd", "right_cmd")
LONGEST_DELAY = 2  # periods
FAULTS = {
    "left_encoder": "left_encoder",
    "right_encoder": "right_encoder",
    "gyro": "gyro",
    "lidar": "lidar_speed",
    "left_motor": "left_cmd",
    "right_motor": "right_cmd",
}
_USED = 0.8  # of each noise bound; the rest is for the timing error that it has to cover too


def model_text() -> str:
    """The shipped drive, with a command delay."""
    shipped = Path(__file__).resolve().parents[1] / "config" / "drive" / "model.yaml"
    delays = {name: [0, LONGEST_DELAY * PERIOD / 1e9] for name in COMMANDS}
    return f"{shipped.read_text()}delays: {delays}\n"


class Spell(NamedTuple):
    """A time with one mode. A sensor is stuck at `size`, or else a signal is off by it."""

    number: int
    mode: str
    size: float
    stuck: bool


class Period(NamedTuple):
    """The speeds at its start, the commands that act in it, and the speeds that they tend to."""

    speeds: list[float]
    acting: list[float]
    targets: list[float]
    spell: Spell


class Plant:
    """Two wheels with a lag. Half of all noise is at its largest. Times are nanoseconds."""

    def __init__(self, rng: random.Random) -> None:
        self.spell = Spell(0, "healthy", 0.0, False)
        self.commands = dict.fromkeys(COMMANDS, 0.0)
        self._rng, self._count, self._delay = rng, 0, 0
        self._periods: deque[Period] = deque(maxlen=1000)
        self._sent = [[0.0, 0.0]] * (LONGEST_DELAY + 1)

    def begin_period(self, commanding: bool) -> None:
        """Faults and commands change only here, and the latter only if `commanding`."""
        rng = self._rng
        if rng.random() < 1 / 700:
            mode = "healthy" if rng.random() < 0.4 else rng.choice(list(FAULTS))
            stuck = FAULTS.get(mode) in NOISE and rng.random() < 0.25
            self.spell = Spell(self.spell.number + 1, mode, rng.uniform(-0.6, 0.6), stuck)
        if commanding and rng.random() < 0.05:
            self.commands = {name: rng.uniform(-1, 1) for name in COMMANDS}
            self._delay = rng.randint(0, LONGEST_DELAY)
        self._sent = [list(self.commands.values()), *self._sent[:-1]]
        acting, gain = self._sent[self._delay], 1 - math.exp(-PERIOD / LAG)
        targets = [
            _faulty(self.spell, name, value) + self._noise(PROCESS_NOISE) / gain
            for name, value in zip(COMMANDS, acting, strict=True)
        ]
        speeds = self.speeds(self._count * PERIOD) if self._count else [0.0, 0.0]
        self._periods.append(Period(speeds, acting, targets, self.spell))
        self._count += 1

    def period(self, time: int) -> Period:
        """The one that holds a recent time."""
        return self._periods[self._index(time) - self._count]

    def speeds(self, time: int) -> list[float]:
        """The state."""
        period, kept = self.period(time), math.exp((self._index(time) * PERIOD - time) / LAG)
        return [u + (x - u) * kept for x, u in zip(period.speeds, period.targets, strict=True)]

    def exact(self, time: int) -> dict[str, float]:
        """What the sensors read without noise."""
        (left, right), spell = self.speeds(time), self.period(time).spell
        sound = zip(NOISE, (left, right, (right - left) / TRACK, (left + right) / 2), strict=True)
        return {name: _faulty(spell, name, value) for name, value in sound}

    def measure(self, time: int, names: tuple[str, ...]) -> list[float]:
        """What some sensors read."""
        exact = self.exact(time)
        return [exact[name] + self._noise(NOISE[name]) for name in names]

    def _index(self, time: int) -> int:
        return min(max(time // PERIOD, 0), self._count - 1)

    def _noise(self, bound: float) -> float:
        return _USED * bound * max(-1.0, min(1.0, self._rng.uniform(-2, 2)))


def _faulty(spell: Spell, signal: str, value: float) -> float:
    if FAULTS.get(spell.mode) != signal:
        return value
    return spell.size if spell.stuck else value + spell.size

"""The short cut for rounds gives the frames, and leaves the aligner, as single messages do."""

import dataclasses
import random
from collections import deque

import numpy as np
import pytest
from support.bag_feeds import assert_same_frames, count_rounds
from support.drives import PERIOD, drive
from support.streams import EPOCH, joints

from benchmarks.bags import Recorder
from smis_ros.recordings import write_bag

pytest.importorskip("rosbags")

MS = 1_000_000
ROUNDS = 900


def write_events(path, events):
    """Record each ``(received, topic, message)``, in the order of arrival."""
    with write_bag(path) as bag:
        recorder = Recorder(bag)
        for received, topic, message in sorted(events, key=lambda event: event[0]):
            recorder.push(topic, message, received)
    return path


class Robot:
    """Sensors at one rate or several, commands at any, and random habits and rare mishaps."""

    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        model, self.params = drive().model, {"jitter": rng.choice([0.1, 0.3, 0.49])}
        self.topics = {}
        self.placed = rng.choice(["stamp", "stamp", "declared", "received", "zero", "in a sensor"])
        for name in model.outputs:
            self._feed(name, rng.choice(["a", "a", "b", "c"]))
        for name in model.inputs:
            own = rng.choice(["commands", "commands", "more"])
            self._feed(name, min(self.topics) if self.placed == "in a sensor" else own)
        for name in model.inputs if self.placed != "in a sensor" else ():
            habits = rng.choice([{}, {}, {"timeout": 0.15}, {"on_change": True}, {"initial": 0.0}])
            habits |= {"declared": {"time_offset": 0.003}, "received": {"stamp": "received"}}.get(
                self.placed, {}
            )
            self.params |= {f"signals.{name}.{key}": value for key, value in habits.items()}
        delays = {name: rng.choice([(0, 0), (0, 0.05), (0.03, 0.4)]) for name in model.inputs}
        D = np.ones_like(model.modes[0].D) * (rng.random() < 0.15)
        modes = tuple(dataclasses.replace(mode, D=D) for mode in model.modes)
        self.model = dataclasses.replace(model, modes=modes, delays=delays)
        self.mishaps = rng.choice([0, 0.001, 0.004])
        paced, others = rng.choice(sorted(self.topics)[:1] * 2 + ["b"]), [1, 0.1, 0.25, 0.5, 2, 5]
        self.every = {t: rng.choice(others) if seed % 2 and t != paced else 1 for t in self.topics}

    def _feed(self, name, topic):
        self.topics.setdefault(topic, []).append(name)
        self.params[f"signals.{name}.topic"] = topic

    def record(self, path):
        rng = self.rng
        scatter = rng.choice([0, 0.02, 0.3, 0.55]) * self.params["jitter"] * PERIOD
        drift = rng.choice([0, 0, 0, 0.03]) * PERIOD
        beats = [
            k * PERIOD + rng.uniform(-scatter, scatter) + drift * max(k - 700, 0)
            for k in range(ROUNDS)
        ]
        events = []
        for topic, names in self.topics.items():
            is_sensor = names[0] in self.model.outputs
            times = self._near(beats, scatter) if is_sensor else self._commanded()
            if is_sensor and self.every[topic] != 1:
                times = self._free_running(self.every[topic] * PERIOD)
            events += self._messages(topic, times, is_sensor or self.placed != "zero")
        return write_events(path, events)

    def _near(self, beats, scatter):
        apart = self.rng.choice([0, 0, 0.2, 0.5]) * scatter
        return [beat + self.rng.uniform(-apart, apart) for beat in beats]

    def _free_running(self, interval):
        rng = self.rng
        phase, rate = rng.choice([0, 0, 0.5, rng.random()]), rng.choice([1, 1, 1.001])
        scatter = rng.choice([0, 0.002, 0.05]) * min(interval, PERIOD)
        count = round(ROUNDS * PERIOD / interval * rng.choice([1, 1, 0.9]))
        return [
            (k * rate + phase) * interval + rng.uniform(-scatter, scatter) for k in range(count)
        ]

    def _commanded(self):
        rng = self.rng
        interval, scatter = rng.choice([0.3, 1, 1, 2, 5]) * PERIOD, rng.choice([0, 0.01, 0.05])
        count = round(ROUNDS * PERIOD / interval * rng.choice([1, 1, 0.8]))
        return [interval * (k + rng.uniform(-scatter, scatter)) for k in range(count)]

    def _messages(self, topic, times, stamped):
        rng, names = self.rng, self.topics[topic]
        latency, wobble = rng.choice([0, 1, 8]) * MS, rng.choice([0, 1, 5]) * MS
        values, changes = dict.fromkeys(names, 0.0), rng.choice([0.01, 0.3, 1])
        size = rng.choice([1, 0.03])
        for time in times:
            if rng.random() < changes:
                values = {name: size * rng.choice([0, -0.0, 0.5, rng.random()]) for name in names}
            stamp, sent = EPOCH + round(time), values
            received = stamp + latency + rng.randint(0, wobble)
            mishap = rng.randrange(6) if rng.random() < self.mishaps else None
            if mishap == 0:
                continue
            if mishap == 1:
                received += rng.choice([15, 50, 900]) * MS
            elif mishap == 2:
                stamp += rng.choice([-30, -5, 5, 30, 9000]) * MS
            elif mishap == 3:
                sent = values | {names[-1]: float("nan")}
            message = joints(stamp * stamped, **sent)
            yield from [(received, topic, message)] * (2 if mishap == 4 else 1)


def state(thing):
    """All that an aligner holds, as plain values."""
    if isinstance(thing, dict):
        return {getattr(key, "name", key): state(value) for key, value in thing.items()}
    if isinstance(thing, (list, tuple, deque)):
        return [state(item) for item in thing]
    if isinstance(thing, set):
        return sorted(getattr(item, "name", item) for item in thing)
    if dataclasses.is_dataclass(thing):
        return repr(thing)
    if type(thing).__module__.startswith("smis_ros.signals"):
        return state({key: value for key, value in vars(thing).items() if key != "_readers"})
    return thing if thing == thing else "nan"


def check(robot, path):
    ours, theirs = assert_same_frames(robot.model, robot.record(path), robot.params)
    assert state(ours) == state(theirs)


@pytest.fixture
def taken(monkeypatch):
    return count_rounds(monkeypatch)


def test_random_robots(tmp_path, taken):
    for seed in range(20):
        check(Robot(seed), tmp_path / f"{seed}.mcap")
    assert sum(taken) > 20 * ROUNDS / 2


@pytest.mark.parametrize("every", [0.1, 0.25, 0.5, 2, 5])
@pytest.mark.parametrize("phase", [0, 0.3])
def test_a_faster_or_a_slower_sensor(tmp_path, taken, every, phase):
    model, path, rng = drive().model, tmp_path / "run.mcap", random.Random(0)
    other, *paced = model.outputs
    params = {f"signals.{name}.topic": "paced" for name in (*paced, *model.inputs)}
    params[f"signals.{other}.topic"] = "other"
    streams = [("paced", (*paced, *model.inputs), 1, 0), ("other", [other], every, phase)]
    events = []
    for topic, names, interval, offset in streams:
        for k in range(round(400 / interval)):
            stamp = EPOCH + round((k + offset) * interval * PERIOD)
            message = joints(stamp, **{name: rng.uniform(0, 0.01) for name in names})
            events.append((stamp + rng.randint(0, MS), topic, message))
    ours, theirs = assert_same_frames(model, write_events(path, events), params)
    assert state(ours) == state(theirs)
    assert sum(taken) > 200


def test_a_repeat_is_noticed_in_the_last_round_of_a_short_cut(tmp_path, taken):
    model, path = drive().model, tmp_path / "run.mcap"
    params = {f"signals.{name}.topic": name for name in model.outputs}
    params |= {f"signals.{name}.topic": "gyro" for name in model.inputs}
    with write_bag(path) as bag:
        for k in range(120):
            time = EPOCH + k * PERIOD
            for name in model.outputs[:1] * (k == 119) + model.outputs:
                names = (name, *model.inputs) if name == "gyro" else (name,)
                Recorder(bag).push(name, joints(time, **dict.fromkeys(names, 0.0)), time)
    ours, _ = assert_same_frames(model, path, params)
    assert [problem.kind for problem in ours.log.history()] == ["duplicate"]
    assert taken

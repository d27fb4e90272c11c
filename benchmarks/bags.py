"""The bags on which replay is timed."""

from __future__ import annotations

import itertools
from collections import deque
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from benchmarks import soak_network
from smis_ros.model import load_model
from smis_ros.recordings import Bag, message_types, write_bag
from smis_ros.signals import SECOND
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

CONFIG = Path(__file__).resolve().parents[1] / "config"
DRIVE, TURTLEBOT = CONFIG / "drive", CONFIG / "turtlebot3"
TURTLEBOT_BAGS = CONFIG.parents[1] / "shared" / "data" / "tb3_mtu_jazzy"


class Case(NamedTuple):
    """A bag, the folder with its gains and parameters, and flat parameters on top of those."""

    label: str
    robot: Path
    bag: Path
    overrides: Mapping[str, Any] | None = None


class Recorder:
    """Writes the joint states of the soak test's robot, or any that are pushed to it."""

    def __init__(self, bag: Any) -> None:
        self._bag, self._types = bag, message_types()

    def push(self, topic: str, message: Any, received: int) -> list[Any]:
        stamp, types = message.header.stamp, self._types
        time = types["builtin_interfaces/msg/Time"](stamp.sec, stamp.nanosec)
        header, nothing = types["std_msgs/msg/Header"](time, ""), np.zeros(0)
        fields = header, message.name, np.array(message.position, float), nothing, nothing
        self._bag.write(f"/{topic}", received, types[message.__msgtype__](*fields))
        return []

    def tick(self, *_: object) -> list[Any]:
        return []

    note_lost = tick


def record(path: Path, robot: soak_network.Robot, periods: int) -> Path:
    """Write what the soak test's robot sends."""
    with write_bag(path) as bag:
        deque(itertools.islice(robot.feed(Recorder(bag)), periods), maxlen=0)
    return path


def cases(folder: Path, steps: int) -> Iterator[Case]:
    """Each is written when its turn comes. All but the real ones have about `steps` steps."""

    def simulated(robot: Path, name: str, storage: str = "mcap", **scenario: Any) -> Path:
        simulation = Simulation(load_model(robot / "model.yaml"), Scenario(**scenario))
        write_simulation(simulation, steps, folder / name, storage)
        return folder / name

    yield Case("drive, mcap", DRIVE, simulated(DRIVE, "mcap"))
    yield Case("drive, sqlite3", DRIVE, simulated(DRIVE, "sqlite3", "sqlite3"))
    real = [metadata.parent for metadata in sorted(TURTLEBOT_BAGS.glob("*/metadata.yaml"))]
    for bag in real:
        yield Case(f"TurtleBot3, {bag.name}", TURTLEBOT, bag)
    for bag in real[:1]:
        yield Case("the first, repeated", TURTLEBOT, _repeated(bag, folder / "long", steps))
    rates = record(folder / "rates", soak_network.Robot(0, ["none"]), steps)
    yield Case("drive, three rates", DRIVE, rates, soak_network.PARAMS)
    for name in ("five_modes", "joint"):
        yield Case(name, CONFIG / name, simulated(CONFIG / name, name))


def _repeated(source: Path, target: Path, steps: int) -> Path:
    """A real drive over and over, so that opening the bag counts for little."""
    with Bag(source.name, [source]) as bag:
        messages = list(bag.messages(["/imu", "/joint_states", "/cmd_vel"]))
    times = [received for topic, received, _ in messages if topic == "/imu"]
    span = (times[-1] - times[0]) * len(times) // (len(times) - 1)
    with write_bag(target) as copy:
        for lap in range(-(-steps // len(times))):
            for topic, received, message in messages:
                copy.write(topic, received + lap * span, message)
                stamp = message.header.stamp
                stamp.sec, stamp.nanosec = divmod(stamp.sec * SECOND + stamp.nanosec + span, SECOND)
    return target

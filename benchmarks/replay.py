"""Time replay against the work that it cannot avoid: the estimator, and reading a bag.

python -m benchmarks.replay [--rows N] [--bag BAG --robot config/turtlebot3]
"""

from __future__ import annotations

import argparse
import itertools
import tempfile
import time
from collections import deque
from collections.abc import Callable, Collection
from pathlib import Path

from rosbags.highlevel import AnyReader

from smis_ros.estimator import Estimator
from smis_ros.gains import Gains, load_gains
from smis_ros.offline.replay import Replay
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation
from smis_ros.threads import use_one_blas_thread

DRIVE = Path(__file__).resolve().parents[1] / "config" / "drive"


def least_time(work: Callable[[], object], repeats: int = 3) -> float:
    """Processor seconds of the quickest run."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def table_times(gains: Gains, path: Path, rows: int) -> tuple[float, float]:
    """Seconds per row: of replay, and of the estimator alone on the same rows."""
    write_simulation(Simulation(gains.model, Scenario()), rows, path)
    samples = itertools.islice(Simulation(gains.model, Scenario()), rows)
    data = [(list(map(float, sample.y)), list(map(float, sample.u))) for sample in samples]
    bare = least_time(lambda: deque(itertools.starmap(Estimator(gains).step, data), maxlen=0))
    return least_time(lambda: deque(Replay(gains, path), maxlen=0)) / rows, bare / rows


def bag_times(robot: Path, bag: Path) -> tuple[float, float]:
    """Seconds: of replay, and of rosbags reading and decoding the same topics."""
    replay = Replay(load_gains(robot / "gains.yaml"), bag, robot / "params.yaml")
    topics = {"/" + name.lstrip("/") for name in replay.config.topics}
    return least_time(lambda: deque(replay, maxlen=0)), least_time(lambda: _decode(bag, topics))


def _decode(bag: Path, topics: Collection[str]) -> None:
    with AnyReader([bag]) as reader:
        wanted = [connection for connection in reader.connections if connection.topic in topics]
        for connection, _, data in reader.messages(wanted):
            reader.deserialize(data, connection.msgtype)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--bag", type=Path, help="default: a simulated bag of the drive")
    parser.add_argument("--robot", type=Path, default=DRIVE, help="the bag's gains and params")
    arguments = parser.parse_args()
    use_one_blas_thread()
    gains = load_gains(DRIVE / "gains.yaml")
    with tempfile.TemporaryDirectory() as folder:
        whole, bare = table_times(gains, Path(folder, "drive.csv"), arguments.rows)
        print(f"CSV: {whole * 1e6:.1f} µs a row, of which the estimator {bare * 1e6:.1f} µs")
        bag = arguments.bag or Path(folder, "bag")
        if not arguments.bag:
            write_simulation(Simulation(gains.model, Scenario()), arguments.rows // 5, bag)
        whole, bare = bag_times(arguments.robot, bag)
        print(f"Bag: {whole:.2f} s, {whole / bare:.2f} times the {bare:.2f} s of rosbags alone")


if __name__ == "__main__":
    main()

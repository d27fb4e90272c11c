"""Time replay against the work that it cannot avoid: the estimator, and reading a bag.

python -m benchmarks.replay [--rows N] [--bag BAG --robot config/turtlebot3]

Without --bag: simulated bags of the drive, and the TurtleBot3 bags of ../shared/data if they
are there. Both sides of a ratio include opening the bag, and neither includes imports.
"""

# ruff: noqa: E402
from __future__ import annotations

import argparse
import itertools
import random
import tempfile
import time
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path

from smis_ros.threads import use_one_blas_thread

use_one_blas_thread()  # Before numpy is imported; idle threads would count as processor time.

from rosbags.highlevel import AnyReader

from smis_ros.gains import Gains, load_gains
from smis_ros.monitor import Monitor
from smis_ros.offline.replay import Replay, aligned_samples
from smis_ros.recordings import Bag, write_bag
from smis_ros.signals.config import SECOND
from smis_ros.signals.samples import Frame
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

ROOT = Path(__file__).resolve().parents[1]
DRIVE, TURTLEBOT = ROOT / "config" / "drive", ROOT / "config" / "turtlebot3"
TURTLEBOT_BAGS = ROOT.parent / "shared" / "data" / "tb3_mtu_jazzy"
JITTER_NS = 200_000


def least_times(*works: Callable[[], object], repeats: int = 3) -> list[float]:
    """Processor seconds of the quickest run of each. They take turns, so load hits all alike."""
    least = [float("inf")] * len(works)
    for _, (i, work) in itertools.product(range(repeats), enumerate(works)):
        start = time.process_time()
        work()
        least[i] = min(least[i], time.process_time() - start)
    return least


def table_times(gains: Gains, path: Path, rows: int) -> tuple[float, float]:
    """Seconds per row: of replay, and of the estimator alone on the same rows."""
    write_simulation(Simulation(gains.model, Scenario()), rows, path)
    frames = list(aligned_samples(gains.model, path))
    whole, bare = least_times(
        lambda: deque(Replay(gains, path, read_ahead=True), maxlen=0),
        lambda: _estimate(gains, frames),
    )
    return whole / rows, bare / rows


def bag_times(robot: Path, bag: Path) -> list[float]:
    """Seconds: of replay, of its estimator alone, and of rosbags decoding the same topics."""
    gains = load_gains(robot / "gains.yaml")
    replay = Replay(gains, bag, robot / "params.yaml", read_ahead=True)
    frames = list(aligned_samples(gains.model, bag, replay.config))
    topics = {"/" + name.lstrip("/") for name in replay.config.topics}
    return least_times(
        lambda: deque(replay, maxlen=0),
        lambda: _estimate(gains, frames),
        lambda: _decode(bag, topics),
    )


def bags(gains: Gains, folder: Path, steps: int) -> Iterator[tuple[str, Path, Path]]:
    """A label, a robot and a bag. Exact stamps are the best case for replay, so not the only."""
    for storage in ("mcap", "sqlite3"):
        write_simulation(Simulation(gains.model, Scenario()), steps, folder / storage, storage)
        yield f"drive, {storage}", DRIVE, folder / storage
    _scatter_stamps(folder / "mcap", folder / "jitter")
    yield f"drive, mcap, stamps ±{JITTER_NS / 1e6} ms", DRIVE, folder / "jitter"
    for metadata in sorted(TURTLEBOT_BAGS.glob("*/metadata.yaml")):
        yield f"TurtleBot3, {metadata.parent.name}", TURTLEBOT, metadata.parent


def _scatter_stamps(source: Path, target: Path) -> None:
    rng = random.Random(0)
    with Bag(source.name, [source]) as bag, write_bag(target) as copy:
        for topic, received, message in bag.messages(["/commands", "/measurements"]):
            stamp = received + rng.randint(-JITTER_NS, JITTER_NS)
            message.header.stamp.sec, message.header.stamp.nanosec = divmod(stamp, SECOND)
            copy.write(topic, stamp + 5 * JITTER_NS, message)


def _estimate(gains: Gains, frames: Iterable[Frame]) -> None:
    deque(Monitor(gains).diagnose_ahead(frames), maxlen=0)


def _decode(bag: Path, topics: Collection[str]) -> None:
    with AnyReader([bag]) as reader:
        wanted = [connection for connection in reader.connections if connection.topic in topics]
        if not wanted:  # rosbags would read them all
            raise SystemExit(f"{bag} has none of {', '.join(sorted(topics))}")
        for connection, _, data in reader.messages(wanted):
            reader.deserialize(data, connection.msgtype)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rows", type=int, default=100_000)
    parser.add_argument("--bag", type=Path, help="time this bag instead of the usual ones")
    parser.add_argument("--robot", type=Path, default=DRIVE, help="the bag's gains and params")
    arguments = parser.parse_args()
    gains = load_gains(DRIVE / "gains.yaml")
    with tempfile.TemporaryDirectory() as folder:
        whole, bare = table_times(gains, Path(folder, "drive.csv"), arguments.rows)
        print(f"CSV: {whole * 1e6:.1f} µs a row, of which the estimator {bare * 1e6:.1f} µs")
        given = [(str(arguments.bag), arguments.robot, arguments.bag)] if arguments.bag else []
        for label, robot, bag in given or bags(gains, Path(folder), arguments.rows // 5):
            whole, estimator, bare = bag_times(robot, bag)
            print(
                f"{label}: {whole / bare:.2f} times the {bare:.3f} s of rosbags alone "
                f"(the estimator {estimator / bare:.2f}, the rest {(whole - estimator) / bare:.2f})"
            )
    if not (arguments.bag or TURTLEBOT_BAGS.is_dir()):
        print(f"No real bag was timed, since {TURTLEBOT_BAGS} is missing.")


if __name__ == "__main__":
    main()

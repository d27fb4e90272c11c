"""Time replay against the work that it cannot avoid: the diagnosis, and reading a bag.

python -m benchmarks.replay [--rows N] [--bag BAG --robot config/turtlebot3]

Without --bag: simulated bags, and the TurtleBot3 bags of ../shared/data if they are there.
Both sides of a ratio include opening the bag. Imports and loading the gains are left out.
"""

# ruff: noqa: E402
from __future__ import annotations

import argparse
import tempfile
import time
from collections import deque
from collections.abc import Callable, Collection, Iterable
from pathlib import Path

from smis_ros.threads import use_one_blas_thread

use_one_blas_thread()  # Before numpy is imported; idle threads would count as processor time.

from rosbags.highlevel import AnyReader

from benchmarks.bags import DRIVE, TURTLEBOT_BAGS, Case, cases
from smis_ros.gains import Gains, load_gains
from smis_ros.monitor import Monitor
from smis_ros.offline.feeds import feed_for
from smis_ros.offline.replay import Replay
from smis_ros.recordings import open_recording
from smis_ros.signals import Config, build_config
from smis_ros.signals.frames import Frames, singly
from smis_ros.signals.samples import Frame
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation


def usual_times(*works: Callable[[], object], repeats: int = 5) -> list[float]:
    """Processor seconds of each, in the turn with the median ratio of the first to the last.

    The machine's speed drifts, so only runs that follow each other are compared.
    """
    turns = [[_seconds(work) for work in works] for _ in range(repeats)]
    return sorted(turns, key=lambda turn: turn[0] / turn[-1])[repeats // 2]


def _seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def table_times(gains: Gains, path: Path, rows: int) -> tuple[float, float]:
    """Seconds per row: of replay, and of the diagnosis alone on the same rows."""
    write_simulation(Simulation(gains.model, Scenario()), rows, path)
    frames = _aligned(gains, path, build_config(gains.model))
    whole, bare = usual_times(
        lambda: deque(Replay(gains, path, read_ahead=True), maxlen=0),
        lambda: _diagnose(gains, frames),
    )
    return whole / rows, bare / rows


def bag_times(case: Case) -> tuple[int, list[float]]:
    """Steps, and seconds: of replay, of its diagnosis alone, and of rosbags on the same topics."""
    gains, params = load_gains(case.robot / "gains.yaml"), case.robot / "params.yaml"
    replay = Replay(gains, case.bag, params, overrides=case.overrides, read_ahead=True)
    frames = _aligned(gains, case.bag, replay.config)
    topics = {"/" + name.lstrip("/") for name in replay.config.topics}
    return sum(1 for _ in singly(frames)), usual_times(
        lambda: deque(replay, maxlen=0),
        lambda: _diagnose(gains, frames),
        lambda: _decode(case.bag, topics),
    )


def _aligned(gains: Gains, path: Path, config: Config) -> list[Frame | Frames]:
    with open_recording(path) as recording:
        feed = feed_for(recording, gains.model, config, None, ahead=True)
        return [*feed.frames(), *feed.aligner.finish()]


def _diagnose(gains: Gains, frames: Iterable[Frame | Frames]) -> None:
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
        print(f"CSV: {whole * 1e6:.1f} µs a row, of which the diagnosis {bare * 1e6:.1f} µs")
        given = [Case(str(arguments.bag), arguments.robot, arguments.bag)] if arguments.bag else []
        for case in given or cases(Path(folder), arguments.rows // 5):
            steps, (whole, diagnosis, bare) = bag_times(case)
            print(
                f"{case.label}: {whole / steps * 1e6:.0f} µs a step, {whole / bare:.2f} times the "
                f"{bare:.3f} s of rosbags alone (the diagnosis {diagnosis / bare:.2f})"
            )
    if not (arguments.bag or TURTLEBOT_BAGS.is_dir()):
        print(f"No real bag was timed, since {TURTLEBOT_BAGS} is missing.")


if __name__ == "__main__":
    main()

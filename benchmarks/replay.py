"""Time the replay of bags against the time that they last.

python -m benchmarks.replay [--steps N] [--bag BAG --robot config/turtlebot3]

Without --bag: simulated bags, and the TurtleBot3 bags of ../shared/data if they are there.
Opening the bag is included. Imports and loading the gains are left out.
"""

# ruff: noqa: E402
from __future__ import annotations

import argparse
import tempfile
import time
from collections import deque
from collections.abc import Iterable
from pathlib import Path

from smis_ros.threads import use_one_blas_thread

use_one_blas_thread()  # Before numpy is imported; idle threads would count as processor time.

from benchmarks.bags import DRIVE, TURTLEBOT_BAGS, Case, cases
from smis_ros.gains import load_gains
from smis_ros.offline.replay import Replay, aligned_samples


def _seconds(steps: Iterable[object]) -> float:
    start = time.process_time()
    deque(steps, maxlen=0)
    return time.process_time() - start


def describe(case: Case) -> str:
    """Processor time per step, in the median of three replays."""
    gains, params = load_gains(case.robot / "gains.yaml"), case.robot / "params.yaml"
    replay = Replay(gains, case.bag, params, overrides=case.overrides)
    whole = sorted(_seconds(replay) for _ in range(3))[1]
    aligning = _seconds(aligned_samples(gains.model, case.bag, replay.config))
    steps = replay.duration / gains.model.period
    return (
        f"{case.label}: {replay.duration / whole:.0f} times real time, "
        f"{whole / steps * 1e6:.0f} µs a step, reading and aligning {aligning / steps * 1e6:.0f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--steps", type=int, default=20_000)
    parser.add_argument("--bag", type=Path, help="time this bag instead of the usual ones")
    parser.add_argument("--robot", type=Path, default=DRIVE, help="the bag's gains and params")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        given = [Case(str(arguments.bag), arguments.robot, arguments.bag)] if arguments.bag else []
        for case in given or cases(Path(folder), arguments.steps):
            print(describe(case))
    if not (arguments.bag or TURTLEBOT_BAGS.is_dir()):
        print(f"No real bag was timed, since {TURTLEBOT_BAGS} is missing.")


if __name__ == "__main__":
    main()

"""Time whole commands, start-up included: python -m benchmarks.commands [PART ...]

The parts are ``design``, ``bag`` and ``table``. CPU seconds include those of worker processes.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from smis_ros.examples import example

MINUTE = 3000  # steps of `drive`


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.cpu_seconds:.2f} s of CPU, {self.megabytes:.0f} MB"


def smis(*words: object) -> Cost:
    """Run one command."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "smis_ros", *map(str, words)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Cost(time.perf_counter() - start, cpu_seconds, usage.ru_maxrss / 1024)


def design(folder: Path) -> None:
    for name in ("five_modes", "turtlebot3"):
        cost = smis("design", example(name) / "model.yaml", "-o", folder / f"{name}.yaml")
        print(f"smis design, {name}: {cost}", flush=True)


def bag(folder: Path) -> None:
    """Replay and audit a simulated minute of two robots."""
    print(f"smis --help: {min(smis('--help') for _ in range(5))}")
    for name, steps in ("drive", MINUTE), ("turtlebot3", 1200):
        gains, recording = folder / f"{name}_gains.yaml", folder / name
        gains.write_bytes((example(name) / "gains.yaml").read_bytes())
        smis("simulate", example(name) / "model.yaml", "--steps", steps, "-o", recording)
        cost = min(smis("replay", gains, recording) for _ in range(5))
        print(f"smis replay, a minute of {name}: {cost}")
        print(f"smis audit, a minute of {name}: {smis('audit', gains, recording)}", flush=True)


def table(folder: Path) -> None:
    drive, path, costs = example("drive"), folder / "drive.csv", {}
    for rows in (30_000, 300_000):
        smis("simulate", drive / "model.yaml", "--steps", rows, "-o", path)
        costs[rows] = smis("replay", drive / "gains.yaml", path)

    # Imported last, since a child's peak memory starts from its parent's.
    from benchmarks.imm import imm_seconds
    from smis_ros import load_model

    imm = imm_seconds(load_model(drive / "model.yaml"))
    for rows, cost in costs.items():
        print(
            f"smis replay, {rows:,} rows: {cost}; {imm * rows / cost.cpu_seconds:.1f} times "
            f"faster per row than the IMM's {imm * 1e6:.0f} µs"
        )


def main(names: Sequence[str]) -> None:
    parts = {part.__name__: part for part in (design, bag, table)}
    for name in names or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])

"""Time ``smis init`` on a minute of a drive, on ten minutes, and on ten such recordings."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path

from benchmarks.commands import smis
from smis_ros.examples import example

_MINUTE = 3000  # steps


def _init(folder: Path, count: int, minutes: int) -> tuple[float, float, float]:
    """Its seconds, its CPU seconds, and its peak memory in MB."""
    model, bags = example("drive") / "model.yaml", [folder / f"bag_{n}" for n in range(count)]
    for seed, bag in enumerate(bags):
        smis("simulate", model, "--steps", minutes * _MINUTE, "--seed", seed, "-o", bag)
    before = os.times()
    seconds, memory = smis("init", *bags, "-o", folder / "robot")
    return seconds, sum(os.times()[2:4]) - sum(before[2:4]), memory


def main() -> None:
    first = None
    for count, minutes in (1, 1), (1, 10), (10, 1):
        with tempfile.TemporaryDirectory() as folder:
            seconds, cpu, memory = _init(Path(folder), count, minutes)
        first = first or cpu
        print(
            f"smis init, {count} × {minutes} min: {seconds:.0f} s and {memory:.0f} MB; "
            f"{cpu:.0f} s of CPU, {cpu / first:.1f} times the first",
            flush=True,
        )


if __name__ == "__main__":
    main()

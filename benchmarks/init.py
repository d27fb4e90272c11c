"""Time ``smis init`` on a minute of a drive, on ten minutes, and on ten such recordings."""

from __future__ import annotations

import tempfile
from pathlib import Path

from benchmarks.commands import MINUTE, Cost, smis
from smis_ros.examples import example


def _init(folder: Path, count: int, minutes: int) -> Cost:
    model, bags = example("drive") / "model.yaml", [folder / f"bag_{n}" for n in range(count)]
    for seed, bag in enumerate(bags):
        smis("simulate", model, "--steps", minutes * MINUTE, "--seed", seed, "-o", bag)
    return smis("init", *bags, "-o", folder / "robot")


def main() -> None:
    first = None
    for count, minutes in (1, 1), (1, 10), (10, 1):
        with tempfile.TemporaryDirectory() as folder:
            cost = _init(Path(folder), count, minutes)
        first = first or cost.cpu_seconds
        print(
            f"smis init, {count} × {minutes} min: {cost}; "
            f"{cost.cpu_seconds / first:.1f} times the first's CPU",
            flush=True,
        )


if __name__ == "__main__":
    main()

"""Time whole commands, start-up included, and measure their peak memory."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from smis_ros.examples import example


def smis(*words: object) -> tuple[float, float]:
    """Run one command. Returns its seconds and its peak memory in MB."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "smis_ros", *map(str, words)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main() -> None:
    drive = example("drive")
    print(f"smis --help: {min(smis('--help')[0] for _ in range(5)):.2f} s")
    with tempfile.TemporaryDirectory() as folder:
        gains, table = Path(folder, "gains.yaml"), Path(folder, "drive.csv")
        seconds, _ = smis("design", example("five_modes") / "model.yaml", "-o", gains)
        print(f"smis design, five_modes: {seconds:.1f} s")
        replays = {}
        for rows in (100_000, 1_000_000):
            smis("simulate", drive / "model.yaml", "--steps", rows, "-o", table)
            replays[rows] = smis("replay", drive / "gains.yaml", table)

    # Imported last, since a child's peak memory starts from its parent's.
    from benchmarks.imm import imm_seconds
    from smis_ros import load_model

    imm = imm_seconds(load_model(drive / "model.yaml"))
    for rows, (seconds, memory) in replays.items():
        print(
            f"smis replay, {rows:,} rows: {seconds:.2f} s and {memory:.0f} MB; "
            f"{imm * rows / seconds:.0f} times faster per row than the IMM's {imm * 1e6:.0f} µs"
        )


if __name__ == "__main__":
    main()

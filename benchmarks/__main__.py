"""Run the benchmarks, each in its own process: python -m benchmarks [NAME ...]

The long `soak` runs only when it is named.
"""

import subprocess
import sys

from smis_ros.threads import use_one_blas_thread

NAMES = (
    "step",
    "commands",
    "replay",
    "calibrate",
    "init",
    "detection",
    "rates",
    "node",
    "node_arm",
)


def main() -> int:
    use_one_blas_thread()
    failures = 0
    for name in sys.argv[1:] or NAMES:
        print(f"=== {name}", flush=True)
        failures += subprocess.call([sys.executable, "-m", f"benchmarks.{name}"]) != 0
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())

"""``python -m experiments.base BAG``: record the simulated base, for those without a robot."""

from __future__ import annotations

import argparse
import math
from pathlib import Path

from experiments.base.body import FLOORS
from experiments.base.runs import FAULTS, Drive, record


def main() -> None:
    """Write a new bag, and say when its fault begins."""
    parser = argparse.ArgumentParser(prog="python -m experiments.base", description=__doc__)
    parser.add_argument("bag", type=Path, help="a new NAME.mcap")
    parser.add_argument("--fault", choices=FAULTS, help="(default: none)")
    parser.add_argument("--floor", choices=FLOORS, default="linoleum")
    parser.add_argument("--seconds", type=float, default=100.0, help="(default: %(default)s)")
    parser.add_argument("--seed", type=int, default=0, help="chooses the route and all noise")
    given = parser.parse_args()
    if given.bag.exists():
        parser.error(f"{given.bag} exists already")
    onset = record(Drive(given.seed, given.seconds, given.floor, fault=given.fault), given.bag)
    about = "healthy" if math.isinf(onset) else f"{given.fault} from {onset:.2f} s"
    print(f"Wrote {given.bag}: {about}.")


if __name__ == "__main__":
    main()

"""The shipped real robots on their public recordings, each beside a plain residual.

Each robot's module has ``rows(data)``, where `data` is the folder that holds the data sets.
"""

from __future__ import annotations

import argparse
import importlib
from collections.abc import Iterator

from experiments.tables import markdown

ROBOTS = ("crazyflie", "panda", "rav4", "carbon_z")


def run(options: argparse.Namespace) -> Iterator[str]:
    """The table of docs/robots.md."""
    modules = (importlib.import_module(f"{__name__}.{robot}") for robot in ROBOTS)
    rows = [row for module in modules for row in module.rows(options.data[0])]
    yield markdown(["Robot", "Data", "Measure", "SMIS", "Plain residual"], rows)

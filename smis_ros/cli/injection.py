"""The options by which a command adds faults to a recording."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from smis_ros.model.system import Model
    from smis_ros.offline.injection import Injector


def add_injection_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--inject``, ``--scenario`` and ``--seed``."""
    group = parser.add_argument_group("fault injection")
    group.add_argument(
        "--inject",
        action="append",
        default=[],
        metavar="SIGNAL:KIND[=VALUE][@FROM[..TO]]",
        help="add a bias, drift, scale, stuck, noise or dropout fault, in model units and seconds "
        "from the start, as in gyro:bias=0.3@20..30; may be repeated",
    )
    group.add_argument("--scenario", metavar="YAML", help="a file of faults to add")
    group.add_argument("--seed", type=int, help="seed of injected noise (default: 0)")


def injector_from(arguments: argparse.Namespace, model: Model) -> Injector | None:
    """The `edit` that the options ask for. Show its `warnings` after the replay."""
    from smis_ros.offline.injection import Injector, load_scenario, parse_fault

    faults = load_scenario(arguments.scenario, arguments.seed) if arguments.scenario else []
    faults += [parse_fault(text, arguments.seed or 0) for text in arguments.inject]
    return Injector(faults, model) if faults else None

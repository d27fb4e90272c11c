"""The options by which a command names a recording and says how to read it."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from smis_ros.errors import ConfigError

if TYPE_CHECKING:
    from smis_ros.model.system import Model
    from smis_ros.signals import Config


def add_params_arguments(parser: argparse.ArgumentParser) -> None:
    """Add ``--params``, ``--param`` and ``--node``."""
    parser.add_argument(
        "--params", metavar="PARAMS", help="which topic or column feeds each signal"
    )
    parser.add_argument(
        "-p",
        "--param",
        action="append",
        default=[],
        metavar="NAME:=VALUE",
        help="set one parameter, as in signals.gyro.time_offset:=0.5; may be repeated",
    )
    parser.add_argument(
        "--node",
        metavar="NAME",
        help="the node's full name, as in /robot1/smis, if there are several",
    )


def config_from(arguments: argparse.Namespace, model: Model) -> Config:
    """The configuration that the options describe."""
    from smis_ros.files.document import parse_document
    from smis_ros.files.names import quoted
    from smis_ros.signals import load_config

    overrides = {}
    for text in arguments.param:
        name, _, value = text.partition("=")
        if not (name and value.strip()):
            raise ConfigError(f"--param {quoted(text)}: expected NAME:=VALUE")
        name = name.removesuffix(":")
        overrides[name] = parse_document(value, f"--param {name}", ConfigError).plain()
    return load_config(model, arguments.params, overrides, arguments.node)

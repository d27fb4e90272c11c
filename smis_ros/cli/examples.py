"""``smis examples``: say where the shipped robots are."""

from __future__ import annotations

import argparse

from smis_ros.examples import example, examples


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="?", help="print this robot's folder alone, as in $(smis examples drive)"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.name is not None:
        print(example(arguments.name))
        return 0
    folders = examples()
    width = max(map(len, folders))
    for name, folder in folders.items():
        print(f"{name:<{width}}  {folder}")
    return 0

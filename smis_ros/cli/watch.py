"""``smis watch``: the running node, in a terminal."""

from __future__ import annotations

import argparse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the flags."""
    add = parser.add_argument
    add(
        "node",
        nargs="?",
        default="",
        metavar="NODE",
        help="the monitor's full name, such as /robot1/smis (default: the first that is heard)",
    )
    add("--once", action="store_true", help="print one view and end; exit 2 if nothing is heard")


def run(arguments: argparse.Namespace) -> int:
    """Listen in the user's own ROS domain. Nothing is published."""
    from smis_ros.ros.watch import watch

    return watch(arguments.node.strip("/"), arguments.once)

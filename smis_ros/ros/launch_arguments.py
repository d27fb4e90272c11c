"""The arguments of the launch files, and how their texts are read."""

from __future__ import annotations

from collections.abc import Mapping

from smis_ros.errors import ConfigError
from smis_ros.files.node import Node
from smis_ros.files.values import as_document
from smis_ros.ros.arguments import DEFAULT_NAME

#: The default, or None if there is none, and the description of each argument.
Table = Mapping[str, tuple[str | None, str]]

MONITOR: Table = {
    "robot": ("", "A folder with gains.yaml and params.yaml, or the name of a shipped robot"),
    "gains": ("", "The gains file, in place of the robot's"),
    "params": ("", "The parameter file, in place of the robot's"),
    "name": (DEFAULT_NAME, "The node's name"),
    "namespace": ("", "The node's namespace"),
    "use_sim_time": ("", "true to follow /clock, false not to; else as in the parameter file"),
    "autostart": ("", "false to leave configuring and activating to a lifecycle manager"),
    "rviz": ("false", "true to show the state balls in RViz"),
}
DEMO: Table = {
    **MONITOR,
    "robot": ("five_modes", "A shipped robot, or a folder with a model and gains"),
    "mode": ("", "The true mode; by default the first that is not nominal"),
    "size": ("0.4", "The size of the unknown input"),
    "seed": ("0", "The seed of the simulation"),
}
BAG: Table = {
    "bag": (None, "The bag's folder or file"),
    "rate": ("1.0", "The speed of playback"),
    "delay": ("5.0", "Seconds for the monitor to start"),
    **MONITOR,
}
STOP: Table = {
    "stamped": (None, "true if the base and the commands use TwistStamped, false for Twist"),
    "cmd_vel": ("cmd_vel", "The topic that the base obeys"),
    "muxes": ("", "The parameters of both muxes, in place of twist_mux.yaml"),
    "namespace": ("", "The robot's namespace"),
    "use_sim_time": ("", "true to follow /clock"),
}


def typed(given: Mapping[str, str], name: str) -> Node:
    """An argument as a value that can be asked for its type, and names itself in an error."""
    return as_document(given[name], f"the launch argument {name}", ConfigError)


def is_true(given: Mapping[str, str], name: str) -> bool:
    """As in launch's own conditions, 1 and 0 count too."""
    return given[name] == "1" or (given[name] != "0" and typed(given, name).boolean())

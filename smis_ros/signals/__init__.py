"""From messages and table rows to one aligned sample per period."""

from smis_ros.signals.health.problems import Problem
from smis_ros.signals.health.watch import SourceHealth
from smis_ros.signals.samples import Frame
from smis_ros.signals.settings.build import build_config
from smis_ros.signals.settings.config import SECOND, Config, Signal, Topic, nanoseconds
from smis_ros.signals.settings.node import NODE_PARAMETERS, Settings
from smis_ros.signals.settings.params_file import load_config, name_matches, node_sections
from smis_ros.signals.settings.schema import (
    COMMANDS,
    DEFAULT_TYPE,
    MEASUREMENTS,
    Parameter,
    parameters,
)

__all__ = [
    "COMMANDS",
    "DEFAULT_TYPE",
    "MEASUREMENTS",
    "NODE_PARAMETERS",
    "SECOND",
    "Config",
    "Frame",
    "Parameter",
    "Problem",
    "Settings",
    "Signal",
    "SourceHealth",
    "Topic",
    "build_config",
    "load_config",
    "name_matches",
    "nanoseconds",
    "node_sections",
    "parameters",
]

"""From messages and table rows to one aligned sample per period."""

from smis_ros.signals.build import build_config
from smis_ros.signals.config import Config, Signal, Topic
from smis_ros.signals.params_file import load_config
from smis_ros.signals.problems import Problem
from smis_ros.signals.schema import (
    COMMANDS,
    DEFAULT_TYPE,
    MEASUREMENTS,
    NODE_PARAMETERS,
    Parameter,
    parameters,
)

__all__ = [
    "COMMANDS",
    "DEFAULT_TYPE",
    "MEASUREMENTS",
    "NODE_PARAMETERS",
    "Config",
    "Parameter",
    "Problem",
    "Signal",
    "Topic",
    "build_config",
    "load_config",
    "parameters",
]

"""Guaranteed fault diagnosis for ROS 2 robots.

These names are imported on first use, so that ``smis --help`` does not wait for numpy.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from smis_ros.errors import SmisError

if TYPE_CHECKING:
    from smis_ros.analysis import analyze
    from smis_ros.diagnosis.estimator import Estimator
    from smis_ros.estimator.estimate import Estimate, Evidence, ModeEstimate
    from smis_ros.gains import Gains, load_gains, save_gains
    from smis_ros.model import build_model, load_model
    from smis_ros.model.system import Model

__version__ = "0.1.0"
__all__ = [
    "Estimate",
    "Estimator",
    "Evidence",
    "Gains",
    "ModeEstimate",
    "Model",
    "SmisError",
    "analyze",
    "build_model",
    "load_gains",
    "load_model",
    "save_gains",
]


_HOMES = ("model", "gains", "estimator.estimate", "diagnosis.estimator", "analysis")


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in _HOMES:
            module = importlib.import_module(f"{__name__}.{home}")
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

"""Fit a model's free parameters and its noise bounds to healthy recordings."""

from smis_ros.calibration.excerpts import Excerpt
from smis_ros.calibration.procedure import calibrate
from smis_ros.calibration.result import Calibration

__all__ = ["Calibration", "Excerpt", "calibrate"]

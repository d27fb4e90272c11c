"""Fit a model's free parameters and its noise bounds to healthy recordings."""

from smis_ros.calibration.procedure import calibrate
from smis_ros.calibration.result import Calibration
from smis_ros.offline.excerpts import Excerpt

__all__ = ["Calibration", "Excerpt", "calibrate"]

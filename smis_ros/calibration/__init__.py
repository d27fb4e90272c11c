"""Fit a model's free parameters and its noise bounds to healthy recordings."""

from smis_ros.calibration.procedure import Calibration, calibrate

__all__ = ["Calibration", "calibrate"]

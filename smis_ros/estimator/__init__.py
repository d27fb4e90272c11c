"""The estimator: one step per sample, in constant time and memory."""

from smis_ros.estimator.estimate import Estimate, Evidence, ModeEstimate, Sets, Status, Verdict
from smis_ros.estimator.estimator import Estimator

__all__ = ["Estimate", "Estimator", "Evidence", "ModeEstimate", "Sets", "Status", "Verdict"]

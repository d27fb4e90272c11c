"""Mutation testing for a monitor: inject the standard faults into a healthy recording.

recording ─► frames ─► onsets ─► for each target and kind: mutant ─► trial ─► score
"""

from smis_ros.audit.plan import Plan
from smis_ros.audit.procedure import NoOnsetError, audit
from smis_ros.audit.results import Audit, Baseline, FaultScore, Trial

__all__ = ["Audit", "Baseline", "FaultScore", "NoOnsetError", "Plan", "Trial", "audit"]

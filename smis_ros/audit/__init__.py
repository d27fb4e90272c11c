"""Mutation testing for a monitor: inject the standard faults into a healthy recording.

recording ─► frames ─► onsets ─► for each target and kind: mutant ─► trial ─► score
"""

from smis_ros.audit.procedure import Plan, audit
from smis_ros.audit.results import Audit, FaultScore, Trial

__all__ = ["Audit", "FaultScore", "Plan", "Trial", "audit"]

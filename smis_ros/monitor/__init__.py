"""From messages to diagnosed steps; the part that the live node and replay share."""

from smis_ros.diagnosis.episode import Event
from smis_ros.diagnosis.spells import BlindSpell
from smis_ros.diagnosis.step import Step
from smis_ros.monitor.monitor import Monitor

__all__ = ["BlindSpell", "Event", "Monitor", "Step"]

"""From messages to diagnosed steps; the part that the live node and replay share."""

from smis_ros.monitor.events import Event
from smis_ros.monitor.monitor import Monitor
from smis_ros.monitor.spells import BlindSpell
from smis_ros.monitor.step import Step
from smis_ros.signals import Problem, SourceHealth

__all__ = ["BlindSpell", "Event", "Monitor", "Problem", "SourceHealth", "Step"]

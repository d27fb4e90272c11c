"""From messages to diagnosed steps; the part that the live node and replay share."""

from smis_ros.monitor.events import Event
from smis_ros.monitor.monitor import Monitor
from smis_ros.monitor.step import Step
from smis_ros.signals.problems import Problem
from smis_ros.signals.source import SourceHealth

__all__ = ["Event", "Monitor", "Problem", "SourceHealth", "Step"]

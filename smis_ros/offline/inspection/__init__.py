"""What a recording holds: topics or columns, rates, gaps, stamp offsets and numeric fields."""

from smis_ros.offline.inspection.changes import suggest_period
from smis_ros.offline.inspection.summary import inspect_recording
from smis_ros.offline.inspection.text import format_summary

__all__ = ["format_summary", "inspect_recording", "suggest_period"]

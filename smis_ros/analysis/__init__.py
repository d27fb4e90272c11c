"""What a design is certain to detect, before anything runs."""

from smis_ros.analysis.summary import analyze
from smis_ros.analysis.wording import fault_lines, range_warnings

__all__ = ["analyze", "fault_lines", "range_warnings"]

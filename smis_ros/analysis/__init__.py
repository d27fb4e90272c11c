"""What a design is certain to detect, before anything runs."""

from smis_ros.analysis.summary import analyze

__all__ = ["analyze"]

"""The smallest faults seen on textbook robots, whose equations stand as written."""

from experiments.textbook.results import run

__all__ = ["run"]

"""Replay recordings against a file of expectations, from a shell, from pytest or on a cluster."""

from smis_ros.checks.junit import junit_xml
from smis_ros.checks.results import Outcome, Result, Results
from smis_ros.checks.runner import assert_checks, run_checks

__all__ = ["Outcome", "Result", "Results", "assert_checks", "junit_xml", "run_checks"]

"""Enclose nonlinear terms, and what happens within a period, on each mode's own state box."""

from smis_ros.estimator.nonlinear.enclosures.box_filter import BoxFilter

__all__ = ["BoxFilter"]

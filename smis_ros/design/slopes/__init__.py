"""Prove bounds on the slopes and values of a mode's nonlinear terms."""

from smis_ros.design.slopes.terms import bound_terms

__all__ = ["bound_terms"]

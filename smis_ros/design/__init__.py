"""Offline design of gains. Only this package imports cvxpy and sympy."""

from smis_ros.design.bank import design

__all__ = ["design"]

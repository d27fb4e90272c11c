"""What the gate buys a robot's EKF, on real drives with injected lasting faults."""

from experiments.gate.results import run

__all__ = ["run"]

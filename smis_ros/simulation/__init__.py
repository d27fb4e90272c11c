"""Simulate a model, with noise inside every declared bound. It uses none of the estimator."""

from smis_ros.simulation.plant import Plant
from smis_ros.simulation.run import Sample, Simulation
from smis_ros.simulation.scenario import Scenario

__all__ = ["Plant", "Sample", "Scenario", "Simulation"]

"""Robots, their noise bounds and their fault modes."""

from smis_ros.model.loader import build_model, load_model, parse_model
from smis_ros.model.system import Mode, Model

__all__ = ["Mode", "Model", "build_model", "load_model", "parse_model"]

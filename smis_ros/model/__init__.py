"""Robots, their noise bounds and their fault modes."""
